//! Lays out a picture: a plan with y up, and under it an elevation as seen from the south.

use glam::{DVec2, DVec3};
use ids_model::Place;

use super::bounds::Bounds;
use super::canvas::{HEIGHT, WIDTH};

// In pixels.
pub(super) const MARGIN: f64 = 20.0;
const SCALE_BAR_HEIGHT: f64 = 16.0;
const TALLEST_ELEVATION: f64 = 110.0;

/// In metres. A lone point needs some room around it.
const SMALLEST_SIZE: f64 = 4.0;

pub(super) struct Sheet {
    shown: Bounds,
    /// Pixels for each metre. The elevation is squeezed if it would take the plan's room.
    pub scale: DVec3,
    /// The pixel rows of the middle of the plan, and of the foot of the elevation.
    plan_middle: f64,
    ground: f64,
}

impl Sheet {
    pub fn of(shown: Bounds) -> Sheet {
        let size = shown
            .size()
            .max(DVec3::new(SMALLEST_SIZE, SMALLEST_SIZE, 0.1));
        let width = f64::from(WIDTH) - 2.0 * MARGIN;
        let height = f64::from(HEIGHT) - 3.0 * MARGIN - SCALE_BAR_HEIGHT;
        let to_fit = (height / (size.y + size.z)).max((height - TALLEST_ELEVATION) / size.y);
        let scale = to_fit.min(width / size.x);
        let plan = size.y * scale;
        let elevation = (size.z * scale).min(height - plan);
        let top = MARGIN + (height - plan - elevation) / 2.0;
        Sheet {
            shown,
            scale: DVec3::new(scale, scale, elevation / size.z),
            plan_middle: top + plan / 2.0,
            ground: top + plan + MARGIN + elevation,
        }
    }

    pub fn shows(&self, place: &Place) -> bool {
        let bounds = Bounds::of(place);
        bounds.low.cmple(self.shown.high).all() && bounds.high.cmpge(self.shown.low).all()
    }

    /// What lies outside is pushed to the edge, so that the two drawings stay apart.
    fn pixel(&self, point: DVec3) -> DVec3 {
        let from_centre = point.clamp(self.shown.low, self.shown.high) - self.shown.centre();
        let above_ground = from_centre.z + self.shown.size().z / 2.0;
        DVec3::new(
            f64::from(WIDTH) / 2.0 + from_centre.x * self.scale.x,
            self.plan_middle - from_centre.y * self.scale.y,
            self.ground - above_ground * self.scale.z,
        )
    }

    pub fn in_plan(&self, [x, y]: [f64; 2]) -> DVec2 {
        self.pixel(DVec3::new(x, y, 0.0)).truncate()
    }

    pub fn in_elevation(&self, x: f64, z: f64) -> DVec2 {
        let pixel = self.pixel(DVec3::new(x, 0.0, z));
        DVec2::new(pixel.x, pixel.z)
    }
}
