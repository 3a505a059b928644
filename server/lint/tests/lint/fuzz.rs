//! Tests what must hold for any file, on random files and random edits.

use ids_fuzzing::seeded;
use ids_lint::{Analysis, Diagnostic, Levels, Selection};
use ids_schema::Scalar;
use ids_spec::{Facet, FacetKind, Specification, Value, lexical};
use ids_syntax::{Span, apply_edits};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::generate::{self, VERSIONS, word};
use crate::support::*;

fn diagnostics(analysis: &Analysis) -> Vec<Diagnostic> {
    analysis.diagnostics(&Levels::default())
}

fn any_file() -> impl Strategy<Value = String> {
    (generate::file(), word(VERSIONS))
        .prop_map(|(text, versions)| text.replace("VERSIONS", &versions))
}

/// A place, how many bytes to take out there, and what to put in.
fn keystrokes() -> impl Strategy<Value = Vec<(Index, usize, String)>> {
    let typed = word(
        "¦¦a¦ ¦\n¦\r¦é¦<¦>¦/¦\"¦&¦:¦<!--¦-->¦<material/>¦</specification>¦\
         <specification ¦</value>¦ xmlns=\"a\"¦\
         <!-- ids-lsp: ignore class-case draft-syntax -->¦<?ids-model href='a'?>",
    );
    prop::collection::vec(
        (
            any::<Index>(),
            prop_oneof![3 => 0..2usize, 1 => 0..80usize],
            typed,
        ),
        1..6,
    )
}

fn press(analysis: &mut Analysis, (place, length, typed): &(Index, usize, String)) {
    let text = analysis.document().text();
    let boundary = |offset: usize| {
        (0..=offset.min(text.len()))
            .rfind(|&at| text.is_char_boundary(at))
            .unwrap()
    };
    let start = boundary(place.index(text.len() + 1));
    let span = Span::new(start, boundary(start + length));
    analysis.update(|document| document.edit(span, typed));
}

/// All of a parameter that a check can see. `read` gives an option as the model's value would
/// be compared with it.
fn value_meaning(value: &Value, read: impl Fn(&str) -> String) -> String {
    let probes = ["", "a", "aa", "^a$", "a/b$", "abb", "_", "IFCWALL"];
    let matched = probes.map(|probe| {
        value
            .patterns
            .iter()
            .any(|(_, pattern)| pattern.matches(probe))
    });
    let options: Vec<_> = value
        .options
        .iter()
        .map(|option| read(&option.text))
        .collect();
    let bounds: Vec<_> = value
        .bounds
        .iter()
        .map(|bound| (bound.limit, bound.magnitude()))
        .collect();
    format!("{options:?} {matched:?} {bounds:?}")
}

fn facet_meaning(facet: &Facet) -> String {
    let data_type = facet
        .as_property()
        .and_then(|property| Some(&property.data_type.as_ref()?.text));
    let is_typed =
        facet.as_attribute().is_some() || data_type.is_some_and(|name| name != "IFCLABEL");
    let value = facet.value().map(|value| {
        value_meaning(value, |text| {
            let typed = lexical::number(text)
                .map(Scalar::Number)
                .or(lexical::boolean(text).map(Scalar::Boolean));
            format!(
                "{:?}",
                typed
                    .filter(|_| is_typed)
                    .unwrap_or(Scalar::Text(text.into()))
            )
        })
    });
    let any_system =
        |name: &&Value| matches!(&name.patterns[..], [(source, _)] if source.text == ".*");
    let names = facet
        .names()
        .filter(|name| !any_system(name))
        .enumerate()
        .map(|(index, name)| {
            let ignores_case =
                index == 0 && (facet.named_entity().is_some() || facet.as_attribute().is_some());
            value_meaning(name, |text| {
                if ignores_case {
                    text.to_uppercase()
                } else {
                    text.into()
                }
            })
        });
    let relation = if let FacetKind::PartOf(part_of) = &facet.kind {
        part_of.relation
    } else {
        None
    };
    format!(
        "{:?}",
        (
            facet.tag(),
            facet.is_requirement,
            facet.cardinality,
            data_type,
            relation,
            names.collect::<Vec<_>>(),
            value
        )
    )
}

fn meaning(specification: &Specification) -> Vec<String> {
    let mut parts: Vec<_> = specification.facets().map(facet_meaning).collect();
    parts.sort();
    parts.push(specification.cardinality.name().into());
    parts
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn edits_give_the_same_as_analysing_anew(text in any_file(), keystrokes in keystrokes()) {
        let mut analysis = analyse(&text);
        for keystroke in &keystrokes {
            press(&mut analysis, keystroke);
            let anew = analyse(analysis.document().text());
            prop_assert!(analysis.document() == anew.document());
            prop_assert_eq!(diagnostics(&analysis), diagnostics(&anew));
        }
    }

    #[test]
    fn broken_files_are_fixed_once_and_for_all(text in any_file(), keystrokes in keystrokes()) {
        let mut analysis = analyse(&text);
        for keystroke in &keystrokes {
            press(&mut analysis, keystroke);
        }
        let text = analysis.document().text();
        for diagnostic in diagnostics(&analysis) {
            prop_assert!(text.get(diagnostic.span().range()).is_some());
            for fix in analysis.fixes(&diagnostic) {
                // This panics if an edit lies outside the text, or overlaps another.
                apply_edits(text, &fix.edits);
            }
        }
        let once = fixed(text, Selection::SafeAndUnsafe);
        prop_assert_eq!(&fixed(&once, Selection::SafeAndUnsafe), &once, "{}", text);
    }

    #[test]
    fn each_fix_keeps_the_xml_sound(text in any_file()) {
        let analysis = analyse(&text);
        let diagnostics = diagnostics(&analysis);
        for fix in diagnostics.iter().flat_map(|diagnostic| analysis.fixes(diagnostic)) {
            let after = ids_syntax::Document::parse(apply_edits(&text, &fix.edits));
            prop_assert_eq!(after.errors().next(), None, "{}: {}", fix.title, after.text());
        }
    }

    #[test]
    fn automatic_fixes_keep_comments_and_line_ends(text in any_file()) {
        let text = text.replace('\n', "\r\n");
        for selection in [Selection::Upgrade, Selection::Safe, Selection::SafeAndUnsafe] {
            let after = fixed(&text, selection);
            prop_assert_eq!(analyse(&after).document().errors().count(), 0, "{}", after);
            prop_assert_eq!(&fixed(&after, selection), &after);
            let note_count = |text: &str| text.matches(" note ").count();
            prop_assert_eq!(note_count(&after), note_count(&text), "{}", after);
            prop_assert_eq!(after.matches('\n').count(), after.matches("\r\n").count());
            let remaining = diagnostics(&analyse(&after));
            prop_assert!(!remaining.iter().any(Diagnostic::offers_upgrade), "{}", after);
        }
    }

    #[test]
    fn safe_fixes_keep_every_meaning(text in any_file()) {
        let (before, after) = (analyse(&text), analyse(&fixed(&text, Selection::Safe)));
        prop_assert_eq!(before.specifications().len(), after.specifications().len());
        for ((_, old), (_, new)) in before.specifications().zip(after.specifications()) {
            if old.obstacle.is_none() {
                prop_assert_eq!(&new.obstacle, &None);
                prop_assert_eq!(meaning(&old.specification), meaning(&new.specification));
            }
        }
    }

    #[test]
    fn the_version_never_decides_what_is_checked(
        text in generate::file(),
        first in word(VERSIONS),
        second in word(VERSIONS),
    ) {
        prop_assert_eq!(
            checkable(&text.replace("VERSIONS", &first)),
            checkable(&text.replace("VERSIONS", &second))
        );
    }
}
