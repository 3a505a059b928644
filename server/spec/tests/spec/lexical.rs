//! Tests numbers, dates and durations against the forms in XML Schema Part 2.

use std::cmp::Ordering::*;

use ids_schema::Base::*;
use ids_spec::lexical::{compare_temporal, is_valid, is_within_tolerance, number, write_number};

#[test]
fn forms_of_each_base() {
    for (base, sound, faulty) in [
        (Boolean, "true|false|1|0| true\n", "TRUE|False|yes|2|"),
        (Integer, "0|-12|+12|007| 4 ", "42.|42.0|1e3|1,5|+|٣|"),
        (
            Double,
            "42|42.|.5|-1.5e-3|+1E+3|INF|-INF|NaN| 1 ",
            "1,5|1 000|1e|e3|.|inf|Infinity|nan|0x10|1_0|1f|--1|",
        ),
        (
            Date,
            "2025-03-31|2024-02-29|2000-02-29|2025-03-31Z|2025-03-31-05:00|2025-03-31+14:00|\
             12025-01-01",
            "2025-3-31|2025-02-29|1900-02-29|2025-00-01|2025-13-01|2025-04-31|2025-01-00|\
             25-03-31|02025-01-01|0000-01-01|2025-03-31+14:30|2025-03-31T00:00:00|31.03.2025|",
        ),
        (
            Time,
            "14:30:00|14:30:00.25|00:00:00Z|24:00:00|14:30:00+01:00",
            "14:30|4:30:00|14:60:00|14:30:60|24:00:01|14:30:00.|14:30:00+1|3PM|",
        ),
        (
            DateTime,
            "2025-03-31T14:30:00|2025-03-31T14:30:00.5-05:00",
            "2025-03-31|2025-03-31 14:30:00|2025-03-31T|T14:30:00",
        ),
        (
            Duration,
            "P1Y2M3DT5H20M30.123S|PT130S|P1DT2S|-P1Y|P0D|PT1M",
            "P|PT|P1DT|1Y|P1S|P-1Y|P1M2Y|P1.5D|PT1.S|PT.5S|P1W|p1d|1 day|",
        ),
    ] {
        for text in sound.split('|') {
            assert!(is_valid(text, base), "{text:?} is a {base:?}");
        }
        for text in faulty.split('|') {
            assert!(!is_valid(text, base), "{text:?} is no {base:?}");
        }
    }
}

#[test]
fn order_in_time() {
    for (first, second, order) in [
        ("2024-12-31", "2025-01-01", Some(Less)),
        ("2024-02-29T24:00:00", "2024-03-01T00:00:00", Some(Equal)),
        ("2000-12-31T24:00:00", "2001-01-01T00:00:00", Some(Equal)),
        (
            "2025-01-01T00:30:00+01:00",
            "2024-12-31T23:30:00Z",
            Some(Equal),
        ),
        ("12:00:00-01:00", "12:30:00", Some(Greater)),
        ("PT36H", "P1DT12H", Some(Equal)),
        ("P1M", "PT1M", Some(Greater)),
        ("P2W", "P14D", Some(Equal)),
        ("P1W", "P8D", Some(Less)),
        ("P1.5D", "PT36H", Some(Equal)),
        ("PT0,5H", "PT30M", Some(Equal)),
        ("PT2W", "P14D", None),
        ("-P1D", "PT0S", Some(Less)),
        ("2025-01-01", "P1D", None),
    ] {
        assert_eq!(
            compare_temporal(first, second),
            order,
            "{first} and {second}"
        );
    }
}

#[test]
fn tolerance_includes_its_ends() {
    for (wanted, end, beyond) in [
        (0.0, 0.000001, 0.0000011),
        (1.0, 1.000002, 1.0000021),
        (1.0, 0.999998, 0.9999979),
        (-100_000.0, -100_000.100001, -100_000.1000011),
    ] {
        assert!(
            is_within_tolerance(wanted, end) && !is_within_tolerance(wanted, beyond),
            "{wanted}"
        );
    }
    assert!(!is_within_tolerance(f64::INFINITY, 1e308) && !is_within_tolerance(f64::NAN, f64::NAN));
}

#[test]
fn written_numbers_read_back() {
    for (value, text) in [
        (0.9, "0.9"),
        (-0.0, "0"),
        (1200.0, "1200"),
        (1e-9, "1e-9"),
        (2.5e20, "2.5e20"),
    ] {
        assert_eq!((&*write_number(value), number(text)), (text, Some(value)));
    }
}
