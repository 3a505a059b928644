//! Works out how many bytes a pattern takes when it is compiled, without compiling it.
//!
//! The figures follow the layout of the states in `regex-automata`. They are the same on every
//! machine, so that a file passes a limit everywhere or nowhere.

use regex_syntax::hir::{Class, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

use super::limits::MAX_COMPILED_SIZE;

const STATE: usize = 32;
const TRANSITION: usize = 8;

/// What even the smallest pattern takes.
const LEAST: usize = 2 << 10;
/// What a character of the source can take once it is parsed.
const PARSED_CHARACTER: usize = 128;
/// An escape may name a set of hundreds of ranges, which takes time even if little is left of it.
const PARSED_ESCAPE: usize = 1 << 10;

/// What it takes to read a pattern, be it sound or not.
pub(super) fn of_source(source: &str) -> usize {
    let escapes = source.matches('\\').count();
    let parsed = source.len() * PARSED_CHARACTER + escapes * PARSED_ESCAPE;
    // One endless pattern has its own error, and should not have the others refused.
    LEAST + parsed.min(MAX_COMPILED_SIZE)
}

/// What the automaton of a regex takes. A count makes that many copies of what it repeats.
pub(super) fn of_automaton(regex: &Hir) -> usize {
    match regex.kind() {
        HirKind::Literal(literal) => literal.0.len() * STATE,
        HirKind::Class(Class::Unicode(class)) => {
            let ranges = class
                .iter()
                .map(|range| of_range(range.start(), range.end()));
            STATE + ranges.sum::<usize>()
        }
        HirKind::Repetition(repetition) => {
            let copies = repetition.max.unwrap_or(repetition.min).max(1) as usize;
            let forks = copies.saturating_sub(repetition.min as usize);
            let of_copies = copies.saturating_mul(of_automaton(&repetition.sub));
            of_copies.saturating_add(forks.saturating_mul(STATE))
        }
        HirKind::Concat(parts) => of_all(parts),
        HirKind::Alternation(branches) => of_all(branches).saturating_add(STATE),
        _ => STATE,
    }
}

fn of_all(parts: &[Hir]) -> usize {
    let sizes = parts.iter().map(of_automaton);
    sizes.fold(0, usize::saturating_add)
}

/// The automaton reads UTF-8, so a range beyond ASCII needs states for its further bytes.
fn of_range(first: char, last: char) -> usize {
    if last.is_ascii() {
        return TRANSITION;
    }
    Utf8Sequences::new(first, last).count() * STATE
}
