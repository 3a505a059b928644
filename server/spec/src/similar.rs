//! Which names an author may have meant.

/// A name without case, spaces and punctuation: `Fire Rating` and `fire_rating` fold alike.
pub fn fold(name: &str) -> String {
    name.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// How many slips of the keys lie between two folded names, if few enough for their length.
///
/// Names with other digits are other names: `EI30` is no slip for `EI60`.
fn slips(a: &str, b: &str, letters_for_each: usize) -> Option<usize> {
    let allowed = (a.chars().count().min(b.chars().count()) / letters_for_each).min(2);
    let same_digits = || {
        a.chars()
            .filter(|c| c.is_numeric())
            .eq(b.chars().filter(|c| c.is_numeric()))
    };
    let is_near =
        !a.is_empty() && a.len() < 200 && a.len().abs_diff(b.len()) <= 2 * allowed && same_digits();
    is_near
        .then(|| strsim::osa_distance(a, b))
        .filter(|&distance| distance <= allowed)
}

/// How many letters and digits a name has, and which of the ASCII ones.
fn outline(name: &str) -> (usize, u64) {
    let letters = name.chars().filter(|c| c.is_alphanumeric());
    letters.fold((0, 0), |(length, set), c| {
        (
            length + 1,
            set | c.to_digit(36).map_or(0, |digit| 1 << digit),
        )
    })
}

fn nearest<T: AsRef<str>>(
    written: &str,
    names: impl IntoIterator<Item = T>,
    letters_for_each: usize,
) -> Option<T> {
    let folded = fold(written);
    let (length, letters) = outline(&folded);
    // Two slips change the length by two and the set of letters by four at most, which rules out most names cheaply.
    let could_be = |name: &T| {
        let (its_length, its_letters) = outline(name.as_ref());
        length.abs_diff(its_length) <= 2 && (letters ^ its_letters).count_ones() <= 4
    };
    let scored = names.into_iter().filter(could_be).filter_map(|name| {
        Some((
            slips(&folded, &fold(name.as_ref()), letters_for_each)?,
            name,
        ))
    });
    scored
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, name)| name)
}

/// The nearest of `names`, to suggest for a name that is known to be wrong.
pub fn suggestion<T: AsRef<str>>(written: &str, names: impl IntoIterator<Item = T>) -> Option<T> {
    nearest(written, names, 4)
}

/// The one of `names` that a name which may well be right is almost surely a slip for.
pub fn near_miss<T: AsRef<str>>(written: &str, names: impl IntoIterator<Item = T>) -> Option<T> {
    nearest(written, names, 9)
}

/// Whether two names differ only in case, spacing, punctuation, or a doubled, dropped or swapped letter.
///
/// A replaced letter does not count: `OffsetX` and `OffsetY` are two names.
pub fn is_other_spelling(a: &str, b: &str) -> bool {
    let (folded_a, folded_b) = (fold(a), fold(b));
    let letters = |name: &str| {
        let mut letters: Vec<_> = name.chars().collect();
        letters.sort_unstable();
        letters
    };
    let is_slip = || {
        // `RatingA` is not `Rating`, though `Ratings` is.
        let suffix = folded_a
            .strip_prefix(&folded_b)
            .or(folded_b.strip_prefix(&folded_a));
        let is_replaced = folded_a.chars().count() == folded_b.chars().count()
            && letters(&folded_a) != letters(&folded_b);
        slips(&folded_a, &folded_b, 6) == Some(1)
            && !is_replaced
            && suffix.is_none_or(|suffix| suffix == "s")
    };
    a != b && !folded_a.is_empty() && (folded_a == folded_b || is_slip())
}

/// Words that are a slip of the keys apart, and mean the opposite.
const OPPOSITES: [[&str; 2]; 7] = [
    ["intern", "extern"],
    ["interior", "exterior"],
    ["min", "max"],
    ["inclu", "exclu"],
    ["import", "export"],
    ["increas", "decreas"],
    ["ascend", "descend"],
];
const NEGATIONS: [&str; 6] = ["un", "in", "im", "no", "non", "not"];

/// Whether one name says the opposite of another, as `IsExternal` does of `IsInternal`.
pub fn are_opposites(first: &str, second: &str) -> bool {
    let (first, second) = (fold(first), fold(second));
    let turns_into = |from: &str, to: &str| {
        let is_negation = |word: &&str| {
            from.match_indices(word)
                .any(|(at, _)| [&from[..at], &from[at + word.len()..]].concat() == to)
        };
        OPPOSITES
            .iter()
            .any(|[one, other]| from.contains(one) && from.replacen(one, other, 1) == to)
            || NEGATIONS.iter().any(is_negation)
    };
    turns_into(&first, &second) || turns_into(&second, &first)
}
