//! Writes the rows as a workbook to work in, with the sheets that go with them.

use std::collections::BTreeSet;

use ids_schema::Version;
use ids_sheet::write::styles;
use ids_spec::Cardinality;
use rust_xlsxwriter::{DataValidation, FormatAlign, Formula, Workbook, Worksheet, XlsxError};

use super::overflow::{ExtraSheet, Overflow};
use super::rows::{Row, Rows};
use crate::draft::Draft;
use crate::layouts::own::columns::{
    CHOICES_SHEET, COLUMNS, Column, FACET_TYPES, HELP_SHEET, INFO_SHEET, SECTIONS, TABLE_SHEET,
    words,
};
use crate::sentences::help;

/// How many empty rows below the table have the drop-down lists too.
const SPARE_ROWS: u32 = 500;

/// The width of the texts beside their keys, on the sheets Info and Help.
const TEXT_WIDTH: f64 = 100.0;

pub(super) fn write(draft: &Draft) -> Result<Vec<u8>, XlsxError> {
    let mut rows = Rows::of(draft, Some(Overflow::default()));
    let data_types = data_types();
    let mut workbook = Workbook::new();
    let table = workbook.add_worksheet().set_name(TABLE_SHEET)?;
    write_table(table, &rows.all)?;
    add_drop_downs(table, rows.all.len() as u32, data_types.len())?;

    write_info(workbook.add_worksheet(), draft, &mut rows)?;
    write_help(workbook.add_worksheet())?;
    for extra in rows.overflow.iter().flat_map(|overflow| &overflow.sheets) {
        write_extra(workbook.add_worksheet(), extra)?;
    }
    let choices = workbook.add_worksheet().set_name(CHOICES_SHEET)?;
    choices.set_hidden(true).write_column(0, 0, data_types)?;
    workbook.save_to_buffer()
}

fn write_table(sheet: &mut Worksheet, rows: &[Row]) -> Result<(), XlsxError> {
    let (text, first_row, repeated) = (styles::text(), styles::first_row(), styles::repeated());
    fit_to_cells(sheet, rows)?;
    for (&(column, heading), index) in COLUMNS.iter().zip(0..) {
        sheet.set_column_format(index, &text)?;
        sheet.write_string_with_format(0, index, heading, &styles::header())?;
        for (row, line) in rows.iter().zip(1..) {
            let format = match (row.starts_specification, column) {
                (true, _) => &first_row,
                (false, Column::Number | Column::Specification) => &repeated,
                (false, _) => &text,
            };
            match (column, row.get(column)) {
                (_, "") if !row.starts_specification => continue,
                // As a number, it sorts 10 after 9.
                (Column::Number, number) => {
                    let format = format
                        .clone()
                        .set_num_format("0")
                        .set_align(FormatAlign::Left);
                    let number = number.parse::<f64>().unwrap_or_default();
                    sheet.write_number_with_format(line, index, number, &format)?
                }
                (_, cell) => sheet.write_string_with_format(line, index, cell, format)?,
            };
        }
    }
    let (last_row, last_column) = (rows.len() as u32, COLUMNS.len() as u16 - 1);
    sheet
        .set_freeze_panes(1, 2)?
        .autofilter(0, 0, last_row, last_column)?;
    // Excel would flag every code that looks like a number.
    let ignored = rust_xlsxwriter::IgnoreError::NumberStoredAsText;
    sheet.ignore_error_range(1, 1, last_row + SPARE_ROWS, last_column, ignored)?;
    sheet
        .set_landscape()
        .set_print_fit_to_pages(1, 0)
        .set_repeat_rows(0, 0)?;
    Ok(())
}

fn fit_to_cells(sheet: &mut Worksheet, rows: &[Row]) -> Result<(), XlsxError> {
    let widths = COLUMNS.map(|(column, heading)| {
        let cells = rows.iter().map(|row| row.get(column));
        (column, styles::width(heading, cells))
    });
    for (&(_, width), index) in widths.iter().zip(0..) {
        sheet.set_column_width(index, width)?;
    }
    for (row, line) in rows.iter().zip(1..) {
        let cells = widths
            .iter()
            .map(|&(column, width)| (row.get(column), width));
        if let Some(height) = styles::height(cells) {
            sheet.set_row_height(line, height)?;
        }
    }
    Ok(())
}

fn add_drop_downs(sheet: &mut Worksheet, rows: u32, data_types: usize) -> Result<(), XlsxError> {
    let list = |words: &[&str]| DataValidation::new().allow_list_strings(words);
    for (&(column, _), index) in COLUMNS.iter().zip(0..) {
        let validation = match column {
            Column::Section => list(&words(SECTIONS))?,
            Column::Facet => list(&words(FACET_TYPES))?,
            Column::Cardinality | Column::SpecificationCardinality => {
                list(&Cardinality::ALL.map(Cardinality::name))?
            }
            // Several versions can be typed.
            Column::IfcVersion => list(&Version::ALL.map(Version::name))?.show_error_message(false),
            Column::DataType => {
                let range = Formula::new(format!("={CHOICES_SHEET}!$A$1:$A${data_types}"));
                let validation = DataValidation::new().allow_list_formula(range);
                validation.show_error_message(false)
            }
            _ => continue,
        };
        sheet.add_data_validation(1, index, rows + SPARE_ROWS, index, &validation)?;
    }
    Ok(())
}

/// The types that a property can have. The common ones come first, as the list is long.
fn data_types() -> Vec<&'static str> {
    let common = "IFCLABEL IFCTEXT IFCIDENTIFIER IFCBOOLEAN IFCINTEGER IFCREAL IFCLENGTHMEASURE \
        IFCAREAMEASURE IFCVOLUMEMEASURE";
    let all = Version::ALL
        .iter()
        .flat_map(|version| version.schema().data_types());
    let usable = all.filter(|data_type| data_type.base.is_some());
    let mut others: BTreeSet<_> = usable.map(|data_type| data_type.upper.as_str()).collect();
    let common: Vec<_> = common
        .split(' ')
        .filter(|name| others.remove(name))
        .collect();
    common.into_iter().chain(others).collect()
}

fn write_info(sheet: &mut Worksheet, draft: &Draft, rows: &mut Rows) -> Result<(), XlsxError> {
    start_pairs(sheet, INFO_SHEET, 16.0)?;
    for ((tag, text), line) in draft.info.texts().zip(0..) {
        let key = tag[..1].to_uppercase() + &tag[1..];
        let written = text.map(|text| rows.written(text));
        write_pair(sheet, line, &key, &written.unwrap_or_default())?;
    }
    Ok(())
}

fn write_help(sheet: &mut Worksheet) -> Result<(), XlsxError> {
    start_pairs(sheet, HELP_SHEET, 28.0)?;
    let mut line = 0;
    for (heading, pairs) in help::TOPICS {
        sheet.merge_range(line, 0, line, 1, heading, &styles::header())?;
        for (term, explanation) in pairs {
            line += 1;
            write_pair(sheet, line, term, explanation)?;
        }
        line += 2;
    }
    Ok(())
}

fn start_pairs(sheet: &mut Worksheet, name: &str, key_width: f64) -> Result<(), XlsxError> {
    sheet.set_name(name)?.set_column_width(0, key_width)?;
    sheet
        .set_column_width(1, TEXT_WIDTH)?
        .set_column_format(1, &styles::text())?;
    sheet.set_landscape().set_print_fit_to_pages(1, 0);
    Ok(())
}

fn write_pair(sheet: &mut Worksheet, line: u32, key: &str, text: &str) -> Result<(), XlsxError> {
    sheet.write_string_with_format(line, 0, key, &styles::term())?;
    sheet.write_string_with_format(line, 1, text, &styles::text())?;
    if let Some(height) = styles::height([(text, TEXT_WIDTH)].into_iter()) {
        sheet.set_row_height(line, height)?;
    }
    Ok(())
}

fn write_extra(sheet: &mut Worksheet, extra: &ExtraSheet) -> Result<(), XlsxError> {
    let text = styles::text();
    let width = styles::width(&extra.heading, extra.cells.iter().map(String::as_str));
    sheet.set_name(&extra.name)?.set_freeze_panes(1, 0)?;
    sheet
        .set_column_width(0, width)?
        .set_column_format(0, &text)?;
    sheet.write_string_with_format(0, 0, &extra.heading, &styles::header())?;
    sheet.write_column_with_format(1, 0, &extra.cells, &text)?;
    Ok(())
}
