//! Reads a file with its geometry, and keeps only the place of each product.

use std::io::{Read, Seek};

use glam::{DAffine3, DVec3};
use ids_schema::{ClassSet, Version};

use super::piece::Piece;
use super::place::{Layout, Place};
use super::placements::Placements;
use super::records::Records;
use super::shapes::Shapes;
use crate::error::LoadError;
use crate::load;
use crate::options::Options;

const NEEDED: [&str; 7] = [
    "IfcObjectPlacement",
    "IfcGeometricRepresentationItem",
    "IfcTopologicalRepresentationItem",
    "IfcMappedItem",
    "IfcShapeModel",
    "IfcRepresentationMap",
    "IfcProductDefinitionShape",
];

/// In metres. No place on Earth is farther out, whatever the map projection.
const FARTHEST: f64 = 1e9;

/// A product that is smaller than this in plan, in metres, gets one outline for all its pieces.
const SMALL: f64 = 2.0;

impl Layout {
    /// Reads an `.ifc` or `.ifczip`. The geometry is in memory until this returns.
    pub fn load(file: impl Read + Seek + Send) -> Result<Layout, LoadError> {
        let options = Options {
            geometry: &needed,
            ..Options::default()
        };
        let model = load::records_and_units(file, &options)?;
        let to_metres = DAffine3::from_scale(DVec3::splat(model.unit_size("LENGTHUNIT")));
        let mut placements = Placements::new(Records::new(&model));
        let mut shapes = Shapes::new(Records::new(&model));
        let mut layout = Layout::default();
        for product in model.family("IfcProduct") {
            let Some(axes) = placements.of_product(product) else {
                continue;
            };
            let pieces = shapes.of_product(product).unwrap_or_default();
            if let Some(place) = place(&(to_metres * axes), &pieces) {
                layout.places.insert(model.id(product), place);
            }
        }
        Ok(layout)
    }
}

fn needed(version: Version) -> ClassSet {
    let schema = version.schema();
    // The faces of a mesh are many, and only say how its points are joined.
    schema.families(&NEEDED) - schema.families(&["IfcIndexedPolygonalFace"])
}

fn place(axes: &DAffine3, pieces: &[Piece]) -> Option<Place> {
    let is_on_earth = |point: DVec3| point.abs().cmplt(DVec3::splat(FARTHEST)).all();
    let origin = Some(axes.translation).filter(|&origin| is_on_earth(origin))?;
    let mut pieces: Vec<_> = pieces.iter().map(|piece| piece.moved(axes)).collect();
    pieces.retain(|piece| piece.corners().all(is_on_earth));

    let corners = || pieces.iter().flat_map(Piece::corners);
    let low = corners().reduce(DVec3::min).unwrap_or(origin);
    let high = corners().reduce(DVec3::max).unwrap_or(origin);
    if pieces.len() > 1 && (high - low).truncate().max_element() < SMALL {
        pieces = vec![Piece::joined(&pieces)];
    }
    Some(Place {
        origin: origin.into(),
        corners: [low.into(), high.into()],
        outlines: pieces.iter().map(Piece::outline).collect(),
    })
}
