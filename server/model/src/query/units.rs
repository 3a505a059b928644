//! Finds the unit that a record's measure is in.

use std::borrow::Cow;

use ids_schema::DataType;

use crate::entity::Entity;
use crate::index::units::Unit;
use crate::model::Model;

impl Model {
    /// Tells apart the projects and libraries whose units a record's measures may be in.
    #[inline]
    pub fn unit_context(&self, record: Entity) -> u32 {
        if self.units.context_of.is_empty() {
            return 0;
        }
        self.units.context_of.get(&record).copied().unwrap_or(0)
    }

    /// Whether a measure needs no unit, or has one in every context.
    pub(crate) fn has_unit_everywhere(&self, measure: &DataType) -> bool {
        let Some(kind) = unit_type(measure) else {
            return true;
        };
        let assignments = &self.units.assignments;
        !assignments.is_empty()
            && assignments
                .iter()
                .all(|assignment| assignment.contains_key(kind))
    }

    /// The project's unit of a kind, such as `LENGTHUNIT`, in SI. It is 1 if there is none.
    pub(crate) fn unit_size(&self, kind: &str) -> f64 {
        let unit = self.units.assignments.first().and_then(|all| all.get(kind));
        unit.map_or(1.0, |unit| unit.to_si(1.0))
    }

    fn declared_unit(&self, record: Entity, kind: &str) -> Option<&Unit> {
        let context = self.unit_context(record) as usize;
        self.units.assignments.get(context)?.get(kind)
    }

    /// A record's measure in SI, and the name of the unit that it was written in.
    /// `None` if there is nothing to convert.
    pub(super) fn to_si(
        &self,
        record: Entity,
        value: f64,
        measure: &DataType,
        own_unit: Option<Entity>,
    ) -> Option<(f64, Cow<'_, str>)> {
        let kind = unit_type(measure)?;
        if let Some(unit) = own_unit.and_then(|entity| self.unit(entity)) {
            return (!unit.is_si()).then(|| (unit.to_si(value), Cow::from(unit.name)));
        }
        let unit = self.declared_unit(record, kind)?;
        (!unit.is_si()).then(|| (unit.to_si(value), Cow::from(&unit.name)))
    }

    /// Whether it is only a guess that a record's measure is in SI.
    pub(crate) fn lacks_unit(
        &self,
        record: Entity,
        measure: &DataType,
        own_unit: Option<Entity>,
    ) -> bool {
        let Some(kind) = unit_type(measure) else {
            return false;
        };
        // Where lengths are in metres, no one means anything but square and cubic metres.
        let follows_metre = || {
            matches!(kind, "AREAUNIT" | "VOLUMEUNIT")
                && self
                    .declared_unit(record, "LENGTHUNIT")
                    .is_some_and(Unit::is_si)
        };
        self.declared_unit(record, kind).is_none()
            && own_unit.and_then(|entity| self.unit(entity)).is_none()
            && !follows_metre()
    }
}

/// The kind of unit that a measure is converted by.
/// Levels are logarithms, whatever unit is declared for them.
fn unit_type(measure: &DataType) -> Option<&'static str> {
    measure
        .unit_type
        .filter(|_| !matches!(measure.si_unit, Some("dB" | "pH")))
}
