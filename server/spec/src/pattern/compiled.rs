//! Reads a pattern once, and matches texts with it.

use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use regex_syntax::ParserBuilder;

use super::alphabet::Alphabet;
use super::automaton::Automaton;
use super::faults::{PatternError, Quirk};
use super::limits::{MAX_COMPILED_SIZE, MAX_PLAIN_SIZE, MAX_REGEX_NESTING};
use super::shared::Shared;
use super::size;
use super::translate::translate;

/// Compiling is slow and files repeat their patterns.
static SHARED: LazyLock<Mutex<Shared<Pattern>>> = LazyLock::new(Mutex::default);

#[derive(Debug)]
pub struct Pattern {
    matcher: Result<Matcher, PatternError>,
    size: usize,
    pub quirks: Vec<Quirk>,
}

impl Pattern {
    /// The pattern, which is shared with all other uses of the same source.
    pub fn new(source: &str) -> Arc<Pattern> {
        let lock_shared = || SHARED.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(pattern) = lock_shared().get(source) {
            return pattern;
        }
        // The lock is not held here, so that a slow pattern stalls no other thread.
        let pattern = Pattern::read(source);
        let size = pattern.size;
        lock_shared().add(source, pattern, size)
    }

    /// Stands for a pattern that is not even read. It counts as too large.
    pub fn refused(source: &str) -> Arc<Pattern> {
        Arc::new(Pattern {
            matcher: Err(PatternError::too_large(source)),
            size: 0,
            quirks: Vec::new(),
        })
    }

    fn read(source: &str) -> Pattern {
        let (translated, quirks) = translate(source);
        let matcher = translated
            .and_then(|regex| Matcher::new(&regex).ok_or(PatternError::too_large(source)));
        let size = size::of_source(source) + matcher.as_ref().map_or(0, |matcher| matcher.size);
        Pattern {
            matcher,
            size,
            quirks,
        }
    }

    pub fn error(&self) -> Option<&PatternError> {
        self.matcher.as_ref().err()
    }

    /// About how many bytes it takes once it has matched a text. Its source alone decides that.
    pub fn size(&self) -> usize {
        self.size
    }

    /// A faulty pattern matches nothing.
    pub fn matches(&self, text: &str) -> bool {
        let Ok(matcher) = &self.matcher else {
            return false;
        };
        match &matcher.alphabet {
            None => matcher.automaton.matches(text),
            Some(alphabet) => matcher.automaton.matches(&alphabet.spell(text)),
        }
    }
}

#[derive(Debug)]
struct Matcher {
    automaton: Automaton,
    /// If there is one, each text must be spelt in it before the automaton can match it.
    alphabet: Option<Alphabet>,
    size: usize,
}

impl Matcher {
    /// `None` if the regex is too large in any form.
    fn new(regex: &str) -> Option<Matcher> {
        let mut parser = ParserBuilder::new().nest_limit(MAX_REGEX_NESTING).build();
        let plain = parser.parse(regex).ok()?;
        let plain_size = size::of_automaton(&plain);
        let rewritten = (plain_size > MAX_PLAIN_SIZE).then(|| Alphabet::of(&plain));
        let (regex, alphabet, size) = match rewritten.flatten() {
            Some((alphabet, regex)) => {
                let size = size::of_automaton(&regex).saturating_add(alphabet.size());
                (regex, Some(alphabet), size)
            }
            None => (plain, None, plain_size),
        };
        (size <= MAX_COMPILED_SIZE).then(|| Matcher {
            automaton: Automaton::new(regex),
            alphabet,
            size,
        })
    }
}

/// Whether a text has the syntax of a pattern. It is much quicker to tell than to read one.
pub fn is_well_formed(source: &str) -> bool {
    translate(source).0.is_ok()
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
