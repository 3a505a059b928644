//! Turns a stored value into the text and the kind of a cell.

use std::borrow::Cow;

use calamine::{Data, Dimensions, ExcelDateTime, SheetVisible};
use ids_spec::lexical;

use crate::cell::Kind;
use crate::limits::Allowance;
use crate::sheet::{Merge, SheetBuilder};

pub(super) type Content<'a> = (Kind, Cow<'a, str>);

pub(super) fn of_value(value: &Data) -> Content<'_> {
    match value {
        Data::Empty => (Kind::Text, "".into()),
        Data::String(text) => (Kind::Text, text.into()),
        Data::Int(number) => (Kind::Number, number.to_string().into()),
        Data::Float(number) => (Kind::Number, write_number(*number).into()),
        Data::Bool(truth) => (Kind::Boolean, truth.to_string().into()),
        Data::DateTime(moment) => (Kind::Date, write_moment(moment).into()),
        Data::DateTimeIso(text) => (Kind::Date, text.trim_end_matches("T00:00:00").into()),
        Data::DurationIso(text) => (Kind::Date, text.into()),
        Data::Error(error) => (Kind::Error, error.to_string().into()),
    }
}

/// Spreadsheets show 15 digits, which hides the noise that their arithmetic leaves.
pub(super) fn write_number(number: f64) -> String {
    let shortest = (number + 0.0).to_string();
    if shortest.len() <= 15 {
        return shortest;
    }
    lexical::round(number, 15).to_string()
}

fn write_moment(moment: &ExcelDateTime) -> String {
    if moment.is_duration() {
        return format!("PT{}S", (moment.as_f64() * 86_400.0).round());
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    let time = format!("{hour:02}:{minute:02}:{second:02}");
    match (moment.as_f64() < 1.0, (hour, minute, second)) {
        (true, _) => time,
        (false, (0, 0, 0)) => date,
        (false, _) => format!("{date}T{time}"),
    }
}

pub(super) fn merges(areas: Vec<Dimensions>) -> Vec<Merge> {
    let merge = |area: Dimensions| Merge {
        rows: area.start.0..=area.end.0,
        columns: area.start.1..=area.end.1,
    };
    areas.into_iter().map(merge).collect()
}

pub(super) fn builder<'a>(
    index: usize,
    sheet: &calamine::Sheet,
    allowance: &'a mut Allowance,
) -> SheetBuilder<'a> {
    let is_hidden = sheet.visible != SheetVisible::Visible;
    SheetBuilder::new(index, &sheet.name, is_hidden, allowance)
}

/// The filled cells of a sheet that was read whole, with their places in the sheet.
pub(super) fn filled(range: &calamine::Range<Data>) -> impl Iterator<Item = ((u32, u32), &Data)> {
    let (top, left) = range.start().unwrap_or_default();
    let cells = range.used_cells();
    cells.map(move |(row, column, value)| ((top + row as u32, left + column as u32), value))
}
