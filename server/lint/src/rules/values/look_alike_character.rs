//! Characters in a custom name or value that the eye takes for others, or does not see.

use crate::rules::prelude::*;

rule! {
    /// A name or value has a character that cannot be seen, or a Cyrillic or Greek letter in a Latin word.
    ///
    /// Such a text looks like the usual one and does not match it. It mostly comes from pasting, or from a second
    /// keyboard layout. Other dashes and full-width forms may well be meant, so they are named only where IFC has the
    /// name that they look like.
    "look-alike-character", Warning, Parameter(check), r#"
    <material><value><simpleValue>[-&#x421;-]{+C+}oncrete C30</simpleValue></value></material>
    "#
}

/// The soft hyphen, the zero-width space, the word joiner and the byte-order mark. No script needs them in a name.
const INVISIBLE: [char; 4] = ['\u{AD}', '\u{200B}', '\u{2060}', '\u{FEFF}'];
const NO_BREAK_SPACES: [char; 3] = ['\u{A0}', '\u{2007}', '\u{202F}'];
/// A sound list has no such text, and an endless one must not take quadratic time.
const MOST_REPORTED: usize = 100;

fn check(value: &Value, _: &Facet, _: &Scope, cx: &mut Context) {
    let unusual = value
        .options
        .iter()
        .filter(|option| !lookalike::is_plain(&option.text));
    let suspects = unusual
        .map(|option| (option, as_typed(&option.text)))
        .filter(|(option, usual)| option.text != *usual);
    for (option, usual) in suspects.take(MOST_REPORTED) {
        // A list may hold both on purpose, and a wrong standard name has its own rule.
        if usual.trim().is_empty() || value.matches_text(&usual) || cx.has_reported(option.span) {
            continue;
        }
        if let Some(difference) = lookalike::difference(&option.text, &usual) {
            let (tree, message) = (
                cx.tree,
                format!(
                    "this looks like {} but is not: {difference}",
                    words::quoted(&usual)
                ),
            );
            // The model may have the very same character.
            cx.report(option.span, message)
                .rewrite(Choice, tree, option, &usual);
        }
    }
}

/// The text as someone would type it who sees it.
fn as_typed(text: &str) -> String {
    let visible = text.replace(INVISIBLE, "").replace(NO_BREAK_SPACES, " ");
    let mut typed = String::with_capacity(visible.len());
    for piece in visible.split_inclusive(|character: char| !character.is_alphabetic()) {
        let word = piece.trim_end_matches(|character: char| !character.is_alphabetic());
        typed += &in_one_script(word).unwrap_or_else(|| word.into());
        typed += &piece[word.len()..];
    }
    typed
}

/// A Latin word without its Cyrillic letters and Greek capitals, if they all look Latin. Small Greek letters are symbols.
fn in_one_script(word: &str) -> Option<String> {
    let is_foreign = |letter: char| matches!(letter, 'Α'..='Ω' | 'Ѐ'..='ӿ');
    if !word.contains(|letter: char| letter.is_ascii()) || !word.contains(is_foreign) {
        return None;
    }
    let twin = |letter: char| match is_foreign(letter) {
        true => Some(lookalike::latin(&letter.to_string()))
            .filter(|twin| twin.chars().all(|sign| sign.is_ascii_alphabetic())),
        false => Some(letter.into()),
    };
    word.chars().map(twin).collect()
}
