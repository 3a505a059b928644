//! Turns the records that place or transform something into matrices.

use glam::{DAffine3, DVec3};

use super::records::Records;
use crate::entity::Entity;

/// An `IfcAxis2Placement2D` or an `IfcAxis2Placement3D`.
pub(super) fn of_placement(records: &Records, placement: Entity) -> Option<DAffine3> {
    Some(square(
        records.vector_at(placement, "Location")?,
        records.direction_at(placement, "RefDirection"),
        records.direction_at(placement, "Axis"),
    ))
}

/// The same for an attribute, which moves nothing if it is left out.
pub(super) fn at(records: &Records, entity: Entity, attribute: &str) -> DAffine3 {
    records
        .target(entity, attribute)
        .and_then(|placement| of_placement(records, placement))
        .unwrap_or(DAffine3::IDENTITY)
}

/// An `IfcCartesianTransformationOperator`, which may also scale and mirror.
pub(super) fn of_operator(records: &Records, operator: Entity) -> Option<DAffine3> {
    let axes = square(
        records.vector_at(operator, "LocalOrigin")?,
        records.direction_at(operator, "Axis1"),
        records.direction_at(operator, "Axis3"),
    );
    let x = records.number(operator, "Scale").unwrap_or(1.0);
    let [y, z] = ["Scale2", "Scale3"].map(|scale| records.number(operator, scale).unwrap_or(x));
    let second = records.direction_at(operator, "Axis2");
    let is_mirrored = second.is_some_and(|second| second.dot(axes.matrix3.y_axis) < 0.0);
    Some(axes * DAffine3::from_scale(DVec3::new(x, if is_mirrored { -y } else { y }, z)))
}

/// Axes at right angles. As IFC says, z is kept, and x is bent to fit it.
pub(super) fn square(origin: DVec3, x: Option<DVec3>, z: Option<DVec3>) -> DAffine3 {
    let z = z.unwrap_or(DVec3::Z);
    let bent = |x: DVec3| Some(x.reject_from_normalized(z)).filter(|x| x.length() > 1e-9);
    let x = x.and_then(bent).or_else(|| bent(DVec3::X));
    let x = x.map_or(DVec3::Y, DVec3::normalize);
    DAffine3::from_cols(x, z.cross(x), z, origin)
}

pub(super) fn moved(mut points: Vec<DVec3>, axes: &DAffine3) -> Vec<DVec3> {
    for point in &mut points {
        *point = axes.transform_point3(*point);
    }
    points
}
