//! Tests that edits among specifications which bear on each other give what a fresh audit gives.

use ids_fuzzing::seeded;
use ids_lint::Levels;
use ids_syntax::{Document, Span};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::generate::word;
use crate::support::*;

/// There are few kinds, so that many repeat or contradict each other.
fn rival() -> impl Strategy<Value = String> {
    let classes = word("IFCWALL¦IFCDOOR¦@string enumeration=IFCWALL enumeration=IFCDOOR");
    let selection = prop_oneof![4 => classes.prop_map(|it| entity(&it)), 1 => Just(String::new())];
    let condition = word("¦¦<material>{value:Oak}</material>¦<material>{value:Ash}</material>");
    let occurs = word("¦ minOccurs='0'¦ minOccurs='0' maxOccurs='0'");
    let demand = (word("Name¦Tag"), word("a¦b¦c¦d¦e¦f¦g¦h¦i¦j"));
    let demands =
        prop::collection::vec(demand.prop_map(|(it, value)| attribute(&it, &value)), 0..3);
    let identifier = word("¦¦ identifier='1'¦ identifier='2'");
    (0..99, identifier, occurs, selection, condition, demands).prop_map(
        |(name, identifier, occurs, selection, condition, demands)| {
            expand(&format!(
                "<specification name='{name}'{identifier} ifcVersion='IFC4'>\
                 <applicability{occurs}>{selection}{condition}</applicability>\
                 <requirements>{}</requirements></specification>",
                demands.concat()
            ))
        },
    )
}

#[derive(Clone, Debug)]
enum Edit {
    /// Keeps the specification's own tags, so that the frame is not parsed anew.
    Rewrite(String),
    Insert(String),
    Remove,
}

fn edit() -> impl Strategy<Value = (Index, Edit)> {
    let between = word("<!-- ids-lsp: ignore contradiction -->¦<!-- ids-lsp: ignore none -->¦text");
    let edit = prop_oneof![
        6 => rival().prop_map(Edit::Rewrite),
        2 => rival().prop_map(Edit::Insert),
        1 => between.prop_map(Edit::Insert),
        2 => Just(Edit::Remove),
    ];
    (any::<Index>(), edit)
}

fn apply((place, edit): &(Index, Edit), document: &mut Document) {
    if document.parts().is_empty() {
        return;
    }
    let span = place.get(document.parts()).span();
    let inside = |span: Span| Span::new(span.start + "<specification ".len(), span.end - 1);
    match edit {
        Edit::Rewrite(new) => {
            document.edit(inside(span), &new[inside(Span::new(0, new.len())).range()])
        }
        Edit::Insert(new) => document.edit(Span::at(span.start), new),
        Edit::Remove => document.edit(span, ""),
    }
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn edits_among_rivals_give_the_same_as_analysing_anew(
        info in select(&[INFO, "<info/>", ""][..]),
        specifications in prop::collection::vec(rival(), 2..16),
        updates in prop::collection::vec(prop::collection::vec(edit(), 1..3), 6),
    ) {
        let mut analysis = analyse(&file(&specifications.concat()).replace(INFO, info));
        for edits in &updates {
            analysis.update(|document| edits.iter().for_each(|edit| apply(edit, document)));
            let anew = analyse(analysis.document().text());
            let levels = Levels::default();
            prop_assert_eq!(analysis.diagnostics(&levels), anew.diagnostics(&levels));
        }
    }
}
