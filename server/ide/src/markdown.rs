//! Other people's text in Markdown, where it must stay text.

use ids_spec::words;

/// Text on one line, with nothing that Markdown or HTML would read as markup.
pub(crate) fn text(plain: &str) -> String {
    let (mut written, mut previous) = (String::with_capacity(plain.len()), ' ');
    let mut letters = plain.chars().peekable();
    while let Some(letter) = letters.next() {
        let is_in_word =
            previous.is_alphanumeric() && letters.peek().is_some_and(|next| next.is_alphanumeric());
        let starts_block = written.is_empty() && "#-+=".contains(letter);
        if "\\`*[]<>|~&$".contains(letter) || letter == '_' && !is_in_word || starts_block {
            written.push('\\');
        }
        written.push(if letter.is_control() { ' ' } else { letter });
        previous = letter;
    }
    written
}

/// A name or value, cut short if it is long.
pub(crate) fn name(plain: &str) -> String {
    text(&words::short(plain))
}

/// A table of plain texts.
pub(crate) fn table<const N: usize>(
    head: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> String {
    let line = |cells: [String; N]| format!("| {} |", cells.join(" | "));
    let rows = rows
        .into_iter()
        .map(|row| line(row.map(|cell| text(&cell))));
    [line(head.map(text)), line(head.map(|_| "---".into()))]
        .into_iter()
        .chain(rows)
        .collect::<Vec<_>>()
        .join("\n")
}
