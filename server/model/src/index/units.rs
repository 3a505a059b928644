//! The units that a model declares, and the arithmetic that converts them to SI.

use rustc_hash::FxHashMap;

use crate::entity::Entity;

/// A value in SI is the written value × factor × 10^power + offset.
#[derive(Clone, Debug)]
pub(crate) struct Unit {
    pub factor: f64,
    /// This is kept apart from the factor because it converts with no error.
    pub power: i32,
    pub offset: f64,
    pub name: String,
}

/// A context's units by their type, such as `LENGTHUNIT`.
pub(crate) type Assignment = FxHashMap<String, Unit>;

/// The units of each context, which is a project or a project library.
#[derive(Default)]
pub(crate) struct Units {
    pub assignments: Vec<Assignment>,
    /// The index of the assignment, for each record whose assignment is not the first.
    pub context_of: FxHashMap<Entity, u32>,
}

impl Unit {
    pub fn is_si(&self) -> bool {
        self.factor == 1.0 && self.power == 0 && self.offset == 0.0
    }

    pub fn to_si(&self, value: f64) -> f64 {
        if self.factor == 1.0 && self.offset == 0.0 {
            return shift(value, self.power);
        }
        // A double holds fifteen digits of the largest term for sure.
        // The rest is noise from the arithmetic, and is rounded away.
        let scaled = shift(value * self.factor, self.power);
        let largest_term = scaled.abs().max(self.offset.abs());
        let magnitude = largest_term.log10().floor().clamp(-200.0, 200.0) as i32;
        let places = 14 - magnitude;
        let digits = ((scaled + self.offset) * 10f64.powi(places)).round();
        shift(digits, -places)
    }
}

/// The number with its decimal point moved, as exact as if it had been written so.
fn shift(value: f64, places: i32) -> f64 {
    if value.fract() == 0.0 && value.abs() < 1e15 && places.abs() <= 22 {
        let scale = 10f64.powi(places.abs());
        return if places < 0 {
            value / scale
        } else {
            value * scale
        };
    }
    format!("{value}e{places}").parse().unwrap_or(value)
}
