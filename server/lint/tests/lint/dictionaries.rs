//! Tests the rules that need a dictionary, with those of the examples.

use ids_lint::{Levels, Selection, Severity};

use crate::support::*;

fn classified(system: &str, value: &str) -> String {
    format!("<classification>{{value:{value}}}{{system:{system}}}</classification>")
}

fn room(name: &str, data_type: &str, value: &str) -> String {
    property(&format!("Office_Room.{name}"), data_type, value)
}

fn messages(text: &str) -> String {
    let diagnostics = with_dictionaries(text).diagnostics(&Levels::default());
    let messages: Vec<_> = diagnostics.iter().map(|one| one.message()).collect();
    messages.join(" | ")
}

#[test]
fn a_wrong_code_or_value_is_told() {
    let cases = [
        (
            classified("Uniclass 2015", "EF_25_11"),
            "Uniclass 2015 has no code EF_25_11; did you mean EF_25_10 (Walls)?",
        ),
        (
            classified("rooms", "@string enumeration=RM_10 enumeration=X"),
            "Office rooms has no code X",
        ),
        (
            classified("rooms", "@string pattern=RM_2.*"),
            "this pattern matches no code of Office rooms",
        ),
        (
            classified("Office rooms", "RM_10_30"),
            "Office rooms has withdrawn RM_10_30 (Typing pool); use RM_10_10 (Open office)",
        ),
        (
            room("Boking", "IFCLABEL", ""),
            "Office_Room has no property Boking in the dictionary Office rooms; \
             did you mean Booking?",
        ),
        (
            room("ClearHeight", "IFCAREAMEASURE", ""),
            "Office_Room.ClearHeight is IFCLENGTHMEASURE in the dictionary Office rooms, \
             not IFCAREAMEASURE",
        ),
        (
            room("AreaPerDesk", "IFCAREAMEASURE", "@double maxExclusive=8"),
            "the dictionary Office rooms says that AreaPerDesk is at least 8 m² and at most 20 m²",
        ),
    ];
    for (facet, expected) in cases {
        assert_eq!(messages(&of_walls(&facet)), expected);
    }
    let analysis = with_dictionaries(&of_walls(&room("Booking", "IFCLABEL", "Free to use")));
    assert_eq!(
        codes_at(&analysis, &Levels::default()),
        "unknown-enumeration-value?"
    );
}

#[test]
fn what_only_a_dictionary_objects_to_is_a_warning_that_names_it() {
    for facet in [
        room("Fire Rating", "IFCLABEL", ""),
        room("ClearHeight", "IFCLABEL", ""),
        room("Booking", "IFCLABEL", "Never"),
    ] {
        let diagnostics = with_dictionaries(&of_walls(&facet)).diagnostics(&Levels::default());
        let [only] = &diagnostics[..] else {
            panic!("{diagnostics:?}")
        };
        assert_eq!(only.severity, Severity::Warning);
        assert!(only.message().contains("the dictionary Office rooms"));
    }
}

#[test]
fn a_dictionary_stops_no_specification_from_being_checked() {
    let analysis = with_dictionaries(&of_walls(&room("ClearHeight", "", "high")));
    let (_, audited) = analysis.specifications().next().unwrap();
    assert_eq!(audited.obstacle, None);
}

#[test]
fn what_may_be_right_is_left_alone() {
    let facets = [
        classified("Uniclass 2015", "EF_25_10"),
        classified("Uniclass 2015", "Ss_25_10"),
        classified("Uniclass 2015", "@string pattern=Ss_.*"),
        classified("Uniclass 2015", "@string pattern=EF_99|Ss_25"),
        classified("Uniclass 2015", "@string pattern=EF_25.*"),
        classified("Uniclass", "EF_99"),
        classified("@string pattern=Uni.*", "EF_99"),
        classified("@string enumeration=rooms enumeration=Other", "X"),
        classified(
            "@string enumeration=rooms enumeration=Uniclass2015",
            "EF_25",
        ),
        classified("rooms", "@string enumeration=RM_10_30 enumeration=RM_10_10"),
        with_cardinality("prohibited", &classified("rooms", "RM_10_30")),
        room("Booking", "IFCTEXT", "FREE"),
        room("ClearHeight", "IFCPOSITIVELENGTHMEASURE", "2.5"),
        room("AreaPerDesk", "IFCREAL", "100"),
        room(
            "AreaPerDesk",
            "IFCAREAMEASURE",
            "@double minInclusive=0 maxInclusive=8",
        ),
    ];
    for facet in facets {
        assert_eq!(messages(&of_walls(&facet)), "", "{facet}");
    }
}

#[test]
fn the_selected_class_has_its_own_limits() {
    let height = room("ClearHeight", "IFCLENGTHMEASURE", "2.6");
    let of_class = |code| file(&specification("IFC4", &classified("rooms", code), &height));
    assert_eq!(messages(&of_class("RM_10_20")), "");
    assert!(messages(&of_class("RM_10_10")).ends_with("at least 2.75 m"));
}

#[test]
fn only_a_sure_code_is_fixed_unasked() {
    for (written, fixed) in [
        ("Meeting room", "RM_10_20"),
        ("RM_10_30", "RM_10_10"),
        ("RM_11", "RM_11"),
    ] {
        let analysis = with_dictionaries(&of_walls(&classified("rooms", written)));
        let (text, _) = analysis.fixed(&Levels::default(), Selection::SafeAndUnsafe);
        assert_eq!(text, of_walls(&classified("rooms", fixed)));
    }
}
