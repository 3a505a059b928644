//! Reads a table of codes and titles, from a workbook or a CSV file.

use ids_sheet::{Cell, Row, Sheet, Workbook, fold};
use rustc_hash::FxHashMap;

use super::columns::Columns;
use super::faults::Faults;
use crate::code::{Code, has_word, means_active, means_withdrawn, tidy};
use crate::part::{Extent, Part, is_separator, table_of};
use crate::sentences;

/// No code is longer, so such a cell holds a note.
const LONGEST_CODE: usize = 100;

pub(super) fn read(bytes: &[u8], stem: &str, faults: &mut Faults) -> Result<Vec<Part>, String> {
    let workbook = Workbook::read(bytes, stem).map_err(|error| error.to_string())?;
    let tables_by = |find: fn(&Sheet) -> Option<Columns>| -> Vec<_> {
        let sheets = workbook.sheets.iter();
        sheets
            .filter_map(|sheet| Some((sheet, find(sheet)?)))
            .collect()
    };
    let mut tables = tables_by(Columns::by_header);
    if tables.is_empty() {
        tables = tables_by(Columns::by_content);
    }
    if tables.iter().any(|(_, columns)| !columns.is_numbered) {
        tables.retain(|(_, columns)| !columns.is_numbered);
    }

    let mut codes = Vec::new();
    for (sheet, columns) in tables {
        for row in sheet.rows().filter(|row| row.index() >= columns.first_row) {
            for (cell, code) in codes_in(row, &columns) {
                let header = sheet.cell(columns.first_row.wrapping_sub(1), cell.address.column);
                if let Some(fault) = fault_of(cell) {
                    faults.add(|| sentences::at_cell(&workbook.name_of(cell.address), fault));
                } else if !is_note(&code) && header.is_none_or(|header| header.text != cell.text) {
                    codes.push(code);
                }
            }
        }
    }
    if codes.is_empty() {
        return Err(sentences::NO_COLUMNS.into());
    }
    add_parents(&mut codes);
    let extent = Extent::of_listed(&codes);
    Ok(vec![Part {
        name: system_name(stem, &extent).into(),
        other_names: vec![stem.into()],
        codes,
        extent,
        ..Part::default()
    }])
}

fn fault_of(code: Cell) -> Option<String> {
    if code.is_faulty() {
        return Some(sentences::faulty_cell(code.text));
    }
    code.may_be_retyped()
        .then(|| sentences::retyped_code(code.text))
}

/// Whether a row is a remark in the column of codes, such as a copyright at the end.
fn is_note(code: &Code) -> bool {
    let is_phrase = code.text.contains(' ') && has_word(&code.text);
    code.text.is_empty()
        || code.text.len() > LONGEST_CODE
        || code.text.contains('©')
        || (code.title.is_empty() && is_phrase)
}

/// The code of each level that a row fills in. The further columns are about the lowest.
fn codes_in<'a>(row: Row<'a>, columns: &Columns) -> Vec<(Cell<'a>, Code)> {
    let mut codes = Vec::new();
    let mut above = String::new();
    let has_title_for_each = columns.titles.len() == columns.codes.len();
    for (level, &column) in columns.codes.iter().enumerate() {
        let Some(cell) = row.cell(column) else {
            continue;
        };
        let text = tidy(cell.text);
        let code = Code {
            title: text_in(row, has_title_for_each.then(|| columns.titles[level])),
            parent: std::mem::replace(&mut above, text.clone()),
            text,
            ..Code::default()
        };
        codes.push((cell, code));
    }
    if let Some((_, lowest)) = codes.last_mut() {
        add_details(lowest, row, columns);
    }
    codes
}

fn add_details(code: &mut Code, row: Row, columns: &Columns) {
    if code.title.is_empty() {
        let mut titles = columns.titles.iter().copied();
        code.title = text_in(row, titles.rfind(|&column| row.cell(column).is_some()));
    }
    if columns.parent.is_some() {
        code.parent = text_in(row, columns.parent);
    }
    code.description = text_in(row, columns.description);
    code.uri = text_in(row, columns.uri);
    code.replacements = replacements_in(&text_in(row, columns.replacements));
    let status = text_in(row, columns.status);
    let is_replaced = !code.replacements.is_empty() && !means_active(&status);
    code.is_withdrawn = is_replaced || means_withdrawn(&status);
}

fn text_in(row: Row, column: Option<u32>) -> String {
    let cell = column.and_then(|column| row.cell(column));
    cell.map(|cell| tidy(cell.text)).unwrap_or_default()
}

/// Without what people write for "none", such as a dash.
fn replacements_in(list: &str) -> Vec<String> {
    const NONE: [&str; 10] = [
        "",
        "0",
        "na",
        "no",
        "none",
        "nil",
        "null",
        "tbd",
        "notapplicable",
        "keine",
    ];
    let codes = list.split([',', ';']).map(str::trim);
    codes
        .filter(|code| !NONE.contains(&fold(code).as_str()))
        .map(String::from)
        .collect()
}

/// A code's parent is the nearest code that it continues after a separator.
fn add_parents(codes: &mut [Code]) {
    let mut by_stem = FxHashMap::default();
    for code in codes.iter() {
        by_stem
            .entry(stem_of(&code.text).to_owned())
            .or_insert(code.text.clone());
    }
    for code in codes.iter_mut().filter(|code| code.parent.is_empty()) {
        let stem = stem_of(&code.text);
        let mut starts = stem
            .rmatch_indices(is_separator)
            .map(|(end, _)| &stem[..end]);
        code.parent = starts
            .find_map(|start| by_stem.get(start))
            .cloned()
            .unwrap_or_default();
    }
}

/// A code without the parts that only fill it up: `13-11` for `13-11 00 00`.
fn stem_of(mut code: &str) -> &str {
    while let Some((start, last)) = code.rsplit_once(is_separator)
        && last.bytes().all(|digit| digit == b'0')
    {
        code = start;
    }
    code
}

/// The file's name up to where it names a table: `Uniclass2015` for `Uniclass2015_EF_v1_12`.
fn system_name<'a>(stem: &'a str, extent: &Extent) -> &'a str {
    let Extent::Tables(tables) = extent else {
        return stem;
    };
    let names_table = |&(start, separator): &(usize, &str)| {
        let word = table_of(&stem[start + separator.len()..]);
        tables.iter().any(|table| table.eq_ignore_ascii_case(word))
    };
    let Some((end, _)) = stem.match_indices(is_separator).find(names_table) else {
        return stem;
    };
    let name = &stem[..end];
    let name = name
        .strip_suffix("Table")
        .or(name.strip_suffix("table"))
        .unwrap_or(name);
    Some(name.trim_end_matches(is_separator))
        .filter(|name| !name.is_empty())
        .unwrap_or(stem)
}
