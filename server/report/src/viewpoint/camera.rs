//! Aims a camera at a box, from above and from one of its corners.

use glam::DVec3;

use super::bounds::Bounds;

/// In degrees. BCF 2.1 allows 45 to 60.
pub(super) const FIELD_OF_VIEW: f64 = 60.0;

/// In metres. A small element is shown with some of its surroundings.
const SMALLEST_RADIUS: f64 = 2.0;

pub(super) struct Camera {
    pub position: DVec3,
    pub direction: DVec3,
    pub up: DVec3,
}

impl Camera {
    /// `offset` leads from the middle of the model to the side that the camera is to be on.
    pub fn aimed_at(target: Bounds, offset: DVec3) -> Camera {
        // What is about in the middle is seen from the south-east.
        let side = |offset: f64, usual: f64| {
            if offset.abs() < 0.1 {
                usual
            } else {
                offset.signum()
            }
        };
        let direction = -DVec3::new(side(offset.x, 1.0), side(offset.y, -1.0), 1.0).normalize();
        // From this distance, the ball around the box just fits the view.
        let radius = SMALLEST_RADIUS.max(target.size().length() / 2.0);
        let distance = radius / (FIELD_OF_VIEW / 2.0).to_radians().sin();
        Camera {
            position: target.centre() - direction * distance * 1.1,
            direction,
            up: DVec3::Z.reject_from_normalized(direction).normalize(),
        }
    }
}
