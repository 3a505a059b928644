//! XML Schema's patterns, which match the whole value in linear time.

mod classes;
mod translate;

use std::ops::Range;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use regex::{Regex, RegexBuilder};
use rustc_hash::FxHashMap;

/// The most memory that a compiled pattern may take.
pub const MAX_COMPILED_SIZE: usize = 10 << 20;

#[derive(Debug)]
pub struct Pattern {
    regex: Result<Regex, PatternError>,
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
    /// `?:` in a group or `?` after a repeat, which XSD does not have. Leaving it out keeps the meaning.
    Foreign,
}

impl Pattern {
    /// Compiling is slow and files repeat their patterns, so recent ones are shared.
    pub fn new(source: &str) -> Arc<Pattern> {
        const KEPT: usize = 256;
        static RECENT: LazyLock<Mutex<FxHashMap<String, Arc<Pattern>>>> = LazyLock::new(Mutex::default);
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
            let built = RegexBuilder::new(&regex).size_limit(MAX_COMPILED_SIZE).nest_limit(1000).build();
            built.map_err(|_| PatternError { range: 0..source.len(), fault: Fault::TooLarge })
        });
        Pattern { regex, quirks }
    }

    pub fn error(&self) -> Option<&PatternError> {
        self.regex.as_ref().err()
    }

    pub fn matches(&self, text: &str) -> bool {
        self.regex.as_ref().is_ok_and(|regex| regex.is_match(text))
    }
}

/// A pattern that matches just this text.
pub fn escape(text: &str) -> String {
    text.chars().flat_map(|c| r"\|.?*+(){}[]^".contains(c).then_some('\\').into_iter().chain([c])).collect()
}
