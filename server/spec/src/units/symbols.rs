//! Knows the symbols and names of units, with their prefixes.

use std::f64::consts::PI;
use std::sync::LazyLock;

use super::size::Size;

const PREFIXES: [(char, f64); 9] = [
    ('n', 1e-9),
    ('μ', 1e-6),
    ('m', 1e-3),
    ('c', 1e-2),
    ('d', 1e-1),
    ('h', 1e2),
    ('k', 1e3),
    ('M', 1e6),
    ('G', 1e9),
];

const RATIO: &[i32] = &[];
const LENGTH: &[i32] = &[1];
const AREA: &[i32] = &[2];
const VOLUME: &[i32] = &[3];
const MASS: &[i32] = &[0, 1];
const TIME: &[i32] = &[0, 0, 1];
const RATE: &[i32] = &[0, 0, -1];
const FORCE: &[i32] = &[1, 1, -2];
const PRESSURE: &[i32] = &[-1, 1, -2];
const ENERGY: &[i32] = &[2, 1, -2];
const POWER: &[i32] = &[2, 1, -3];
const TEMPERATURE: &[i32] = &[0, 0, 0, 0, 1];
const ANGLE: &[i32] = &[0, 0, 0, 0, 0, 0, 0, 1];

const FOOT: f64 = 0.3048;
const POUND: f64 = 0.453_592_37;
const GRAVITY: f64 = 9.806_65;

/// A row has a unit's spellings, the prefixes that they take, its size in SI and its dimension.
/// Only prefixes that are in use are listed, so that `mK` is a metre times a kelvin.
#[rustfmt::skip]
const UNITS: &[(&str, &str, f64, &[i32])] = &[
    ("% percent", "", 1e-2, RATIO),
    ("‰", "", 1e-3, RATIO),
    ("ppm", "", 1e-6, RATIO),
    ("m", "nμmcdk", 1.0, LENGTH),
    ("metre metres meter meters", "", 1.0, LENGTH),
    ("millimetre millimetres millimeter millimeters", "", 1e-3, LENGTH),
    ("centimetre centimetres centimeter centimeters", "", 1e-2, LENGTH),
    ("in inch inches", "", 0.0254, LENGTH),
    ("ft foot feet", "", FOOT, LENGTH),
    ("yd", "", 3.0 * FOOT, LENGTH),
    ("mile", "", 5280.0 * FOOT, LENGTH),
    ("sqm qm", "", 1.0, AREA),
    ("sqft", "", FOOT * FOOT, AREA),
    ("ha", "", 1e4, AREA),
    ("l L", "mcdhkM", 1e-3, VOLUME),
    ("litre litres liter liters", "", 1e-3, VOLUME),
    ("cfm", "", FOOT * FOOT * FOOT / 60.0, &[3, 0, -1]),
    ("g", "μmkM", 1e-3, MASS),
    ("t tonne tonnes", "", 1e3, MASS),
    ("lb lbs", "", POUND, MASS),
    ("s", "μm", 1.0, TIME),
    ("sec second seconds", "", 1.0, TIME),
    ("min mins minute minutes", "", 60.0, TIME),
    ("h hr hrs hour hours", "", 3600.0, TIME),
    ("d day days", "", 86_400.0, TIME),
    ("wk week weeks", "", 604_800.0, TIME),
    ("Hz", "kMG", 1.0, RATE),
    ("Bq", "kM", 1.0, RATE),
    ("rpm", "", 1.0 / 60.0, RATE),
    ("N", "mkM", 1.0, FORCE),
    ("daN", "", 10.0, FORCE),
    ("kgf", "", GRAVITY, FORCE),
    ("lbf", "", POUND * GRAVITY, FORCE),
    ("Pa", "mhkMG", 1.0, PRESSURE),
    ("bar", "m", 1e5, PRESSURE),
    ("atm", "", 101_325.0, PRESSURE),
    ("psi", "", POUND * GRAVITY / (0.0254 * 0.0254), PRESSURE),
    ("J", "mkMG", 1.0, ENERGY),
    ("Wh", "mkMG", 3600.0, ENERGY),
    ("BTU", "k", 1_055.055_852_62, ENERGY),
    ("W VA", "mkMG", 1.0, POWER),
    ("watt watts", "", 1.0, POWER),
    ("K kelvin", "", 1.0, TEMPERATURE),
    ("rad", "m", 1.0, ANGLE),
    ("°", "", PI / 180.0, ANGLE),
    ("sr", "", 1.0, &[0, 0, 0, 0, 0, 0, 0, 2]),
    ("A", "μmkM", 1.0, &[0, 0, 0, 1]),
    ("C", "", 1.0, &[0, 0, 1, 1]),
    ("V", "mkM", 1.0, &[2, 1, -3, -1]),
    ("volt volts", "", 1.0, &[2, 1, -3, -1]),
    ("Ω Ohm", "mkM", 1.0, &[2, 1, -3, -2]),
    ("S", "μm", 1.0, &[-2, -1, 3, 2]),
    ("F", "nμ", 1.0, &[-2, -1, 4, 2]),
    ("H", "μm", 1.0, &[2, 1, -2, -2]),
    ("Wb", "", 1.0, &[2, 1, -2, -1]),
    ("T", "μ", 1.0, &[0, 1, -2, -1]),
    ("Gy Sv", "μm", 1.0, &[2, 0, -2]),
    ("mol", "mk", 1.0, &[0, 0, 0, 0, 0, 1]),
    ("cd", "", 1.0, &[0, 0, 0, 0, 0, 0, 1]),
    ("lm lumen", "", 1.0, &[0, 0, 0, 0, 0, 0, 1, 2]),
    ("lx lux", "", 1.0, &[-2, 0, 0, 0, 0, 0, 1, 2]),
    ("dB", "", 1.0, &[0, 0, 0, 0, 0, 0, 0, 0, 1]),
    ("pH", "", 1.0, &[0, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
];

/// These look like a unit in another case, but often mean something else: `a` is also a year.
const DOUBTFUL: [&str; 7] = ["a", "c", "f", "D", "G", "NM", "Mm"];

/// The units that people join to the one before with no sign, as in `W/mK` and `Ah`.
const JOINED: [&str; 6] = ["K", "k", "h", "s", "m", "Pa"];

static SYMBOLS: LazyLock<Vec<(String, Size)>> = LazyLock::new(|| {
    let kelvin = Size::of(TEMPERATURE);
    let fahrenheit = kelvin.scaled(1.0 / 1.8).counting_from(459.67 / 1.8);
    let mut symbols = vec![
        ("°C".to_owned(), kelvin.counting_from(273.15)),
        ("°F".to_owned(), fahrenheit),
    ];
    for &(spellings, prefixes, factor, dimension) in UNITS {
        let size = Size::of(dimension).scaled(factor);
        for spelling in spellings.split(' ') {
            symbols.push((spelling.to_owned(), size));
            for (prefix, factor) in PREFIXES {
                if prefixes.contains(prefix) {
                    symbols.push((format!("{prefix}{spelling}"), size.scaled(factor)));
                }
            }
        }
    }
    symbols
});

/// The unit that a run of letters stands for.
pub(super) fn read(word: &str) -> Option<Size> {
    if DOUBTFUL.contains(&word) {
        return None;
    }
    match readings(word)[..] {
        [] => JOINED.into_iter().find_map(|last| {
            let first = only(&readings(word.strip_suffix(last)?))?;
            Some(first.times(only(&readings(last))?))
        }),
        ref readings => only(readings),
    }
}

/// The unit that is spelled so, or else all that are in another case.
fn readings(word: &str) -> Vec<Size> {
    if let Some((_, size)) = SYMBOLS.iter().find(|(symbol, _)| symbol == word) {
        return vec![*size];
    }
    let alike = SYMBOLS
        .iter()
        .filter(|(symbol, _)| symbol.eq_ignore_ascii_case(word));
    alike.map(|(_, size)| *size).collect()
}

fn only(readings: &[Size]) -> Option<Size> {
    let first = *readings.first()?;
    readings.iter().all(|size| *size == first).then_some(first)
}
