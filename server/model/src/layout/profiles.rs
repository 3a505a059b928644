//! Gives the outline of a profile. A steel section counts as the rectangle around it.

use std::f64::consts::TAU;

use glam::DVec3;

use super::records::{MAX_NESTING, Records};
use super::{axes, curves};
use crate::entity::Entity;

const WIDTHS: [&str; 6] = [
    "XDim",
    "BottomXDim",
    "OverallWidth",
    "BottomFlangeWidth",
    "FlangeWidth",
    "Width",
];
const DEPTHS: [&str; 3] = ["YDim", "OverallDepth", "Depth"];

/// Profiles that are made of one another could otherwise fill the memory.
const MAX_OUTLINES: usize = 100;

/// A composite profile has several.
pub(super) fn outlines(records: &Records, profile: Entity, depth: usize) -> Vec<Vec<DVec3>> {
    if depth > MAX_NESTING {
        return Vec::new();
    }
    if let Some(parent) = records.target(profile, "ParentProfile") {
        let operator = records.target(profile, "Operator");
        let change = operator.and_then(|operator| axes::of_operator(records, operator));
        return outlines(records, parent, depth + 1)
            .into_iter()
            .map(|outline| axes::moved(outline, &change.unwrap_or_default()))
            .collect();
    }
    let members = records.targets(profile, "Profiles");
    members
        .flat_map(|member| outlines(records, member, depth + 1))
        .chain(simple_outline(records, profile))
        .take(MAX_OUTLINES)
        .collect()
}

fn simple_outline(records: &Records, profile: Entity) -> Option<Vec<DVec3>> {
    let curve = ["OuterCurve", "Curve"]
        .iter()
        .find_map(|name| records.target(profile, name));
    if let Some(curve) = curve {
        return curves::points(records, curve, 0);
    }
    let centred = match curves::radii(records, profile) {
        Some(radii) => curves::arc(radii, 0.0, TAU),
        None => rectangle(records, profile)?,
    };
    Some(axes::moved(
        centred,
        &axes::at(records, profile, "Position"),
    ))
}

fn rectangle(records: &Records, profile: Entity) -> Option<Vec<DVec3>> {
    let first_of = |names: &[&str]| names.iter().find_map(|name| records.number(profile, name));
    let depth = first_of(&DEPTHS)?;
    // An angle with equal legs may leave out its width.
    let (x, y) = (first_of(&WIDTHS).unwrap_or(depth) / 2.0, depth / 2.0);
    let corners = [(-x, -y), (x, -y), (x, y), (-x, y)];
    Some(corners.map(|(x, y)| DVec3::new(x, y, 0.0)).into())
}
