//! Sound files in all the forms that exporters give them.

use ids_model::CodePage;
use ids_schema::Version;

use crate::*;

const WALL: &str = "#1=IFCWALL('id',$,'a b',$,$,#2,$,$,.SHEAR.);\n#2=IFCLOCALPLACEMENT($,$);";

/// A deflated file with no long repeats is valid Deflate64 too, so only the number of
/// the method must change.
fn as_deflate64(mut zip: Vec<u8>) -> Vec<u8> {
    let directory = zip
        .windows(4)
        .position(|mark| mark == b"PK\x01\x02")
        .unwrap();
    (zip[8], zip[directory + 10]) = (9, 9);
    zip
}

#[test]
fn a_file_reads_the_same_however_it_is_saved() {
    let clean = file(WALL);
    let broken_lines: String = clean
        .chars()
        .flat_map(|character| [character, '\r', '\n'])
        .collect();
    let variants: [Vec<u8>; 17] = [
        format!("\u{FEFF}{clean}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        clean.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        zipped(&[(
            "a.ifc",
            &clean
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect::<Vec<_>>(),
        )]),
        as_deflate64(zipped(&[("a.ifc", clean.as_bytes())])),
        clean
            .replace(
                "DATA;",
                "ANCHOR;<wall>=#1;ENDSEC;REFERENCE;#9=<other.ifc#door>;@1=<a.ifc#b>;ENDSEC;DATA;",
            )
            .into(),
        clean
            .replace("HEADER;", "HEADER;\nFILE_NAME('John's house.ifc');")
            .into(),
        format!("\u{FEFF}{clean}").into(),
        format!("\n\n/* ';#9= */ {clean}\0\0 trailing").into(),
        clean.replace('\n', "").into(),
        clean.replace('\n', "\r").into(),
        clean.to_lowercase().into(),
        clean
            .replace(',', " , /* ); ' */\t")
            .replace('=', " = ")
            .replace("IFCWALL(", "IFCWALL (")
            .into(),
        broken_lines.into(),
        clean
            .replace(";\n#2", ";ENDSEC;DATA('second',('IFC4'));#2")
            .into(),
        clean.replace("#1", "#0001").into(),
        zipped(&[
            ("readme.txt", b"x"),
            ("__MACOSX/._a.ifc", b"x"),
            ("folder/A.IFC", clean.as_bytes()),
        ]),
        clean.replace("'IFC4'", "'IFC4_ADD2'").into(),
    ];
    for variant in variants {
        let model =
            load(&variant).unwrap_or_else(|error| panic!("{error}: {}", variant.escape_ascii()));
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
    let model = load(file(
        "#18446744073709551615=IFCMATERIALLIST((#7,#9000000000));\
         #9000000000=IFCMATERIAL('b',$,$);\
         #7=IFCMATERIAL('a',$,$);",
    ))
    .unwrap();
    assert_eq!(
        model.material_names(model.entity(u64::MAX).unwrap()),
        ["a", "b"]
    );
    assert!(model.defects().is_empty() && model.entity(8).is_none());
}

#[test]
fn each_id_leads_to_its_record_in_a_long_file_of_any_order() {
    // The records are stored in runs of 65,536, and their ids in groups of 64.
    const COUNT: u64 = 70_000;
    let orders: [fn(u64) -> u64; 4] = [
        |place| place,
        |place| COUNT - place,
        |place| place * 7919 % COUNT,
        |place| if place % 100 < 2 { place ^ 1 } else { place },
    ];
    for id_at in orders {
        let record = |place| format!("#{}=IFCMATERIAL('{place}',$,$);\n", id_at(place));
        let model = load(file(&String::from_iter((0..COUNT).map(record)))).unwrap();
        for place in 0..COUNT {
            let entity = model.entity(id_at(place)).unwrap();
            assert_eq!(model.arguments(entity).source(), format!("('{place}',$,$)"));
        }
    }
}

#[test]
fn strings_are_decoded() {
    let rows: [(&[u8], &str); 15] = [
        (br"one\N\two\F\", "onetwo"),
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
        assert_eq!(
            model.material_names(model.entity(1).unwrap()),
            [text, "next"]
        );
    }
}

/// Each row has the setting, the raw names of some materials, what they read as, and
/// how many remain a guess.
#[test]
fn raw_bytes_are_read_in_the_named_code_page() {
    type Row<'a> = (Option<&'a str>, &'a [&'a [u8]], &'a [&'a str], usize);
    let rows: [Row; 7] = [
        (None, &[b"\xC4\xF3\xE1", b"a"], &["Äóá", "a"], 1),
        (
            Some("windows-1251"),
            &[b"\xC4\xF3\xE1 ''1''", br"\X\E9"],
            &["Дуб '1'", "é"],
            0,
        ),
        (
            Some("CP1251"),
            &[b"\xC4\xF3\xE1", "Ясень".as_bytes()],
            &["Дуб", "Ясень"],
            0,
        ),
        (Some("1251"), &["Дуб".as_bytes()], &["Дуб"], 0),
        // The second byte of the first letter is that of a backslash.
        (Some("Shift_JIS"), &[b"\x95\x5C\x95\x5C"], &["表表"], 0),
        // The last one is valid UTF-8 by chance.
        (
            Some("gbk"),
            &[b"\xC3\xC5", b"\xB4\xB0", b"\xC7\xBD"],
            &["门", "窗", "墙"],
            0,
        ),
        (Some("shift_jis"), &[b"\xFD\xFF"], &["ýÿ"], 1),
    ];
    for (setting, raw_names, expected, guessed) in rows {
        let record = |(id, name): (u32, &&[u8])| {
            [format!("#{id}=IFCMATERIAL('").as_bytes(), name, b"',$,$);"].concat()
        };
        let records: Vec<u8> = (1..).zip(raw_names).flat_map(record).collect();
        let bytes = file("@")
            .split('@')
            .map(str::as_bytes)
            .collect::<Vec<_>>()
            .join(&records[..]);
        let code_page = setting.map(|name| CodePage::named(name).unwrap());
        let model =
            Model::load_in(code_page, std::io::Cursor::new(bytes), &Options::default()).unwrap();
        let names: Vec<_> = model
            .family("IfcMaterial")
            .map(|material| model.name(material).unwrap())
            .collect();
        assert_eq!(names, expected);
        assert_eq!(
            model
                .defects()
                .iter()
                .map(|defect| defect.count)
                .sum::<usize>(),
            guessed,
            "{names:?}"
        );
    }
    assert_eq!(["utf-16", "klingon"].map(CodePage::named), [None, None]);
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
        assert_eq!(
            load(file("").replace("IFC4", name)).unwrap().version(),
            version
        );
    }
}

#[test]
fn geometry_is_left_out_unless_asked_for() {
    let placement = Version::Ifc4.schema().class("IfcLocalPlacement").unwrap();
    let lean = load(file(WALL)).unwrap();
    assert!(lean.entity(2).is_none() && lean.left_out().contains(placement.id));
    let options = Options {
        geometry: &|_| [placement].into_iter().collect(),
        ..Options::default()
    };
    let full = Model::load(std::io::Cursor::new(file(WALL)), &options).unwrap();
    assert_eq!(
        (full.line(full.entity(2).unwrap()), full.left_out().len()),
        (6, 0)
    );
}
