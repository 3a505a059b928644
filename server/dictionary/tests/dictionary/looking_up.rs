//! Tests the search by code and title, and the nearest codes to a wrong one.

use ids_dictionary::{Kind, Search};

use crate::support::*;

const TABLE: &str = "Code;Title;Status\nEF_20;Drywall frames\nEF_25;Wall and barrier parts\n\
    EF_25_10;Walls\nEF_25_10_30;Outer stud walls\nEF_25_30;Türen\nEF_25_12;Old walls;Withdrawn";

#[test]
fn a_search_ranks_codes_and_titles() {
    let dictionaries = load(&[("U.csv", TABLE)]);
    let cases = [
        ("", "EF_20 EF_25 EF_25_10 EF_25_30"),
        ("wall", "EF_25_10 EF_25 EF_25_10_30 EF_20"),
        ("WALL out", "EF_25_10_30"),
        ("ef 25_1", "EF_25_10 EF_25_10_30"),
        ("25_30", "EF_25_30"),
        ("turen", "EF_25_30"),
        ("roof", ""),
    ];
    for (typed, expected) in cases {
        let found = dictionaries.systems()[0].search(&Search::new(typed), Kind::Class, 4);
        let codes: Vec<_> = found.iter().map(|(_, entry)| &*entry.code.text).collect();
        assert_eq!(codes.join(" "), expected, "{typed}");
    }
}

#[test]
fn the_nearest_code_is_sure_only_if_it_is_the_same_one() {
    let dictionaries = load(&[("U.csv", TABLE)]);
    let cases = [
        ("ef-25-10", "EF_25_10", true),
        ("walls", "EF_25_10", true),
        ("EF_25_10 : Walls", "EF_25_10", true),
        ("EF_25_11", "EF_25_10", false),
        ("EF_52_10", "EF_25_10", false),
        ("EF_25_20", "EF_25_10 EF_25_30", false),
        ("EF_25_10_99", "EF_25_10", false),
        ("25_30", "EF_25_30", false),
        ("Roofs", "", false),
    ];
    for (written, expected, is_sure) in cases {
        let nearest = dictionaries.systems()[0].nearest(written);
        let codes: Vec<_> = nearest
            .entries
            .iter()
            .map(|entry| &*entry.code.text)
            .collect();
        assert_eq!(
            (&*codes.join(" "), nearest.is_sure),
            (expected, is_sure),
            "{written}"
        );
    }
}
