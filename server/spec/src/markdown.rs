//! Other people's text in Markdown, where it must stay text.

use crate::words;

/// The characters that can be markup wherever they stand.
const MARKUP: &str = "\\`*[]<>|~&$";
/// The characters that make a heading or a list at the start of a line.
const BLOCK_MARKUP: &str = "#-+=";

/// Text on one line, with nothing that Markdown or HTML would read as markup.
pub fn text(plain: &str) -> String {
    let mut written = String::with_capacity(plain.len());
    let mut previous = ' ';
    let mut letters = plain.chars().peekable();
    while let Some(letter) = letters.next() {
        let is_in_word =
            previous.is_alphanumeric() && letters.peek().is_some_and(|next| next.is_alphanumeric());
        let is_emphasis = letter == '_' && !is_in_word;
        let starts_block = written.is_empty() && BLOCK_MARKUP.contains(letter);
        // "3. " starts a list, which is numbered anew, and a heading drops the `#` that ends it.
        let ends_word = letters.peek().is_none_or(|next| next.is_whitespace());
        let numbers_item = ".)".contains(letter) && ends_word && is_number(&written);
        let ends_heading = letter == '#' && letters.peek().is_none();
        let is_block_markup = starts_block || numbers_item || ends_heading;
        if MARKUP.contains(letter) || is_emphasis || is_block_markup {
            written.push('\\');
        }
        written.push(if letter.is_control() { ' ' } else { letter });
        previous = letter;
    }
    written
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A name or value, cut short if it is long.
pub fn name(plain: &str) -> String {
    text(&words::short(plain))
}

/// A list of plain texts.
pub fn bullets(items: &[String]) -> String {
    let lines: Vec<_> = items
        .iter()
        .map(|item| format!("- {}", text(item)))
        .collect();
    lines.join("\n")
}

/// A table of plain texts.
pub fn table<const N: usize>(
    head: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> String {
    let line = |cells: [String; N]| format!("| {} |", cells.join(" | "));
    let mut lines = vec![line(head.map(text)), line(head.map(|_| "---".into()))];
    for row in rows {
        lines.push(line(row.map(|cell| text(&cell))));
    }
    lines.join("\n")
}
