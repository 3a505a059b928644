//! What hovers and inlay hints say with no model.

use expect_test::{Expect, expect, expect_file};
use ids_ide::{hover, inlay_hints};
use ids_syntax::{Edit, apply_edits};

use crate::support::*;

fn hovered(fixture: &str) -> String {
    let (analysis, offset) = at_cursor(fixture);
    hover(&analysis, offset, &[]).map_or("nothing".into(), |hover| hover.markdown)
}

fn check_hover(fixture: &str, expected: Expect) {
    expected.assert_eq(&hovered(fixture));
}

fn fire_rating_spec() -> String {
    let external = property(
        r#" dataType="IFCBOOLEAN""#,
        "Pset_WallCommon",
        "IsExternal",
        Some("true"),
    );
    let rating = property(
        r#" dataType="IFCLABEL" cardinality="required""#,
        "Pset_WallCommon",
        "FireRating",
        Some("EI60"),
    );
    spec(&(entity("IFCWALL") + &external), &rating)
}

/// The fixture with the cursor in the first place where a word stands.
fn on(word: &str) -> String {
    fire_rating_spec().replacen(word, &format!("{}$0{}", &word[..2], &word[2..]), 1)
}

#[test]
fn sentences() {
    expect_file!["snapshots/hover_specification.txt"].assert_eq(&hovered(&on("specification ")));
    check_hover(
        &on("property "),
        expect![[r#"
        Selects every wall that is external.

        ---

        A property or quantity in a named set, on the element or its type."#]],
    );
    check_hover(
        &on("EI60"),
        expect!["Every wall that is external must have Pset_WallCommon.FireRating, equal to EI60."],
    );
    expect_file!["snapshots/hover_cardinality.txt"].assert_eq(&hovered(&on("cardinality")));
    check_hover(
        &on("minOccurs"),
        expect![[r#"
        **Required**: the model fails if no wall is selected.

        ---

        1 if the model must have such an element (the default), 0 if it need not."#]],
    );
    check_hover(
        &on("baseName"),
        expect!["The property's name as the IFC file has it, not a translation."],
    );
    check_hover(
        &on("title"),
        expect!["The name of this set of requirements."],
    );
}

#[test]
fn facts() {
    expect_file!["snapshots/hover_class.txt"].assert_eq(&hovered(&on("IFCWALL")));
    expect_file!["snapshots/hover_set.txt"].assert_eq(&hovered(&on("Pset_WallCommon")));
    expect_file!["snapshots/hover_property.txt"].assert_eq(&hovered(&on("FireRating")));
    expect_file!["snapshots/hover_data_type.txt"].assert_eq(&hovered(&wall_spec(&property(
        r#" dataType="IFCAREA$0MEASURE""#,
        "A",
        "B",
        None,
    ))));
    expect_file!["snapshots/hover_attribute.txt"].assert_eq(&hovered(&spec(
        &entity("IFCDOOR"),
        &format!(
            "<attribute>{}</attribute>",
            simple("name", "Overall$0Width")
        ),
    )));
    expect_file!["snapshots/hover_class_of_another_version.txt"]
        .assert_eq(&hovered(&spec(&entity("IFCBRI$0DGEPART"), "")));
}

#[test]
fn an_authors_text_stays_text() {
    check_hover(
        &wall_spec(&property("", "![a](http://b)", "&lt;i&gt;_x_$0", None)),
        expect![[r#"Every wall must have !\[a\](http://b).\<i\>\_x\_."#]],
    );
}

#[test]
fn hints_give_units_and_implied_cardinalities() {
    let range = concat!(
        r#"<value><xs:restriction base="xs:double">"#,
        r#"<xs:minInclusive value="0.9"/>"#,
        "</xs:restriction></value>",
    );
    let width = format!(
        "<attribute>{}{range}</attribute>",
        simple("name", "OverallWidth")
    );
    let angle = property(
        r#" dataType="IFCPLANEANGLEMEASURE" cardinality="optional""#,
        "A",
        "B",
        Some("1.5708"),
    );
    let text = spec(&entity("IFCDOOR"), &format!("{width}\n{angle}"))
        .replace(r#" minOccurs="1" maxOccurs="unbounded""#, "");
    let analysis = analyse(&text);
    let (origin, audited) = analysis.specifications().next().unwrap();
    let hints = inlay_hints(&analysis, &audited.specification, origin, &[]);
    let edits: Vec<_> = hints
        .iter()
        .map(|hint| Edit::insert(hint.offset, format!("«{}»", hint.label)))
        .collect();
    let with_hints = apply_edits(&text, &edits);
    let lines: Vec<_> = with_hints
        .lines()
        .filter(|line| line.contains('«'))
        .collect();
    expect_file!["snapshots/inlay_hints.txt"].assert_eq(&lines.join("\n"));
}
