//! Works out a placement at the crossing of two straight axes of a grid.

use glam::{DAffine3, DVec2, DVec3};
use rustc_hash::FxHashMap;

use super::records::{Records, coordinates};
use super::{axes, curves};
use crate::entity::Entity;

/// The placement of the grid that each axis belongs to.
pub(super) fn placements_by_axis(records: &Records) -> FxHashMap<Entity, Entity> {
    let mut placements = FxHashMap::default();
    for grid in records.model.family("IfcGrid") {
        let Some(placement) = records.target(grid, "ObjectPlacement") else {
            continue;
        };
        for row in ["UAxes", "VAxes", "WAxes"] {
            placements.extend(records.targets(grid, row).map(|axis| (axis, placement)));
        }
    }
    placements
}

/// An `IfcGridPlacement` in the axes of its grid, and one of the grid axes that it refers to.
pub(super) fn placement(records: &Records, placement: Entity) -> Option<(DAffine3, Entity)> {
    let location = records.target(placement, "PlacementLocation")?;
    let origin = crossing(records, location)?;
    let first_axis = records.target(location, "IntersectingAxes")?;
    let x = match records.target(placement, "PlacementRefDirection") {
        Some(direction) if records.is_a(direction, "IfcDirection") => records.vector(direction)?,
        Some(towards) => crossing(records, towards)? - origin,
        None => line(records, first_axis)?.1.extend(0.0),
    };
    Some((axes::square(origin, Some(x), None), first_axis))
}

fn crossing(records: &Records, intersection: Entity) -> Option<DVec3> {
    let mut grid_axes = records.targets(intersection, "IntersectingAxes");
    let offsets = coordinates(records.field(intersection, "OffsetDistances")).unwrap_or_default();
    // An offset counts to the left of its axis.
    let mut next_line = |offset: f64| {
        let (start, along) = line(records, grid_axes.next()?)?;
        Some((start + along.perp() * offset, along))
    };
    let ((first, along), (second, across)) = (next_line(offsets.x)?, next_line(offsets.y)?);
    let distance = (second - first).perp_dot(across) / along.perp_dot(across);
    Some((first + along * distance).extend(offsets.z)).filter(|point| point.is_finite())
}

/// A point of an axis, and its direction. `None` if it is curved.
fn line(records: &Records, axis: Entity) -> Option<(DVec2, DVec2)> {
    let [start, end] = curves::points(records, records.target(axis, "AxisCurve")?, 0)?[..] else {
        return None;
    };
    let along = (end - start).truncate().try_normalize()?;
    let is_reversed = records.is_false(axis, "SameSense");
    Some((start.truncate(), if is_reversed { -along } else { along }))
}
