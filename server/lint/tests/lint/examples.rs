//! Runs the examples of the rule reference.

use ids_lint::{Levels, Rule, Selection};

use crate::support::*;

/// Puts around an example all that it needs to be a whole file.
fn document(fragment: &str) -> String {
    let walls = specification("IFC4X3_ADD2", &entity("IFCWALL"), "");
    let starts = |openings: &[&str]| {
        openings
            .iter()
            .any(|opening| fragment.trim_start().starts_with(opening))
    };
    if starts(&["<?", "<ids", "<rules"]) {
        fragment.replace(
            '…',
            &expand(&format!("{INFO}<specifications>{walls}</specifications>")),
        )
    } else if starts(&["<specification"]) {
        file(fragment)
    } else if starts(&["<applicability"]) {
        file(&format!(
            "<specification name=\"Test\" ifcVersion=\"IFC4X3_ADD2\">{fragment}</specification>"
        ))
    } else {
        of_walls(fragment)
    }
}

#[test]
fn each_example_is_wrong_and_then_right() {
    let diagnostics = |text: &str| with_dictionaries(text).diagnostics(&Levels::default());
    for (rule, [wrong, right]) in Rule::all().filter_map(|rule| Some((rule, rule.examples()?))) {
        let (wrong, right) = (document(&wrong), document(&right));
        assert_eq!(diagnostics(&right), [], "{}", rule.code);
        let found = diagnostics(&wrong);
        assert!(!found.is_empty(), "{}", rule.code);
        assert!(
            found
                .iter()
                .all(|diagnostic| (diagnostic.code(), diagnostic.severity)
                    == (rule.code, rule.level)),
            "{}: {found:?}",
            rule.code
        );
        if found.iter().any(|diagnostic| diagnostic.is_fixable()) {
            let (fixed, _) =
                with_dictionaries(&wrong).fixed(&Levels::default(), Selection::SafeAndUnsafe);
            let left = diagnostics(&fixed);
            assert_eq!(left, [], "{}", rule.code);
        }
    }
}

#[test]
fn only_rules_about_bytes_cells_or_models_lack_an_example() {
    let (_, of_models) = ids_lint::rules::GROUPS.last().unwrap();
    let lacking = Rule::all().filter(|rule| rule.examples().is_none() && !of_models.contains(rule));
    assert_eq!(
        lacking.map(|rule| rule.code).collect::<Vec<_>>(),
        [
            "unreadable-text",
            "unreadable-cell",
            "ambiguous-cell",
            "unused-cells"
        ]
    );
}

/// `UPDATE_EXPECT=1 cargo test -p ids-lint` writes the page.
#[test]
fn the_reference_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/rules.md");
    expect_test::expect_file![path].assert_eq(&ids_lint::reference());
}
