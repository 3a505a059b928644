//! Gathers the pieces of a product's shape, in the product's own axes.

use std::rc::Rc;

use glam::{DMat3, DVec3};
use ids_schema::ClassSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::piece::{Piece, thinned};
use super::records::{MAX_NESTING, Records};
use super::{axes, curves, profiles};
use crate::entity::Entity;

/// The attributes that lead from a shape to those that it is made of. What a boolean operation
/// cuts away is not among them.
const MEMBERS: [&str; 4] = ["Items", "Elements", "FirstOperand", "TreeRootExpression"];

/// The classes that lead from a solid or a surface down to its vertices.
const FACETED: [&str; 4] = [
    "IfcManifoldSolidBrep",
    "IfcFaceBasedSurfaceModel",
    "IfcShellBasedSurfaceModel",
    "IfcTopologicalRepresentationItem",
];

pub(super) struct Shapes<'a> {
    records: Records<'a>,
    faceted: ClassSet,
    points: ClassSet,
    /// Many products share one shape.
    known: FxHashMap<Entity, Rc<[Piece]>>,
    /// The known shapes that only gather or move others for the current product. To keep them would
    /// take memory for each copy of a chair.
    copies: Vec<Entity>,
}

impl<'a> Shapes<'a> {
    pub fn new(records: Records<'a>) -> Shapes<'a> {
        let schema = records.model.version().schema();
        Shapes {
            records,
            faceted: schema.families(&FACETED),
            points: schema.families(&["IfcCartesianPoint"]),
            known: FxHashMap::default(),
            copies: Vec::new(),
        }
    }

    /// Its body, or else any other representation that we can read, such as an axis or a box.
    pub fn of_product(&mut self, product: Entity) -> Option<Rc<[Piece]>> {
        let records = &self.records;
        let definition = records.target(product, "Representation")?;
        let is_body = |&representation: &Entity| {
            let name = records
                .field(representation, "RepresentationIdentifier")
                .text();
            name.is_some_and(|name| name.eq_ignore_ascii_case("Body"))
        };
        let (bodies, others): (Vec<_>, Vec<_>) = records
            .targets(definition, "Representations")
            .partition(is_body);
        let all = bodies.into_iter().chain(others);
        let found = all
            .map(|shape| self.pieces(shape, 0))
            .find(|pieces| !pieces.is_empty());
        for shape in self.copies.drain(..) {
            self.known.remove(&shape);
        }
        found
    }

    fn pieces(&mut self, shape: Entity, depth: usize) -> Rc<[Piece]> {
        if let Some(known) = self.known.get(&shape) {
            return known.clone();
        }
        // This is what a shape finds if it holds itself.
        self.known.insert(shape, Rc::default());
        if depth == 0 || (depth == 1 && self.records.is_a(shape, "IfcMappedItem")) {
            self.copies.push(shape);
        }
        let found = (depth <= MAX_NESTING).then(|| self.read(shape, depth));
        let pieces: Rc<[Piece]> = thinned(found.flatten().unwrap_or_default()).into();
        self.known.insert(shape, pieces.clone());
        pieces
    }

    fn read(&mut self, shape: Entity, depth: usize) -> Option<Vec<Piece>> {
        let records = &self.records;
        if let Some(map) = records.target(shape, "MappingSource") {
            let target = axes::of_operator(records, records.target(shape, "MappingTarget")?)?;
            let axes = target * axes::at(records, map, "MappingOrigin");
            let original = records.target(map, "MappedRepresentation")?;
            let pieces = self.pieces(original, depth + 1);
            return Some(pieces.iter().map(|piece| piece.moved(&axes)).collect());
        }
        let mut members: Vec<_> = MEMBERS
            .iter()
            .flat_map(|name| records.targets(shape, name))
            .collect();
        if records.field(shape, "Operator").enumeration() == Some("UNION") {
            members.extend(records.target(shape, "SecondOperand"));
        }
        if members.is_empty() {
            return self.solid(shape);
        }
        members.sort_unstable();
        members.dedup();
        let mut all = Vec::new();
        for member in members {
            all.extend_from_slice(&self.pieces(member, depth + 1));
            all = thinned(all);
        }
        Some(all)
    }

    fn solid(&self, solid: Entity) -> Option<Vec<Piece>> {
        let records = &self.records;
        let position = axes::at(records, solid, "Position");
        let pieces = if let Some(path) = records.target(solid, "Directrix") {
            lines(&curves::points(records, path, 0)?)
        } else if let Some(profile) = records.target(solid, "SweptArea") {
            let outlines = profiles::outlines(records, profile, 0);
            match records.target(solid, "Axis") {
                Some(axis) => revolved(records, solid, axis, &outlines.concat())?,
                None => extruded(records, solid, outlines),
            }
        } else if records.is_a(solid, "IfcCurve") {
            return Some(lines(&curves::points(records, solid, 0)?));
        } else if records.is_a(solid, "IfcTessellatedFaceSet") {
            vec![Piece::around(records.point_list(solid, "Coordinates")?)]
        } else if let Some(block) = block(records, solid) {
            vec![block]
        } else {
            vec![Piece::around(self.vertices(solid))]
        };
        Some(pieces.iter().map(|piece| piece.moved(&position)).collect())
    }

    fn vertices(&self, solid: Entity) -> Vec<DVec3> {
        let model = self.records.model;
        let mut vertices = Vec::new();
        let mut seen = FxHashSet::default();
        let mut waiting = vec![solid];
        while let Some(entity) = waiting.pop() {
            if self.points.contains(model.class_id(entity)) {
                vertices.extend(self.records.vector(entity));
            } else if self.faceted.contains(model.class_id(entity)) {
                let parts = model.targets(self.records.arguments(entity));
                waiting.extend(parts.filter(|&part| seen.insert(part)));
            }
        }
        vertices
    }
}

fn extruded(records: &Records, solid: Entity, outlines: Vec<Vec<DVec3>>) -> Vec<Piece> {
    let along = records.direction_at(solid, "ExtrudedDirection");
    let extrusion = along.unwrap_or_default() * records.number(solid, "Depth").unwrap_or_default();
    let piece = |outline| Piece::extruded(outline, extrusion);
    outlines.into_iter().map(piece).collect()
}

/// As a few straight pieces.
fn revolved(
    records: &Records,
    solid: Entity,
    axis: Entity,
    profile: &[DVec3],
) -> Option<Vec<Piece>> {
    const STEPS: u32 = 8;
    let angle = records.number(solid, "Angle")? * records.model.unit_size("PLANEANGLEUNIT");
    let centre = records.vector_at(axis, "Location")?;
    let direction = records.direction_at(axis, "Axis").unwrap_or(DVec3::Z);
    let turned = |step: u32| {
        let turn = DMat3::from_axis_angle(direction, angle * f64::from(step) / f64::from(STEPS));
        profile
            .iter()
            .map(move |point| centre + turn * (point - centre))
    };
    let piece = |step| Piece::around(turned(step).chain(turned(step + 1)).collect());
    Some((0..STEPS).map(piece).collect())
}

fn lines(points: &[DVec3]) -> Vec<Piece> {
    points
        .windows(2)
        .map(|ends| Piece::around(ends.into()))
        .collect()
}

/// An `IfcBoundingBox` or an `IfcBlock`.
fn block(records: &Records, solid: Entity) -> Option<Piece> {
    let size = |names: [&str; 2]| names.iter().find_map(|name| records.number(solid, name));
    let x = DVec3::X * size(["XDim", "XLength"])?;
    let y = DVec3::Y * size(["YDim", "YLength"])?;
    let z = DVec3::Z * size(["ZDim", "ZLength"])?;
    let corner = records.vector_at(solid, "Corner").unwrap_or_default();
    Some(Piece::extruded(
        vec![corner, corner + x, corner + x + y, corner + y],
        z,
    ))
}
