//! A part of a shape as a few points, and its outline from above.

use glam::{DAffine3, DVec2, DVec3};

use super::axes;

/// With more points than this, only the outermost are kept.
const MAX_LOOSE_POINTS: usize = 32;

/// With more points than this, the pieces of a shape become one.
const MAX_SHAPE_POINTS: usize = 1024;

#[derive(Clone)]
pub(super) struct Piece {
    points: Vec<DVec3>,
    /// If the points are the outline of a profile, how far it is extruded.
    extrusion: Option<DVec3>,
}

impl Piece {
    /// What a skin stretched over the points would enclose.
    pub fn around(points: Vec<DVec3>) -> Piece {
        Piece {
            points: if points.len() > MAX_LOOSE_POINTS {
                outermost(&points)
            } else {
                points
            },
            extrusion: None,
        }
    }

    pub fn extruded(outline: Vec<DVec3>, extrusion: DVec3) -> Piece {
        Piece {
            points: outline,
            extrusion: Some(extrusion),
        }
    }

    pub fn joined(pieces: &[Piece]) -> Piece {
        Piece::around(pieces.iter().flat_map(Piece::corners).collect())
    }

    pub fn moved(&self, axes: &DAffine3) -> Piece {
        Piece {
            points: axes::moved(self.points.clone(), axes),
            extrusion: self.extrusion.map(|by| axes.transform_vector3(by)),
        }
    }

    pub fn corners(&self) -> impl Iterator<Item = DVec3> {
        let shifts = [DVec3::ZERO].into_iter().chain(self.extrusion);
        shifts.flat_map(|shift| self.points.iter().map(move |point| point + shift))
    }

    /// An upright extrusion keeps its recesses, as the plan of a slab or a room needs them.
    pub fn outline(&self) -> Vec<[f64; 2]> {
        let is_upright = |by: DVec3| by.truncate().length() < by.z.abs() / 100.0;
        let outline = if self.extrusion.is_some_and(is_upright) {
            self.points.iter().map(|point| point.truncate()).collect()
        } else {
            convex_hull(self.corners().map(DVec3::truncate).collect())
        };
        outline.iter().map(DVec2::to_array).collect()
    }
}

/// Keeps a shape small, however many pieces it is made of.
pub(super) fn thinned(mut pieces: Vec<Piece>) -> Vec<Piece> {
    pieces.retain(|piece| !piece.points.is_empty());
    let size: usize = pieces.iter().map(|piece| piece.points.len()).sum();
    if size > MAX_SHAPE_POINTS {
        vec![Piece::joined(&pieces)]
    } else {
        pieces
    }
}

/// The farthest point towards each face, edge and corner of a cube.
fn outermost(points: &[DVec3]) -> Vec<DVec3> {
    let mut found = Vec::new();
    for number in (0..27).filter(|&number| number != 13) {
        let towards = DVec3::from([number / 9, number / 3 % 3, number % 3].map(f64::from)) - 1.0;
        let reach = |point: &DVec3| point.dot(towards);
        let farthest = points.iter().max_by(|a, b| reach(a).total_cmp(&reach(b)));
        found.extend(farthest.filter(|point| !found.contains(*point)).copied());
    }
    found
}

/// Andrew's monotone chain: the lower side from left to right, and then the upper side back.
fn convex_hull(mut points: Vec<DVec2>) -> Vec<DVec2> {
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    points.dedup();
    if points.len() < 3 {
        return points;
    }
    let mut hull: Vec<DVec2> = Vec::new();
    for _ in 0..2 {
        let start = hull.len();
        for &point in &points {
            while let [.., a, b] = hull[start..]
                && (b - a).perp_dot(point - a) <= 0.0
            {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
        points.reverse();
    }
    hull
}
