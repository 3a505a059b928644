//! Decides how the cells of an exported workbook look.

use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder};

const DARK_BLUE: Color = Color::RGB(0x1F_3A_5F);
const PALE_BLUE: Color = Color::RGB(0xE8_EF_F7);
const GREY: Color = Color::RGB(0x6B_72_80);

/// The format "Text" keeps Excel from making a number or a formula of what is typed.
pub(super) fn text() -> Format {
    (Format::new().set_num_format("@"))
        .set_text_wrap()
        .set_align(FormatAlign::Top)
}

pub(super) fn header() -> Format {
    (text().set_bold())
        .set_font_color(Color::White)
        .set_background_color(DARK_BLUE)
}

pub(super) fn term() -> Format {
    text().set_bold()
}

/// The first row of a specification.
pub(super) fn first_row() -> Format {
    (text().set_background_color(PALE_BLUE))
        .set_border_top(FormatBorder::Thin)
        .set_border_top_color(DARK_BLUE)
}

/// The number and the name on a specification's further rows.
pub(super) fn repeated() -> Format {
    text().set_font_color(GREY)
}

/// The width of a column in characters: enough for its longest line, up to where it wraps.
pub(super) fn width<'a>(heading: &str, cells: impl Iterator<Item = &'a str>) -> f64 {
    // Excel counts in the width of a digit.
    let letter_width = |letter: char| match letter {
        'A'..='Z' => 1.15,
        '\u{2E80}'.. => 2.0,
        _ => 0.9,
    };
    let line_width = |line: &str| line.chars().take(60).map(letter_width).sum::<f64>();
    let widest = cells
        .flat_map(str::lines)
        .map(line_width)
        .fold(0.0, f64::max);
    // The heading is bold, and has a filter's button beside it.
    (widest + 2.0).min(38.0).max(line_width(heading) + 5.0)
}
