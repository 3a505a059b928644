//! Decides how the cells of the workbooks that we write look.

use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder};

const DARK_BLUE: Color = Color::RGB(0x1F_3A_5F);
const PALE_BLUE: Color = Color::RGB(0xE8_EF_F7);
const GREY: Color = Color::RGB(0x6B_72_80);

const MAX_WIDTH: f64 = 38.0;
const LINE_HEIGHT: f64 = 15.0;
/// A higher row would fill the window.
const MAX_LINES: usize = 12;

/// The format "Text" keeps Excel from making a number or a formula of what is typed.
pub fn line() -> Format {
    (Format::new().set_num_format("@")).set_align(FormatAlign::Top)
}

pub fn text() -> Format {
    line().set_text_wrap()
}

pub fn header() -> Format {
    (text().set_bold())
        .set_font_color(Color::White)
        .set_background_color(DARK_BLUE)
}

pub fn term() -> Format {
    text().set_bold()
}

/// The first row of a specification.
pub fn first_row() -> Format {
    (text().set_background_color(PALE_BLUE))
        .set_border_top(FormatBorder::Thin)
        .set_border_top_color(DARK_BLUE)
}

/// The number and the name on a specification's further rows.
pub fn repeated() -> Format {
    text().set_font_color(GREY)
}

/// The width of a column in characters: enough for its longest line, up to where it wraps.
pub fn width<'a>(heading: &str, cells: impl Iterator<Item = &'a str>) -> f64 {
    let widest = cells
        .flat_map(str::lines)
        .map(line_width)
        .fold(0.0, f64::max);
    // The heading is bold, and has a filter's button beside it.
    (widest + 2.0).min(MAX_WIDTH).max(line_width(heading) + 5.0)
}

/// The height in points of a row with these cells and their widths, if it has several lines.
/// LibreOffice would not fit the row to them by itself.
pub fn height<'a>(cells: impl Iterator<Item = (&'a str, f64)>) -> Option<f64> {
    let lines = |(cell, width): (&str, f64)| -> usize {
        cell.lines().map(|line| wrapped_lines(line, width)).sum()
    };
    let most = cells.map(lines).max().filter(|&most| most > 1)?;
    Some(most.min(MAX_LINES) as f64 * LINE_HEIGHT)
}

fn wrapped_lines(line: &str, width: f64) -> usize {
    let (mut lines, mut used) = (1, 0.0);
    for word in line.split_inclusive(' ').map(line_width) {
        if used > 0.0 && used + word > width {
            (lines, used) = (lines + 1, 0.0);
        }
        lines += (word / width) as usize;
        used += word % width;
    }
    lines
}

/// Excel counts in the width of a digit.
fn line_width(line: &str) -> f64 {
    let letter_width = |letter: char| match letter {
        'A'..='Z' => 1.15,
        '\u{2E80}'.. => 2.0,
        _ => 0.9,
    };
    line.chars().map(letter_width).sum()
}
