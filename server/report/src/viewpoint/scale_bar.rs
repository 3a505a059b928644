//! Draws a scale bar. Its label needs only five glyphs, so it needs no font.

use glam::DVec2;

use super::canvas::{Canvas, Colour, HEIGHT};
use super::sheet::MARGIN;

const INK: Colour = [70, 76, 84, 255];

/// In pixels.
const LONGEST: f64 = 150.0;

pub(super) fn draw(canvas: &mut Canvas, pixels_per_metre: f64) {
    let round_lengths = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u32.pow(power)));
    let fitting =
        round_lengths.take_while(|&metres| f64::from(metres) * pixels_per_metre <= LONGEST);
    let Some(metres) = fitting.last() else {
        return;
    };
    let length = (f64::from(metres) * pixels_per_metre).round();
    // Half a pixel puts a thin line on one row of pixels.
    let start = DVec2::new(MARGIN, f64::from(HEIGHT) - 14.0) + 0.5;
    let bar = [(0.0, -5.0), (0.0, 0.0), (length, 0.0), (length, -5.0)];
    canvas.line(&bar.map(|point| start + DVec2::from(point)), INK, 1.0);

    let mut corner = start + DVec2::new(length + 8.0, -10.0);
    for letter in format!("{metres} m").chars() {
        let points = glyph(letter).iter();
        let points: Vec<_> = points
            .map(|&(x, y)| corner + DVec2::new(x.into(), y.into()))
            .collect();
        canvas.line(&points, INK, 1.2);
        corner.x += if letter == ' ' { 4.0 } else { 9.0 };
    }
}

/// One stroke, in pixels from the top left.
#[rustfmt::skip]
fn glyph(letter: char) -> &'static [(u8, u8)] {
    match letter {
        '0' => &[(2, 0), (4, 0), (6, 2), (6, 8), (4, 10), (2, 10), (0, 8), (0, 2), (2, 0)],
        '1' => &[(1, 2), (4, 0), (4, 10)],
        '2' => &[(0, 2), (2, 0), (4, 0), (6, 2), (6, 4), (0, 10), (6, 10)],
        '5' => &[(6, 0), (1, 0), (0, 4), (4, 4), (6, 6), (6, 8), (4, 10), (0, 10)],
        'm' => &[(0, 10), (0, 3), (4, 3), (4, 10), (4, 3), (7, 3), (8, 4), (8, 10)],
        _ => &[],
    }
}
