//! The first sheet: the run in a line, and for each IDS its specifications against its models.

use std::slice;

use ids_lint::Severity;
use ids_sheet::write::{fitted, styles};
use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use super::names::Names;
use super::sentences;
use crate::page::Badge;
use crate::report::{Checked, Report};
use crate::totals::Totals;
use crate::waivers::Header;

/// A model's columns, each with its width.
const COLUMNS: [(&str, f64); 4] = [
    (sentences::RESULT, 24.0),
    (sentences::APPLICABLE, 12.0),
    (sentences::FAILED, 12.0),
    (sentences::WAIVED, 12.0),
];
const MODEL_COLUMNS: u16 = COLUMNS.len() as u16;
const MODEL_WIDTH: f64 = 60.0;
const NAME_WIDTH: f64 = 50.0;

/// Excel has 16,384 columns. Further models get another table below.
const MOST_MODELS: usize = (16_384 - 1) / COLUMNS.len();

/// Writes the sheet from the top down.
struct Writer<'a> {
    sheet: &'a mut Worksheet,
    row: u32,
}

pub(super) fn write(
    sheet: &mut Worksheet,
    report: &Report,
    names: &Names,
    problems: usize,
) -> Result<(), XlsxError> {
    sheet.set_name(sentences::SUMMARY)?;
    sheet.set_screen_gridlines(false);
    sheet.set_landscape().set_print_fit_to_pages(1, 0);
    sheet.set_column_width(0, NAME_WIDTH)?;
    let mut writer = Writer { sheet, row: 0 };
    writer.set_widths(1)?;
    writer.line(&report.summary(), &toned(report.look()).set_bold())?;
    if problems > 0 {
        writer.line(&sentences::see_problems(problems), &styles::text())?;
    }
    for file in &report.files {
        let name = names.ids(file.source);
        if file.models.is_empty() {
            writer.row += 1;
            writer.line(&name, &styles::header())?;
            writer.line(sentences::NO_MODEL, &toned(Severity::Warning.name()))?;
        }
        let unread = file.source.analysis.unread_specifications().len();
        for models in file.models.chunks(MOST_MODELS) {
            writer.row += 1;
            writer.set_widths(models.len())?;
            writer.head(&name, models, names)?;
            writer.results(models, unread)?;
        }
    }
    Ok(())
}

impl Writer<'_> {
    fn set_widths(&mut self, models: usize) -> Result<(), XlsxError> {
        let columns = COLUMNS.iter().cycle().take(models * COLUMNS.len());
        for (&(_, width), index) in columns.zip(1..) {
            self.sheet.set_column_width(index, width)?;
        }
        Ok(())
    }

    /// A text across the names and the first model.
    fn line(&mut self, text: &str, format: &Format) -> Result<(), XlsxError> {
        let row = self.row;
        (self.sheet).merge_range(row, 0, row, MODEL_COLUMNS, &fitted(text), format)?;
        self.end_row([(text, NAME_WIDTH + MODEL_WIDTH)].into_iter())
    }

    /// A label, and a text across the columns of each model.
    fn across(&mut self, label: &str, texts: &[String], format: &Format) -> Result<(), XlsxError> {
        let row = self.row;
        (self.sheet).write_string_with_format(row, 0, fitted(label), format)?;
        let format = format.clone().set_border_left(FormatBorder::Thin);
        for (text, first) in texts.iter().zip(first_columns()) {
            let last = first + MODEL_COLUMNS - 1;
            (self.sheet).merge_range(row, first, row, last, &fitted(text), &format)?;
        }
        let cells = texts.iter().map(|text| (text.as_str(), MODEL_WIDTH));
        self.end_row(cells.chain([(label, NAME_WIDTH)]))
    }

    fn end_row<'c>(
        &mut self,
        cells: impl Iterator<Item = (&'c str, f64)>,
    ) -> Result<(), XlsxError> {
        if let Some(height) = styles::height(cells) {
            self.sheet.set_row_height(self.row, height)?;
        }
        self.row += 1;
        Ok(())
    }

    /// What is said of each model as a whole.
    fn head(&mut self, ids: &str, models: &[Checked], names: &Names) -> Result<(), XlsxError> {
        let of_each = |text: &dyn Fn(&Checked) -> String| Vec::from_iter(models.iter().map(text));
        let model_names = of_each(&|model| names.model(model).into());
        self.across(ids, &model_names, &styles::header())?;
        if models.iter().any(|model| model.since.is_some()) {
            let since = of_each(&|model| model.since.iter().map(|it| it.sentence()).collect());
            self.across(sentences::SINCE_EARLIER_REPORT, &since, &styles::text())?;
        }
        let unchecked = of_each(&|model| model.unchecked.sentence());
        self.across(sentences::UNCHECKED, &unchecked, &styles::text())
    }

    fn results(&mut self, models: &[Checked], unread: usize) -> Result<(), XlsxError> {
        self.headings(models.len())?;
        let of_models = models.iter().map(|model| model.result(unread));
        self.result_row(sentences::ALL_SPECIFICATIONS, of_models, &styles::term())?;
        for (index, row) in models[0].rows.iter().enumerate() {
            let results = models.iter().map(|model| {
                let row = &model.rows[index];
                (row.badge(), Totals::of_rows(slice::from_ref(row)))
            });
            self.result_row(&row.audited.specification.name, results, &styles::text())?;
        }
        Ok(())
    }

    fn headings(&mut self, models: usize) -> Result<(), XlsxError> {
        let (row, left) = (self.row, styles::first_row().set_bold());
        let right = on_the_right(&left);
        let first = left.clone().set_border_left(FormatBorder::Thin);
        (self.sheet).write_string_with_format(row, 0, Header::SPECIFICATION, &left)?;
        let columns = COLUMNS.iter().zip([&first, &right, &right, &right]).cycle();
        for ((&(heading, _), format), index) in columns.take(models * COLUMNS.len()).zip(1..) {
            (self.sheet).write_string_with_format(row, index, heading, format)?;
        }
        self.row += 1;
        Ok(())
    }

    fn result_row(
        &mut self,
        name: &str,
        results: impl Iterator<Item = (Badge, Totals)>,
        format: &Format,
    ) -> Result<(), XlsxError> {
        let row = self.row;
        (self.sheet).write_string_with_format(row, 0, fitted(name), format)?;
        let number = on_the_right(format).set_num_format("#,##0");
        for ((badge, totals), first) in results.zip(first_columns()) {
            let tone = toned(badge.look).set_border_left(FormatBorder::Thin);
            (self.sheet).write_string_with_format(row, first, badge.label, &tone)?;
            let counts = [totals.applicable, totals.failed, totals.waived].map(|it| it as f64);
            (self.sheet).write_row_with_format(row, first + 1, counts, &number)?;
        }
        self.end_row([(name, NAME_WIDTH)].into_iter())
    }
}

/// The indent keeps it off the line before the next model.
fn on_the_right(format: &Format) -> Format {
    format.clone().set_align(FormatAlign::Right).set_indent(1)
}

fn first_columns() -> impl Iterator<Item = u16> {
    (1..).step_by(COLUMNS.len())
}

/// The colours that the HTML report gives to the same look.
fn toned(look: &str) -> Format {
    let (ink, paper) = match look {
        "pass" => (0x14_6C_37, 0xE3_F2_E8),
        "fail" => (0xAB_1C_1C, 0xFB_E5_E3),
        "waived" => (0x5B_3F_A8, 0xEC_E7_F7),
        _ => (0x7D_57_00, 0xFC_F2_D6),
    };
    (styles::text().set_font_color(Color::RGB(ink))).set_background_color(Color::RGB(paper))
}
