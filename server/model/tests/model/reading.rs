use ids_schema::Version;

use crate::*;

const WALL: &str = "#1=IFCWALL('id',$,'a b',$,$,#2,$,$,.SHEAR.);\n#2=IFCLOCALPLACEMENT($,$);";

#[test]
fn a_file_reads_the_same_however_it_is_saved() {
    let clean = file(WALL);
    let broken_lines: String = clean.chars().flat_map(|c| [c, '\r', '\n']).collect();
    let variants: [Vec<u8>; 12] = [
        clean.replace("HEADER;", "HEADER;\nFILE_NAME('John's house.ifc');").into(),
        format!("\u{FEFF}{clean}").into(),
        format!("\n\n/* ';#9= */ {clean}\0\0 trailing").into(),
        clean.replace('\n', "").into(),
        clean.replace('\n', "\r").into(),
        clean.to_lowercase().into(),
        clean.replace(',', " , /* ); ' */\t").replace('=', " = ").replace("IFCWALL(", "IFCWALL (").into(),
        broken_lines.into(),
        clean.replace(";\n#2", ";ENDSEC;DATA('second',('IFC4'));#2").into(),
        clean.replace("#1", "#0001").into(),
        zipped(&[("readme.txt", b"x"), ("__MACOSX/._a.ifc", b"x"), ("folder/A.IFC", clean.as_bytes())]),
        clean.replace("'IFC4'", "'IFC4_ADD2'").into(),
    ];
    for variant in variants {
        let model = load(&variant).unwrap_or_else(|error| panic!("{error}: {}", variant.escape_ascii()));
        assert_eq!(
            (records(&model), model.defects()),
            (records(&load(&clean).unwrap()), &[][..]),
            "{}",
            variant.escape_ascii()
        );
    }
}

#[test]
fn ids_may_be_huge_and_out_of_order() {
    let model = load(file("#18446744073709551615=IFCMATERIALLIST((#7,#9000000000));#9000000000=IFCMATERIAL('b',$,$);#7=IFCMATERIAL('a',$,$);")).unwrap();
    assert_eq!(model.material_names(model.entity(u64::MAX).unwrap()), ["a", "b"]);
    assert!(model.defects().is_empty() && model.entity(8).is_none());
}

#[test]
fn strings_are_decoded() {
    let rows: [(&[u8], &str); 14] = [
        (b"it''s", "it's"),
        (br"a\\b", r"a\b"),
        (br"C:\temp\Xfiles", r"C:\temp\Xfiles"),
        (br"\S\D", "Ä"),
        (br"\PE\\S\*\PA\\S\*", "Њª"),
        (br"\S\' 12", "§ 12"),
        (br"\S\'' 12", "§ 12"),
        (br"\X\e9\X\C9", "éÉ"),
        (br"\X2\00e9D83DDE00\X0\!", "é😀!"),
        (br"\X4\0001F600\X0\", "😀"),
        (br"\X2\00E\X0\", r"\X2\00E\X0\"),
        ("é😀".as_bytes(), "é😀"),
        (b"\xE9t\xE9", "été"),
        (b"/* ); #2= */", "/* ); #2= */"),
    ];
    for (raw, text) in rows {
        let whole = file("#1=IFCMATERIAL('@',$,'next');");
        let (before, after) = whole.split_once('@').unwrap();
        let model = load([before.as_bytes(), raw, after.as_bytes()].concat()).unwrap();
        assert_eq!(model.material_names(model.entity(1).unwrap()), [text, "next"]);
    }
}

#[test]
fn the_addenda_of_a_schema_read_as_that_schema() {
    let rows = [
        ("IFC2X3", Version::Ifc2x3),
        ("ifc2x3_tc1", Version::Ifc2x3),
        ("IFC4X3", Version::Ifc4x3),
        ("IFC4X3_ADD1", Version::Ifc4x3),
    ];
    for (name, version) in rows {
        assert_eq!(load(file("").replace("IFC4", name)).unwrap().version(), version);
    }
}

#[test]
fn geometry_is_left_out_unless_asked_for() {
    let placement = Version::Ifc4.schema().class("IfcLocalPlacement").unwrap();
    let lean = load(file(WALL)).unwrap();
    assert!(lean.entity(2).is_none() && lean.left_out().contains(placement.id));
    let options = Options { geometry: &|_| [placement].into_iter().collect(), ..Options::default() };
    let full = Model::load(std::io::Cursor::new(file(WALL)), &options).unwrap();
    assert_eq!((full.line(full.entity(2).unwrap()), full.left_out().len()), (6, 0));
}
