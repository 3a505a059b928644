//! Reports characters in a name or value that the eye takes for others, or does not see.

use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "look-alike-character",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/values/look-alike-character.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

/// The soft hyphen, the zero-width space, the word joiner and the byte-order mark. No script needs
/// them in a name.
const INVISIBLE: [char; 4] = ['\u{AD}', '\u{200B}', '\u{2060}', '\u{FEFF}'];
const NO_BREAK_SPACES: [char; 3] = ['\u{A0}', '\u{2007}', '\u{202F}'];
/// A sound list has no such text, and an endless one must not take quadratic time.
const MOST_REPORTED: usize = 100;

fn check(value: &Value, _: &Facet, _: &Scope, context: &mut Context) {
    let tree = context.tree;
    let suspects = value.options.iter().filter_map(with_usual_form);
    for (option, usual) in suspects.take(MOST_REPORTED) {
        // A list may hold both on purpose, and a wrong standard name has its own rule.
        if usual.trim().is_empty()
            || value.matches_text(&usual)
            || context.has_reported(option.span)
        {
            continue;
        }
        if let Some(difference) = lookalike::difference(&option.text, &usual) {
            let finding = context.report(option.span, sentences::only_looks_like(&usual));
            finding.explain(&difference);
            // The model may have the very same character, so the author must choose.
            finding.rewrite(Choice, tree, option, &usual);
        }
    }
}

/// An option with the text that it looks like, if that is another.
fn with_usual_form(option: &Literal) -> Option<(&Literal, String)> {
    if lookalike::is_plain(&option.text) {
        return None;
    }
    let usual = as_typed(&option.text);
    (usual != option.text).then_some((option, usual))
}

/// The text as someone would type it who sees it.
fn as_typed(text: &str) -> String {
    let visible = text.replace(INVISIBLE, "").replace(NO_BREAK_SPACES, " ");
    let ends_word = |character: char| !character.is_alphabetic();
    let mut typed = String::with_capacity(visible.len());
    for piece in visible.split_inclusive(ends_word) {
        let word = piece.trim_end_matches(ends_word);
        typed += in_latin_script(word).as_deref().unwrap_or(word);
        typed += &piece[word.len()..];
    }
    typed
}

/// A Latin word with Latin letters in place of its foreign ones, if those all look Latin.
fn in_latin_script(word: &str) -> Option<String> {
    if !word.contains(|letter: char| letter.is_ascii()) || !word.contains(is_foreign) {
        return None;
    }
    let mut latin = String::new();
    for letter in word.chars() {
        if is_foreign(letter) {
            latin += &latin_twin(letter)?;
        } else {
            latin.push(letter);
        }
    }
    Some(latin)
}

/// Whether a letter is Cyrillic, or a Greek capital. Small Greek letters are used as symbols.
fn is_foreign(letter: char) -> bool {
    matches!(letter, '\u{391}'..='\u{3A9}' | '\u{400}'..='\u{4FF}')
}

fn latin_twin(letter: char) -> Option<String> {
    let twin = lookalike::latin(&letter.to_string());
    let is_latin = twin.chars().all(|sign| sign.is_ascii_alphabetic());
    is_latin.then_some(twin)
}
