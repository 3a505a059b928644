//! Fits the items to an editor's way of applying them, so that each writes what it shows.

use ids_syntax::{Edit, Span};

use super::item::{Completion, Completions};

const LINE_BREAKS: [char; 2] = ['\n', '\r'];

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
    /// May write the item first and then read the other edits' positions in the new text, as Helix
    /// does.
    #[default]
    Other,
}

impl Editor {
    /// Edits before the item are safe everywhere, as the item does not shift them.
    pub(super) fn takes_edits_after_item(self) -> bool {
        self.kind == EditorKind::VsCode
    }

    /// Adapts the items, and leaves out those that the editor cannot write as they are shown.
    pub(super) fn fit(self, mut list: Completions, text: &str, cursor: usize) -> Completions {
        if self.kind == EditorKind::VsCode {
            return list;
        }
        if self.kind == EditorKind::Neovim {
            end_at_cursor(&mut list, text, cursor);
        }
        for item in &mut list.items {
            // An item of one line does not shift the lines below it.
            let is_one_line = !item.text.contains(LINE_BREAKS);
            let is_below = |edit: &Edit| {
                text.get(list.span.end..edit.span.start)
                    .is_some_and(|between| between.contains(LINE_BREAKS))
            };
            item.other_edits
                .retain(|edit| edit.span.end < list.span.start || (is_one_line && is_below(edit)));
            let may_be_cut = item.text.contains(char::is_whitespace) || cursor < list.span.end;
            if may_be_cut && self.has_snippets {
                turn_into_snippet(item);
            }
        }
        if matches!(self.kind, EditorKind::Neovim | EditorKind::NeovimWithPlugin) {
            list.items
                .retain(|item| item.is_snippet || !item.text.contains(char::is_whitespace));
            for item in &mut list.items {
                // Neovim ends the lines itself, and would keep a carriage return as text.
                item.text = item.text.replace("\r\n", "\n");
            }
        }
        list
    }
}

/// Makes the items replace nothing after the cursor. The text there will stay, so only the items
/// that end with it are kept, and they lose that end.
fn end_at_cursor(list: &mut Completions, text: &str, cursor: usize) {
    let rest = &text[cursor..list.span.end];
    let rest_in_snippet = escape_snippet(rest);
    list.items.retain_mut(|item| {
        let end = if item.is_snippet {
            &rest_in_snippet
        } else {
            rest
        };
        let Some(start) = item.text.strip_suffix(end) else {
            return false;
        };
        item.text.truncate(start.len());
        true
    });
    list.span = Span::new(list.span.start, cursor);
}

/// Editors write a snippet in full, where they may cut plain text short.
fn turn_into_snippet(item: &mut Completion) {
    // Neovim refuses an empty snippet.
    if !item.is_snippet && !item.text.is_empty() {
        item.text = escape_snippet(&item.text);
        item.is_snippet = true;
    }
}

pub(super) fn escape_snippet(text: &str) -> String {
    text.replace('\\', r"\\")
        .replace('$', r"\$")
        .replace('}', r"\}")
}
