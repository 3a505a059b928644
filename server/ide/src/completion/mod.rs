//! Completion. The server filters and ranks, so that `wall` finds `IFCWALL` in every editor.

mod attributes;
mod choices;
mod editor;
mod elements;
mod from_model;
mod insertion;
mod place;
mod tag_names;
mod templates;
mod whole_facets;

use ids_lint::{Analysis, Rule};
use ids_spec::Dialect;
use ids_syntax::{Edit, Node, Span, escape_text};

use crate::Linked;
use crate::cursor::{Cursor, Role};
use crate::matching::Query;
pub use editor::{Editor, EditorKind};
use place::Place;

/// How many items a response has once something is typed. With nothing typed, all classes or sets fit.
const MOST_TYPED: usize = 100;
const MOST: usize = 1200;

/// Items for what is typed so far, the best first. The editor must ask again as typing goes on.
#[derive(Debug)]
pub struct Completions {
    /// What each item replaces. It lies on the cursor's line and touches the cursor.
    pub span: Span,
    pub items: Vec<Completion>,
}

#[derive(Debug, Default)]
pub struct Completion {
    pub label: String,
    pub kind: CompletionKind,
    pub detail: String,
    pub documentation: Option<&'static str>,
    pub text: String,
    pub is_snippet: bool,
    /// Starts with what is typed, so that the editor's own filter keeps the item.
    pub filter: String,
    /// Edits elsewhere that go with it.
    pub other_edits: Vec<Edit>,
    /// Whether there is more to choose where it leaves the cursor.
    pub leads_on: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CompletionKind {
    Element,
    XmlAttribute,
    Class,
    Attribute,
    Set,
    Property,
    DataType,
    #[default]
    Value,
}

/// One request, and the items found so far with their scores.
struct Context<'a> {
    cursor: &'a Cursor<'a>,
    models: &'a [Linked<'a>],
    editor: Editor,
    /// What an item replaces, in the cursor's tree.
    span: Span,
    query: Query,
    items: Vec<(u8, Completion)>,
}

/// For an editor that applies items exactly as LSP says.
pub fn complete(
    analysis: &Analysis,
    offset: usize,
    models: &[Linked],
    has_snippets: bool,
) -> Option<Completions> {
    complete_for(
        analysis,
        offset,
        models,
        Editor {
            kind: EditorKind::VsCode,
            has_snippets,
        },
    )
}

pub fn complete_for(
    analysis: &Analysis,
    offset: usize,
    models: &[Linked],
    editor: Editor,
) -> Option<Completions> {
    let mut cursor = Cursor::new(analysis, offset);
    place::leave_new_specification(&mut cursor);
    let (place, span) = Place::at(&cursor)?;
    let typed = &cursor.tree.text()[span.start..cursor.at];
    let mut cx = Context {
        cursor: &cursor,
        models,
        editor,
        span,
        query: Query::new(typed),
        items: Vec::new(),
    };
    match place {
        Place::Document => elements::document(&mut cx),
        Place::Child { parent, typed } => elements::children(&mut cx, parent, typed),
        Place::TagName(node) => tag_names::offer(&mut cx, node),
        Place::EndTag(node) => {
            let tag = format!("</{}>", node.written_name());
            cx.offer(Completion {
                kind: CompletionKind::Element,
                ..Completion::plain(&tag, tag.clone())
            });
        }
        Place::AttributeName(node) => attributes::names(&mut cx, node),
        Place::AttributeValue {
            node,
            name,
            lacks_quote,
        } => attributes::values(&mut cx, node, name, lacks_quote),
        Place::Text(node) => text(&mut cx, node),
        Place::RuleCode => Rule::all().for_each(|rule| {
            cx.offer(Completion {
                documentation: Some(rule.summary()),
                ..Completion::plain(rule.code, rule.code.into())
            });
        }),
    }
    cx.items.sort_by_key(|(score, _)| *score);
    let most = cx.most();
    let items = cx.items.into_iter().take(most).map(|(_, item)| {
        let filter = if item.label.starts_with(typed) {
            item.label.clone()
        } else {
            format!("{typed}{}", item.label)
        };
        Completion { filter, ..item }
    });
    let list = Completions {
        span: cursor.placed(cx.span),
        items: items.collect(),
    };
    Some(editor.fit(list, analysis.document().text(), offset))
}

impl Completion {
    fn plain(label: &str, text: String) -> Completion {
        Completion {
            label: label.into(),
            text,
            ..Completion::default()
        }
    }
}

impl<'a> Context<'a> {
    fn dialect(&self) -> &'a Dialect {
        self.cursor.analysis.dialect()
    }

    fn most(&self) -> usize {
        if self.query.is_empty() {
            MOST
        } else {
            MOST_TYPED
        }
    }

    /// Adds an item if its label matches.
    fn offer(&mut self, item: Completion) {
        self.items
            .extend(self.query.score(&item.label).map(|score| (score, item)));
    }
}

fn text(cx: &mut Context, node: Node) {
    if let Some(role) = Role::around(node).filter(|_| node.name() == "simpleValue") {
        choices::offer(cx, choices::of(cx, role), |_, text| {
            Some(Completion::plain(text, escape_text(text)))
        });
    }
}
