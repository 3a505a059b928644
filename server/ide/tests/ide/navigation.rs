//! The outline, renaming, links, folds, selections and tag pairs.

use expect_test::{expect, expect_file};
use ids_ide::{LinkTarget, Name, folds, links, outline, search_symbols, selection_spans, tag_pair};
use ids_syntax::apply_edits;

use crate::support::*;

#[test]
fn the_outline_and_symbol_search() {
    let rating = property(
        r#" dataType="IFCLABEL" cardinality="optional""#,
        "Pset_WallCommon",
        "FireRating",
        Some("EI60"),
    );
    let analysis = analyse(&wall_spec(&(rating + "<material/><attribute>")));
    let specifications = || {
        analysis
            .specifications()
            .map(|(origin, audited)| (origin, &audited.specification))
    };
    let root = specifications()
        .map(|(origin, specification)| outline(specification, origin))
        .next()
        .unwrap();
    let lines = std::iter::once(&root)
        .chain(&root.children)
        .map(|symbol| format!("{}  {}\n", symbol.name, symbol.detail));
    expect![[r#"
        S  IFC4
        IFCWALL  selects
        Pset_WallCommon.FireRating  optional, equal to EI60
        material  required
        …  required
    "#]]
    .assert_eq(&lines.collect::<String>());
    let found = |search| {
        search_symbols(specifications(), search, 10)
            .into_iter()
            .map(|symbol| symbol.name)
            .collect::<Vec<_>>()
    };
    assert_eq!(found("fire rat"), ["Pset_WallCommon.FireRating"]);
    assert_eq!(found(""), ["S"]);
}

#[test]
fn a_property_is_renamed_only_in_its_own_set() {
    let listed =
        r#"<baseName><xs:restriction><xs:enumeration value='Zone'/></xs:restriction></baseName>"#;
    let facets = [
        property("", "Acme", "Zo$0ne", None),
        format!(
            "<property>{}{listed}</property>",
            simple("propertySet", "Acme")
        ),
        property("", "Other", "Zone", Some("Zone")),
    ];
    let (analysis, offset) = at_cursor(&wall_spec(&facets.join("\n")));
    let name = Name::at(&analysis, offset).unwrap();
    let (origin, audited) = analysis.specifications().next().unwrap();
    assert_eq!(name.references(&audited.specification, origin).len(), 2);
    let text = analysis.document().text();
    let renamed = apply_edits(
        text,
        &name.rename(&audited.specification, origin, "A's <b>"),
    );
    expect_file!["snapshots/renamed_property.txt"].assert_eq(&changes(text, &renamed));
}

#[test]
fn standard_names_are_not_the_authors() {
    let cases = [
        (property("", "Pset_Wall$0Common", "A", None), Some(true)),
        (
            property("", "Pset_WallCommon", "Fire$0Rating", None),
            Some(true),
        ),
        (property("", "Acme", "Fire$0Rating", None), Some(false)),
        (
            format!(
                "<classification>{}</classification>",
                simple("system", "Uni$0class")
            ),
            Some(false),
        ),
        (property("", "Acme", "A", Some("b$0")), None),
    ];
    for (facet, expected) in cases {
        let (analysis, offset) = at_cursor(&wall_spec(&facet));
        assert_eq!(
            Name::at(&analysis, offset).map(|name| name.is_standard()),
            expected,
            "{facet}"
        );
    }
}

#[test]
fn only_web_addresses_and_models_are_links() {
    let facets =
        r#"<material uri="https://example.org/?a=1&amp;b"/><material uri="command:quit"/>"#;
    let analysis = analyse(&format!(
        r#"<?ids-model href="a.ifc"?>{}"#,
        wall_spec(facets)
    ));
    let targets: Vec<_> = links(analysis.document())
        .into_iter()
        .map(|(_, target)| target)
        .collect();
    assert_eq!(
        targets,
        [
            LinkTarget::Model,
            LinkTarget::Web("https://example.org/?a=1&b".into())
        ]
    );
}

#[test]
fn folding_keeps_the_outer_elements_within_a_limit() {
    let analysis = analyse(&wall_spec("<!-- a\nb -->"));
    let lines = |limit| {
        folds(analysis.document(), limit)
            .iter()
            .map(|fold| (fold.first_line, fold.last_line))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        lines(99),
        [(0, 12), (2, 11), (3, 10), (4, 5), (7, 9), (8, 9)]
    );
    assert_eq!(lines(3), [(0, 12), (2, 11), (3, 10)]);
}

#[test]
fn a_selection_grows_out_of_its_specification() {
    let (analysis, offset) =
        at_cursor(r#"<ids><specification name="a$0b"><x/></specification></ids>"#);
    let spans = selection_spans(analysis.document(), offset).into_iter();
    expect![[r#"
        ab
        name="ab"
        <specification name="ab">
        <specification name="ab"><x/></specification>
        <ids><specification name="ab"><x/></specification></ids>
    "#]]
    .assert_eq(
        &spans
            .map(|span| format!("{}\n", &analysis.document().text()[span.range()]))
            .collect::<String>(),
    );
}

#[test]
fn tag_pairs() {
    for (fixture, is_pair) in [
        ("<a$0b>x</ab>", true),
        ("<ab>x</ab$0>", true),
        ("<ab>$0x</ab>", false),
        ("<a$0b/>", false),
        ("<abc$0d></abc>", false),
    ] {
        let (analysis, offset) = at_cursor(&wall_spec(fixture));
        let names = tag_pair(analysis.document(), offset)
            .map(|pair| pair.map(|name| &analysis.document().text()[name.range()]));
        assert_eq!(names, is_pair.then_some(["ab", "ab"]), "{fixture}");
    }
}
