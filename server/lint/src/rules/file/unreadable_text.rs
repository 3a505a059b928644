//! Bytes that are no text in the file's encoding, and the marks that an editor shows for them.

use ids_syntax::{DecodeError, Guess};

use crate::rules::prelude::*;

rule! {
    /// The file's bytes are not valid in the encoding that it declares.
    ///
    /// A file with no declaration is UTF-8. No verdict rests on a guessed code page, as a wrong guess would change
    /// names. The message shows some words in the likely code page, and `--fix --unsafe-fixes` saves the file so, as
    /// UTF-8. If those words look wrong, name the right encoding in the XML declaration.
    ///
    /// An editor shows such bytes as the replacement character (U+FFFD), and saving the file loses them. That character
    /// is a warning.
    "unreadable-text", Error, Tree(check), ""
}

/// The finding for a file that has no text yet. Its fix writes all of it.
pub(crate) fn finding(error: &DecodeError, guess: Guess) -> Finding {
    let fault = match error {
        DecodeError::Malformed { encoding, line } => format!("line {line} is not valid {encoding}"),
        _ => "the file declares an encoding that is not known".into(),
    };
    let samples = words::list(guess.samples().into_iter().map(words::quoted), "and");
    let message = format!(
        "{fault}, so nothing is checked; it looks like {}, which gives {samples}\n\
         if that is wrong, name the real encoding in the first line: <?xml version=\"1.0\" encoding=\"…\"?>",
        guess.code_page
    );
    let mut finding = Finding::new(&RULE, Span::at(0), message);
    finding.fix(
        Unsafe,
        format!("Read as {}", guess.code_page),
        [Edit::insert(0, guess.text)],
    );
    finding
}

fn check(tree: &Tree, cx: &mut Context) {
    const MARK: char = char::REPLACEMENT_CHARACTER;
    let mark_in = |node: Node| {
        let own = if node.is_element() {
            node.start_tag()
        } else {
            node.span()
        };
        let at = tree.text()[own.range()].find(MARK)?;
        Some(Span::new(0, MARK.len_utf8()).shifted(own.start + at))
    };
    if let Some(span) = tree
        .nodes()
        .filter(|node| !matches!(node.kind(), Kind::Part(_) | Kind::Comment))
        .find_map(mark_in)
    {
        let message = "this mark (U+FFFD) stands for a letter that could not be read; before you save, reopen the file \
                       in its own encoding, such as Windows-1252, or else type the letter again";
        cx.report(span, message).only_warn_if(true);
    }
}
