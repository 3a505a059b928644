//! Boxes along the model's axes, in metres.

use glam::DVec3;
use ids_model::Place;

/// What lies nearer than this to the middle of the others is never a stray.
const NEAR: f64 = 500.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Bounds {
    pub low: DVec3,
    pub high: DVec3,
}

impl Bounds {
    pub fn of(place: &Place) -> Bounds {
        let [low, high] = place.corners.map(DVec3::from);
        Bounds { low, high }
    }

    pub fn around<'a>(places: impl IntoIterator<Item = &'a Place>) -> Option<Bounds> {
        places.into_iter().map(Bounds::of).reduce(Bounds::union)
    }

    /// Around all but the strays. A model with map coordinates often has a marker at zero, and a
    /// view of both would show neither.
    pub fn around_most(places: &[&Place]) -> Option<Bounds> {
        let centre = |place: &Place| Bounds::of(place).centre();
        let quantile = |quarters: usize, measure: &dyn Fn(DVec3) -> f64| {
            let mut values: Vec<_> = places.iter().map(|place| measure(centre(place))).collect();
            let rank = values.len().checked_sub(1)? * quarters / 4;
            Some(*values.select_nth_unstable_by(rank, f64::total_cmp).1)
        };
        let [x, y, z] = [0, 1, 2].map(|axis| quantile(2, &|centre| centre[axis]));
        let middle = DVec3::new(x?, y?, z?);
        let reach = NEAR.max(8.0 * quantile(3, &|centre| centre.distance(middle))?);
        let all = places.iter().copied();
        Bounds::around(all.filter(|place| centre(place).distance(middle) <= reach))
    }

    pub fn union(self, other: Bounds) -> Bounds {
        Bounds {
            low: self.low.min(other.low),
            high: self.high.max(other.high),
        }
    }

    pub fn centre(self) -> DVec3 {
        self.low.midpoint(self.high)
    }

    pub fn size(self) -> DVec3 {
        self.high - self.low
    }

    pub fn is_near(self, other: Bounds) -> bool {
        let gap = (self.low - other.high).max(other.low - self.high);
        gap.max_element() <= NEAR
    }
}
