//! Reads a day as people and spreadsheets write it, and refuses to guess.

use std::fmt;
use std::time::SystemTime;

use ids_schema::Base;
use ids_spec::lexical;

use super::sentences;

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// A day of the calendar. It is shown as in ISO 8601.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date {
    year: u32,
    month: u32,
    day: u32,
}

impl Date {
    /// The day in UTC, so that a waiver expires at the same moment for everyone.
    pub fn at(time: SystemTime) -> Date {
        let written = humantime::format_rfc3339_seconds(time.max(SystemTime::UNIX_EPOCH));
        Date::read(&written.to_string()).unwrap_or_default()
    }

    /// It is an error if the text stands for no day, or could stand for several.
    pub fn read(text: &str) -> Result<Date, String> {
        let readings = Date::readings(text);
        match readings[..] {
            [] => Err(sentences::no_date(text)),
            [only] => Ok(only),
            _ => Err(sentences::ambiguous_date(
                text,
                readings.iter().map(Date::in_words),
            )),
        }
    }

    /// Every day that a text could stand for.
    pub(super) fn readings(text: &str) -> Vec<Date> {
        let parts = without_time(text).split(|letter: char| !letter.is_ascii_alphanumeric());
        let parts: Vec<_> = parts.filter(|part| !part.is_empty()).collect();
        let [first, second, third] = parts[..] else {
            return Vec::new();
        };
        let mut readings = vec![
            Date::of(third, second, first),
            Date::of(third, first, second),
        ];
        // Excel writes `04-Mar-27`, and no one puts a short year before the name of a month.
        if first.len() == 4 || month_named(second).is_none() {
            readings.push(Date::of(first, second, third));
        }
        let mut readings: Vec<_> = readings.into_iter().flatten().collect();
        readings.sort_unstable();
        readings.dedup();
        readings
    }

    fn of(year: &str, month: &str, day: &str) -> Option<Date> {
        let short_number = |text: &str| text.parse().ok().filter(|_| text.len() <= 2);
        let ordinal = ["st", "nd", "rd", "th"].map(|ending| day.strip_suffix(ending));
        let date = Date {
            year: match year.len() {
                2 => 2000 + short_number(year)?,
                4 => year.parse().ok()?,
                _ => return None,
            },
            month: short_number(month).or_else(|| month_named(month))?,
            day: short_number(ordinal.into_iter().flatten().next().unwrap_or(day))?,
        };
        lexical::is_valid(&date.to_string(), Base::Date).then_some(date)
    }

    /// "4 March 2027"
    fn in_words(&self) -> String {
        let month = MONTHS[self.month as usize - 1];
        format!("{} {month} {}", self.day, self.year)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

fn without_time(text: &str) -> &str {
    let Some((before_minutes, _)) = text.split_once(':') else {
        return text;
    };
    let before_hours = before_minutes.trim_end_matches(|letter: char| letter.is_ascii_digit());
    before_hours.trim_end_matches('T')
}

/// The number of the month whose English name starts so.
fn month_named(text: &str) -> Option<u32> {
    let starts_so = |name: &&str| {
        let start = name.get(..text.len());
        text.len() >= 3 && start.is_some_and(|start| start.eq_ignore_ascii_case(text))
    };
    Some(MONTHS.iter().position(starts_so)? as u32 + 1)
}
