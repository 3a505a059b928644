//! Shows a value in SI units in the unit that people use for it.

use crate::lexical::{round, write_number};

/// The units that people use. The first one for each SI unit is the one that values are shown in.
///
/// A row has the SI unit, the unit's symbol, how many of it make one SI unit, and its zero in SI.
pub const EVERYDAY_UNITS: [(&str, &str, f64, f64); 19] = [
    ("m", "mm", 1e3, 0.0),
    ("m", "cm", 1e2, 0.0),
    ("m", "km", 1e-3, 0.0),
    ("m", "ft", 1.0 / 0.3048, 0.0),
    ("m", "in", 1.0 / 0.0254, 0.0),
    ("m²", "mm²", 1e6, 0.0),
    ("m²", "cm²", 1e4, 0.0),
    ("m³", "l", 1e3, 0.0),
    ("m³", "mm³", 1e9, 0.0),
    ("m³/s", "l/s", 1e3, 0.0),
    ("kg", "t", 1e-3, 0.0),
    ("kg", "g", 1e3, 0.0),
    ("rad", "°", 180.0 / std::f64::consts::PI, 0.0),
    ("K", "°C", 1.0, 273.15),
    ("s", "min", 1.0 / 60.0, 0.0),
    ("s", "h", 1.0 / 3600.0, 0.0),
    ("W", "kW", 1e-3, 0.0),
    ("N", "kN", 1e-3, 0.0),
    ("Pa", "MPa", 1e-6, 0.0),
];

/// An SI value in the unit that people would use for it, where that is another: 0.9 m is "900 mm".
pub fn everyday(value: f64, si_unit: &str) -> Option<String> {
    let mut units = EVERYDAY_UNITS.into_iter();
    let (_, symbol, factor, zero) = units.find(|(unit, ..)| *unit == si_unit)?;
    let (significant_digits, gap) = if symbol == "°" { (4, "") } else { (9, " ") };
    let shown = round((value - zero) * factor, significant_digits);
    // A temperature is handy at any size. Other numbers are not if they are tiny or huge.
    let is_handy = zero != 0.0 || (1.0..100_000.0).contains(&shown.abs());
    is_handy.then(|| format!("{}{gap}{symbol}", write_number(shown)))
}
