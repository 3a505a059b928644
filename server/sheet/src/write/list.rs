//! Rows under a header, ready to filter, on as many sheets as they need.

use rust_xlsxwriter::{
    ExcelDateTime, Format, FormatAlign, IgnoreError, Workbook, Worksheet, XlsxError,
};

use super::{book, styles};

/// Excel has 1,048,576 rows, and the first is the header.
const MAX_ROWS: u32 = 1_048_575;

/// The columns are as wide as so many of the first rows need.
const MEASURED_ROWS: u32 = 2000;

const SENTENCE_WIDTH: f64 = 64.0;

#[derive(Clone, Copy)]
pub struct Column {
    pub heading: &'static str,
    pub content: Content,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Text,
    /// Long text on one line.
    Sentence,
    /// Long text that wraps, and makes its row higher.
    Paragraph,
    Number,
    Date,
}

pub enum Value<'a> {
    Text(&'a str),
    Number(f64),
    /// Such as `2027-03-31`.
    Date(&'a str),
}

pub struct List<'a> {
    book: &'a mut Workbook,
    name: &'static str,
    columns: Vec<Column>,
    widths: Vec<f64>,
    max_rows: u32,
    /// Each with the number of rows under its header.
    sheets: Vec<(Worksheet, u32)>,
}

impl Column {
    pub const fn new(heading: &'static str, content: Content) -> Column {
        Column { heading, content }
    }

    fn format(self) -> Format {
        // On the left, a number stands under its heading and apart from the next text.
        let on_the_left = styles::line().set_align(FormatAlign::Left);
        match self.content {
            Content::Text | Content::Sentence => styles::line(),
            Content::Paragraph => styles::text(),
            Content::Number => on_the_left.set_num_format("0"),
            Content::Date => on_the_left.set_num_format("yyyy-mm-dd"),
        }
    }

    fn width_for(self, text: &str) -> f64 {
        let text = match self.content {
            Content::Sentence | Content::Paragraph => return SENTENCE_WIDTH,
            Content::Number | Content::Date => "YYYY-MM-DD",
            Content::Text => text,
        };
        styles::width(self.heading, [text].into_iter())
    }
}

impl<'a> List<'a> {
    pub fn new(book: &'a mut Workbook, name: &'static str, columns: Vec<Column>) -> List<'a> {
        List {
            book,
            name,
            widths: columns.iter().map(|column| column.width_for("")).collect(),
            columns,
            max_rows: MAX_ROWS,
            sheets: Vec::new(),
        }
    }

    /// For sheets that are to be shorter than Excel allows.
    pub fn with_rows_per_sheet(mut self, rows: u32) -> List<'a> {
        self.max_rows = rows.clamp(1, MAX_ROWS);
        self
    }

    /// Gives the list its sheet even if it gets no row.
    pub fn start_sheet(&mut self) -> Result<(), XlsxError> {
        let mut sheet = book::long_sheet(self.book);
        match self.sheets.len() {
            0 => sheet.set_name(self.name)?,
            full => sheet.set_name(format!("{} {}", self.name, full + 1))?,
        };
        for (column, index) in self.columns.iter().zip(0..) {
            sheet.set_column_format(index, &column.format())?;
            sheet.write_string_with_format(0, index, column.heading, &styles::header())?;
        }
        self.sheets.push((sheet, 0));
        Ok(())
    }

    /// Each cell takes the format of its column. The last ones may be left out.
    pub fn add<'c>(&mut self, cells: impl IntoIterator<Item = Value<'c>>) -> Result<(), XlsxError> {
        let is_full = |(_, rows): &(Worksheet, u32)| *rows == self.max_rows;
        if self.sheets.last().is_none_or(is_full) {
            self.start_sheet()?;
        }
        let last = self.sheets.len() - 1;
        let (sheet, row) = &mut self.sheets[last];
        *row += 1;
        let columns = self.columns.iter().zip(&mut self.widths).zip(0..);
        for (cell, ((column, width), index)) in cells.into_iter().zip(columns) {
            let text = match cell {
                Value::Text(text) => text,
                Value::Number(number) => {
                    sheet.write_number(*row, index, number)?;
                    continue;
                }
                Value::Date(text) => match ExcelDateTime::parse_from_str(text) {
                    Ok(date) => {
                        sheet.write_datetime_with_format(*row, index, date, &column.format())?;
                        continue;
                    }
                    // Excel has no dates before 1900.
                    Err(_) => text,
                },
            };
            sheet.write_string(*row, index, book::fitted(text))?;
            if *row <= MEASURED_ROWS {
                *width = width.max(column.width_for(text));
            }
            if column.content == Content::Paragraph
                && let Some(height) = styles::height([(text, *width)].into_iter())
            {
                sheet.set_row_height(*row, height)?;
            }
        }
        Ok(())
    }

    /// Puts its sheets into the workbook.
    pub fn finish(self) -> Result<(), XlsxError> {
        let last_column = self.columns.len() as u16 - 1;
        for (mut sheet, rows) in self.sheets {
            for (&width, index) in self.widths.iter().zip(0..) {
                sheet.set_column_width(index, width)?;
            }
            sheet.set_freeze_panes(1, 0)?;
            sheet.autofilter(0, 0, rows, last_column)?;
            // Excel would flag every name that looks like a number.
            sheet.ignore_error_range(0, 0, rows, last_column, IgnoreError::NumberStoredAsText)?;
            sheet.set_landscape().set_print_fit_to_pages(1, 0);
            sheet.set_repeat_rows(0, 0)?;
            self.book.push_worksheet(sheet);
        }
        Ok(())
    }
}
