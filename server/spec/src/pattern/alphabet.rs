//! Makes a pattern small by giving one letter to all characters that it cannot tell apart.
//!
//! A set such as `\w` compiles to thousands of states, once for each repeat. Without this step,
//! `\w{1,255}` would pass the size limit.

use std::collections::BTreeSet;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition};
use rustc_hash::FxHashMap;

/// Splitting the characters by more different sets than this would take quadratic time.
const MAX_SETS: usize = 1000;

/// A set of characters, as the first and the last of each range in it.
type Set = Vec<(char, char)>;

#[derive(Debug)]
pub(super) struct Alphabet {
    /// In order, and together they cover all characters.
    runs: Vec<Run>,
}

/// Neighbouring characters that are in the same sets. A run lasts until the next one starts.
#[derive(Debug)]
struct Run {
    start: u32,
    letter: char,
}

impl Alphabet {
    /// A regex's alphabet, and the regex written in it.
    pub fn of(regex: &Hir) -> Option<(Alphabet, Hir)> {
        let sets = sets_in(regex);
        if sets.len() > MAX_SETS {
            return None;
        }
        let mut alphabet = Alphabet::cut_at_edges_of(&sets);
        alphabet.give_letters(&sets)?;
        let rewritten = replace_sets(regex, &mut |set| alphabet.letters_of(&set));
        Some((alphabet, rewritten))
    }

    /// How many bytes it takes.
    pub fn size(&self) -> usize {
        size_of_val(&self.runs[..])
    }

    /// Starts a run wherever a range starts or has ended. The runs have no letters yet.
    fn cut_at_edges_of(sets: &BTreeSet<Set>) -> Alphabet {
        let mut starts = vec![0];
        for &(first, last) in sets.iter().flatten() {
            starts.extend([first as u32, last as u32 + 1]);
        }
        starts.sort();
        starts.dedup();
        let runs = starts.into_iter().map(|start| Run {
            start,
            letter: '\0',
        });
        Alphabet {
            runs: runs.collect(),
        }
    }

    /// Gives one letter to all runs that are in the same sets. `None` if the letters run out.
    fn give_letters(&mut self, sets: &BTreeSet<Set>) -> Option<()> {
        let mut memberships = vec![Vec::new(); self.runs.len()];
        for (set_index, set) in sets.iter().enumerate() {
            for run_index in self.runs_in(set) {
                memberships[run_index].push(set_index as u16);
            }
        }
        let mut letters = FxHashMap::default();
        for (run, membership) in self.runs.iter_mut().zip(memberships) {
            let unused_letter = char::from_u32(letters.len() as u32)?;
            run.letter = *letters.entry(membership).or_insert(unused_letter);
        }
        Some(())
    }

    /// The regex that matches the letters of a set.
    fn letters_of(&self, set: &Set) -> Hir {
        let letters = self.runs_in(set).map(|index| self.runs[index].letter);
        let ranges = letters.map(|letter| ClassUnicodeRange::new(letter, letter));
        Hir::class(Class::Unicode(ClassUnicode::new(ranges)))
    }

    /// A text with each character replaced by its letter.
    pub fn spell(&self, text: &str) -> String {
        let letter_of = |character| self.runs[self.run_of(character)].letter;
        text.chars().map(letter_of).collect()
    }

    fn run_of(&self, character: char) -> usize {
        let code = character as u32;
        self.runs.partition_point(|run| run.start <= code) - 1
    }

    fn runs_in(&self, set: &Set) -> impl Iterator<Item = usize> {
        set.iter()
            .flat_map(|&(first, last)| self.run_of(first)..=self.run_of(last))
    }
}

/// The different sets in a regex, where a single character counts as a set too.
fn sets_in(regex: &Hir) -> BTreeSet<Set> {
    let mut sets = BTreeSet::new();
    replace_sets(regex, &mut |set| {
        sets.insert(set);
        Hir::empty()
    });
    sets
}

/// The regex with each character and each set of characters replaced.
fn replace_sets(regex: &Hir, replace: &mut impl FnMut(Set) -> Hir) -> Hir {
    match regex.kind() {
        HirKind::Literal(literal) => {
            let text = String::from_utf8_lossy(&literal.0);
            let sets = text.chars().map(|character| vec![(character, character)]);
            Hir::concat(sets.map(replace).collect())
        }
        HirKind::Class(Class::Unicode(class)) => {
            let ranges = class.iter().map(|range| (range.start(), range.end()));
            replace(ranges.collect())
        }
        HirKind::Repetition(repetition) => Hir::repetition(Repetition {
            sub: Box::new(replace_sets(&repetition.sub, replace)),
            ..*repetition
        }),
        HirKind::Concat(parts) => {
            let parts = parts.iter().map(|part| replace_sets(part, replace));
            Hir::concat(parts.collect())
        }
        HirKind::Alternation(branches) => {
            let branches = branches.iter().map(|branch| replace_sets(branch, replace));
            Hir::alternation(branches.collect())
        }
        _ => regex.clone(),
    }
}
