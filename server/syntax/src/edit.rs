//! Describes a change to a text, and applies such changes.

use crate::span::Span;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    pub fn replace(span: Span, text: impl Into<String>) -> Edit {
        Edit {
            span,
            text: text.into(),
        }
    }

    pub fn insert(offset: usize, text: impl Into<String>) -> Edit {
        Edit::replace(Span::at(offset), text)
    }

    pub fn delete(span: Span) -> Edit {
        Edit::replace(span, "")
    }

    pub fn shifted(&self, by: usize) -> Edit {
        Edit::replace(self.span.shifted(by), &self.text)
    }
}

/// The text after edits that do not overlap. Insertions at one place keep their order.
pub fn apply_edits<'a>(text: &str, edits: impl IntoIterator<Item = &'a Edit>) -> String {
    let mut edits: Vec<_> = edits.into_iter().collect();
    edits.sort_by_key(|edit| edit.span);
    let mut result = String::with_capacity(text.len());
    let mut copied_up_to = 0;
    for edit in edits {
        result.push_str(&text[copied_up_to..edit.span.start]);
        result.push_str(&edit.text);
        copied_up_to = edit.span.end;
    }
    result + &text[copied_up_to..]
}
