//! Finds the texts that a pattern nearly matches.

use ids_spec::{Value, edits, lookalike};

use crate::judge::Inquiry;
use crate::outcome::{NearMiss, Remedy};
use crate::sentences::{self, Phrase};

/// Words that turn the next one into its opposite.
/// A pattern that found "combustible" after one would mean the reverse.
const NEGATIONS: [&str; 16] = [
    "no", "non", "not", "un", "in", "without", "nicht", "kein", "keine", "ohne", "niet", "geen",
    "sans", "ikke", "не", "без",
];

pub(super) fn near_miss(inquiry: Inquiry, wanted: &Value, found: &str) -> Option<NearMiss> {
    let difference = look_alike(wanted, found).or_else(|| case_or_spaces(inquiry, wanted, found));
    match difference {
        Some(remark) => Some(NearMiss::new(Phrase::Plain(remark))),
        None => bare_word(inquiry, wanted, found),
    }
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
    // A pattern of classes alone, such as `[a-z].*`, may be there to tell just these
    // differences apart.
    if !wanted.bounds.is_empty() || (inquiry.is_strict && words.is_empty()) {
        return None;
    }
    let matches = |variant: &str| variant != found && wanted.matches_text(variant);
    let without_spaces = found.replace(' ', "");
    for variant in [found.trim(), &without_spaces] {
        if matches(variant) {
            return Some(sentences::spaces_differ(found, variant));
        }
    }
    let matches_in_one_case = || matches(&found.to_uppercase()) || matches(&found.to_lowercase());
    if matches(&in_case_of(&words, found)) || (!inquiry.is_strict && matches_in_one_case()) {
        return Some(sentences::CASE_DIFFERS.into());
    }
    if matches(&in_case_of(&words, &without_spaces)) {
        return Some(sentences::CASE_AND_SPACES_DIFFER.into());
    }
    None
}

/// The runs of two letters or more that a pattern spells out, outside its brackets and escapes.
fn spelt_out_words(source: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let mut depth = 0usize;
    let mut is_escaped = false;
    let mut start = 0;
    // The added space ends the last word.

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
    let mut recased = text.to_owned();
    let lower_text = text.to_lowercase();
    for word in words {
        let lower_word = word.to_lowercase();
        let Some(start) = lower_text.find(&lower_word) else {
            continue;
        };
        let range = start..start + word.len();
        // A few letters change their length with their case, and then the places do not carry over.
        if let Some(part) = recased.get(range.clone())
            && part.to_lowercase() == lower_word
        {
            recased.replace_range(range, word);
        }
    }
    recased
}

/// A pattern such as `Concrete` or `Oak|Ash`, which its author expects to be found
/// anywhere in a value.
fn bare_word(inquiry: Inquiry, wanted: &Value, found: &str) -> Option<NearMiss> {
    let mut sources = wanted.patterns.iter().map(|(source, _)| source);
    let source = sources.find(|source| is_bare_word_in(&source.text, found))?;
    let mut patterns = wanted.patterns.iter().map(|(_, pattern)| pattern);
    if patterns.any(|pattern| pattern.matches(found)) {
        return None;
    }
    let widened = if source.text.contains('|') {
        format!(".*({}).*", source.text)
    } else {
        format!(".*{}.*", source.text)
    };
    let edit = edits::set_literal(inquiry.case.tree(), source, &widened);
    let remedy = Remedy::new(sentences::change_to(&widened), [edit]);
    Some(NearMiss::new(sentences::pattern_covers_all(&widened)).with_remedy(remedy))
}

/// Whether a pattern only lists words, and the text holds one of them.
fn is_bare_word_in(pattern: &str, text: &str) -> bool {
    let has_operators = pattern.contains(|character| r"\.?*+(){}[]^$".contains(character));
    !has_operators && pattern.split('|').any(|word| holds_word(text, word))
}

/// `EI60` is no word of `REI60`, and `Level 1` none of `Level 10`.
/// But `Beton` is one of `Betonwand`.
fn holds_word(text: &str, word: &str) -> bool {
    if word.is_empty() {
        return false;
    }
    let may_form_compound = word.chars().count() > 3 && word.chars().all(char::is_alphabetic);
    text.match_indices(word).any(|(start, _)| {
        let (before, after) = (&text[..start], &text[start + word.len()..]);
        let is_camel_case =
            before.ends_with(char::is_lowercase) && word.starts_with(char::is_uppercase);
        let starts_well =
            !before.ends_with(char::is_alphanumeric) || (may_form_compound && is_camel_case);
        let ends_well = !after.starts_with(char::is_alphanumeric) || may_form_compound;
        starts_well && ends_well && !ends_with_negation(before)
    })
}

fn ends_with_negation(text: &str) -> bool {
    let mut words = text.rsplit(|character: char| !character.is_alphabetic());
    let last_word = words.find(|word| !word.is_empty());
    last_word.is_some_and(|word| NEGATIONS.contains(&word.to_lowercase().as_str()))
}
