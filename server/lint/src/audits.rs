//! Keeps the audit of each specification, and renews those that an edit has touched.

use std::ops::Range;
use std::sync::Arc;

use ids_syntax::{Part, Tree};
use rustc_hash::FxHashMap;

use crate::audit::{Audit, Audited};
use crate::side_by_side;

/// One for each of the document's parts, or none if it is not IDS.
#[derive(Clone, Debug, Default)]
pub(crate) struct Audits {
    audited: Vec<Arc<Audited>>,
    /// What each key asks of every audit. A look into each would miss the processor's cache.
    labels: Vec<Label>,
}

#[derive(Clone, Debug)]
struct Label {
    tree: Arc<Tree>,
    has_findings_or_ignores: bool,
}

/// The run of specifications that an edit has replaced. All before and after it are as they were.
pub(crate) struct Replaced {
    pub old: Range<usize>,
    pub new: Range<usize>,
}

impl Audits {
    pub fn all(&self) -> &[Arc<Audited>] {
        &self.audited
    }

    /// The audits that have findings or ignore comments, each with its index.
    pub fn not_empty(&self) -> impl Iterator<Item = (usize, &Audit)> {
        let labels = self.labels.iter().enumerate();
        labels
            .filter(|(_, label)| label.has_findings_or_ignores)
            .map(|(index, _)| (index, &self.audited[index].audit))
    }

    /// A specification that an edit left alone has the same tree as before.
    pub fn replaced_in(&self, parts: &[Part]) -> Replaced {
        let is_kept = |(label, part): &(&Label, &Part)| Arc::ptr_eq(&label.tree, &part.tree);
        let before = self.labels.iter().zip(parts).take_while(is_kept).count();
        let (old_rest, new_rest) = (&self.labels[before..], &parts[before..]);
        let from_the_end = old_rest.iter().rev().zip(new_rest.iter().rev());
        let after = from_the_end.take_while(is_kept).count();
        Replaced {
            old: before..self.labels.len() - after,
            new: before..parts.len() - after,
        }
    }

    /// Gives the audits that stood in the replaced run.
    pub fn renew(
        &mut self,
        replaced: &Replaced,
        parts: &[Part],
        audit: impl Fn(&Arc<Tree>) -> Audited + Sync,
    ) -> Vec<Arc<Audited>> {
        // Several edits at once may have left some in the run alone.
        let reusable: FxHashMap<_, _> = self.audited[replaced.old.clone()]
            .iter()
            .map(|audited| (Arc::as_ptr(&audited.specification.tree), audited))
            .collect();
        let parts = &parts[replaced.new.clone()];
        let kept = |part: &Part| reusable.get(&Arc::as_ptr(&part.tree)).copied().cloned();
        let new_parts: Vec<_> = parts.iter().filter(|part| kept(part).is_none()).collect();
        let mut fresh = side_by_side::map(
            &new_parts,
            |part| part.span().range().len(),
            |part| Arc::new(audit(&part.tree)),
        )
        .into_iter();
        let renewed: Vec<_> = parts
            .iter()
            .filter_map(|part| kept(part).or_else(|| fresh.next()))
            .collect();

        let labels = renewed.iter().map(|audited| Label::of(audited));
        self.labels.splice(replaced.old.clone(), labels);
        self.audited.splice(replaced.old.clone(), renewed).collect()
    }
}

impl Label {
    fn of(audited: &Audited) -> Label {
        let Audit { findings, ignores } = &audited.audit;
        Label {
            tree: audited.specification.tree.clone(),
            has_findings_or_ignores: !findings.is_empty() || !ignores.is_empty(),
        }
    }
}

impl Replaced {
    /// Where the specification that had this index is now, unless it was replaced.
    pub fn new_index(&self, old: usize) -> Option<usize> {
        if old < self.old.start {
            return Some(old);
        }
        Some(old.checked_sub(self.old.end)? + self.new.end)
    }
}
