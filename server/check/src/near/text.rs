//! Compares texts that differ only in case, spaces, or characters that look alike.

use ids_spec::lookalike;

use crate::sentences;

/// The forms under which a text is filed. Two texts that have a [`difference`] share one of them.
pub(crate) fn loose_forms(text: &str) -> impl Iterator<Item = String> {
    let forms = if lookalike::is_plain(text) {
        [Some(loosen(text)), None]
    } else {
        [lookalike::tidy(text), lookalike::latin(text)].map(|plain| Some(loosen(&plain)))
    };
    forms.into_iter().flatten()
}

/// The text in lower case with no spaces, and with one letter for those that are easily confused.
fn loosen(text: &str) -> String {
    let unify = |letter| match letter {
        'l' => 'i',
        '0' => 'o',
        _ => letter,
    };
    let letters = text.chars().filter(|character| *character != ' ');
    letters.flat_map(char::to_lowercase).map(unify).collect()
}

/// Says how two texts differ, if that is only in case, spaces or look-alikes.
pub(super) fn difference(found: &str, wanted: &str) -> Option<String> {
    if found == wanted {
        return None;
    }
    lookalike::difference(found, wanted)
        .or_else(|| difference_when_plain(found, wanted, lookalike::tidy))
        .or_else(|| difference_when_plain(found, wanted, lookalike::latin))
}

/// Compares the texts after `make_plain` has replaced their look-alikes.
fn difference_when_plain(
    found: &str,
    wanted: &str,
    make_plain: fn(&str) -> String,
) -> Option<String> {
    let (plain_found, plain_wanted) = (make_plain(found), make_plain(wanted));
    let mut differences = case_and_spaces(&plain_found, &plain_wanted)?;
    if plain_wanted == wanted {
        differences.extend(lookalike::difference(found, &plain_found));
    } else if plain_found == found {
        differences.extend(lookalike::difference(&plain_wanted, wanted));
    }
    (!differences.is_empty()).then(|| sentences::joined_differences(&differences))
}

/// `None` if the texts differ in more than that.
fn case_and_spaces(found: &str, wanted: &str) -> Option<Vec<String>> {
    let (found_letters, wanted_letters) = (found.replace(' ', ""), wanted.replace(' ', ""));
    if found_letters.to_lowercase() != wanted_letters.to_lowercase() {
        return None;
    }
    let mut differences = Vec::new();
    if found.to_lowercase() != wanted.to_lowercase() {
        differences.push(sentences::spaces_differ(found, wanted));
    }
    if found_letters != wanted_letters {
        differences.push(sentences::CASE_DIFFERS.into());
    }
    Some(differences)
}

/// Whether two names hold the same numbers and signs.
/// `C2/5` is not `C25`, `-1` not `1`, and `A+` not `A`.
pub(crate) fn same_numbers(left: &str, right: &str) -> bool {
    numbers(left).eq(numbers(right))
        && signs(left).eq(signs(right))
        && negative_count(left) == negative_count(right)
}

fn numbers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_numeric())
        .filter(|digits| !digits.is_empty())
}

fn signs(text: &str) -> impl Iterator<Item = &str> {
    text.matches(['+', '<', '>', '≤', '≥'])
}

/// A `-` is a minus sign only at the start of a word, before a digit.
fn negative_count(text: &str) -> usize {
    let after_minus = text.split(' ').filter_map(|word| word.strip_prefix('-'));
    after_minus
        .filter(|rest| rest.starts_with(char::is_numeric))
        .count()
}
