//! Matches texts with a regex, which is compiled when the first text comes.

use std::cell::RefCell;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::{Anchored, Input};
use regex_syntax::hir::Hir;
use rustc_hash::FxHashMap;

use super::limits::MAX_CACHES_SIZE;

#[derive(Debug)]
pub(super) struct Automaton {
    /// No other has it, even after this one is gone.
    id: u64,
    regex: Hir,
    compiled: OnceLock<Box<DFA>>,
}

impl Automaton {
    /// The size of the regex must be within the limit.
    pub fn new(regex: Hir) -> Automaton {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        Automaton {
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            regex,
            compiled: OnceLock::new(),
        }
    }

    pub fn matches(&self, text: &str) -> bool {
        // Nested counts make a search slow, and this spares it for a text that is plainly too long.
        let most_bytes = self.regex.properties().maximum_len();
        if most_bytes.is_some_and(|most| text.len() > most) {
            return false;
        }
        let dfa = self.compiled.get_or_init(|| Box::new(compile(&self.regex)));
        let input = Input::new(text).anchored(Anchored::Yes);
        let search = |cache: &mut Cache| dfa.try_search_fwd(cache, &input);
        let found = CACHES.with_borrow_mut(|caches| caches.lend(self.id, dfa, search));
        found.expect("the search is set never to give up").is_some()
    }
}

/// A pattern covers the whole text, so there is no need for a second automaton that runs backwards.
fn compile(regex: &Hir) -> DFA {
    let nfa = thompson::Compiler::new()
        .configure(thompson::Config::new().which_captures(WhichCaptures::None))
        .build_from_hir(regex)
        .expect("a regex within the size limit has few enough states");
    DFA::builder()
        .configure(DFA::config().skip_cache_capacity_check(true))
        .build_from_nfa(nfa)
        .expect("a pattern has no word boundary, which alone could be refused")
}

thread_local! {
    static CACHES: RefCell<Caches> = RefCell::default();
}

/// An automaton learns its states while it matches, and even a small one can learn megabytes.
/// So all that a thread uses share one limit, and start afresh when they pass it.
#[derive(Default)]
struct Caches {
    by_automaton: FxHashMap<u64, Box<Cache>>,
    size: usize,
}

impl Caches {
    fn lend<T>(&mut self, id: u64, dfa: &DFA, search: impl FnOnce(&mut Cache) -> T) -> T {
        if self.size > MAX_CACHES_SIZE {
            *self = Caches::default();
        }
        let cache = self.by_automaton.entry(id).or_insert_with(|| {
            let cache = Box::new(dfa.create_cache());
            self.size += size_of::<Cache>() + cache.memory_usage();
            cache
        });
        let size_before = cache.memory_usage();
        let found = search(cache);
        // A cache that was full has emptied itself, but keeps its memory.
        self.size += cache.memory_usage().saturating_sub(size_before);
        found
    }
}
