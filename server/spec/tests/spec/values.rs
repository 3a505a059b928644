//! Tests what a restriction matches: single values, lists and intervals.

use ids_schema::Scalar::{self, Boolean, Integer, Number};
use ids_spec::Value;

use crate::support::read;

/// Runs `test` on a restriction that is written like `minInclusive=2 pattern=a.*`.
fn with_value(parts: &str, test: impl FnOnce(&Value) -> bool) -> bool {
    let parts = parts.split(' ').filter_map(|part| part.split_once('='));
    let parts: String = parts
        .map(|(tag, value)| format!("<xs:{tag} value='{value}'/>"))
        .collect();
    let facet =
        format!("<material><value><xs:restriction>{parts}</xs:restriction></value></material>");
    let specification = read(&format!(
        "<specification><requirements>{facet}</requirements></specification>"
    ));
    test(specification.requirements[0].value().unwrap())
}

fn text(text: &str) -> Scalar<'_> {
    Scalar::Text(text.into())
}

#[test]
fn single_values() {
    for (parts, inside, outside) in [
        ("enumeration=Oak enumeration=Ash", text("Ash"), text("ash")),
        ("enumeration=1", text("1"), text("1.0")),
        ("enumeration=1e3", Number(1000.001), Number(1000.002)),
        ("enumeration=42", Integer(42), Integer(43)),
        ("enumeration=TRUE", Boolean(true), Boolean(false)),
        ("enumeration=0", Boolean(false), Boolean(true)),
        ("pattern=a.* pattern=b.*", text("bc"), text("cb")),
        ("pattern=.*", text("1"), Number(1.0)),
        (
            "enumeration=ab enumeration=c pattern=a.*",
            text("ab"),
            text("c"),
        ),
        ("minInclusive=2", Number(2.0), Number(1.999_999_999)),
        ("minExclusive=2 maxInclusive=5", Integer(5), Integer(2)),
        ("maxExclusive=5", Number(4.9), text("4")),
        (
            "minInclusive=2025-01-01",
            text("2025-01-01"),
            text("2024-12-31"),
        ),
        ("length=2", text("壁🏠"), text("abc")),
        ("minLength=2 maxLength=3", text("abc"), text("a")),
        (
            "totalDigits=3 fractionDigits=1",
            Number(-12.5),
            Number(1.25),
        ),
    ] {
        assert!(
            with_value(parts, |value| value.matches(&inside)
                && !value.matches(&outside)),
            "{parts}"
        );
    }
    assert!(!with_value("", |value| value.matches_text("")));
}

#[test]
fn a_long_list_matches_as_a_short_one() {
    let parts: String = (0..40)
        .map(|index| format!("enumeration=Name{index} "))
        .collect();
    assert!(with_value(&parts, |value| value.matches_text("Name39")
        && !value.matches_text("NAME39")));
    assert!(with_value(&parts, |value| value.matches_name("NAME39")
        && !value.matches_name("Name40")));
}

#[test]
fn lists_need_one_option_but_all_in_a_range() {
    let found = [Number(1.0), Number(3.0)];
    for (parts, matches) in [
        ("enumeration=3", true),
        ("enumeration=2", false),
        ("minInclusive=1", true),
        ("minInclusive=2", false),
    ] {
        assert_eq!(
            with_value(parts, |value| value.matches_list(&found)),
            matches,
            "{parts}"
        );
    }
}

#[test]
fn intervals() {
    const RANGE: &str = "minExclusive=2 maxInclusive=5";
    for (parts, ends, matches) in [
        (RANGE, [Some(3.0), Some(5.0), None], true),
        (RANGE, [Some(3.0), Some(4.0), Some(9.0)], true),
        (RANGE, [None, Some(4.0), None], false),
        (RANGE, [Some(3.0), None, None], false),
        (RANGE, [Some(2.0), Some(3.0), None], false),
        (RANGE, [None, None, None], false),
        ("minInclusive=2", [Some(3.0), None, None], true),
        ("enumeration=3", [Some(2.0), Some(4.0), None], true),
        ("enumeration=3", [Some(2.0), None, None], true),
        ("enumeration=3", [None, Some(3.0), None], true),
        ("enumeration=5", [Some(2.0), Some(4.0), None], false),
        ("enumeration=5", [None, Some(4.0), None], false),
        ("enumeration=3", [None, None, None], false),
        ("enumeration=3", [Some(2.0), Some(4.0), Some(2.5)], false),
        ("enumeration=3", [Some(2.0), Some(4.0), Some(3.0)], true),
    ] {
        let [lower, upper, set_point] = ends.map(|end| end.map(Number));
        let found = with_value(parts, |value| {
            value.matches_interval(lower.as_ref(), upper.as_ref(), set_point.as_ref())
        });
        assert_eq!(found, matches, "{parts} against {ends:?}");
    }
}
