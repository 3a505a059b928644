//! Answers a request for completion with the items that suit the place of the cursor.

use ids_lint::{Analysis, Rule};
use ids_syntax::{Node, escape_text};

use super::editor::{Editor, EditorKind};
use super::item::{Completion, Completions};
use super::place::{self, Place};
use super::request::Request;
use super::{attributes, elements, parameters, tag_names};
use crate::cursor::Cursor;
use crate::linked::Linked;
use crate::role::Role;

/// For an editor that applies items exactly as LSP says.
pub fn complete(
    analysis: &Analysis,
    offset: usize,
    models: &[Linked],
    has_snippets: bool,
) -> Option<Completions> {
    let editor = Editor {
        kind: EditorKind::VsCode,
        has_snippets,
    };
    complete_for(analysis, offset, models, editor)
}

/// The items at an offset, fitted to the editor. `None` where nothing can be completed.
pub fn complete_for(
    analysis: &Analysis,
    offset: usize,
    models: &[Linked],
    editor: Editor,
) -> Option<Completions> {
    let mut cursor = Cursor::new(analysis, offset);
    if place::is_in_new_specification_tag(&cursor) {
        cursor = cursor.in_frame();
    }
    let (place, span) = place::at(&cursor)?;
    let mut request = Request::new(&cursor, models, editor, span);
    match place {
        Place::Document => elements::offer_document(&mut request),
        Place::Child { parent, typed } => elements::offer_children(&mut request, parent, typed),
        Place::TagName(node) => tag_names::offer_names(&mut request, node),
        Place::EndTag(node) => tag_names::offer_end_tag(&mut request, node),
        Place::AttributeName(node) => attributes::offer_names(&mut request, node),
        Place::AttributeValue {
            node,
            name,
            lacks_quote,
        } => attributes::offer_values(&mut request, node, name, lacks_quote),
        Place::Text(node) => offer_simple_values(&mut request, node),
        Place::RuleCode => offer_rule_codes(&mut request),
    }
    Some(editor.fit(request.finish(), analysis.document().text(), offset))
}

fn offer_simple_values(request: &mut Request, node: Node) {
    if node.name() == "simpleValue"
        && let Some(role) = Role::around(node)
    {
        let choices = parameters::choices(request, role);
        parameters::offer(request, choices, |_, text| {
            Some(Completion::plain(text, escape_text(text)))
        });
    }
}

fn offer_rule_codes(request: &mut Request) {
    for rule in Rule::all() {
        request.offer(Completion {
            documentation: Some(rule.summary()),
            ..Completion::plain(rule.code, rule.code.into())
        });
    }
}
