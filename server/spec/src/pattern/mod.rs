//! XML Schema's patterns, which match the whole value in linear time.

mod alphabet;
mod classes;
mod translate;

use std::ops::Range;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use regex::{Regex, RegexBuilder};
use rustc_hash::FxHashMap;

use alphabet::Alphabet;

/// The most memory that a compiled pattern may take.
pub const MAX_COMPILED_SIZE: usize = 10 << 20;
/// A pattern that takes more than this is compiled in an alphabet of its own.
const MAX_PLAIN_SIZE: usize = 256 << 10;
const NEST_LIMIT: u32 = 1000;

#[derive(Debug)]
pub struct Pattern {
    regex: Result<(Regex, Option<Alphabet>), PatternError>,
    pub quirks: Vec<Quirk>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PatternError {
    pub range: Range<usize>,
    pub fault: Fault,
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
    /// `\$`, which XSD does not have either. `[$]` keeps the meaning, and is not taken for an anchor.
    EscapedDollar,
    /// `?:` in a group or `?` after a repeat, which XSD does not have. Leaving it out keeps the meaning.
    Foreign,
    /// A dash in the middle of brackets that makes no range, as in `[0-9-_]`. `\-` keeps the meaning.
    LooseDash,
}

impl Pattern {
    /// Compiling is slow and files repeat their patterns, so recent ones are shared.
    pub fn new(source: &str) -> Arc<Pattern> {
        const KEPT: usize = 256;
        static RECENT: LazyLock<Mutex<FxHashMap<String, Arc<Pattern>>>> =
            LazyLock::new(Mutex::default);
        let recent = || RECENT.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(pattern) = recent().get(source) {
            return pattern.clone();
        }
        let pattern = Arc::new(Pattern::compile(source));
        let mut recent = recent();
        if recent.len() == KEPT {
            recent.clear();
        }
        recent.insert(source.into(), pattern.clone());
        pattern
    }

    fn compile(source: &str) -> Pattern {
        let (translated, quirks) = translate::translate(source);
        let regex = translated.and_then(|regex| {
            let build = |regex: &str, most| {
                RegexBuilder::new(regex)
                    .size_limit(most)
                    .nest_limit(NEST_LIMIT)
                    .build()
                    .ok()
            };
            let built = build(&regex, MAX_PLAIN_SIZE)
                .map(|plain| (plain, None))
                .or_else(|| match Alphabet::of(&regex) {
                    Some((alphabet, small)) => {
                        Some((build(&small, MAX_COMPILED_SIZE)?, Some(alphabet)))
                    }
                    None => Some((build(&regex, MAX_COMPILED_SIZE)?, None)),
                });
            built.ok_or(PatternError {
                range: 0..source.len(),
                fault: Fault::TooLarge,
            })
        });
        Pattern { regex, quirks }
    }

    pub fn error(&self) -> Option<&PatternError> {
        self.regex.as_ref().err()
    }

    pub fn matches(&self, text: &str) -> bool {
        match &self.regex {
            Ok((regex, None)) => regex.is_match(text),
            Ok((regex, Some(alphabet))) => regex.is_match(&alphabet.spell(text)),
            Err(_) => false,
        }
    }
}

/// A pattern that matches just this text.
pub fn escape(text: &str) -> String {
    text.chars()
        .flat_map(|c| {
            r"\|.?*+(){}[]^"
                .contains(c)
                .then_some('\\')
                .into_iter()
                .chain([c])
        })
        .collect()
}
