//! New elements.

use ids_spec::grammar::IDS;
use ids_spec::{Dialect, Slot, Xml};
use ids_syntax::Node;

use super::insertion::{Insertion, write};
use super::{Completion, CompletionKind, Context, choices, templates, whole_facets};
use crate::cursor::Role;

pub(super) fn document(cx: &mut Context) {
    let mut dialect = Dialect::default();
    dialect.newline = cx.dialect().newline;
    let xml = Xml::document(
        Slot::Hole("Title".into()),
        vec![templates::specification(cx)],
    );
    let declaration = if cx.span.start == 0 {
        format!("{}{}", Xml::DECLARATION, dialect.newline)
    } else {
        String::new()
    };
    cx.offer(Completion {
        kind: CompletionKind::Element,
        detail: "a whole IDS document".into(),
        documentation: Some(IDS.help),
        is_snippet: cx.editor.has_snippets,
        ..Completion::plain(
            "ids",
            declaration + &write(&xml, &dialect, cx.editor.has_snippets) + dialect.newline,
        )
    });
}

pub(super) fn children<'a>(cx: &mut Context<'a>, parent: Node<'a>, typed: Option<Node<'a>>) {
    let Some(insertion) = Insertion::new(cx, parent, typed) else {
        return;
    };
    let role = Role::around(parent);
    let in_value = role.or(insertion.takes("value").then_some(Role::Value));
    let values = in_value.map_or_else(Vec::new, |role| choices::unlisted(cx, role));
    for shape in insertion
        .shape
        .children()
        .iter()
        .map(|child| child.shape)
        .filter(|shape| shape.name != "whiteSpace")
    {
        if !insertion.takes(shape.name) {
            continue;
        }
        for (kind, xml) in templates::of(cx, shape, role) {
            let tag = cx.dialect().tag(shape.name, shape.is_xs);
            let label = if kind.is_empty() {
                tag
            } else {
                format!("{tag} ({kind})")
            };
            let leads_on = match shape.name {
                "value" | "restriction" | "simpleValue" | "enumeration" => {
                    matches!(kind, "" | "enumeration") && !values.is_empty()
                }
                "classification" | "system" => !cx.models.is_empty(),
                name => {
                    shape.is_facet()
                        || shape.is_parameter()
                        || matches!(name, "applicability" | "requirements")
                }
            };
            // The name without its prefix ranks as a whole word too.
            let score = [&*label, shape.name, kind]
                .into_iter()
                .filter_map(|name| cx.query.score(name))
                .min();
            let item = insertion.item(cx, &label, &xml);
            let item = item.map(|item| Completion {
                documentation: Some(shape.help),
                leads_on: leads_on && cx.editor.has_snippets,
                ..item
            });
            cx.items.extend(score.zip(item));
        }
    }
    // Typing a name or value where its element belongs writes the element too.
    let after_bracket = cx.cursor.tree.text()[cx.span.range()].strip_prefix('<');
    match insertion.shape.name {
        // No element starts with a capital.
        "applicability" | "requirements"
            if after_bracket.is_none_or(|name| name.starts_with(char::is_uppercase)) =>
        {
            whole_facets::offer(cx, &insertion)
        }
        _ if after_bracket.is_some() => {}
        "restriction" => choices::offer(cx, values, |cx, text| {
            insertion.item(cx, text, &Xml::xs("enumeration").with("value", text))
        }),
        _ if insertion.takes("simpleValue") => choices::offer(cx, values, |cx, text| {
            insertion.item(cx, text, &Xml::simple(text))
        }),
        _ if insertion.takes("value") => choices::offer(cx, values, |cx, text| {
            insertion.item(cx, text, &Xml::parameter("value", text))
        }),
        _ => {}
    }
}
