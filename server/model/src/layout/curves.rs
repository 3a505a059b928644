//! Gives the points along a curve, in order.

use std::f64::consts::TAU;

use glam::DVec3;

use super::axes;
use super::records::{MAX_NESTING, Records};
use crate::entity::Entity;

/// How many straight lines stand for an arc or a circle.
const ARC_STEPS: u32 = 16;

/// Curves that are made of one another could otherwise fill the memory.
const MAX_POINTS: usize = 10_000;

/// `None` for a kind of curve that we do not follow, such as the spirals of an alignment.
pub(super) fn points(records: &Records, curve: Entity, depth: usize) -> Option<Vec<DVec3>> {
    if depth > MAX_NESTING {
        return None;
    }
    let listed = |attribute| {
        let points = records.targets(curve, attribute);
        points.map(|point| records.vector(point)).collect()
    };
    match records.model.class(curve).name {
        "IfcPolyline" => listed("Points"),
        "IfcIndexedPolyCurve" => indexed(records, curve),
        "IfcTrimmedCurve" => trimmed(records, curve),
        "IfcCircle" | "IfcEllipse" => {
            let whole = arc(radii(records, curve)?, 0.0, TAU);
            Some(axes::moved(whole, &axes::at(records, curve, "Position")))
        }
        _ if records.is_a(curve, "IfcCompositeCurve") => composite(records, curve, depth),
        _ if records.is_a(curve, "IfcBSplineCurve") => listed("ControlPointsList"),
        _ => None,
    }
}

/// The half axes of a circle or an ellipse, be it a curve or a profile.
pub(super) fn radii(records: &Records, round: Entity) -> Option<DVec3> {
    let radius = records.number(round, "Radius");
    let half_axis = |name| radius.or_else(|| records.number(round, name));
    Some(DVec3::new(
        half_axis("SemiAxis1")?,
        half_axis("SemiAxis2")?,
        1.0,
    ))
}

pub(super) fn arc(radii: DVec3, start: f64, sweep: f64) -> Vec<DVec3> {
    let angles = (0..=ARC_STEPS).map(|step| start + sweep * f64::from(step) / f64::from(ARC_STEPS));
    angles
        .map(|angle| DVec3::new(angle.cos(), angle.sin(), 0.0) * radii)
        .collect()
}

/// An arc is taken as its three points.
fn indexed(records: &Records, curve: Entity) -> Option<Vec<DVec3>> {
    let points = records.point_list(curve, "Points")?;
    let segments = records.field(curve, "Segments");
    if segments.is_null() {
        return Some(points);
    }
    let indices = segments
        .items()
        .flat_map(|segment| segment.untyped().items());
    indices
        .map(|index| {
            points
                .get(index.number::<usize>()?.checked_sub(1)?)
                .copied()
        })
        .collect()
}

fn composite(records: &Records, curve: Entity, depth: usize) -> Option<Vec<DVec3>> {
    let mut all = Vec::new();
    for segment in records.targets(curve, "Segments") {
        if !records.is_a(segment, "IfcCompositeCurveSegment") {
            return None;
        }
        let mut part = points(records, records.target(segment, "ParentCurve")?, depth + 1)?;
        if records.is_false(segment, "SameSense") {
            part.reverse();
        }
        all.extend(part);
        if all.len() > MAX_POINTS {
            return None;
        }
    }
    Some(all)
}

/// Each end is given as a point, as a parameter, or as both.
fn trimmed(records: &Records, curve: Entity) -> Option<Vec<DVec3>> {
    let basis = records.target(curve, "BasisCurve")?;
    let parameter = |end| {
        records
            .field(curve, end)
            .items()
            .find_map(|trim| trim.number::<f64>())
    };
    let Some(radii) = radii(records, basis) else {
        let on_line = |end| {
            let vector = records.target(basis, "Dir")?;
            let step = records.direction_at(vector, "Orientation")?
                * records.number(vector, "Magnitude")?;
            Some(records.vector_at(basis, "Pnt")? + step * parameter(end)?)
        };
        let point = |end| records.vector_at(curve, end).or_else(|| on_line(end));
        return Some(vec![point("Trim1")?, point("Trim2")?]);
    };
    let position = axes::at(records, basis, "Position");
    let angle = |end| match records.vector_at(curve, end) {
        Some(point) => {
            let local = position.inverse().transform_point3(point) / radii;
            Some(local.y.atan2(local.x))
        }
        None => Some(parameter(end)? * records.model.unit_size("PLANEANGLEUNIT")),
    };
    let (start, end) = (angle("Trim1")?, angle("Trim2")?);
    let sense = if records.is_false(curve, "SenseAgreement") {
        -1.0
    } else {
        1.0
    };
    // Ends that meet mean the whole circle.
    let sweep = TAU - (sense * (start - end)).rem_euclid(TAU);
    Some(axes::moved(arc(radii, start, sense * sweep), &position))
}
