//! Texts that differ only in case, spaces, or characters that look alike.

use ids_spec::lookalike;

use crate::sentences;

/// The forms under which a text is filed. Two texts that [`difference`] tells apart share one.
pub(super) fn loose_forms(text: &str) -> impl Iterator<Item = String> {
    let loosen = |text: &str| {
        let letters = text
            .chars()
            .filter(|character| *character != ' ')
            .flat_map(char::to_lowercase);
        let unify = |letter| match letter {
            'l' => 'i',
            '0' => 'o',
            other => other,
        };
        letters.map(unify).collect::<String>()
    };
    let forms = match lookalike::is_plain(text) {
        true => [Some(loosen(text)), None],
        false => [
            Some(loosen(&lookalike::tidy(text))),
            Some(loosen(&lookalike::latin(text))),
        ],
    };
    forms.into_iter().flatten()
}

/// Says how two texts differ, if that is only in case, spaces or look-alikes.
pub(super) fn difference(found: &str, wanted: &str) -> Option<String> {
    if found == wanted {
        return None;
    }
    lookalike::difference(found, wanted).or_else(|| {
        [lookalike::tidy, lookalike::latin]
            .into_iter()
            .find_map(|plain| {
                let (plain_found, plain_wanted) = (plain(found), plain(wanted));
                let mut differences = case_and_spaces(&plain_found, &plain_wanted)?;
                if plain_wanted == wanted {
                    differences.extend(lookalike::difference(found, &plain_found));
                } else if plain_found == found {
                    differences.extend(lookalike::difference(&plain_wanted, wanted));
                }
                (!differences.is_empty()).then(|| differences.join(", and "))
            })
    })
}

/// `None` if the texts differ in more than that.
fn case_and_spaces(found: &str, wanted: &str) -> Option<Vec<String>> {
    let (found_letters, wanted_letters) = (found.replace(' ', ""), wanted.replace(' ', ""));
    if found_letters.to_lowercase() != wanted_letters.to_lowercase() {
        return None;
    }
    let spaces = (found.to_lowercase() != wanted.to_lowercase())
        .then(|| sentences::spaces_differ(found, wanted));
    let case = (found_letters != wanted_letters).then(|| sentences::CASE_DIFFERS.into());
    Some(spaces.into_iter().chain(case).collect())
}

/// Whether two names hold the same numbers and signs. `C2/5` is not `C25`, `-1` not `1`, and `A+` not `A`.
pub(crate) fn same_numbers(a: &str, b: &str) -> bool {
    fn numbers(text: &str) -> impl Iterator<Item = &str> {
        text.split(|character: char| !character.is_numeric())
            .filter(|digits| !digits.is_empty())
    }
    let signs = |text: &str| {
        let minus_signs = text.split(' ').filter(|word| {
            word.strip_prefix('-')
                .is_some_and(|rest| rest.starts_with(char::is_numeric))
        });
        (
            text.matches(['+', '<', '>', '≤', '≥']).collect::<String>(),
            minus_signs.count(),
        )
    };
    numbers(a).eq(numbers(b)) && signs(a) == signs(b)
}
