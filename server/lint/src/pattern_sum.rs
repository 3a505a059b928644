//! Adds up the sizes of a file's patterns, before any of them is compiled.
//!
//! Past the limit all are refused. So the outcome depends on the text alone, and not on the order
//! in which threads or edits have come to the patterns.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use ids_spec::Specification;
use ids_spec::pattern::{MAX_TOTAL_SIZE, Pattern};
use ids_syntax::{Attribute, Document, Part, Tree};
use rustc_hash::FxHashMap;

use crate::side_by_side;

/// To read a pattern takes about as long as to audit this many bytes of text.
const WORK_OF_ONE: usize = 2 << 10;

/// Each source counts once, as its uses share one pattern.
#[derive(Clone, Debug, Default)]
pub(crate) struct PatternSum {
    by_source: FxHashMap<String, Uses>,
    /// Of the patterns that are read.
    size: usize,
}

#[derive(Clone, Debug, Default)]
struct Uses {
    count: usize,
    /// It stays unread while the others are enough to pass the limit.
    pattern: Option<Arc<Pattern>>,
}

impl PatternSum {
    pub fn exceeds_limit(&self) -> bool {
        self.size > MAX_TOTAL_SIZE
    }

    pub fn update<'a>(&mut self, removed: impl Iterator<Item = &'a Tree>, added: &[Part]) {
        for source in added.iter().flat_map(|part| sources(&part.tree)) {
            let uses = self.by_source.entry(source.value().into()).or_default();
            uses.count += 1;
        }
        for source in removed.flat_map(sources) {
            self.remove(&source.value());
        }
        if !self.exceeds_limit() {
            self.read_up_to_limit();
        }
    }

    fn remove(&mut self, source: &str) {
        let Some(uses) = self.by_source.get_mut(source) else {
            return;
        };
        uses.count -= 1;
        if uses.count == 0 {
            self.size -= uses.pattern.as_ref().map_or(0, |pattern| pattern.size());
            self.by_source.remove(source);
        }
    }

    fn read_up_to_limit(&mut self) {
        let all = self.by_source.iter_mut();
        let unread: Vec<_> = all.filter(|(_, uses)| uses.pattern.is_none()).collect();
        let size = AtomicUsize::new(self.size);
        let read = |source: &str| {
            let pattern = (size.load(Relaxed) <= MAX_TOTAL_SIZE).then(|| Pattern::new(source))?;
            size.fetch_add(pattern.size(), Relaxed);
            Some(pattern)
        };
        let patterns = side_by_side::map(&unread, |_| WORK_OF_ONE, |(source, _)| read(source));
        for ((_, uses), pattern) in unread.into_iter().zip(patterns) {
            uses.pattern = pattern;
        }
        self.size = size.into_inner();
    }
}

/// The attributes that hold the sources of a specification's patterns.
pub(crate) fn sources(tree: &Tree) -> impl Iterator<Item = Attribute<'_>> {
    // Most have none, and the text is quicker to search than the nodes.
    let nodes = tree.text().contains("pattern").then(|| tree.nodes());
    let nodes = nodes.into_iter().flatten();
    nodes
        .filter(|node| node.name() == "pattern")
        .filter_map(|pattern| pattern.attribute("value"))
}

/// Each specification with where it starts, without an audit but within the limit on patterns.
pub fn read_specifications(document: &Document) -> Vec<(usize, Specification)> {
    let mut sum = PatternSum::default();
    sum.update(std::iter::empty(), document.parts());
    let read = match sum.exceeds_limit() {
        true => Specification::read_without_patterns,
        false => Specification::read,
    };
    let parts = document.parts().iter();
    parts.map(|part| (part.start, read(&part.tree))).collect()
}
