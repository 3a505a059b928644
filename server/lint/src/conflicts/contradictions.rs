//! Keeps the contradictions between specifications, and searches anew where an edit bears on them.
//!
//! A demand's rivals have its subject, and a key that is among its own specification's probes. So
//! an edit matters only to the demands that could find one of the edited specifications.

use std::sync::Arc;

use ids_schema::PropertySets;
use ids_syntax::Part;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::search::{self, Contradiction, OwnedDemand, Place};
use crate::audit::Audited;
use crate::audits::Replaced;
use crate::finding::Finding;
use crate::rules::logic::contradiction;

#[derive(Clone, Debug, Default)]
pub(crate) struct Contradictions {
    /// One for each specification.
    outlines: Vec<Outline>,
    found: Vec<Contradiction>,
}

/// Copies from a digest. A look into each specification would miss the processor's cache.
#[derive(Clone, Debug)]
struct Outline {
    keys: SmallVec<[u64; 2]>,
    probes: SmallVec<[u64; 4]>,
}

impl Contradictions {
    /// `removed` stood in the replaced run, and `all` are the specifications as they are now.
    pub fn update(
        &mut self,
        replaced: &Replaced,
        removed: &[Arc<Audited>],
        all: &[Arc<Audited>],
        sets: &PropertySets,
    ) {
        let added = &all[replaced.new.clone()];
        let outlines = added.iter().map(|audited| Outline {
            keys: SmallVec::from_slice(&audited.digest.keys),
            probes: SmallVec::from_slice(&audited.digest.probes),
        });
        self.outlines.splice(replaced.old.clone(), outlines);

        let mut keys = FxHashSet::default();
        let mut subjects = FxHashSet::default();
        for edited in removed.iter().chain(added) {
            keys.extend(&edited.digest.keys);
            subjects.extend(edited.digest.demands.iter().map(|demand| demand.subject));
        }
        let finds_edited = |outline: &Outline| has_any(&keys, &outline.probes);
        let mut is_affected: Vec<_> = self.outlines.iter().map(finds_edited).collect();
        is_affected[replaced.new.clone()].fill(true);

        let earlier = self.found.iter().filter_map(|old| moved(old, replaced));
        let is_outdated =
            |old: &Contradiction| is_affected[old.own.index] && subjects.contains(&old.subject);
        self.found = earlier.filter(|old| !is_outdated(old)).collect();
        let demands = self.with_possible_rivals(&is_affected, &subjects, all);
        let fresh = search::contradictions(demands, |index| is_affected[index], sets);
        self.found.extend(fresh);
    }

    /// The demands on these subjects, of the affected specifications and of all that they find.
    fn with_possible_rivals<'a>(
        &self,
        is_affected: &[bool],
        subjects: &FxHashSet<u64>,
        all: &'a [Arc<Audited>],
    ) -> Vec<OwnedDemand<'a>> {
        let mut probes = FxHashSet::default();
        for (audited, _) in all.iter().zip(is_affected).filter(|&(_, &is)| is) {
            probes.extend(&audited.digest.probes);
        }
        let mut demands = Vec::new();
        for (owner_index, (owner, outline)) in all.iter().zip(&self.outlines).enumerate() {
            if !is_affected[owner_index] && !has_any(&probes, &outline.keys) {
                continue;
            }
            let own = owner.digest.demands.iter();
            let on_subjects = own.filter(|demand| subjects.contains(&demand.subject));
            demands.extend(on_subjects.map(|demand| OwnedDemand {
                owner_index,
                owner,
                demand,
            }));
        }
        demands
    }

    /// Their spans count from the start of the document.
    pub fn findings(&self, all: &[Arc<Audited>], parts: &[Part]) -> impl Iterator<Item = Finding> {
        let span_of = |place: Place| place.span.shifted(parts[place.index].start);
        self.found.iter().map(move |found| {
            let name = &all[found.rival.index].specification.name;
            contradiction::between_specifications(span_of(found.own), name, span_of(found.rival))
        })
    }
}

fn has_any(set: &FxHashSet<u64>, fingerprints: &[u64]) -> bool {
    fingerprints.iter().any(|one| set.contains(one))
}

/// A contradiction with the indexes that its specifications have now, unless one was replaced.
fn moved(old: &Contradiction, replaced: &Replaced) -> Option<Contradiction> {
    let mut new = *old;
    new.own.index = replaced.new_index(old.own.index)?;
    new.rival.index = replaced.new_index(old.rival.index)?;
    Some(new)
}
