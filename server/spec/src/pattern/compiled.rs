//! Compiles a pattern once, and matches texts with it.

use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use regex::{Regex, RegexBuilder};
use rustc_hash::FxHashMap;

use super::alphabet::Alphabet;
use super::faults::{PatternError, Quirk};
use super::limits::{MAX_COMPILED_SIZE, MAX_PLAIN_SIZE, MAX_REGEX_NESTING};
use super::translate::translate;

/// Compiling is slow and files repeat their patterns, so recent ones are kept by their source.
static RECENT: LazyLock<Mutex<FxHashMap<String, Arc<Pattern>>>> = LazyLock::new(Mutex::default);
const MAX_RECENT: usize = 256;

#[derive(Debug)]
pub struct Pattern {
    matcher: Result<Matcher, PatternError>,
    pub quirks: Vec<Quirk>,
}

impl Pattern {
    /// The compiled pattern, which is shared with recent uses of the same source.
    pub fn new(source: &str) -> Arc<Pattern> {
        let lock_recent = || RECENT.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(pattern) = lock_recent().get(source) {
            return pattern.clone();
        }
        // The lock is not held here, so that a slow pattern stalls no other thread.
        let pattern = Arc::new(Pattern::compile(source));
        let mut recent = lock_recent();
        if recent.len() == MAX_RECENT {
            recent.clear();
        }
        recent.insert(source.into(), pattern.clone());
        pattern
    }

    fn compile(source: &str) -> Pattern {
        let (translated, quirks) = translate(source);
        let matcher = translated
            .and_then(|regex| Matcher::new(&regex).ok_or(PatternError::too_large(source)));
        Pattern { matcher, quirks }
    }

    pub fn error(&self) -> Option<&PatternError> {
        self.matcher.as_ref().err()
    }

    /// A faulty pattern matches nothing.
    pub fn matches(&self, text: &str) -> bool {
        match &self.matcher {
            Ok(Matcher::Plain(regex)) => regex.is_match(text),
            Ok(Matcher::InAlphabet(regex, alphabet)) => regex.is_match(&alphabet.spell(text)),
            Err(_) => false,
        }
    }
}

#[derive(Debug)]
enum Matcher {
    Plain(Regex),
    /// Each text must be spelt in the alphabet before the regex can match it.
    InAlphabet(Regex, Alphabet),
}

impl Matcher {
    /// `None` if the regex is too large in any form.
    fn new(regex: &str) -> Option<Matcher> {
        if let Some(small) = build(regex, MAX_PLAIN_SIZE) {
            return Some(Matcher::Plain(small));
        }
        let Some((alphabet, rewritten)) = Alphabet::of(regex) else {
            return build(regex, MAX_COMPILED_SIZE).map(Matcher::Plain);
        };
        let compiled = build(&rewritten, MAX_COMPILED_SIZE)?;
        Some(Matcher::InAlphabet(compiled, alphabet))
    }
}

fn build(regex: &str, size_limit: usize) -> Option<Regex> {
    RegexBuilder::new(regex)
        .size_limit(size_limit)
        .nest_limit(MAX_REGEX_NESTING)
        .build()
        .ok()
}

/// A pattern that matches just this text.
pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if r"\|.?*+(){}[]^".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}
