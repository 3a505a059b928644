//! Rows are added to a workbook, and all else in it stays.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use ids_sheet::{Addition, Workbook};
use rust_xlsxwriter::{Format, Table, TableColumn};

use crate::support::{append, cells, ods, raw_xlsx, xlsx};

const SHEET: &str = "xl/worksheets/sheet1.xml";
const TABLE: &str = "xl/tables/table1.xml";

fn parts(bytes: &[u8]) -> BTreeMap<String, String> {
    let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut parts = BTreeMap::new();
    for index in 0..zip.len() {
        let (mut part, mut text) = (zip.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        parts.insert(part.name().unwrap().into(), text);
    }
    parts
}

fn changed_parts(old: &[u8], new: &[u8]) -> Vec<String> {
    let (old, new) = (parts(old), parts(new));
    assert!(old.keys().eq(new.keys()));
    let names = old.keys().filter(|&name| old[name] != new[name]);
    names.cloned().collect()
}

/// `[text]` stands for the end of a cell's start tag, its text and its end tag.
fn spelled_out(xml: &str) -> String {
    let start = r#" t="inlineStr"><is><t xml:space="preserve">"#;
    xml.replace('[', start).replace(']', "</t></is></c>")
}

#[test]
fn cells_go_into_their_places_in_the_xml() {
    for (old, expected) in [
        (
            r#"<sheetData/>"#,
            r#"<sheetData><row r="1"><c r="A1"[X]</row>
            <row r="2"><c r="A2"[c]<c r="B2"[d]</row></sheetData>"#,
        ),
        (
            r#"<dimension ref="A1"/>
            <sheetData><row><c s="1"[Id]</row><row spans="1:1" /></sheetData>"#,
            r#"<dimension ref="A1:B2"/><sheetData><row><c s="1"[Id]<c r="B1" s="1"[X]</row>
            <row ><c r="A2"[c]<c r="B2"[d]</row></sheetData>"#,
        ),
        (
            r#"<sheetData><row><c[Id]</row>
            <row r="2" s="2"><c r="B2" s="1"/><c/></row></sheetData>"#,
            r#"<sheetData><row><c[Id]<c r="B1"[X]</row>
            <row r="2" s="2"><c r="A2" s="2"[c]<c r="B2" s="1"[d]<c/></row></sheetData>"#,
        ),
        (
            r#"<cols><col min="2" max="9" style="1"/></cols>
            <sheetData><row><c[Id]</row><row r="9"/></sheetData><autoFilter ref="A1:A1"/>"#,
            r#"<cols><col min="2" max="9" style="1"/></cols>
            <sheetData><row><c[Id]<c r="B1"[X]</row><row r="2"><c r="A2"[c]<c r="B2" s="1"[d]</row>
            <row r="9"/></sheetData><autoFilter ref="A1:B2"/>"#,
        ),
    ] {
        let on_one_line = |xml: &str| spelled_out(&String::from_iter(xml.lines().map(str::trim)));
        let old = raw_xlsx(&on_one_line(old));
        let new = append(&old, &["X"], &["c", "d"]).unwrap();
        let expected = format!("<worksheet>{}</worksheet>", on_one_line(expected));
        assert_eq!(parts(&new)[SHEET], expected);
        assert_eq!(changed_parts(&old, &new), [SHEET]);
    }
}

#[test]
fn new_elements_get_the_prefix_of_the_sheet() {
    let old = raw_xlsx(
        r#"<x:sheetData xmlns:x="a"><x:row><x:c><x:v>1</x:v></x:c></x:row></x:sheetData>"#,
    );
    let new = append(&old, &[], &["c"]).unwrap();
    let row = r#"<x:row r="2"><x:c r="A2" t="inlineStr"><x:is><x:t xml:space="preserve">c</x:t>"#;
    assert!(parts(&new)[SHEET].contains(row));
}

#[test]
fn a_text_stays_text() {
    let old = xlsx(|sheet| sheet.write(0, 0, "Id"));
    for text in [
        "=1+1",
        "<a> & \"b\"",
        "a\nb",
        "_x0041_",
        "a\u{7}b",
        "0012",
        "🚪",
    ] {
        let new = append(&old, &[], &[text]).unwrap();
        assert_eq!(cells(&new), format!("A1=Id A2={text}"));
    }
}

#[test]
fn a_table_grows_with_its_rows_and_columns() {
    let with_table = |last_row, has_totals| {
        let columns = ["Id", "Why"].map(|name| TableColumn::new().set_header(name));
        let table = Table::new().set_columns(&columns).set_total_row(has_totals);
        xlsx(|sheet| sheet.add_table(1, 0, last_row, 1, &table)?.write(2, 0, "a"))
    };
    for (last_row, expected) in [(2, r#"ref="A2:C4""#), (9, r#"ref="A2:C10""#)] {
        let old = with_table(last_row, false);
        let new = append(&old, &["X"], &["c", "d", "e"]).unwrap();
        assert_eq!(cells(&new), "A2=Id B2=Why C2=X A3=a A4=c B4=d C4=e");
        assert_eq!(changed_parts(&old, &new), [TABLE, SHEET]);
        let table = &parts(&new)[TABLE];
        assert_eq!(table.matches(expected).count(), 2, "{table}");
        assert!(table.contains(r#"<tableColumns count="3">"#));
        assert!(table.contains(r#"<tableColumn id="3" name="X"/></tableColumns>"#));
    }
    let old = with_table(3, true);
    assert!(append(&old, &["X"], &["c"]).is_err());
    let new = append(&old, &[], &["c"]).unwrap();
    assert_eq!(changed_parts(&old, &new), [SHEET]);
}

#[test]
fn only_the_chosen_sheet_changes() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for name in ["Notes", "R&D"] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet.write(0, 0, name).unwrap();
    }
    let old = workbook.save_to_buffer().unwrap();
    let addition = Addition {
        sheet: 1,
        rows: vec![vec![(0, "a".into())], vec![(1, "b".into())]],
        ..Addition::default()
    };
    let new = addition.apply_to(&old).unwrap();
    assert_eq!(changed_parts(&old, &new), ["xl/worksheets/sheet2.xml"]);
    let read = Workbook::read(&new, "").unwrap();
    assert_eq!(read.sheets[1].cell(2, 1).unwrap().text, "b");
}

#[test]
fn what_would_do_harm_is_refused() {
    let empty_formula = r#"<sheetData><row><c[Id]</row><row><c t="str"><f>""</f><v> </v></c></row>
        </sheetData>"#;
    let merged = xlsx(|sheet| {
        sheet
            .write(0, 0, "Id")?
            .merge_range(1, 0, 1, 1, "", &Format::new())
    });
    for (old, expected) in [
        (
            raw_xlsx(&spelled_out(empty_formula)),
            "cell A2 holds a formula",
        ),
        (merged, "would be misread"),
        (
            xlsx(|sheet| sheet.protect().write(0, 0, "Id")),
            "is protected",
        ),
        (xlsx(|sheet| sheet.write(1_048_575, 0, "Id")), "no room"),
        (
            ods("<row></row>"),
            "cannot be added to an .xls or .ods file",
        ),
    ] {
        let refusal = append(&old, &[], &["c", "d"]).unwrap_err();
        assert!(refusal.contains(expected), "{refusal}");
    }
}

#[test]
fn a_column_that_sorting_would_leave_behind_is_refused() {
    let columns = [TableColumn::new().set_header("Id")];
    let table = Table::new().set_columns(&columns);
    let beside_table = xlsx(|sheet| sheet.add_table(0, 0, 1, 0, &table)?.write(0, 3, "Remark"));
    let beside_filter = xlsx(|sheet| {
        sheet
            .autofilter(0, 0, 1, 0)?
            .write_row(0, 0, ["Id", "Remark"])
    });
    for old in [beside_table, beside_filter] {
        let refusal = append(&old, &["X"], &["c"]).unwrap_err();
        assert!(refusal.contains("needs a column X"), "{refusal}");
        assert!(append(&old, &[], &["c"]).is_ok());
    }
}
