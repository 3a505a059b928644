//! Texts that a pattern nearly matches.

use ids_spec::{Literal, Value, edits, lookalike};

use crate::judge::Inquiry;
use crate::outcome::{NearMiss, Phrase, Remedy};
use crate::sentences;

/// Words that turn the next one into its opposite. A pattern that found "combustible" after one would mean the reverse.
const NEGATIONS: [&str; 16] = [
    "no", "non", "not", "un", "in", "without", "nicht", "kein", "keine", "ohne", "niet", "geen",
    "sans", "ikke", "не", "без",
];

pub(super) fn near_miss(inquiry: Inquiry, wanted: &Value, found: &str) -> Option<NearMiss> {
    let plain = |remark| NearMiss::new(Phrase::Plain(remark));
    look_alike(wanted, found)
        .or_else(|| case_or_spaces(inquiry, wanted, found))
        .map(plain)
        .or_else(|| bare_word(inquiry, wanted, found))
}

fn look_alike(wanted: &Value, found: &str) -> Option<String> {
    if lookalike::is_plain(found) {
        return None;
    }
    let meant = [lookalike::tidy(found), lookalike::latin(found)]
        .into_iter()
        .find(|plain| wanted.matches_text(plain))?;
    lookalike::difference(found, &meant)
}

fn case_or_spaces(inquiry: Inquiry, wanted: &Value, found: &str) -> Option<String> {
    let words: Vec<_> = wanted
        .patterns
        .iter()
        .flat_map(|(source, _)| spelt_out_words(&source.text))
        .collect();
    // A pattern of classes alone, such as `[a-z].*`, may be there to tell just these differences apart.
    if !wanted.bounds.is_empty() || (inquiry.is_strict && words.is_empty()) {
        return None;
    }
    let matches = |variant: &str| variant != found && wanted.matches_text(variant);
    let (without_spaces, recased) = (found.replace(' ', ""), in_case_of(&words, found));
    if matches(found.trim()) {
        Some(sentences::spaces_differ(found, found.trim()))
    } else if matches(&without_spaces) {
        Some(sentences::spaces_differ(found, &without_spaces))
    } else if matches(&recased)
        || (!inquiry.is_strict
            && (matches(&found.to_uppercase()) || matches(&found.to_lowercase())))
    {
        Some(sentences::CASE_DIFFERS.into())
    } else {
        matches(&in_case_of(&words, &without_spaces))
            .then(|| sentences::CASE_AND_SPACES_DIFFER.into())
    }
}

/// The runs of two letters or more that a pattern spells out, outside its brackets and escapes.
fn spelt_out_words(source: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let (mut depth, mut is_escaped, mut start) = (0usize, false, 0);
    for (at, character) in source.char_indices().chain([(source.len(), ' ')]) {
        if character.is_alphabetic() && depth == 0 && !is_escaped {
            continue;
        }
        words.push(&source[start..at]);
        start = source.len().min(at + character.len_utf8());
        match character {
            _ if is_escaped => {}
            '[' | '{' => depth += 1,
            ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        is_escaped = character == '\\' && !is_escaped;
    }
    words.retain(|word| word.chars().nth(1).is_some());
    words
}

/// The text with the first place of each word written in that word's case.
fn in_case_of(words: &[&str], text: &str) -> String {
    let (mut recased, lower) = (text.to_owned(), text.to_lowercase());
    for word in words {
        let Some(start) = lower.find(&word.to_lowercase()) else {
            continue;
        };
        // A few letters change their length with their case, and then the places do not carry over.
        if recased
            .get(start..start + word.len())
            .is_some_and(|there| there.to_lowercase() == word.to_lowercase())
        {
            recased.replace_range(start..start + word.len(), word);
        }
    }
    recased
}

/// A pattern such as `Concrete` or `Oak|Ash`, which its author expects to be found anywhere in a value.
fn bare_word(inquiry: Inquiry, wanted: &Value, found: &str) -> Option<NearMiss> {
    let is_bare = |source: &&Literal| {
        !source
            .text
            .contains(|character| r"\.?*+(){}[]^$".contains(character))
    };
    let sources = wanted.patterns.iter().map(|(source, _)| source);
    let source = sources
        .filter(is_bare)
        .find(|source| source.text.split('|').any(|word| holds_word(found, word)))?;
    if wanted
        .patterns
        .iter()
        .any(|(_, pattern)| pattern.matches(found))
    {
        return None;
    }
    let widened = if source.text.contains('|') {
        format!(".*({}).*", source.text)
    } else {
        format!(".*{}.*", source.text)
    };
    let remedy = Remedy::new(
        sentences::change_to(&widened),
        [edits::set_literal(inquiry.case.tree(), source, &widened)],
    );
    Some(NearMiss::new(sentences::pattern_covers_all(&widened)).with(remedy))
}

/// `EI60` is no word of `REI60`, and `Level 1` none of `Level 10`. But `Beton` is one of `Betonwand`.
fn holds_word(text: &str, word: &str) -> bool {
    let may_start_compound = word.chars().count() > 3 && word.chars().all(char::is_alphabetic);
    !word.is_empty()
        && text.match_indices(word).any(|(start, _)| {
            let (before, after) = (&text[..start], &text[start + word.len()..]);
            let previous = before
                .rsplit(|character: char| !character.is_alphabetic())
                .find(|word| !word.is_empty());
            let is_negated = previous
                .is_some_and(|previous| NEGATIONS.contains(&previous.to_lowercase().as_str()));
            let starts_in_camel_case =
                before.ends_with(char::is_lowercase) && word.starts_with(char::is_uppercase);
            let starts = !before.ends_with(char::is_alphanumeric)
                || (may_start_compound && starts_in_camel_case);
            starts
                && !is_negated
                && (may_start_compound || !after.starts_with(char::is_alphanumeric))
        })
}
