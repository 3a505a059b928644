//! Tests levels, ignore comments and a project's own property sets.

use std::sync::Arc;

use ids_lint::{Analysis, Levels, Selection, ignore_edit};
use ids_schema::{PropertyForm, PropertySet, PropertyTemplate};
use ids_syntax::apply_edits;

use crate::support::*;

fn levels(code: &str, level: &str) -> Levels {
    let mut levels = Levels::default();
    levels.set(code, level).unwrap();
    levels
}

#[test]
fn a_level_changes_or_silences_a_rule_and_its_fix() {
    let text = of_walls(&material("Oak "));
    for (level, expected) in [
        ("error", "padded-text"),
        ("warning", "padded-text?"),
        ("hint", ""),
        ("off", ""),
    ] {
        assert_eq!(
            codes_at(&analyse(&text), &levels("padded-text", level)),
            expected
        );
    }
    assert_eq!(
        analyse(&text).fixed(&levels("padded-text", "off"), Selection::SafeAndUnsafe),
        (text.clone(), 0)
    );
    let nearest_first = levels("padded-text", "error").or(&levels("padded-text", "off"));
    assert_eq!(codes_at(&analyse(&text), &nearest_first), "padded-text");
}

#[test]
fn a_wrong_setting_says_what_is_right() {
    let mut levels = Levels::default();
    assert_eq!(
        levels.set("paded-text", "off").unwrap_err(),
        "there is no rule `paded-text`; did you mean `padded-text`?"
    );
    assert_eq!(
        levels.set("padded-text", "no").unwrap_err(),
        "`no` is not a level; use off, hint, info, warning or error"
    );
}

#[test]
fn a_comment_covers_the_next_element_or_else_the_one_around_it() {
    const IGNORE: &str = "<!-- ids-lsp: ignore padded-text -->";
    let [oak, ash] = ["Oak ", "Ash "].map(material);
    let both = specification("IFC4X3_ADD2", &entity("IFCWALL"), &format!("{oak}{ash}"));
    assert_codes([
        (of_walls(&format!("{IGNORE}{oak}{ash}")), "padded-text?"),
        (of_walls(&format!("{IGNORE}{IGNORE}{oak}{IGNORE}{ash}")), ""),
        (of_walls(&format!("{oak}{ash}{IGNORE}")), ""),
        (
            of_walls(&format!(
                "<!-- ids-lsp: ignore class-case, padded-text: as exported -->{oak}"
            )),
            "",
        ),
        (
            of_walls(&format!("<!-- ids-lsp: ignore class-case -->{oak}")),
            "padded-text?",
        ),
        (
            file(&format!("{IGNORE}{both}{both}")),
            "padded-text? padded-text?",
        ),
        (format!("{IGNORE}{}", file(&both)), ""),
    ]);
}

#[test]
fn the_offered_comment_silences_its_diagnostic() {
    for text in [
        of_walls(&material("Oak ")),
        of_class("IFC5", "IFCROOF", ""),
        of_walls("").replace("</info>", "<date/></info>"),
    ] {
        let analysis = analyse(&text);
        let [only] = &analysis.diagnostics(&Levels::default())[..] else {
            panic!("{text}")
        };
        let edit = ignore_edit(
            analysis.document(),
            analysis.dialect(),
            only.span(),
            only.code(),
        );
        assert_codes([(apply_edits(&text, &edit), "")]);
    }
}

#[test]
fn ignoring_an_error_does_not_give_a_specification_a_meaning() {
    let text = format!(
        "<!-- ids-lsp: ignore unknown-class -->{}",
        of_class("IFC4", "IFCRABBIT", "")
    );
    assert_eq!((&*codes(&text), checkable(&text)), ("", vec![false]));
}

#[test]
fn own_sets_are_audited_like_standard_ones() {
    let (data_types, values) = (vec!["IfcLabel".into()], vec!["Matt".into(), "Gloss".into()]);
    let finish = PropertyTemplate {
        name: "Finish".into(),
        form: PropertyForm::Enumerated,
        data_types,
        values,
    };
    let set = PropertySet {
        name: "Acme_Surfaces".into(),
        classes: vec!["IfcWall".into()],
        properties: vec![finish],
        page: "",
    };
    let sets = Arc::new([set].into_iter().collect());
    for (class, name, data_type, value, expected) in [
        ("IFCWALL", "Acme_Surfaces.Finish", "IFCLABEL", "Matt", ""),
        (
            "IFCWALL",
            "Acme_Surfaces.Finish",
            "IFCLABEL",
            "Satin",
            "unknown-enumeration-value",
        ),
        (
            "IFCWALL",
            "Acme_Surfaces.Finish",
            "IFCTEXT",
            "",
            "datatype-mismatch",
        ),
        (
            "IFCWALL",
            "Acme_Surfaces.Colour",
            "",
            "",
            "unknown-property",
        ),
        ("IFCWALL", "Acme_Surface.Finish", "", "", "misspelt-set?"),
        (
            "IFCROOF",
            "Acme_Surfaces.Finish",
            "",
            "",
            "set-not-applicable",
        ),
    ] {
        let text = of_class("IFC4", class, &property(name, data_type, value));
        assert_eq!(
            codes_at(
                &Analysis::new(text.clone(), Arc::clone(&sets)),
                &Levels::default()
            ),
            expected
        );
        assert_eq!(codes(&text), "");
    }
}
