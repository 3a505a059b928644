//! How numbers, booleans, dates, times and durations are written in XML Schema.

use std::cmp::Ordering;

use ids_schema::{Base, Scalar};
use ids_syntax::is_space;

/// The IDS base that an XSD type's local name reads as.
pub fn base(name: &str) -> Option<Base> {
    Base::XSD
        .into_iter()
        .find(|base| base.xsd_name() == name)
        .or(match name {
            "decimal" | "float" => Some(Base::Double),
            "int" | "long" | "short" | "byte" | "positiveInteger" | "nonNegativeInteger"
            | "negativeInteger" | "nonPositiveInteger" | "unsignedInt" | "unsignedLong"
            | "unsignedShort" => Some(Base::Integer),
            "anyURI" | "token" | "normalizedString" => Some(Base::String),
            _ => None,
        })
}

pub fn number(text: &str) -> Option<f64> {
    match text.trim_matches(is_space) {
        "INF" | "+INF" => Some(f64::INFINITY),
        "-INF" => Some(f64::NEG_INFINITY),
        "NaN" => Some(f64::NAN),
        // Rust alone would also take `inf` and `infinity`.
        text if text
            .bytes()
            .all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte)) =>
        {
            text.parse().ok()
        }
        _ => None,
    }
}

/// Reads `TRUE` and `False` too. They are faults, but their meaning is plain.
pub fn boolean(text: &str) -> Option<bool> {
    let is = |word: &str| text.trim_matches(is_space).eq_ignore_ascii_case(word);
    (is("true") || is("1"))
        .then_some(true)
        .or((is("false") || is("0")).then_some(false))
}

/// Whether `text` is a correct way to write a value of `base`.
pub fn is_valid(text: &str, base: Base) -> bool {
    let text = text.trim_matches(is_space);
    match base {
        Base::String => true,
        Base::Boolean | Base::Logical => matches!(text, "true" | "false" | "1" | "0"),
        Base::Double => number(text).is_some(),
        Base::Integer => is_digits(text.strip_prefix(['+', '-']).unwrap_or(text)),
        Base::Duration => duration(text).is_some() && !is_only_iso(text),
        _ => temporal(text).is_some_and(|(found, _)| found == base),
    }
}

/// IDS's equality of real numbers, ends included.
pub fn is_within_tolerance(wanted: f64, found: f64) -> bool {
    // The last factor absorbs the rounding of decimals that lie exactly on an end.
    let tolerance = (wanted.abs() * 1e-6 + 1e-6) * (1.0 + 1e-9);
    wanted == found || wanted.is_finite() && (found - wanted).abs() <= tolerance
}

/// A model's value as an IDS would write it.
pub fn write(value: &Scalar) -> String {
    match value {
        Scalar::Text(text) => text.to_string(),
        Scalar::Number(number) => write_number(*number),
        Scalar::Integer(integer) => integer.to_string(),
        Scalar::Boolean(boolean) => boolean.to_string(),
    }
}

/// The shortest text that reads back as the number.
pub fn write_number(number: f64) -> String {
    let is_everyday = number == 0.0 || (1e-7..1e15).contains(&number.abs());
    if is_everyday {
        format!("{}", number + 0.0)
    } else {
        format!("{number:e}")
    }
}

/// A number with at most `significant` digits, which hides the noise of binary arithmetic.
pub fn round(number: f64, significant: usize) -> f64 {
    format!("{number:.*e}", significant - 1)
        .parse()
        .unwrap_or(number)
}

/// How many digits a number has in all, and after the point.
pub(crate) fn digits(number: f64) -> (f64, f64) {
    let written = number.abs().to_string();
    let (whole, fraction) = written.split_once('.').unwrap_or((&written, ""));
    (
        (whole.trim_start_matches('0').len() + fraction.len()).max(1) as f64,
        fraction.len() as f64,
    )
}

/// Orders two dates, times or durations of one kind.
pub fn compare_temporal(a: &str, b: &str) -> Option<Ordering> {
    let ((kind_a, a), (kind_b, b)) = (temporal(a)?, temporal(b)?);
    a.partial_cmp(&b).filter(|_| kind_a == kind_b)
}

/// The kind of a date, time or duration, and its place in seconds. No time zone counts as UTC.
pub fn temporal(text: &str) -> Option<(Base, f64)> {
    let text = text.trim_matches(is_space);
    if let Some(seconds) = duration(text) {
        return Some((Base::Duration, seconds));
    }
    let (local, zone) = split_zone(text);
    let (base, seconds) = match local.split_once('T') {
        Some((day, clock)) => (Base::DateTime, date(day)? + time(clock)?),
        None if local.contains(':') => (Base::Time, time(local)?),
        None => (Base::Date, date(local)?),
    };
    Some((base, seconds - zone))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn two_digits(text: &str, most: i64) -> Option<i64> {
    text.parse()
        .ok()
        .filter(|&number| text.len() == 2 && is_digits(text) && number <= most)
}

fn split_zone(text: &str) -> (&str, f64) {
    let offset = || {
        let (local, zone) = text.split_at_checked(text.len().checked_sub(6)?)?;
        let (hours, minutes) = zone.strip_prefix(['+', '-'])?.split_once(':')?;
        let seconds = (two_digits(hours, 14)? * 3600 + two_digits(minutes, 59)? * 60) as f64;
        let seconds = Some(seconds).filter(|&seconds| seconds <= 14.0 * 3600.0)?;
        Some((
            local,
            if zone.starts_with('-') {
                -seconds
            } else {
                seconds
            },
        ))
    };
    offset().unwrap_or((text.strip_suffix('Z').unwrap_or(text), 0.0))
}

fn date(text: &str) -> Option<f64> {
    let [year, month, day] = *text.split('-').collect::<Vec<_>>() else {
        return None;
    };
    let is_year = is_digits(year)
        && (year.len() == 4 || (5..=9).contains(&year.len()) && !year.starts_with('0'));
    let year: i64 = year.parse().ok().filter(|&year| is_year && year > 0)?;
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let lengths = [
        31,
        28 + i64::from(is_leap),
        31,
        30,
        31,
        30,
        31,
        31,
        30,
        31,
        30,
        31,
    ];
    let month = usize::try_from(two_digits(month, 12)? - 1).ok()?;
    let day = two_digits(day, lengths[month]).filter(|&day| day > 0)?;
    let leap_days = (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400;
    Some(((year * 365 + leap_days + lengths[..month].iter().sum::<i64>() + day) * 86_400) as f64)
}

fn time(text: &str) -> Option<f64> {
    let (clock, fraction) = text.split_once('.').unwrap_or((text, "0"));
    let [hours, minutes, seconds] = *clock.split(':').collect::<Vec<_>>() else {
        return None;
    };
    let whole =
        two_digits(hours, 24)? * 3600 + two_digits(minutes, 59)? * 60 + two_digits(seconds, 59)?;
    let fraction: f64 = format!("0.{fraction}")
        .parse()
        .ok()
        .filter(|_| is_digits(fraction))?;
    Some(whole as f64 + fraction).filter(|&seconds| seconds <= 86_400.0)
}

/// Whether a duration has weeks, a decimal comma or a part of a minute or more. A model may have those, as IFC follows
/// ISO 8601, but XML Schema lacks them.
fn is_only_iso(duration: &str) -> bool {
    let unit_of_fraction = duration
        .split_once('.')
        .and_then(|(_, rest)| rest.chars().find(char::is_ascii_alphabetic));
    duration.contains(['W', ',']) || unit_of_fraction.is_some_and(|unit| unit != 'S')
}

/// Years and months count with their mean length.
fn duration(text: &str) -> Option<f64> {
    let body = text
        .strip_prefix(['-', '+'])
        .unwrap_or(text)
        .strip_prefix('P')?;
    if body.is_empty() || body.ends_with('T') {
        return None;
    }
    let (days, clock) = body.split_once('T').unwrap_or((body, ""));
    let day_units = [
        ('Y', 31_556_952.0),
        ('M', 2_629_746.0),
        ('W', 604_800.0),
        ('D', 86_400.0),
    ];
    let clock_units = [('H', 3600.0), ('M', 60.0), ('S', 1.0)];
    let mut seconds = 0.0;
    for (mut rest, units) in [(days, &day_units[..]), (clock, &clock_units[..])] {
        for &(letter, length) in units {
            if let Some((count, after)) = rest.split_once(letter) {
                let (whole, fraction) = count.split_once(['.', ',']).unwrap_or((count, "0"));
                let is_plain = is_digits(whole) && is_digits(fraction);
                seconds += count
                    .replace(',', ".")
                    .parse::<f64>()
                    .ok()
                    .filter(|_| is_plain)?
                    * length;
                rest = after;
            }
        }
        if !rest.is_empty() {
            return None;
        }
    }
    Some(if text.starts_with('-') {
        -seconds
    } else {
        seconds
    })
}
