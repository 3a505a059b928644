//! Tests the shapes in which bSDD JSON comes.

use ids_dictionary::Dictionaries;

use crate::support::*;

const URI: &str = "https://identifier.buildingsmart.org/uri/acme/parts/1.0";
const PARTS: [&str; 3] = ["Acme parts", "21 Wände", "21.10 Stud walls ‹ 21 Wände"];

const IMPORT: &str = r#"{"OrganizationCode": "acme", "DictionaryCode": "parts",
    "DictionaryName": "Acme parts", "DictionaryVersion": "1.0", "Properties": null, "Classes": [
    {"Code": "21", "Name": "Wände", "ParentClassCode": null, "ClassProperties": null},
    {"Code": "21.10", "Name": "Stud walls", "ParentClassCode": "21", "Synonyms": []}]}"#;

fn page(total: usize, classes: &str) -> String {
    format!(
        r#"{{"uri": "{URI}", "name": "Acme parts", "code": "parts", "version": "1.0",
        "classesTotalCount": {total}, "classes": [{classes}]}}"#
    )
}

fn listed(code: &str, rest: &str) -> String {
    format!(r#"{{"uri": "{URI}/class/{code}", "code": "{code}", {rest}}}"#)
}

fn class_answer() -> String {
    let parent = listed("21", r#""name": "Wände""#);
    let rest = format!(
        r#""name": "Stud walls", "dictionaryUri": "{URI}", "parentClassReference": {parent},
        "classProperties": [{{"name": "Stud spacing", "propertyCode": "Spacing",
        "propertySet": "Acme", "dataType": "Real", "units": ["cm"], "maxInclusive": 62.5}}]"#
    );
    listed("21.10", &rest)
}

#[test]
fn every_shape_gives_the_same_codes_and_uris() {
    let older = (IMPORT.replace("Dictionary", "Domain"))
        .replace("Class", "Classification")
        .replace("Classificationes", "Classifications");
    let top = listed("21", r#""name": "Wände""#);
    let below = listed("21.10", r#""name": "Stud walls", "parentClassCode": "21""#);
    let child = listed("21.10", r#""name": "Stud walls""#);
    let nested = listed("21", &format!(r#""name": "Wände", "children": [{child}]"#));
    let flat = page(2, &format!("{top}, {below}"));
    let shapes: [Vec<Vec<u8>>; 11] = [
        vec![IMPORT.into()],
        vec![format!("\u{FEFF}{IMPORT}\r\n\u{FEFF}").into()],
        vec![utf_16(IMPORT)],
        vec![older.into()],
        vec![IMPORT.replace(r#""21.10""#, "21.10").into()],
        vec![flat.replace(r#""uri""#, r#""namespaceUri""#).into()],
        vec![format!(r#"{{"dictionary": {flat}}}"#).into()],
        vec![page(2, &nested).into()],
        vec![page(2, &top).into(), page(2, &below).into()],
        vec![format!("[{}, {}]", page(2, &top), page(2, &below)).into()],
        vec![class_answer().into(), flat.into()],
    ];
    for (index, files) in shapes.into_iter().enumerate() {
        let files: Vec<_> = files.into_iter().map(|bytes| ("d.JSON", bytes)).collect();
        let dictionaries = load(&files);
        assert_eq!(outline(&dictionaries), PARTS, "{index}");
        let system = dictionaries.system("parts").unwrap();
        assert_eq!(
            system.code("21.10").unwrap().uri,
            format!("{URI}/class/21.10")
        );
        assert!(system.lacks("21.1"), "{index}");
    }
}

#[test]
fn a_part_of_a_dictionary_lacks_nothing() {
    let one_page = page(2, &listed("21", r#""name": "Wände""#));
    let search = format!(r#"{{"totalCount": 1, "classes": [{}]}}"#, class_answer());
    let translation = IMPORT.replacen('{', r#"{"LanguageOnly": true, "#, 1);
    for file in [one_page, class_answer(), search, translation] {
        let dictionaries = load(&[("d.json", &file)]);
        let system = dictionaries.system("parts").unwrap();
        assert!(system.code("21").is_some() && !system.lacks("22"), "{file}");
    }
    assert!(load(&[("d.json", class_answer())]).is_incomplete_set("Acme"));
    assert!(!load(&[("d.json", ROOMS)]).is_incomplete_set("Office_Room"));
}

#[test]
fn a_translation_adds_names_but_replaces_none() {
    let dutch = r#"{"DictionaryCode": "parts", "DictionaryName": "Onderdelen",
        "LanguageOnly": true, "Classes": [{"Code": "21", "Name": "Muren"}]}"#;
    let dictionaries = load(&[("a.json", dutch), ("b.json", IMPORT)]);
    assert_eq!(outline(&dictionaries), PARTS);
    assert!(dictionaries.system("Onderdelen").is_some());
}

#[test]
fn a_fault_is_told_with_its_place() {
    let cases = [
        ("", "the file is empty"),
        (&IMPORT[..100], "line 2: the file ends before"),
        (
            &IMPORT.replace("21.10", "21"),
            "line 4, column 5: the Code 21 is used twice",
        ),
        (
            &IMPORT.replace(
                r#"ClassProperties": null"#,
                r#"ClassProperties": [{"PropertyCode": "P"}]"#,
            ),
            "line 3, column 82: no property has the Code P",
        ),
        (
            "{\n  \"version\": 1\n}",
            "line 1, column 1: this JSON is no bSDD",
        ),
        ("[]", "line 1, column 1: this JSON is no bSDD"),
        (
            "{\"Classes\":\n 7}",
            "line 2, column 2: a list belongs here, not 7",
        ),
        (
            "{\"Classes\": [\n{\"Name\": \"A\"}, {}, {\"Name\": 1}]}",
            "line 2, column 1: this class has no Code (and 1 more fault)",
        ),
        (
            &ROOMS.replace("2750", "\"high\""),
            "line 25, column 27: a number belongs here",
        ),
    ];
    for (text, expected) in cases {
        let fault = read("d.json", text).fault.unwrap();
        assert!(fault.starts_with(expected), "{fault}");
    }
    let in_code_page = read("d.json", b"{\n\"Classes\": [{\"Code\": \"W\xE4nde\"}]}");
    assert!(
        in_code_page
            .fault
            .unwrap()
            .starts_with("line 2: this is not UTF-8")
    );
}

#[test]
fn the_classes_beside_a_faulty_one_still_count() {
    let file = read(
        "d.json",
        IMPORT.replace(r#""Code": "21.10""#, r#""Code": []"#),
    );
    assert!(file.fault.is_some());
    let dictionaries = Dictionaries::from_iter([file]);
    assert_eq!(outline(&dictionaries), PARTS[..2]);
    assert!(!dictionaries.systems()[0].lacks("21.10"));
}

#[test]
fn parents_in_a_circle_end() {
    let circle = IMPORT.replace(r#"ClassCode": null"#, r#"ClassCode": "21.10""#);
    assert_eq!(outline(&load(&[("d.json", circle)]))[2], PARTS[2]);
}

#[test]
fn a_misspelt_data_type_is_a_fault() {
    let fault = read("d.json", ROOMS.replace(r#""String""#, r#""Strng""#)).fault;
    assert!(
        fault
            .unwrap()
            .contains("String or Time belongs here, not Strng")
    );
}

#[test]
fn publishers_may_use_the_same_code_for_their_dictionaries() {
    let other = IMPORT
        .replace("acme", "zeta")
        .replace("Acme", "Zeta")
        .replace("21.10", "21.20");
    let dictionaries = load(&[
        ("a.json", IMPORT),
        ("b.json", &other),
        ("c.json", &class_answer()),
    ]);
    assert_eq!(dictionaries.systems().len(), 2);
    assert!(dictionaries.system("Acme parts").unwrap().lacks("21.20"));
    assert!(dictionaries.system("Zeta parts").unwrap().lacks("21.10"));
}

#[test]
fn the_newest_version_says_what_is_withdrawn() {
    let inactive = IMPORT.replace(r#""Synonyms": []"#, r#""Status": "Inactive""#);
    for (version, expected) in [("9.0", false), ("11.0", true)] {
        let mut files = [
            ("a.json", inactive.replace("1.0", version)),
            ("b.json", IMPORT.replace("1.0", "10.0")),
        ];
        for _ in 0..2 {
            let dictionaries = load(&files);
            assert_eq!(
                dictionaries.systems()[0]
                    .code("21.10")
                    .unwrap()
                    .is_withdrawn,
                expected
            );
            files.reverse();
        }
    }
}
