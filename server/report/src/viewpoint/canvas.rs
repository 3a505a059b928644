//! Paints polygons, lines and rings on an image, and encodes it as a PNG.

use std::io;

use glam::DVec2;
use tiny_skia::{Color, FillRule, Paint, Path, PathBuilder, Pixmap, Stroke, Transform};

pub(super) const WIDTH: u32 = 640;
pub(super) const HEIGHT: u32 = 480;

/// Red, green, blue and opacity.
pub(super) type Colour = [u8; 4];

#[derive(Clone)]
pub(super) struct Canvas(Pixmap);

impl Canvas {
    pub fn white() -> Canvas {
        let mut image = Pixmap::new(WIDTH, HEIGHT).expect("the size is not zero");
        image.fill(Color::WHITE);
        Canvas(image)
    }

    pub fn fill(&mut self, polygon: &[DVec2], colour: Colour) {
        if let Some(path) = path(polygon) {
            let mut paint = paint(colour);
            // Smoothing is slow, and a line covers the edge.
            paint.anti_alias = false;
            self.0.fill_path(
                &path,
                &paint,
                FillRule::Winding,
                Transform::identity(),
                None,
            );
        }
    }

    pub fn line(&mut self, points: &[DVec2], colour: Colour, width: f32) {
        self.stroke(path(points), colour, width);
    }

    pub fn ring(&mut self, centre: DVec2, radius: f32, colour: Colour, width: f32) {
        let circle = PathBuilder::from_circle(centre.x as f32, centre.y as f32, radius);
        self.stroke(circle, colour, width);
    }

    fn stroke(&mut self, path: Option<Path>, colour: Colour, width: f32) {
        let stroke = Stroke {
            width,
            line_join: tiny_skia::LineJoin::Bevel,
            ..Stroke::default()
        };
        if let Some(path) = path {
            self.0
                .stroke_path(&path, &paint(colour), &stroke, Transform::identity(), None);
        }
    }

    pub fn png(&self) -> io::Result<Vec<u8>> {
        self.0.encode_png().map_err(io::Error::other)
    }
}

fn paint([red, green, blue, opacity]: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, opacity);
    paint
}

fn path(points: &[DVec2]) -> Option<Path> {
    // The painter counts in fixed point, which overflows far outside the image.
    let limit = DVec2::splat(8000.0);
    let mut points = points
        .iter()
        .map(|point| point.clamp(-limit, limit).as_vec2());
    let mut builder = PathBuilder::new();
    let first = points.next()?;
    builder.move_to(first.x, first.y);
    for point in points {
        builder.line_to(point.x, point.y);
    }
    builder.finish()
}
