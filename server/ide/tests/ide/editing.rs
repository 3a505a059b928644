//! Closing tags, refactorings and fixes.

use expect_test::{Expect, expect, expect_file};
use ids_ide::{closing_tag, ignore_fix, quick_fixes, refactorings, whole_file_edits};
use ids_lint::{Levels, Selection};
use ids_syntax::apply_edits;

use crate::support::*;

#[test]
fn closing_tags() {
    let cases = [
        (wall_spec("<material>$0"), Some("</material>")),
        (
            wall_spec("<material>$0\n<material></material>"),
            Some("</material>"),
        ),
        (
            wall_spec(r#"<material><value><xs:restriction base="xs:string">$0</value></material>"#),
            Some("</xs:restriction>"),
        ),
        (
            wall_spec("<property><propertySet>$0</property>"),
            Some("</propertySet>"),
        ),
        (
            wall_spec("<material><value><simpleValue>a</$0"),
            Some("simpleValue>"),
        ),
        (wall_spec("<material></$0>"), Some("material")),
        (document("<specification>$0"), Some("</specification>")),
        ("<ids>$0".into(), Some("</ids>")),
        ("<ids></$0".into(), Some("ids>")),
        (wall_spec("<material>$0</material>"), None),
        (wall_spec("<material></$0material>"), None),
        (wall_spec("<material/>$0"), None),
        (wall_spec("<material></material>$0"), None),
        (wall_spec("</$0"), None),
        (wall_spec("<material><!-- <a>$0 -->"), None),
        (wall_spec("<material><!-- </$0 -->"), None),
        (wall_spec(r#"<material instructions="a>$0b">"#), None),
    ];
    for (fixture, expected) in cases {
        let (analysis, offset) = at_cursor(&fixture);
        assert_eq!(
            closing_tag(analysis.document(), offset)
                .map(|edit| edit.text)
                .as_deref(),
            expected,
            "{fixture}"
        );
    }
}

fn titles(fixture: &str, expected: Expect) {
    let (analysis, offset) = at_cursor(fixture);
    let mut lines = String::new();
    for offer in refactorings(&analysis, offset) {
        lines += &format!("{}\n", offer.title);
    }
    expected.assert_eq(&lines);
}

/// The lines that are changed by a refactoring, which must bring no new fault.
fn refactored(fixture: &str, title: &str) -> String {
    let (analysis, offset) = at_cursor(fixture);
    let chosen = refactorings(&analysis, offset)
        .into_iter()
        .find(|offer| offer.title.contains(title))
        .expect(title);
    let old = analysis.document().text();
    let new = apply_edits(old, &chosen.edits);
    assert!(
        faults(&new).iter().all(|fault| faults(old).contains(fault)),
        "{:?}",
        faults(&new)
    );
    changes(old, &new)
}

#[test]
fn refactorings_suit_the_place() {
    titles(
        &wall_spec(&property(
            r#" dataType="IFCLABEL""#,
            "Pset_WallCommon",
            "FireRating",
            Some("E$0I60"),
        )),
        expect![[r#"
            Turn the value into an enumeration
            Turn the value into a pattern
            Require all properties of Pset_WallCommon
            Make this requirement optional
            Duplicate the specification
        "#]],
    );
    titles(
        &spec(&entity("IFC$0WALL"), "<material/>"),
        expect![[r#"
        Turn the value into an enumeration
        Turn the value into a pattern
        Add the subclasses of IFCWALL
        Make the specification optional
        Duplicate the specification
    "#]],
    );
    titles(&wall_spec("<material>$0"), expect![]);
}

#[test]
fn a_value_takes_another_form() {
    let label = wall_spec(&property(
        r#" dataType="IFCLABEL""#,
        "A",
        "B",
        Some("a.b (c)$0"),
    ));
    let length = wall_spec(&property(
        r#" dataType="IFCLENGTHMEASURE""#,
        "A",
        "B",
        Some("0.9$0"),
    ));
    expect_file!["snapshots/value_as_pattern.txt"].assert_eq(&refactored(&label, "pattern"));
    expect_file!["snapshots/value_as_range.txt"].assert_eq(&refactored(&length, "range"));
    let undeclared = length.replace(r#" xmlns:xs="http://www.w3.org/2001/XMLSchema""#, "");
    assert!(refactored(&undeclared, "enumeration").contains(r#"<xs:enumeration value="0.9"/>"#));
}

#[test]
fn subclasses_and_whole_sets() {
    expect![[r#"
        -        <entity><name><simpleValue>IFCWALL</simpleValue></name></entity>
        +        <entity><name><xs:restriction base="xs:string">
        +          <xs:enumeration value="IFCWALL"/>
        +          <xs:enumeration value="IFCWALLELEMENTEDCASE"/>
        +          <xs:enumeration value="IFCWALLSTANDARDCASE"/>
        +        </xs:restriction></name></entity>
    "#]]
    .assert_eq(&refactored(
        &spec(&entity("IFC$0WALL"), "<material/>"),
        "subclasses",
    ));
    let added = refactored(
        &wall_spec(&property("", "Pset_WallCommon$0", "FireRating", None)),
        "Require all",
    );
    assert_eq!(added.matches("<property dataType=").count(), 10);
}

#[test]
fn cardinalities_keep_the_facet_valid() {
    let untyped = wall_spec(&property("", "Pset_WallCommon$0", "FireRating", None));
    expect_file!["snapshots/property_made_optional.txt"]
        .assert_eq(&refactored(&untyped, "optional"));
    let typed = wall_spec(&property(r#" dataType="IFCLABEL""#, "A$0", "B", None));
    expect_file!["snapshots/property_made_prohibited.txt"]
        .assert_eq(&refactored(&typed, "prohibited"));
    expect![[r#"
        -      <applicability minOccurs="1" maxOccurs="unbounded">
        +      <applicability minOccurs="0" maxOccurs="unbounded">
    "#]]
    .assert_eq(&refactored(
        &spec(&entity("IFC$0WALL"), "<material/>"),
        "optional",
    ));
}

#[test]
fn a_duplicate_has_a_name_of_its_own_and_no_identifier() {
    let fixture = wall_spec("<material/>$0").replace(r#"name="S""#, r#"name="S" identifier="1""#);
    expect![[r#"
        +    <specification name="S (copy)" ifcVersion="IFC4">
        +      <applicability minOccurs="1" maxOccurs="unbounded">
        +        <entity><name><simpleValue>IFCWALL</simpleValue></name></entity>
        +      </applicability>
        +      <requirements>
        +        <material/>
        +      </requirements>
        +    </specification>
    "#]]
    .assert_eq(&refactored(&fixture, "Duplicate"));
}

#[test]
fn a_diagnostic_can_be_fixed_or_ignored() {
    let text = spec(&entity("IfcRoof"), "<material/>");
    let analysis = analyse(&text);
    let [diagnostic] = &analysis.diagnostics(&Levels::default())[..] else {
        panic!("{:?}", faults(&text))
    };
    let offers = [
        quick_fixes(&analysis, diagnostic).remove(0),
        ignore_fix(&analysis, diagnostic).unwrap(),
    ];
    assert_eq!(offers.each_ref().map(|fix| fix.is_preferred), [true, false]);
    assert!(
        offers
            .iter()
            .all(|fix| faults(&apply_edits(&text, &fix.edits)).is_empty())
    );
}

#[test]
fn fixing_the_whole_file_touches_only_the_lines_that_change() {
    let text = spec(
        &entity("IfcRoof"),
        &property(r#" measure="IfcLabel""#, "A", "B", None),
    );
    let edits = whole_file_edits(&analyse(&text), &Levels::default(), Selection::Safe);
    assert_eq!(
        edits
            .iter()
            .map(|edit| text[edit.span.range()].lines().count())
            .collect::<Vec<_>>(),
        [1, 1]
    );
    assert_eq!(faults(&apply_edits(&text, &edits)), Vec::<String>::new());
}

#[test]
fn no_cardinality_is_offered_that_the_facet_cannot_have() {
    let facets = [
        "<material$0/>".into(),
        format!("<attribute$0>{}</attribute>", simple("name", "Tag")),
        property("$0", "A", "B", None),
        property(r#" dataType="IFCLABEL"$0"#, "A", "B", Some("c")),
        format!("<partOf$0>{}</partOf>", entity("IFCBUILDING")),
    ];
    for fixture in facets.map(|facet| wall_spec(&facet)) {
        let (analysis, offset) = at_cursor(&fixture);
        let offered = refactorings(&analysis, offset)
            .into_iter()
            .filter(|offer| offer.title.starts_with("Make this"));
        let [only] = &offered.collect::<Vec<_>>()[..] else {
            panic!("{fixture}")
        };
        assert!(refactored(&fixture, &only.title).contains("cardinality="));
    }
}

#[test]
fn no_refactoring_turns_a_ban_round_or_stops_a_value_from_matching() {
    let material = |cardinality| {
        format!(
            r#"<material$0 cardinality="{cardinality}">{}</material>"#,
            simple("value", "Oak")
        )
    };
    let rating = |attributes| property(attributes, "Pset_WallCommon$0", "FireRating", None);
    for (fixture, title, is_offered) in [
        (
            wall_spec(&material("prohibited")),
            "requirement optional",
            false,
        ),
        (
            wall_spec(&material("required")),
            "requirement optional",
            true,
        ),
        (
            wall_spec(&rating(r#" cardinality="prohibited""#)),
            "Require all",
            false,
        ),
        (wall_spec(&rating("")), "Require all", true),
        (spec(&entity("Ifc$0Wall"), ""), "a pattern", false),
        (
            wall_spec(&property("", "A", "B", Some("3$00"))),
            "a pattern",
            false,
        ),
        (
            wall_spec(&property(r#" dataType="IFCLABEL""#, "A", "B", Some("3$00"))),
            "a pattern",
            true,
        ),
    ] {
        let (analysis, offset) = at_cursor(&fixture);
        assert_eq!(
            refactorings(&analysis, offset)
                .iter()
                .any(|offer| offer.title.contains(title)),
            is_offered,
            "{fixture}"
        );
    }
}
