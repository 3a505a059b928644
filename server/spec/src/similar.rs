//! Finds the name that an author may have meant.
//!
//! A slip is one letter that is added, dropped, replaced or swapped with its neighbour.

/// No name is taken for another that is more slips away than this.
const MAX_SLIPS: usize = 2;

/// Comparing takes quadratic time, so names of this many bytes are not compared.
const TOO_LONG: usize = 200;

/// A name without case, spaces and punctuation: `Fire Rating` and `fire_rating` fold alike.
pub fn fold(name: &str) -> String {
    let mut folded = String::with_capacity(name.len());
    for character in name.chars().filter(|character| character.is_alphanumeric()) {
        match character.is_ascii() {
            true => folded.push(character.to_ascii_lowercase()),
            false => folded.extend(character.to_lowercase()),
        }
    }
    folded
}

/// The nearest of `names`, to suggest for a name that is known to be wrong.
pub fn suggestion<T: AsRef<str>>(written: &str, names: impl IntoIterator<Item = T>) -> Option<T> {
    const LETTERS_PER_SLIP: usize = 4;
    nearest(written, names, LETTERS_PER_SLIP)
}

/// Like [`suggestion`], but stricter, for a name that may well be right as it is.
pub fn near_miss<T: AsRef<str>>(written: &str, names: impl IntoIterator<Item = T>) -> Option<T> {
    const LETTERS_PER_SLIP: usize = 9;
    nearest(written, names, LETTERS_PER_SLIP)
}

fn nearest<T: AsRef<str>>(
    written: &str,
    names: impl IntoIterator<Item = T>,
    letters_per_slip: usize,
) -> Option<T> {
    let folded = fold(written);
    let outline = Outline::of(&folded);
    let mut best: Option<(usize, T)> = None;
    for name in names {
        if !outline.could_be_near(Outline::of(name.as_ref())) {
            continue;
        }
        let Some(count) = slips(&folded, &fold(name.as_ref()), letters_per_slip) else {
            continue;
        };
        if best.as_ref().is_none_or(|(fewest, _)| count < *fewest) {
            best = Some((count, name));
        }
    }
    best.map(|(_, name)| name)
}

/// A summary of a name, by which most names are ruled out without being folded or compared.
#[derive(Clone, Copy, Default)]
struct Outline {
    /// How many letters and digits the name has.
    length: usize,
    /// One bit for each ASCII letter or digit that it has, in either case.
    letters: u64,
}

impl Outline {
    fn of(name: &str) -> Outline {
        let mut outline = Outline::default();
        for character in name.chars().filter(|character| character.is_alphanumeric()) {
            outline.length += 1;
            if let Some(bit) = character.to_digit(36) {
                outline.letters |= 1 << bit;
            }
        }
        outline
    }

    /// A slip changes the length by one at most, and the set of letters by two.
    fn could_be_near(self, candidate: Outline) -> bool {
        let differing_letters = (self.letters ^ candidate.letters).count_ones() as usize;
        self.length.abs_diff(candidate.length) <= MAX_SLIPS && differing_letters <= 2 * MAX_SLIPS
    }
}

/// How many slips lie between two folded names, if they are few enough for the names' length.
///
/// Names with other digits are other names: `EI30` is no slip for `EI60`.
fn slips(first: &str, second: &str, letters_per_slip: usize) -> Option<usize> {
    let shorter_length = first.chars().count().min(second.chars().count());
    let allowed = (shorter_length / letters_per_slip).min(MAX_SLIPS);
    let is_worth_comparing = !first.is_empty()
        && first.len() < TOO_LONG
        && first.len().abs_diff(second.len()) <= 2 * allowed
        && digits(first).eq(digits(second))
        && unmatched_letters(first, second) <= 2 * allowed;
    if !is_worth_comparing {
        return None;
    }
    let count = strsim::osa_distance(first, second);
    (count <= allowed).then_some(count)
}

/// At least so many letters are in only one of two names. A slip makes two such at most.
fn unmatched_letters(first: &str, second: &str) -> usize {
    const KINDS: usize = 64;
    let mut surplus = [0isize; KINDS];
    for (name, sign) in [(first, 1), (second, -1)] {
        for letter in name.chars() {
            surplus[letter as usize % KINDS] += sign;
        }
    }
    surplus.iter().map(|count| count.unsigned_abs()).sum()
}

fn digits(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|character| character.is_numeric())
}

/// Whether two names differ only in case, spacing, punctuation, or one harmless slip.
pub fn is_other_spelling(first: &str, second: &str) -> bool {
    if first == second {
        return false;
    }
    let (first, second) = (fold(first), fold(second));
    !first.is_empty() && (first == second || is_harmless_slip(&first, &second))
}

/// Whether one letter is doubled, dropped or swapped between two folded names.
fn is_harmless_slip(first: &str, second: &str) -> bool {
    const LETTERS_PER_SLIP: usize = 6;
    if slips(first, second, LETTERS_PER_SLIP) != Some(1) {
        return false;
    }
    // A replaced letter makes another name, as in `OffsetX` and `OffsetY`.
    if first.chars().count() == second.chars().count() {
        return sorted_letters(first) == sorted_letters(second);
    }
    // So does a letter at the end, unless it makes a plural: `RatingA` is not `Rating`.
    let ending = first.strip_prefix(second).or(second.strip_prefix(first));
    ending.is_none_or(|ending| ending == "s")
}

fn sorted_letters(name: &str) -> Vec<char> {
    let mut letters: Vec<_> = name.chars().collect();
    letters.sort_unstable();
    letters
}

/// Words that are only a few slips apart, but mean the opposite.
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
    reverses_into(&first, &second) || reverses_into(&second, &first)
}

/// Whether `name` becomes `opposite` when a word in it is reversed or a negation is taken out.
fn reverses_into(name: &str, opposite: &str) -> bool {
    for [word, reversed] in OPPOSITES {
        if name.contains(word) && name.replacen(word, reversed, 1) == opposite {
            return true;
        }
    }
    for negation in NEGATIONS {
        for (start, _) in name.match_indices(negation) {
            let without = [&name[..start], &name[start + negation.len()..]].concat();
            if without == opposite {
                return true;
            }
        }
    }
    false
}
