//! Reads durations such as `P1DT12H` as seconds.

use super::numbers::is_digits;

/// The units before the `T`, in order, with their seconds. Years and months have their mean length.
const DATE_UNITS: [(char, f64); 4] = [
    ('Y', 31_556_952.0),
    ('M', 2_629_746.0),
    ('W', 604_800.0),
    ('D', 86_400.0),
];

/// The units after the `T`.
const TIME_UNITS: [(char, f64); 3] = [('H', 3600.0), ('M', 60.0), ('S', 1.0)];

/// Reads the durations of ISO 8601, which include those of XML Schema.
pub(super) fn duration_seconds(text: &str) -> Option<f64> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let body = unsigned.strip_prefix('P')?;
    if body.is_empty() || body.ends_with('T') {
        return None;
    }
    let (date, time) = body.split_once('T').unwrap_or((body, ""));
    let seconds = add_units(0.0, date, &DATE_UNITS)?;
    let seconds = add_units(seconds, time, &TIME_UNITS)?;
    let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
    Some(sign * seconds)
}

/// Adds a text such as `5H20M` to `seconds`. `None` if the text holds anything else.
fn add_units(mut seconds: f64, mut text: &str, units: &[(char, f64)]) -> Option<f64> {
    for &(letter, unit_seconds) in units {
        if let Some((count, rest)) = text.split_once(letter) {
            seconds += read_count(count)? * unit_seconds;
            text = rest;
        }
    }
    text.is_empty().then_some(seconds)
}

fn read_count(text: &str) -> Option<f64> {
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, "0"));
    if !is_digits(whole) || !is_digits(fraction) {
        return None;
    }
    text.replace(',', ".").parse().ok()
}

/// Whether a duration has weeks, a decimal comma, or a fraction of a unit other than seconds.
///
/// A model may have those, because IFC follows ISO 8601, but XML Schema lacks them.
pub(super) fn is_only_iso(duration: &str) -> bool {
    let unit_of_fraction = duration
        .split_once('.')
        .and_then(|(_, rest)| rest.chars().find(char::is_ascii_alphabetic));
    duration.contains(['W', ',']) || unit_of_fraction.is_some_and(|unit| unit != 'S')
}
