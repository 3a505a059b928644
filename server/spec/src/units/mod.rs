//! Reads a unit as people write it, and converts numbers to the SI units that IDS is written in.

mod notation;
mod size;
mod symbols;

use ids_schema::DataType;

use self::size::Size;
use crate::{lexical, similar};

/// The data types that a unit plainly suggests, each with a unit of its kind.
const MEASURES: [(&str, &str); 29] = [
    ("m", "IfcLengthMeasure"),
    ("m²", "IfcAreaMeasure"),
    ("m³", "IfcVolumeMeasure"),
    ("m⁴", "IfcMomentOfInertiaMeasure"),
    ("kg", "IfcMassMeasure"),
    ("kg/m", "IfcMassPerLengthMeasure"),
    ("kg/m²", "IfcAreaDensityMeasure"),
    ("kg/m³", "IfcMassDensityMeasure"),
    ("kg/s", "IfcMassFlowRateMeasure"),
    ("s", "IfcTimeMeasure"),
    ("m/s", "IfcLinearVelocityMeasure"),
    ("m/s²", "IfcAccelerationMeasure"),
    ("m³/s", "IfcVolumetricFlowRateMeasure"),
    ("rad", "IfcPlaneAngleMeasure"),
    ("K", "IfcThermodynamicTemperatureMeasure"),
    ("W/(m²·K)", "IfcThermalTransmittanceMeasure"),
    ("W/(m·K)", "IfcThermalConductivityMeasure"),
    ("m²·K/W", "IfcThermalResistanceMeasure"),
    ("J/(kg·K)", "IfcSpecificHeatCapacityMeasure"),
    ("W/m²", "IfcHeatFluxDensityMeasure"),
    ("W", "IfcPowerMeasure"),
    ("N", "IfcForceMeasure"),
    ("A", "IfcElectricCurrentMeasure"),
    ("V", "IfcElectricVoltageMeasure"),
    ("Ω", "IfcElectricResistanceMeasure"),
    ("lm", "IfcLuminousFluxMeasure"),
    ("lx", "IfcIlluminanceMeasure"),
    ("cd", "IfcLuminousIntensityMeasure"),
    ("%", "IfcRatioMeasure"),
];

/// These hold only for a unit of one symbol: `kN·m` is no energy, and `kN/m²` is seldom a pressure.
const MEASURES_OF_ONE_SYMBOL: [(&str, &str); 3] = [
    ("J", "IfcEnergyMeasure"),
    ("Pa", "IfcPressureMeasure"),
    ("Hz", "IfcFrequencyMeasure"),
];

/// A name with one of these in it is about a difference.
const DIFFERENCE_WORDS: [&str; 7] = [
    "diff",
    "delta",
    "rise",
    "drop",
    "tolerance",
    "swing",
    "gradient",
];

/// A unit of measurement, such as `mm`, `°C` or `W/(m²·K)`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Unit(Size);

impl Unit {
    /// Reads symbols with prefixes, and their products, quotients and powers. All that follows a
    /// slash divides, as in `W/m2K`. Letter case is free only where it decides nothing, so `KW` is
    /// read and `mw` is not.
    pub fn parse(text: &str) -> Option<Unit> {
        notation::read(text).map(Unit)
    }

    /// The same unit for a difference: a rise of 5 °C is 5 K, and not 278.15 K.
    pub fn as_difference(self) -> Unit {
        Unit(self.0.counting_from(0.0))
    }

    /// The number as IDS writes it for a data type, unless that measures something else.
    pub fn to_si(&self, number: f64, data_type: &DataType) -> Option<f64> {
        self.to_si_unit(number, si_unit_of(data_type)?)
    }

    /// The number in an SI unit such as `m²`, unless that measures something else.
    pub fn to_si_unit(&self, number: f64, si_unit: &str) -> Option<f64> {
        let Size { factor, zero, .. } = self.0;
        // Near the zero of a scale, the noise is that of the larger terms of the sum.
        let digits = if zero == 0.0 { 15 } else { 12 };
        let in_si = number * factor + zero;
        let is_convertible = self.is_of_kind(si_unit) && in_si.is_finite();
        is_convertible.then(|| lexical::round(in_si, digits))
    }

    /// The data type that the unit plainly suggests: `IfcLengthMeasure` for `mm`, none for `dB`.
    pub fn measure(&self) -> Option<&'static str> {
        let narrow = MEASURES_OF_ONE_SYMBOL.iter().filter(|_| self.0.is_symbol);
        let mut measures = MEASURES.iter().chain(narrow);
        let (_, measure) = measures.find(|(unit, _)| self.is_of_kind(unit))?;
        Some(measure)
    }

    fn is_of_kind(&self, unit: &str) -> bool {
        notation::read(unit).is_some_and(|other| other.dimension == self.0.dimension)
    }
}

/// The unit that IDS writes a data type in, which is `1` for a ratio.
pub fn si_unit_of(data_type: &DataType) -> Option<&'static str> {
    let is_ratio = data_type.name.ends_with("RatioMeasure");
    data_type.si_unit.or(is_ratio.then_some("1"))
}

/// Whether a property's name says that it is a difference, as `TemperatureRise` does.
pub fn is_difference(name: &str) -> bool {
    let name = similar::fold(name);
    DIFFERENCE_WORDS.iter().any(|word| name.contains(word))
}
