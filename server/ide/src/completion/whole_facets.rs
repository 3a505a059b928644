//! A whole facet from the name of a property, an attribute or a class.

use ids_spec::{Slot, Xml};

use super::choices::{self, Choice};
use super::insertion::Insertion;
use super::{Completion, Context, from_model, templates};
use crate::cursor::Role;

/// Each is long, so few of a kind are offered until more is typed.
const MOST: usize = 30;

pub(super) fn offer(cx: &mut Context, insertion: &Insertion) {
    let Some(scope) = cx.cursor.scope() else {
        return;
    };
    let selects = insertion.parent.name() == "applicability";
    if selects && insertion.takes("entity") {
        let defined = choices::in_versions(scope, |version| choices::classes(scope, None, version));
        let classes = choices::merged(from_model::choices(cx, None, Role::Class), defined);
        add(cx, insertion, classes, |class| {
            vec![(
                String::new(),
                templates::entity((&class.text).into()),
                false,
            )]
        });
    }
    let defined = choices::in_versions(scope, |version| {
        choices::properties(cx, scope, None, version)
    });
    let properties = choices::merged(from_model::choices(cx, None, Role::Property), defined);
    add(cx, insertion, properties, |choice| {
        let data_type = choice.data_type.map(str::to_ascii_uppercase);
        let facet = Xml::property(
            choice.set.unwrap_or_default(),
            &choice.text,
            data_type.as_ref(),
        );
        let with = |word: &str| {
            (
                format!(" = {word}"),
                facet.clone().child(Xml::parameter("value", word)),
                false,
            )
        };
        match data_type.as_deref() {
            Some("IFCBOOLEAN" | "IFCLOGICAL") if selects => vec![with("true"), with("false")],
            Some(_) => vec![open_ended(facet, selects)],
            None => vec![(String::new(), facet, false)],
        }
    });
    let attributes = choices::in_versions(scope, |version| choices::attributes(scope, version));
    add(cx, insertion, attributes, |choice| {
        vec![open_ended(
            Xml::new("attribute").child(Xml::parameter("name", &choice.text)),
            selects,
        )]
    });
}

/// What follows the name in the label, the facet, and whether there is more to choose in it.
type Form = (String, Xml, bool);

/// Elements are mostly selected by a value. A requirement often needs none, so there the author is asked.
fn open_ended(facet: Xml, selects: bool) -> Form {
    match selects {
        true => (
            " = …".into(),
            facet.child(Xml::parameter("value", Slot::hole())),
            true,
        ),
        false => (String::new(), facet.child(Xml::room()), true),
    }
}

fn add(
    cx: &mut Context,
    insertion: &Insertion,
    choices: Vec<Choice>,
    forms: impl Fn(&Choice) -> Vec<Form>,
) {
    let choices = choices.into_iter().filter(Choice::is_writable);
    for (score, choice) in cx
        .query
        .best(choices, |choice| &choice.text)
        .into_iter()
        .take(MOST)
    {
        for (suffix, xml, leads_on) in forms(&choice) {
            let Some(item) = insertion.item(cx, &format!("{}{suffix}", choice.text), &xml) else {
                continue;
            };
            let leads_on = leads_on && cx.editor.has_snippets;
            cx.items.push((
                score,
                Completion {
                    kind: choice.kind,
                    detail: choice.full_detail(),
                    leads_on,
                    ..item
                },
            ));
        }
    }
}
