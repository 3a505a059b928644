//! Reads the record of a unit: an SI unit, one that is based on a conversion, or a derived one.

use crate::entity::Entity;
use crate::index::units::Unit;
use crate::model::Model;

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

/// Units are defined through one another, and a faulty file can do that without end.
const MAX_STEPS: u32 = 64;

/// How many degrees Fahrenheit the zero of that scale lies above 0 K.
const FAHRENHEIT_ZERO: f64 = 459.67;

impl Model {
    /// `None` if the record is no unit that can be converted to SI.
    pub(crate) fn unit(&self, entity: Entity) -> Option<Unit> {
        self.unit_within(entity, &mut 0)
    }

    /// `steps` counts the units that have been read on the way here.
    fn unit_within(&self, entity: Entity, steps: &mut u32) -> Option<Unit> {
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
        let measure = self.target(entity, "ConversionFactor")?;
        let base = self.unit_within(self.target(measure, "UnitComponent")?, steps)?;
        let factor = self.attribute(measure, "ValueComponent").number::<f64>()? * base.factor;
        let name = self.name(entity).unwrap_or_default().to_lowercase();
        let written_offset = self.attribute(entity, "ConversionOffset").number::<f64>();

        // IFC2X3 cannot write an offset at all, so there only the name tells.
        let unit_type = self.attribute(entity, "UnitType").enumeration();
        let is_fahrenheit =
            unit_type == Some("THERMODYNAMICTEMPERATUREUNIT") && means_fahrenheit(&name);
        // Exporters disagree on the offset's sign and on the factor's direction. But a scale's zero
        // lies above 0 K, and that of a scale based on Celsius below 0 °C.
        let (factor, offset) = match written_offset.unwrap_or(0.0) {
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
        let mut factor = 1.0;
        let mut power = 0;
        let mut names = Vec::new();
        for element in self.targets(self.attribute(entity, "Elements")) {
            let unit = self.unit_within(self.target(element, "Unit")?, steps)?;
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

fn means_fahrenheit(name: &str) -> bool {
    name.contains("fahrenheit") || matches!(name, "f" | "°f" | "degf" | "deg f" | "degree f")
}
