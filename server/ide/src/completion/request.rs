//! One request for completion, and the items that have been found for it so far.

use ids_spec::Dialect;
use ids_syntax::Span;

use super::editor::Editor;
use super::item::{Completion, Completions};
use crate::cursor::Cursor;
use crate::linked::Linked;
use crate::matching::{Query, Score};

/// How many items a response has once something is typed.
const MOST_WHEN_TYPED: usize = 100;
/// With nothing typed, there is room for all classes or all sets.
const MOST_WHEN_EMPTY: usize = 1200;

pub(super) struct Request<'a> {
    pub cursor: &'a Cursor<'a>,
    pub models: &'a [Linked<'a>],
    pub editor: Editor,
    /// What an item replaces, in the cursor's tree.
    pub span: Span,
    pub query: Query,
    /// The part of the span before the cursor.
    pub typed: &'a str,
    items: Vec<(Score, Completion)>,
}

impl<'a> Request<'a> {
    pub fn new(
        cursor: &'a Cursor<'a>,
        models: &'a [Linked<'a>],
        editor: Editor,
        span: Span,
    ) -> Request<'a> {
        let typed = &cursor.tree.text()[span.start..cursor.at];
        Request {
            cursor,
            models,
            editor,
            span,
            query: Query::new(typed),
            typed,
            items: Vec::new(),
        }
    }

    pub fn dialect(&self) -> &'a Dialect {
        self.cursor.analysis.dialect()
    }

    /// How many items the response may have.
    pub fn limit(&self) -> usize {
        if self.query.is_empty() {
            MOST_WHEN_EMPTY
        } else {
            MOST_WHEN_TYPED
        }
    }

    /// Adds an item if its label matches what is typed.
    pub fn offer(&mut self, item: Completion) {
        if let Some(score) = self.query.score(&item.label) {
            self.add(score, item);
        }
    }

    /// Adds an item that is known to match.
    pub fn add(&mut self, score: Score, item: Completion) {
        self.items.push((score, item));
    }

    /// The best items. Those that match equally well stay in the order in which they were added.
    pub fn finish(mut self) -> Completions {
        self.items.sort_by_key(|(score, _)| *score);
        self.items.truncate(self.limit());
        let mut items = Vec::new();
        for (_, mut item) in self.items {
            item.filter = if item.label.starts_with(self.typed) {
                item.label.clone()
            } else {
                format!("{}{}", self.typed, item.label)
            };
            items.push(item);
        }
        Completions {
            span: self.cursor.placed(self.span),
            items,
        }
    }
}
