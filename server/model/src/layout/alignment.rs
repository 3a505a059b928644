//! Works out a placement at a distance along the alignment of a road or a railway.
//!
//! Each segment of an alignment says where it starts and in which direction. A cubic from each
//! start to the next stands in for the arcs and spirals, which is close enough for a camera.

use glam::{DAffine3, DVec2};
use rustc_hash::FxHashMap;

use super::axes;
use super::records::Records;
use crate::entity::Entity;

/// The start of a segment. On a gradient, a point is a distance and a height.
struct Station {
    distance: f64,
    point: DVec2,
    direction: DVec2,
}

/// The stations of the curves that have been read.
#[derive(Default)]
pub(super) struct Alignments(FxHashMap<Entity, Vec<Station>>);

impl Alignments {
    /// An `IfcAxis2PlacementLinear`. Its x runs along the curve, and its z is upright.
    pub fn placement(&mut self, records: &Records, placement: Entity) -> Option<DAffine3> {
        let location = records.target(placement, "Location")?;
        let distance = records.number(location, "DistanceAlong")?;
        let mut curve = records.target(location, "BasisCurve")?;
        let mut height = 0.0;
        // The cant lies on the gradient, and the gradient on the curve in plan.
        for layer in ["IfcSegmentedReferenceCurve", "IfcGradientCurve"] {
            if !records.is_a(curve, layer) {
                continue;
            }
            if layer == "IfcGradientCurve" {
                height = self.at(records, curve, distance)?.0.y;
            }
            curve = records.target(curve, "BaseCurve")?;
        }
        let (point, along) = self.at(records, curve, distance)?;
        let [ahead, left, up] = ["OffsetLongitudinal", "OffsetLateral", "OffsetVertical"]
            .map(|offset| records.number(location, offset).unwrap_or_default());
        let origin = (point + along * ahead + along.perp() * left).extend(height + up);
        Some(axes::square(origin, Some(along.extend(0.0)), None))
    }

    /// The point and the direction at a distance. Beyond its stations, a curve runs straight on.
    fn at(&mut self, records: &Records, curve: Entity, distance: f64) -> Option<(DVec2, DVec2)> {
        let read = || stations(records, curve).unwrap_or_default();
        let stations = self.0.entry(curve).or_insert_with(read);
        let passed = stations.partition_point(|station| station.distance <= distance);
        let from = stations.get(passed.saturating_sub(1))?;
        let beyond = distance - from.distance;
        let Some(to) = stations.get(passed).filter(|_| passed > 0) else {
            return Some((from.point + from.direction * beyond, from.direction));
        };
        // De Casteljau's steps along a Bézier curve.
        let length = to.distance - from.distance;
        let handles = [from.direction, -to.direction].map(|direction| direction * length / 3.0);
        let mut points = vec![
            from.point,
            from.point + handles[0],
            to.point + handles[1],
            to.point,
        ];
        while points.len() > 2 {
            let between = |pair: &[DVec2]| pair[0].lerp(pair[1], beyond / length);
            points = points.windows(2).map(between).collect();
        }
        let direction = (points[1] - points[0]).try_normalize()?;
        Some((points[0].lerp(points[1], beyond / length), direction))
    }
}

fn stations(records: &Records, curve: Entity) -> Option<Vec<Station>> {
    let is_gradient = records.is_a(curve, "IfcGradientCurve");
    let mut stations = Vec::new();
    let mut travelled = 0.0;
    for segment in records.targets(curve, "Segments") {
        let start = axes::of_placement(records, records.target(segment, "Placement")?)?;
        let point = start.translation.truncate();
        stations.push(Station {
            distance: if is_gradient { point.x } else { travelled },
            point,
            direction: start.matrix3.x_axis.truncate(),
        });
        travelled += records.number(segment, "SegmentLength")?.abs();
    }
    Some(stations)
}
