//! From a model's units to SI.

use std::borrow::Cow;

use ids_schema::DataType;
use rustc_hash::FxHashMap;

use crate::{Entity, Model};

/// A prefix, its symbol and its power of ten.
const PREFIXES: [(&str, &str, i32); 16] = [
    ("EXA", "E", 18),
    ("PETA", "P", 15),
    ("TERA", "T", 12),
    ("GIGA", "G", 9),
    ("MEGA", "M", 6),
    ("KILO", "k", 3),
    ("HECTO", "h", 2),
    ("DECA", "da", 1),
    ("DECI", "d", -1),
    ("CENTI", "c", -2),
    ("MILLI", "m", -3),
    ("MICRO", "µ", -6),
    ("NANO", "n", -9),
    ("PICO", "p", -12),
    ("FEMTO", "f", -15),
    ("ATTO", "a", -18),
];

/// Units are defined through one another, in a faulty file without end.
const MAX_STEPS: u32 = 64;

/// SI = value × factor × 10^power + offset. The power is kept apart because it converts with no error.
#[derive(Clone, Debug)]
struct Unit {
    factor: f64,
    power: i32,
    offset: f64,
    name: String,
}

/// A context's units by their type, such as `LENGTHUNIT`.
type Assignment = FxHashMap<String, Unit>;

/// The units of each project and project library.
#[derive(Default)]
pub(crate) struct Units {
    assignments: Vec<Assignment>,
    /// The records whose assignment is not the first.
    pub others: FxHashMap<Entity, u32>,
}

impl Units {
    pub fn of(model: &Model, contexts: &[Entity]) -> Units {
        let mut assignments: Vec<_> = contexts
            .iter()
            .map(|&context| assignment(model, context))
            .collect();
        // A library that is silent on a kind of unit follows the project.
        let of_project = assignments.first().cloned().unwrap_or_default();
        for (&context, assignment) in contexts.iter().zip(&mut assignments) {
            if model.class(context).name == "IfcProjectLibrary" {
                *assignment = of_project
                    .clone()
                    .into_iter()
                    .chain(assignment.drain())
                    .collect();
            }
        }
        Units {
            assignments,
            others: FxHashMap::default(),
        }
    }
}

fn assignment(model: &Model, context: Entity) -> Assignment {
    let listed = model
        .target(context, "UnitsInContext")
        .map(|listed| model.attribute(listed, "Units"));
    let mut units = Assignment::default();
    for entity in listed.into_iter().flat_map(|listed| model.targets(listed)) {
        if let Some((kind, unit)) = model
            .attribute(entity, "UnitType")
            .enumeration()
            .zip(model.unit(entity, &mut 0))
        {
            units.entry(kind.into()).or_insert(unit);
        }
    }
    units
}

/// The kind of unit that a measure is converted by. Levels are logarithms, whatever unit is declared for them.
fn unit_type(measure: &DataType) -> Option<&'static str> {
    measure
        .unit_type
        .filter(|_| !matches!(measure.si_unit, Some("dB" | "pH")))
}

impl Unit {
    fn is_si(&self) -> bool {
        self.factor == 1.0 && self.power == 0 && self.offset == 0.0
    }

    fn to_si(&self, value: f64) -> f64 {
        if self.factor == 1.0 && self.offset == 0.0 {
            return shift(value, self.power);
        }
        // Fifteen digits of the largest term are what a double holds for sure. The rest is the noise of the arithmetic.
        let scaled = shift(value * self.factor, self.power);
        let places = 14
            - scaled
                .abs()
                .max(self.offset.abs())
                .log10()
                .floor()
                .clamp(-200.0, 200.0) as i32;
        shift(
            ((scaled + self.offset) * 10f64.powi(places)).round(),
            -places,
        )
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

impl Model {
    /// Tells apart the projects and libraries whose units a record's measures may be in.
    #[inline]
    pub fn unit_context(&self, record: Entity) -> u32 {
        if self.units.others.is_empty() {
            0
        } else {
            self.units.others.get(&record).copied().unwrap_or(0)
        }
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

    fn declared_unit(&self, record: Entity, kind: &str) -> Option<&Unit> {
        self.units
            .assignments
            .get(self.unit_context(record) as usize)?
            .get(kind)
    }

    /// A record's measure in SI, and how it was written. `None` if there is nothing to convert.
    pub(crate) fn to_si(
        &self,
        record: Entity,
        value: f64,
        measure: &DataType,
        own: Option<Entity>,
    ) -> Option<(f64, (f64, Cow<'_, str>))> {
        let kind = unit_type(measure)?;
        if let Some(unit) = own.and_then(|own| self.unit(own, &mut 0)) {
            return (!unit.is_si()).then(|| (unit.to_si(value), (value, unit.name.into())));
        }
        let unit = self
            .declared_unit(record, kind)
            .filter(|unit| !unit.is_si())?;
        Some((unit.to_si(value), (value, Cow::from(&unit.name))))
    }

    /// Whether it is only a guess that a record's measure is in SI.
    pub(crate) fn lacks_unit(
        &self,
        record: Entity,
        measure: &DataType,
        own: Option<Entity>,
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
            && own.and_then(|own| self.unit(own, &mut 0)).is_none()
            && !follows_metre()
    }

    fn unit(&self, entity: Entity, steps: &mut u32) -> Option<Unit> {
        *steps += 1;
        match self.class(entity).name {
            _ if *steps > MAX_STEPS => None,
            "IfcSIUnit" => self.si_unit(entity),
            "IfcConversionBasedUnit" | "IfcConversionBasedUnitWithOffset" => {
                self.conversion_based_unit(entity, steps)
            }
            "IfcDerivedUnit" => self.derived_unit(entity, steps),
            _ => None,
        }
    }

    fn si_unit(&self, entity: Entity) -> Option<Unit> {
        let written_prefix = self.attribute(entity, "Prefix").enumeration();
        let (_, prefix, power) = PREFIXES
            .into_iter()
            .find(|(name, ..)| Some(*name) == written_prefix)
            .unwrap_or_default();
        let name = self.attribute(entity, "Name").enumeration()?;
        let (symbol, power, offset) = match name {
            "METRE" => ("m", power, 0.0),
            "SQUARE_METRE" => ("m²", 2 * power, 0.0),
            "CUBIC_METRE" => ("m³", 3 * power, 0.0),
            "GRAM" => ("g", power - 3, 0.0),
            "DEGREE_CELSIUS" => ("°C", power, 273.15),
            "SECOND" => ("s", power, 0.0),
            "PASCAL" => ("Pa", power, 0.0),
            "HERTZ" => ("Hz", power, 0.0),
            "NEWTON" | "WATT" | "VOLT" | "AMPERE" | "JOULE" | "KELVIN" => (&name[..1], power, 0.0),
            _ => {
                let name = format!("{}{name}", written_prefix.unwrap_or_default()).to_lowercase();
                return Some(Unit {
                    factor: 1.0,
                    power,
                    offset: 0.0,
                    name,
                });
            }
        };
        Some(Unit {
            factor: 1.0,
            power,
            offset,
            name: format!("{prefix}{symbol}"),
        })
    }

    fn conversion_based_unit(&self, entity: Entity, steps: &mut u32) -> Option<Unit> {
        const FAHRENHEIT_ZERO: f64 = 459.67;
        let measure = self.target(entity, "ConversionFactor")?;
        let base = self.unit(self.target(measure, "UnitComponent")?, steps)?;
        let factor = self.attribute(measure, "ValueComponent").number::<f64>()? * base.factor;
        let name = self
            .attribute(entity, "Name")
            .text()
            .unwrap_or_default()
            .to_lowercase();
        // Exporters disagree on the offset's sign and on the factor's direction. But a scale's zero
        // lies above 0 K, and that of a scale based on Celsius below 0 °C.
        // IFC2X3 cannot write an offset at all, so there only the name tells.
        let is_fahrenheit = self.attribute(entity, "UnitType").enumeration()
            == Some("THERMODYNAMICTEMPERATUREUNIT")
            && (name.contains("fahrenheit")
                || matches!(name.as_str(), "f" | "°f" | "degf" | "deg f" | "degree f"));
        let (factor, offset) = match self
            .attribute(entity, "ConversionOffset")
            .number::<f64>()
            .unwrap_or(0.0)
        {
            offset if is_fahrenheit || offset.abs() == FAHRENHEIT_ZERO => {
                (5.0 / 9.0, FAHRENHEIT_ZERO * 5.0 / 9.0)
            }
            offset if base.offset != 0.0 => (factor, base.offset - offset.abs() * factor),
            offset if offset < 0.0 => (factor, -offset * factor),
            offset => (factor, offset),
        };
        Some(Unit {
            factor,
            power: base.power,
            offset,
            name,
        })
    }

    /// In a product, degrees Celsius are a difference and have no offset.
    fn derived_unit(&self, entity: Entity, steps: &mut u32) -> Option<Unit> {
        let (mut factor, mut power, mut names) = (1.0, 0, Vec::new());
        for element in self.targets(self.attribute(entity, "Elements")) {
            let unit = self.unit(self.target(element, "Unit")?, steps)?;
            let exponent = i32::from(self.attribute(element, "Exponent").number::<i8>()?);
            factor *= unit.factor.powi(exponent);
            power = (power + unit.power * exponent).clamp(-999, 999);
            names.push(if exponent == 1 {
                unit.name
            } else {
                format!("{}^{exponent}", unit.name)
            });
        }
        Some(Unit {
            factor,
            power,
            offset: 0.0,
            name: names.join("·"),
        })
    }
}
