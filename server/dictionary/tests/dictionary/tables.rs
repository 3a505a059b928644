//! Tests tables of codes, as publishers lay them out and as people save them.

use rust_xlsxwriter::{Format, Workbook, Worksheet};

use crate::support::*;

const CLEAN: &str = "Code,Group,Title,NBS Code\n21,21,Außenwände,x\n21.10,21,\"Wände, tragend\"\n";
const PARTS: [&str; 3] = [
    "Parts",
    "21 Außenwände",
    "21.10 Wände, tragend ‹ 21 Außenwände",
];

/// A workbook with a cover and a title. `write_code` fills in A5.
fn workbook(write_code: fn(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook
        .add_worksheet()
        .write(0, 0, "About this table")
        .unwrap();
    let sheet = workbook.add_worksheet().set_name("Codes").unwrap();
    sheet
        .merge_range(0, 0, 0, 1, "Parts of 2024", &Format::new())
        .unwrap();
    sheet.write_row(2, 0, ["Code", "Title"]).unwrap();
    sheet
        .write(3, 0, 21)
        .unwrap()
        .write(3, 1, "Außenwände")
        .unwrap();
    sheet.write(4, 1, "Wände, tragend").unwrap();
    write_code(sheet);
    workbook.save_to_buffer().unwrap()
}

#[test]
fn every_way_to_save_a_table_gives_the_same() {
    let texts = [
        CLEAN,
        "\u{FEFF}Parts of 2024;\r\n;\r\n TITLE ; code \r\n\
         Außenwände; 21\r\n\r\nWände, tragend ;21.10",
        "21\tAußenwände\t1\n21.10\tWände, tragend\t2\n",
        "Kürzel;Inhalt\n21;Außenwände\n21.10;Wände, tragend\n",
        "Taal;Class-codenotatie;tekst_NL-SfB\nnl;21;Außenwände\nnl;21.10;Wände, tragend\n",
        "Parts Number;Level 1 Title;Level 2 Title\n21;Außenwände\n21.10;;Wände, tragend\n",
        "No.;Class;Description\n1;21;Außenwände\n2;21.10;Wände, tragend\n",
        "ID;Reference;Name\n2;21;Außenwände\n1;21.10;Wände, tragend\n",
        "ID;Class;Name\n21;IfcWall;Außenwände\n21.10;IfcWall;Wände, tragend\n",
        "Level 1 Code;Level 1 Title;Level 2 Code;Level 2 Title\n\
         21;Außenwände;21.10;Wände, tragend\n",
        "Reference;P7;Name;Office\nCode;Title\n21;Außenwände\n21.10;Wände, tragend\n",
        "Code;Code;Title\n21;;Außenwände\n;21.10;Wände, tragend\n",
        "Parts code;NBS code;Title\n21;x;Außenwände\n21.10;y;Wände, tragend\n",
        "Project number;4711;Project name;Office\nGroup;Code;Title\n\
         A;21;Außenwände\nA;21.10;Wände, tragend\n",
        "Project number;Project name\nP7;Office\nParts number;Parts name\n\
         21;Außenwände\n21.10;Wände, tragend\n© Acme 2024\n",
        "Code;Name\n21;Außenwände\nCode;Name\n21.10;Wände, tragend\nAll rights are reserved\n",
    ];
    let mut files: Vec<_> = texts.map(|text| ("Parts.csv", text.into())).into();
    files.extend([
        ("Parts.csv", utf_16(&CLEAN.replace("Code,", "Code ,"))),
        (
            "Parts.CSV",
            CLEAN.chars().map(|letter| letter as u8).collect(),
        ),
        (
            "Parts.xlsx",
            workbook(|sheet| _ = sheet.write(4, 0, "21.10")),
        ),
        (
            "Parts.xlsx",
            workbook(|sheet| {
                _ = sheet.write_with_format(4, 0, 21.1, &Format::new().set_num_format("0.00"))
            }),
        ),
    ]);
    for (index, file) in files.into_iter().enumerate() {
        assert_eq!(outline(&load(&[file])), PARTS, "{index}");
    }
}

#[test]
fn a_code_that_became_a_number_is_told() {
    let file = read("Parts.xlsx", workbook(|sheet| _ = sheet.write(4, 0, 21.1)));
    let fault = file.fault.as_deref().unwrap();
    assert!(
        fault.starts_with("Codes!A5: the code 21.1 is stored as a number"),
        "{fault}"
    );
    assert_eq!(outline(&[file].into_iter().collect()), PARTS[..2]);
}

#[test]
fn a_file_with_no_codes_says_what_is_needed() {
    let fault = read("a.csv", "Who,What\nAnn,Walls\n").fault.unwrap();
    assert!(fault.contains("head one column \"Code\""), "{fault}");
    assert!(read("a.pdf", "").fault.unwrap().contains("a dictionary is"));
}

#[test]
fn files_for_single_tables_make_one_system() {
    let dictionaries = load(&[
        (
            "Uniclass2015_EF_v1_12.csv",
            "Code,Title\nEF_25,A\nEF_25_10_30,B",
        ),
        ("Uniclass2015_Ss.csv", "Code,Title\nSs_25,C"),
        (
            "Omni Table 13.csv",
            "Code,Title\n13-11 00 00,D\n13-11 11 00,E",
        ),
    ]);
    let expected = [
        "Uniclass2015",
        "EF_25 A",
        "EF_25_10_30 B ‹ EF_25 A",
        "Ss_25 C",
        "Omni",
        "13-11 00 00 D",
        "13-11 11 00 E ‹ 13-11 00 00 D",
    ];
    assert_eq!(outline(&dictionaries), expected);
    let system = dictionaries.system("Uniclass 2015").unwrap();
    let lacking = ["EF_26", "ss_25", "Walls", "Pr_20"].map(|code| system.lacks(code));
    assert_eq!(lacking, [true, true, true, false]);
}

#[test]
fn further_columns_give_parents_and_replacements() {
    let table = "Parent code,Code,Title,Replaced by\n,A1,Old,A2\nA1,A2,New,";
    let expected = ["T", "(withdrawn) A1 Old", "A2 New ‹ A1 Old"];
    assert_eq!(outline(&load(&[("T.csv", table)])), expected);
}

#[test]
fn only_the_tables_that_a_file_has_are_taken_as_complete() {
    let table = "Code,Title\nEF_25,A\nEF_25_10,B\n";
    let mut files: Vec<_> = [
        "© NBS 2024",
        "NBS 2024",
        "Copyright,See the website",
        "Pr_20,C",
        "EF,All\nPr,All\nPr_20,C",
    ]
    .map(|last| ("Uniclass.csv", format!("{table}{last}").into_bytes()))
    .into();
    let mut workbook = Workbook::new();
    let codes = [["Code", "Title"], ["EF_25_10", "B"]];
    workbook
        .add_worksheet()
        .write_row_matrix(0, 0, codes)
        .unwrap();
    let revisions = [["No", "Description"], ["1", "First"], ["2", "Second"]];
    workbook
        .add_worksheet()
        .write_row_matrix(0, 0, revisions)
        .unwrap();
    files.push(("Uniclass.xlsx", workbook.save_to_buffer().unwrap()));
    for (index, file) in files.into_iter().enumerate() {
        let dictionaries = load(&[file]);
        let codes = ["Ss_25_10", "En_25_10", "EF_25_11", "FE_25_10", "Walls"];
        let lacking = codes.map(|code| dictionaries.systems()[0].lacks(code));
        assert_eq!(lacking, [false, false, true, true, true], "{index}");
    }
}

#[test]
fn a_list_that_is_no_choice_of_tables_is_the_whole_system() {
    let ten_tables: String = (10..20).map(|table| format!("{table}-11,A\n")).collect();
    for rows in [&ten_tables, "21,A\n21.1,B\n21.2,C\n22,D", "A1,A"] {
        let dictionaries = load(&[("T.csv", format!("Code,Title\n{rows}"))]);
        assert!(dictionaries.systems()[0].lacks("99-11"), "{rows}");
    }
}

#[test]
fn status_and_replacements_tell_what_is_withdrawn() {
    let cases = [
        ("Active,-", false),
        (",n/a", false),
        (",None", false),
        ("Active,A2", false),
        ("Not withdrawn,", false),
        ("Retired,–", true),
        ("withdrawn 2021,", true),
        ("Old,A2", true),
    ];
    for (cells, expected) in cases {
        let table = format!("Code,Title,Status,Replaced by\nA1,Walls,{cells}");
        let dictionaries = load(&[("T.csv", table)]);
        let code = &dictionaries.systems()[0].codes()[0];
        assert_eq!(code.is_withdrawn, expected, "{cells}");
        assert_eq!(code.replacements.is_empty(), !cells.ends_with("A2"));
    }
}
