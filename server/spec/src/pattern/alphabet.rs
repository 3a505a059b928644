//! Makes a pattern small by giving one letter to all characters that it cannot tell apart.
//!
//! A set such as `\w` compiles to thousands of states, once for each repeat, so `\w{1,255}` would pass the size limit.

use std::collections::BTreeSet;

use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition};
use rustc_hash::FxHashMap;

use super::NEST_LIMIT;

/// Splitting the characters by more different sets than this would take quadratic time.
const MAX_SETS: usize = 1000;

type Set = Vec<(char, char)>;

#[derive(Debug)]
pub(super) struct Alphabet {
    /// Where each run of like characters starts, in order, and its letter.
    runs: Vec<(u32, char)>,
}

impl Alphabet {
    /// A regex's alphabet, and the regex written in it.
    pub fn of(regex: &str) -> Option<(Alphabet, String)> {
        let parsed = ParserBuilder::new()
            .nest_limit(NEST_LIMIT)
            .build()
            .parse(regex)
            .ok()?;
        let mut sets = BTreeSet::new();
        with_sets(&parsed, &mut |set| {
            sets.insert(set);
            Hir::empty()
        });
        if sets.len() > MAX_SETS {
            return None;
        }
        let edges = sets
            .iter()
            .flatten()
            .flat_map(|&(first, last)| [first as u32, last as u32 + 1]);
        let starts: BTreeSet<_> = edges.chain([0]).collect();
        let mut alphabet = Alphabet {
            runs: starts.into_iter().map(|start| (start, '\0')).collect(),
        };
        let mut memberships = vec![Vec::new(); alphabet.runs.len()];
        for (index, set) in sets.iter().enumerate() {
            alphabet
                .runs_in(set)
                .for_each(|run| memberships[run].push(index as u16));
        }
        let mut letters = FxHashMap::default();
        for ((_, letter), membership) in alphabet.runs.iter_mut().zip(memberships) {
            let next = char::from_u32(letters.len() as u32)?;
            *letter = *letters.entry(membership).or_insert(next);
        }
        let rewritten = with_sets(&parsed, &mut |set| {
            let letters = alphabet.runs_in(&set).map(|run| alphabet.runs[run].1);
            Hir::class(Class::Unicode(ClassUnicode::new(
                letters.map(|each| ClassUnicodeRange::new(each, each)),
            )))
        });
        Some((alphabet, rewritten.to_string()))
    }

    pub fn spell(&self, text: &str) -> String {
        text.chars().map(|c| self.runs[self.run_of(c)].1).collect()
    }

    fn run_of(&self, c: char) -> usize {
        self.runs.partition_point(|&(start, _)| start <= c as u32) - 1
    }

    fn runs_in(&self, set: &Set) -> impl Iterator<Item = usize> {
        set.iter()
            .flat_map(|&(first, last)| self.run_of(first)..=self.run_of(last))
    }
}

/// The regex with each character and each set of characters replaced.
fn with_sets(regex: &Hir, replace: &mut impl FnMut(Set) -> Hir) -> Hir {
    match regex.kind() {
        HirKind::Literal(text) => Hir::concat(
            String::from_utf8_lossy(&text.0)
                .chars()
                .map(|c| replace(vec![(c, c)]))
                .collect(),
        ),
        HirKind::Class(Class::Unicode(set)) => replace(
            set.iter()
                .map(|range| (range.start(), range.end()))
                .collect(),
        ),
        HirKind::Repetition(old) => Hir::repetition(Repetition {
            sub: Box::new(with_sets(&old.sub, replace)),
            ..*old
        }),
        HirKind::Concat(all) => {
            Hir::concat(all.iter().map(|each| with_sets(each, replace)).collect())
        }
        HirKind::Alternation(all) => {
            Hir::alternation(all.iter().map(|each| with_sets(each, replace)).collect())
        }
        _ => regex.clone(),
    }
}
