//! Editors apply one item in different ways. This fits the items to the editor, so that each writes what it shows.

use ids_syntax::Span;

use super::{Completion, Completions};

/// The editor that will apply the items.
#[derive(Clone, Copy, Debug, Default)]
pub struct Editor {
    pub kind: EditorKind,
    pub has_snippets: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum EditorKind {
    /// Applies an item and its other edits together, against the old text. So do its forks.
    VsCode,
    /// Writes a plain item only up to its first white space, and leaves the text after the cursor.
    Neovim,
    /// Our plugin removes the text that an item replaces after the cursor.
    NeovimWithPlugin,
    /// May write the item first and then read the other edits' positions in the new text, as Helix does.
    #[default]
    Other,
}

impl Editor {
    /// Edits before the item are safe everywhere, as the item does not shift them.
    pub(super) fn takes_edits_after_item(self) -> bool {
        self.kind == EditorKind::VsCode
    }

    /// Leaves out the items that the editor cannot write as they are shown.
    pub(super) fn fit(self, mut list: Completions, text: &str, cursor: usize) -> Completions {
        if self.kind == EditorKind::VsCode {
            return list;
        }
        if self.kind == EditorKind::Neovim {
            let rest = &text[cursor..list.span.end];
            list.items = list
                .items
                .into_iter()
                .filter_map(|item| ending_before(item, rest))
                .collect();
            list.span = Span::new(list.span.start, cursor);
        }
        for item in &mut list.items {
            item.other_edits
                .retain(|edit| edit.span.end < list.span.start);
            let may_be_cut = item.text.contains(char::is_whitespace) || cursor < list.span.end;
            // Neovim refuses an empty snippet.
            if may_be_cut && self.has_snippets && !item.is_snippet && !item.text.is_empty() {
                item.text = escape_snippet(&item.text);
                item.is_snippet = true;
            }
        }
        if matches!(self.kind, EditorKind::Neovim | EditorKind::NeovimWithPlugin) {
            list.items
                .retain(|item| item.is_snippet || !item.text.contains(char::is_whitespace));
            for item in &mut list.items {
                // It ends the lines itself, and would keep a carriage return as text.
                item.text = item.text.replace("\r\n", "\n");
            }
        }
        list
    }
}

/// The item without its end, if that is the `rest` which stays after the cursor.
fn ending_before(item: Completion, rest: &str) -> Option<Completion> {
    let written_rest = if item.is_snippet {
        escape_snippet(rest)
    } else {
        rest.to_owned()
    };
    let text = item.text.strip_suffix(&written_rest)?.to_owned();
    Some(Completion { text, ..item })
}

pub(super) fn escape_snippet(text: &str) -> String {
    text.replace('\\', r"\\")
        .replace('$', r"\$")
        .replace('}', r"\}")
}
