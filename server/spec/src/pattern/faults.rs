//! Lists what can be wrong with a pattern, and what can be odd about it.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PatternError {
    pub range: Range<usize>,
    pub fault: Fault,
}

impl PatternError {
    pub(super) fn too_large(source: &str) -> PatternError {
        PatternError {
            range: 0..source.len(),
            fault: Fault::TooLarge,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Syntax(&'static str),
    Lookaround,
    /// A `*` with nothing before it to repeat.
    LeadingStar,
    TooLarge,
}

/// A habit from other kinds of patterns. The pattern still has a meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quirk {
    pub range: Range<usize>,
    pub kind: QuirkKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QuirkKind {
    /// `^` or `$` where other languages anchor. Here they are plain characters.
    Anchor,
    /// `\w`, which leaves out `_`.
    WordClass { in_brackets: bool },
    /// `*` after a word, as in a file name.
    Wildcard,
    /// A backslash that XSD does not have, as in `\/`. Leaving it out keeps the meaning.
    NeedlessEscape,
    /// `\$`, which XSD lacks too. `[$]` keeps the meaning, and is not taken for an anchor.
    EscapedDollar,
    /// `?:` in a group or `?` after a repeat, which XSD lacks. Leaving it out keeps the meaning.
    Foreign,
    /// A dash inside brackets that makes no range, as in `[0-9-_]`. `\-` keeps the meaning.
    LooseDash,
}
