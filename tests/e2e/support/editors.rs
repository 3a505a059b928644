//! How each editor applies a completion item. The real ones are driven in `tests/editors`.

use std::ops::Range;

use serde_json::{Value, json};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Simulated {
    VsCode,
    Helix,
    Neovim,
    NeovimWithPlugin,
    /// A client that declares nothing, and applies the other edits last.
    Plain,
}

impl Simulated {
    /// Its part of `initialize`. All count in UTF-8, so that a column is an offset in its line.
    pub fn introduction(self) -> Value {
        let name = match self {
            Simulated::VsCode => "Cursor",
            Simulated::Helix => "helix",
            Simulated::Neovim | Simulated::NeovimWithPlugin => "Neovim",
            Simulated::Plain => "plain",
        };
        let markdown = (self == Simulated::VsCode).then(|| json!({"parser": "marked"}));
        let capabilities = json!({
            "general": {"positionEncodings": ["utf-8"], "markdown": markdown},
            "textDocument": {
                "completion": {"completionItem": {"snippetSupport": self != Simulated::Plain}},
            },
            "experimental": {"idsStatus": true, "idsRest": self == Simulated::NeovimWithPlugin},
        });
        json!({"clientInfo": {"name": name}, "capabilities": capabilities})
    }

    /// The text after accepting the item.
    pub fn accept(self, text: &str, cursor: usize, item: &Value) -> String {
        let range = span(text, &item["textEdit"]["range"]);
        assert!(
            range.start <= cursor && cursor <= range.end && !text[range.clone()].contains('\n'),
            "{item}"
        );
        let written = item["textEdit"]["newText"].as_str().unwrap();
        let others = item["additionalTextEdits"]
            .as_array()
            .map_or(&[][..], Vec::as_slice);
        let is_snippet = item["insertTextFormat"] == 2;
        assert!(!is_snippet || self != Simulated::Plain, "{item}");
        if matches!(self, Simulated::Neovim | Simulated::NeovimWithPlugin) {
            let rest = item["data"]["idsRest"]
                .as_str()
                .filter(|_| self == Simulated::NeovimWithPlugin);
            let after = text[cursor..]
                .strip_prefix(rest.unwrap_or_default())
                .unwrap();
            return in_neovim(&text[..range.start], after, written, is_snippet, others);
        }
        let written = if is_snippet {
            expanded(written, &text[..range.start])
        } else {
            written.to_owned()
        };
        if self == Simulated::VsCode {
            return edited(text, others, Some((range, &written)));
        }
        edited(&edited(text, &[], Some((range, &written))), others, None)
    }
}

/// What is typed is gone already. The item's range has no say in what stays `after` the cursor.
fn in_neovim(
    before: &str,
    after: &str,
    written: &str,
    is_snippet: bool,
    others: &[Value],
) -> String {
    if !is_snippet {
        let word = written
            .split(|letter: char| letter.is_ascii_whitespace())
            .next()
            .unwrap();
        return edited(&format!("{before}{word}{after}"), others, None);
    }
    // The buffer has no line ends of its own. They are added when it is written.
    let newline = if before.contains('\r') { "\r\n" } else { "\n" };
    let snippet = expanded(written, before).replace('\n', newline);
    edited(
        &format!("{before}{after}"),
        others,
        Some((before.len()..before.len(), &snippet)),
    )
}

/// A snippet's text, with each further line indented as the last line of `before`.
fn expanded(snippet: &str, before: &str) -> String {
    let line = before.rsplit('\n').next().unwrap();
    let indentation = &line[..line.len() - line.trim_start().len()];
    let (mut letters, mut text) = (snippet.chars().peekable(), String::new());
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => text.push(
                letters
                    .next_if(|next| r"\$}".contains(*next))
                    .unwrap_or('\\'),
            ),
            '$' => {
                let is_braced = letters.next_if_eq(&'{').is_some();
                while letters
                    .next_if(|next| next.is_ascii_digit() || is_braced && *next == ':')
                    .is_some()
                {}
            }
            '}' => {}
            '\n' => text += &format!("\n{indentation}"),
            _ => text.push(letter),
        }
    }
    text
}

fn span(text: &str, range: &Value) -> Range<usize> {
    let [start, end] = ["start", "end"].map(|key| {
        let [line, column] =
            ["line", "character"].map(|part| range[key][part].as_u64().unwrap() as usize);
        text.split_inclusive('\n')
            .take(line)
            .map(str::len)
            .sum::<usize>()
            + column
    });
    start..end
}

/// Applies edits whose positions all count in `text`.
pub fn edited(text: &str, edits: &[Value], own: Option<(Range<usize>, &str)>) -> String {
    let edits = edits.iter().map(|edit| {
        (
            span(text, &edit["range"]),
            edit["newText"].as_str().unwrap(),
        )
    });
    let mut all: Vec<_> = edits.chain(own).collect();
    all.sort_by_key(|(range, _)| (range.start, range.end));
    let mut result = text.to_owned();
    for (range, written) in all.into_iter().rev() {
        result.replace_range(range, written);
    }
    result
}
