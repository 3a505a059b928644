//! Reads dates and times as seconds, so that they can be put in order.

use std::cmp::Ordering;

use ids_schema::Base;
use ids_syntax::is_space;

use super::durations::duration_seconds;
use super::numbers::is_digits;

const MINUTE: i64 = 60;
const HOUR: i64 = 60 * MINUTE;
const DAY: i64 = 24 * HOUR;

/// Orders two dates, times or durations of one kind.
pub fn compare_temporal(first: &str, second: &str) -> Option<Ordering> {
    let (first_kind, first_seconds) = temporal(first)?;
    let (second_kind, second_seconds) = temporal(second)?;
    if first_kind != second_kind {
        return None;
    }
    first_seconds.partial_cmp(&second_seconds)
}

/// The kind of a date, time or duration, and its place in seconds. Without a zone it is in UTC.
pub fn temporal(text: &str) -> Option<(Base, f64)> {
    let text = text.trim_matches(is_space);
    if let Some(seconds) = duration_seconds(text) {
        return Some((Base::Duration, seconds));
    }
    let (local, zone_offset) =
        split_zone(text).unwrap_or((text.strip_suffix('Z').unwrap_or(text), 0));
    let (base, seconds) = match local.split_once('T') {
        Some((date, time)) => (Base::DateTime, date_seconds(date)? + time_seconds(time)?),
        None if local.contains(':') => (Base::Time, time_seconds(local)?),
        None => (Base::Date, date_seconds(local)?),
    };
    Some((base, seconds - zone_offset as f64))
}

/// Splits off a zone such as `+01:00`, and gives it in seconds.
fn split_zone(text: &str) -> Option<(&str, i64)> {
    let zone_start = text.len().checked_sub("+01:00".len())?;
    let (local, zone) = text.split_at_checked(zone_start)?;
    let (hours, minutes) = zone.strip_prefix(['+', '-'])?.split_once(':')?;
    let seconds = two_digits(hours, 14)? * HOUR + two_digits(minutes, 59)? * MINUTE;
    if seconds > 14 * HOUR {
        return None;
    }
    let sign = if zone.starts_with('-') { -1 } else { 1 };
    Some((local, sign * seconds))
}

/// The seconds from a fixed day long ago to a date such as `2025-03-31`.
fn date_seconds(text: &str) -> Option<f64> {
    let (year, month_and_day) = text.split_once('-')?;
    let (month, day) = month_and_day.split_once('-')?;
    let year = read_year(year)?;
    let month = two_digits(month, 12).filter(|&month| month > 0)?;
    let day = two_digits(day, month_length(year, month)).filter(|&day| day > 0)?;

    let earlier_leap_days = (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400;
    let in_earlier_years = year * 365 + earlier_leap_days;
    let in_earlier_months: i64 = (1..month).map(|earlier| month_length(year, earlier)).sum();
    Some(((in_earlier_years + in_earlier_months + day) * DAY) as f64)
}

/// A year has four digits, or up to nine if the first is not 0. There is no year 0.
fn read_year(text: &str) -> Option<i64> {
    let is_sound = match text.len() {
        4 => text != "0000",
        5..=9 => !text.starts_with('0'),
        _ => false,
    };
    if !is_sound || !is_digits(text) {
        return None;
    }
    text.parse().ok()
}

fn month_length(year: i64, month: i64) -> i64 {
    let is_leap_year = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    match month {
        2 if is_leap_year => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// The seconds from midnight to a time such as `14:30:00.25`.
fn time_seconds(text: &str) -> Option<f64> {
    let (clock, decimals) = text.split_once('.').unwrap_or((text, "0"));
    if !is_digits(decimals) {
        return None;
    }
    let (hours, rest) = clock.split_once(':')?;
    let (minutes, seconds) = rest.split_once(':')?;
    let whole = two_digits(hours, 24)? * HOUR
        + two_digits(minutes, 59)? * MINUTE
        + two_digits(seconds, 59)?;
    let fraction: f64 = format!("0.{decimals}").parse().ok()?;
    let total = whole as f64 + fraction;
    // `24:00:00` is the end of the day, and no time is later.
    (total <= DAY as f64).then_some(total)
}

fn two_digits(text: &str, highest: i64) -> Option<i64> {
    if text.len() != 2 || !is_digits(text) {
        return None;
    }
    text.parse().ok().filter(|&number| number <= highest)
}
