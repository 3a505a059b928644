//! The items that completion answers with.

use ids_syntax::{Edit, Span};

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

impl Completion {
    /// An item that shows `label` and writes `text`.
    pub(super) fn plain(label: &str, text: String) -> Completion {
        Completion {
            label: label.into(),
            text,
            ..Completion::default()
        }
    }
}
