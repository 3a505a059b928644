//! Reads a table of codes and titles, from a workbook or a CSV file.

use ids_sheet::{Cell, Row, Sheet, Workbook};
use rustc_hash::FxHashMap;

use super::columns::Columns;
use super::faults::Faults;
use crate::code::{Code, means_withdrawn, tidy};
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

    let mut codes = Vec::new();
    for (sheet, columns) in tables {
        let header = sheet.cell(columns.first_row.wrapping_sub(1), columns.code);
        for row in sheet.rows().filter(|row| row.index() >= columns.first_row) {
            let Some(cell) = row.cell(columns.code) else {
                continue;
            };
            let code = code_in(row, &columns);
            if let Some(fault) = fault_of(cell) {
                faults.add(|| sentences::at_cell(&workbook.name_of(cell.address), fault));
            } else if !is_note(&code) && header.is_none_or(|header| header.text != cell.text) {
                codes.push(code);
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
    let words = code
        .text
        .split(' ')
        .filter(|word| word.contains(char::is_lowercase));
    code.text.is_empty()
        || code.text.len() > LONGEST_CODE
        || (code.title.is_empty() && words.count() > 1)
}

fn code_in(row: Row, columns: &Columns) -> Code {
    let text = |column: Option<u32>| {
        let cell = column.and_then(|column| row.cell(column));
        cell.map(|cell| tidy(cell.text)).unwrap_or_default()
    };
    let mut titles = columns.titles.iter().copied();
    let replacements = text(columns.replacements);
    let replacements = replacements.split([',', ';']).map(str::trim);
    let replacements: Vec<_> = replacements
        .filter(|code| !code.is_empty())
        .map(String::from)
        .collect();
    Code {
        text: text(Some(columns.code)),
        title: text(titles.rfind(|&column| row.cell(column).is_some())),
        description: text(columns.description),
        uri: text(columns.uri),
        is_withdrawn: means_withdrawn(&text(columns.status)) || !replacements.is_empty(),
        replacements,
        parent: text(columns.parent),
        ..Code::default()
    }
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
    let Extent::Table(table) = extent else {
        return stem;
    };
    let names_table = |&(start, separator): &(usize, &str)| {
        table_of(&stem[start + separator.len()..]).eq_ignore_ascii_case(table)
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
