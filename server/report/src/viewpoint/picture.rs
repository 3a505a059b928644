//! Draws the snapshot of a topic: its elements in red, among the rest of the model in grey.

use std::collections::HashSet;
use std::io;

use glam::{DVec2, DVec3};
use ids_model::Place;

use super::bounds::Bounds;
use super::canvas::{Canvas, Colour};
use super::scale_bar;
use super::scene::{Found, Scene};
use super::sheet::Sheet;

/// In metres. In a model that is larger than this, the picture closes in on the elements.
const WIDEST_VIEW: f64 = 150.0;

/// In pixels.
const RING_RADIUS: f32 = 12.0;

/// Many topics have the same background, which takes longest to draw.
const KEPT_BACKGROUNDS: usize = 16;

struct Style {
    fill: Option<Colour>,
    line: Colour,
    width: f32,
}

const OTHER_STOREY: Style = Style {
    fill: None,
    line: [226, 229, 233, 255],
    width: 1.0,
};
const AROUND: Style = Style {
    fill: Some([120, 130, 145, 14]),
    line: [150, 158, 168, 255],
    width: 1.0,
};
const MARKED: Style = Style {
    fill: Some([229, 57, 53, 110]),
    line: [183, 28, 28, 255],
    width: 1.5,
};

/// What a background depends on.
#[derive(Clone, Copy, PartialEq)]
struct View {
    shown: Bounds,
    /// The storey that stands out, if all the elements are on one.
    storey: Option<usize>,
}

#[derive(Default)]
pub(super) struct Pictures {
    backgrounds: Vec<(View, Canvas)>,
}

impl Pictures {
    pub fn png(&mut self, scene: &Scene, found: &Found) -> io::Result<Vec<u8>> {
        let Some(shown) = shown(scene.bounds, found.focus) else {
            return Canvas::white().png();
        };
        let mut storeys = found.places.iter().map(|place| scene.storey_of(place));
        let storey = storeys
            .next()
            .filter(|&first| storeys.all(|other| other == first));
        let sheet = Sheet::of(shown);
        let mut canvas = self.background(scene, &sheet, View { shown, storey });
        let marked: Vec<_> = found
            .places
            .iter()
            .copied()
            .filter(|place| sheet.shows(place))
            .collect();
        draw(&mut canvas, &sheet, &marked, &MARKED);
        draw_rings(&mut canvas, &sheet, &marked);
        canvas.png()
    }

    fn background(&mut self, scene: &Scene, sheet: &Sheet, view: View) -> Canvas {
        if let Some((_, canvas)) = self.backgrounds.iter().find(|(kept, _)| *kept == view) {
            return canvas.clone();
        }
        let stands_out = |place: &&Place| view.storey.is_none_or(|at| at == scene.storey_of(place));
        let shown = scene.surroundings().filter(|place| sheet.shows(place));
        let (around, others): (Vec<_>, Vec<_>) = shown.partition(stands_out);
        let mut canvas = Canvas::white();
        draw(&mut canvas, sheet, &others, &OTHER_STOREY);
        draw(&mut canvas, sheet, &around, &AROUND);
        scale_bar::draw(&mut canvas, sheet.scale.x);
        self.backgrounds.truncate(KEPT_BACKGROUNDS - 1);
        self.backgrounds.insert(0, (view, canvas.clone()));
        canvas
    }
}

fn shown(model: Option<Bounds>, focus: Option<Bounds>) -> Option<Bounds> {
    let (Some(model), Some(focus)) = (model, focus) else {
        return model.or(focus);
    };
    let all = model.union(focus);
    let reach = DVec3::splat((WIDEST_VIEW / 2.0).max(focus.size().max_element()));
    if all.size().max_element() <= 2.0 * reach.x {
        return Some(all);
    }
    Some(Bounds {
        low: all.low.max(focus.centre() - reach),
        high: all.high.min(focus.centre() + reach),
    })
}

fn draw(canvas: &mut Canvas, sheet: &Sheet, places: &[&Place], style: &Style) {
    let mut polygons: Vec<_> = places
        .iter()
        .flat_map(|place| polygons(sheet, place))
        .collect();
    // The storeys of a building repeat one another, and their tints would add up to a blot.
    let mut drawn = HashSet::new();
    polygons.retain(|polygon| {
        let pixels = polygon.iter().map(|point| (point.x as i32, point.y as i32));
        drawn.insert(pixels.collect::<Vec<_>>())
    });
    if let Some(colour) = style.fill {
        for polygon in &polygons {
            canvas.fill(polygon, colour);
        }
    }
    for polygon in &polygons {
        canvas.line(polygon, style.line, style.width);
    }
}

/// Closed polygons in pixels, for the plan and for the elevation. What has no shape is a dot.
fn polygons(sheet: &Sheet, place: &Place) -> Vec<Vec<DVec2>> {
    let Bounds { low, high } = Bounds::of(place);
    let (foot, head) = (
        sheet.in_elevation(low.x, low.z),
        sheet.in_elevation(high.x, high.z),
    );
    if low == high {
        let dots = [sheet.in_plan([low.x, low.y]), foot];
        return dots.map(|dot| rectangle(dot - 1.5, dot + 1.5)).into();
    }
    let mut polygons = vec![rectangle(foot, head)];
    for outline in &place.outlines {
        let closed = outline.iter().chain(outline.first());
        polygons.push(closed.map(|&point| sheet.in_plan(point)).collect());
    }
    polygons
}

fn rectangle(from: DVec2, to: DVec2) -> Vec<DVec2> {
    vec![from, from.with_x(to.x), to, from.with_y(to.y), from]
}

/// A ring draws the eye to a small element, but many rings would hide the plan.
fn draw_rings(canvas: &mut Canvas, sheet: &Sheet, places: &[&Place]) {
    let small_in_pixels = match places.len() {
        0..=10 => 18.0,
        11..=100 => 6.0,
        _ => return,
    };
    for place in places {
        let bounds = Bounds::of(place);
        let (centre, size) = (bounds.centre(), bounds.size() * sheet.scale);
        let in_plan = (sheet.in_plan([centre.x, centre.y]), size.y);
        let in_elevation = (sheet.in_elevation(centre.x, centre.z), size.z);
        for (middle, height) in [in_plan, in_elevation] {
            if size.x.max(height) < small_in_pixels {
                canvas.ring(middle, RING_RADIUS, MARKED.line, MARKED.width);
            }
        }
    }
}
