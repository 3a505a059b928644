//! Faulty files: those that are refused, and those that are read with defects.

use crate::*;

#[test]
fn what_cannot_be_checked_is_refused_by_name() {
    let clean = file("#1=IFCMATERIAL('a',$,$);");
    let deep = |depth| "(".repeat(depth) + &")".repeat(depth);
    let holed = |records: &str| file(&records.replace('0', &"\0".repeat(16))).into_bytes();
    let zip = zipped(&[("a.ifc", clean.as_bytes())]);
    let rows: [(Vec<u8>, &str); 22] = [
        (
            file("#1=IFCMATERIAL('O'Brien',$,$);\n#2=IFCMATERIAL('b',$,$);").into(),
            "line 6 cannot be read",
        ),
        (b" \n".into(), "empty"),
        (b"root:secret:0:0".into(), "not an IFC file"),
        (b"<?xml version='1.0'?><ifcXML/>".into(), "ifcXML"),
        (zipped(&[("a.ifcXML", b"<a/>")]), "ifcXML"),
        (
            b"version https://git-lfs.github.com/spec/v1\noid sha256:0\n".into(),
            "Git LFS",
        ),
        (
            "<ifcXML/>"
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect(),
            "ifcXML",
        ),
        (
            clean.replace("IFC4", "IFC4X1").into(),
            "schema IFC4X1 is not",
        ),
        (
            clean.replace("IFC4", "AUTOMOTIVE_DESIGN { 1 0 }").into(),
            "schema AUTOMOTIVE_DESIGN is not",
        ),
        (
            clean.replace("FILE_SCHEMA", "FILE_NAME").into(),
            "names no schema",
        ),
        (
            file("#1=IFCMATERIAL('a',$,$)\n#2=IFCMATERIAL('b',$,$);").into(),
            "line 6 cannot be read",
        ),
        (
            file(
                "#1=IFCMATERIAL('a',$,$);\n\
                 #2=IFCMATERIAL('O'Brien',$,$);\
                 #3=IFCMATERIAL('it's',$,$);",
            )
            .into(),
            "line 7 cannot be read",
        ),
        (
            file("#1=IFCCARTESIANPOINT((0.,0.))\n#2=IFCWALL($);").into(),
            "line 6 cannot be read",
        ),
        (
            file(&format!("#1=IFCCARTESIANPOINT((0.{}));", "\0".repeat(99))).into(),
            "cut off",
        ),
        (holed("#1=IFCMATERIAL('a',0$,$);"), "cut off"),
        (holed("#1=IFCMATERIAL('a0',$,$);"), "cut off"),
        (holed("/* 0 */"), "cut off"),
        (
            file(&format!("#1=IFCMATERIAL{};", deep(257))).into(),
            "limit of 256",
        ),
        (
            file(&format!("#1=IFCCARTESIANPOINT{};", deep(100_000))).into(),
            "limit of 256",
        ),
        (zip[..zip.len() - 9].into(), "cut off"),
        (zipped(&[("a.ifc", b""), ("b.ifc", b"")]), "2 .ifc files"),
        (
            zipped(&[("a.ifc", file(&" ".repeat(2 << 20)).as_bytes())]),
            "limit of 200",
        ),
    ];
    for (bytes, cause) in rows {
        let message = load(&bytes)
            .err()
            .unwrap_or_else(|| panic!("{cause}: loaded"))
            .to_string();
        assert!(
            message.contains(cause) && !message.contains("secret"),
            "{cause}: {message}"
        );
    }
    assert!(load(file(&format!("#1=IFCMATERIAL{};", deep(256)))).is_ok());
}

#[test]
fn broken_geometry_never_swallows_the_next_record() {
    let long = format!(
        "#1=IFCCARTESIANPOINTLIST2D(({}(0.,0.)))",
        "(0.,0.),".repeat(99)
    );
    let layer = |id, name| format!("#{id}=IFCPRESENTATIONLAYERASSIGNMENT('{name}',$,(#9),$);");
    let faults = [
        ("#1=IFCCARTESIANPOINT((0.,0.))".into(), String::new()),
        (long, String::new()),
        (layer(1, "Bob's"), layer(3, "Ann's")),
    ];
    for (before, after) in faults {
        for gap in ["", " ", "\n", "\r\n", "\n  ", "\n\t", "\n/* note */\n"] {
            let records = format!("{gap}{before}{gap}#2=IFCWALL($);{gap}{after}");
            let is_refused = matches!(load(file(&records)), Err(LoadError::Malformed { .. }));
            assert!(is_refused, "{records}");
        }
    }
    let sound = load(file(&(layer(1, "#2=IFCWALL($);") + "#3=IFCSLAB($);"))).unwrap();
    assert_eq!(records(&sound), [(3, "IFCSLAB".into(), "($)".into())]);
}

#[test]
fn a_file_cut_off_anywhere_never_loads() {
    let whole = file("#1=IFCMATERIAL('END-ISO-10303-21;',$,$);/* END-ISO-10303-21; */");
    for end in 1..whole.trim_end().len() {
        assert!(
            matches!(load(&whole[..end]), Err(LoadError::CutOff)),
            "{}",
            &whole[..end]
        );
    }
}

#[test]
fn lesser_faults_are_counted_and_the_rest_is_read() {
    let model = load(file(
        "#1=IFCWALL('id',$,'first',$,$,#77,#78,$,$);\
         #1=IFCWALL('id',$,'second',$,$,$,$,$,$);\
         #2=IFCRABBIT(1);\
         #3=(IFCA()IFCB());\
         #4=IFCSLAB('#79');\
         #5=IFCRELAGGREGATES('id',$,$,$,#1,(#4));\
         #6=IFCRELAGGREGATES('id',$,$,$,#4,(#1,#2));\
         #7=IFCRELNESTS('id',$,$,$,#1,(#4));",
    ))
    .unwrap();
    let found: Vec<_> = model
        .defects()
        .iter()
        .map(|defect| (defect.kind.code(), defect.count, defect.example.as_str()))
        .collect();
    let expected = [
        ("unknown-class", 2, "#2 IFCRABBIT"),
        ("attribute-count", 1, "#4 IFCSLAB"),
        ("repeated-id", 1, "#1"),
        ("dangling-reference", 2, "#77 in #1"),
        ("cycle", 1, "#4"),
    ];
    assert_eq!(found, expected);
    assert_eq!(
        model
            .family("IfcWall")
            .map(|wall| model.name(wall).unwrap())
            .collect::<Vec<_>>(),
        ["first"]
    );
}

#[test]
fn what_had_to_be_guessed_is_counted() {
    const DOUBLE_DOOR: &str = "\
        #1=IFCWALLTYPE('id',$,$,$,$,(#2,#3),$,$,$,$);\
        #2=IFCDOORPANELPROPERTIES('id',$,'Panel',$,$,.SWINGING.,$,.LEFT.,$);\
        #3=IFCDOORPANELPROPERTIES('id',$,'Panel',$,$,.SWINGING.,$,.RIGHT.,$);";
    let property = |id: u32, value: &str| format!("#{id}=IFCPROPERTYSINGLEVALUE('P',$,{value},$);");
    let twins = |second| {
        "#1=IFCWALLTYPE('id',$,$,$,$,(#2,#3),$,$,$,$);\
         #2=IFCPROPERTYSET('id',$,'S',$,(#4));\
         #3=IFCPROPERTYSET('id',$,'S',$,(#5));"
            .to_owned()
            + &property(4, "IFCREAL(1.)")
            + &property(5, second)
    };
    let rows = [
        (
            file(&twins("IFCREAL(2.)")),
            Some(("conflicting-values", 1, "S.P of #1")),
        ),
        (file(&twins("IFCREAL(1.0)")), None),
        (file(DOUBLE_DOOR), None),
        (
            file(&(property(1, "IFCREAL(-1.#IND)") + &property(2, "IFCINTEGER(INF)"))),
            Some(("not-a-number", 2, "-1.#IND for P in #1")),
        ),
        (file(&property(1, "IFCLOGICAL(.U.)")), None),
        (
            file(&property(1, "IFCMASSMEASURE(2.)")),
            Some(("undeclared-unit", 1, "IFCMASSMEASURE for P in #1")),
        ),
        (file(&property(1, "IFCMASSMEASURE(0.)")), None),
        (
            file("").replace("IFC4", "IFC4X3_RC2"),
            Some(("pre-release-schema", 1, "IFC4X3_RC2")),
        ),
        (file("").replace("IFC4", "IFC4_ADD2_TC1"), None),
        (
            file("#1=(IFCSLAB($)IFCWALL($));"),
            Some(("complex-instance", 1, "#1 IFCSLAB IFCWALL")),
        ),
        (
            file("#1=(IFCNAMEDUNIT(*,.LENGTHUNIT.)IFCSIUNIT(.MILLI.,.METRE.));"),
            None,
        ),
    ];
    for (text, expected) in rows {
        let model = load(&text).unwrap();
        let found: Vec<_> = model
            .defects()
            .iter()
            .map(|defect| (defect.kind.code(), defect.count, &*defect.example))
            .collect();
        assert_eq!(found, Vec::from_iter(expected), "{text}");
    }
}

#[test]
fn objects_and_types_that_share_a_global_id_are_counted() {
    let rows: [(&[(&str, &str)], _); 6] = [
        (&[("WALL", "'a'"), ("WALL", "'A'")], None),
        (
            &[("WALL", "'a'"), ("SLAB", "'b'"), ("WALLTYPE", "'a'")],
            Some((1, "\"a\" in #1 and #3")),
        ),
        (
            &[
                ("WALL", "'a'"),
                ("WALL", "'b'"),
                ("BEAM", "'b'"),
                ("WALL", "'a'"),
                ("SPACE", "'b'"),
            ],
            Some((3, "\"b\" in #2 and #3")),
        ),
        (&[("WALL", "''"), ("WALL", "''")], None),
        (&[("WALL", "$"), ("WALL", "$")], None),
        (
            &[("WALL", "'a'"), ("PROPERTYSET", "'a'"), ("RELNESTS", "'a'")],
            None,
        ),
    ];
    for (objects, expected) in rows {
        let record = |(id, (class, global_id))| format!("#{id}=IFC{class}({global_id});");
        let records: String = (1..).zip(objects.iter().copied()).map(record).collect();
        let model = load(file(&records)).unwrap();
        let mut defects = model.defects().iter();
        let found = defects.find(|defect| defect.kind.code() == "repeated-global-id");
        let found = found.map(|defect| (defect.count, defect.example.as_str()));
        assert_eq!(found, expected, "{records}");
    }
}
