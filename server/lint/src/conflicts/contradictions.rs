//! Keeps the contradictions between specifications, and searches anew where an edit bears on them.
//!
//! A demand's rivals have its subject, and a key that is among its own specification's probes. So
//! an edit matters only to the demands that could find one of the edited specifications.

use std::sync::Arc;

use ids_schema::PropertySets;
use ids_syntax::Part;
use rustc_hash::FxHashSet;

use super::fingerprints::{Bits, Fingerprints};
use super::search::{self, Contradiction, OwnedDemand, Place};
use crate::audit::Audited;
use crate::audits::Replaced;
use crate::finding::Finding;
use crate::rules::logic::contradiction;

#[derive(Clone, Debug, Default)]
pub(crate) struct Contradictions {
    /// One for each specification. With these, a search need not look into most of them.
    outlines: Vec<Outline>,
    found: Vec<Contradiction>,
}

#[derive(Clone, Debug)]
struct Outline {
    keys: Bits,
    probes: Bits,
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
            keys: Bits::of(&audited.digest.keys),
            probes: Bits::of(&audited.digest.probes),
        });
        self.outlines.splice(replaced.old.clone(), outlines);

        let mut keys = Fingerprints::default();
        let mut subjects = FxHashSet::default();
        for edited in removed.iter().chain(added) {
            keys.add(&edited.digest.keys);
            subjects.extend(edited.digest.demands.iter().map(|demand| demand.subject));
        }
        let mut is_affected = self.probing_for(&keys, all);
        is_affected[replaced.new.clone()].fill(true);

        let moved = self.found.iter().filter_map(|old| moved(old, replaced));
        let holds =
            |old: &Contradiction| !(is_affected[old.own.index] && subjects.contains(&old.subject));
        self.found = moved.filter(holds).collect();
        let demands = self.with_possible_rivals(&is_affected, &subjects, all);
        let fresh = search::contradictions(demands, |index| is_affected[index], sets);
        self.found.extend(fresh);
    }

    /// For each specification, whether one of these keys is among its probes.
    fn probing_for(&self, keys: &Fingerprints, all: &[Arc<Audited>]) -> Vec<bool> {
        let probes_for_one = |(outline, audited): (&Outline, &Arc<Audited>)| {
            keys.may_share_any(outline.probes) && keys.shares_any(&audited.digest.probes)
        };
        self.outlines.iter().zip(all).map(probes_for_one).collect()
    }

    /// The demands on these subjects, of the affected specifications and of all that they find.
    fn with_possible_rivals<'a>(
        &self,
        is_affected: &[bool],
        subjects: &FxHashSet<u64>,
        all: &'a [Arc<Audited>],
    ) -> Vec<OwnedDemand<'a>> {
        let mut probes = Fingerprints::default();
        for (audited, _) in all.iter().zip(is_affected).filter(|&(_, &is)| is) {
            probes.add(&audited.digest.probes);
        }
        let mut demands = Vec::new();
        for (owner_index, (owner, outline)) in all.iter().zip(&self.outlines).enumerate() {
            let is_found =
                || probes.may_share_any(outline.keys) && probes.shares_any(&owner.digest.keys);
            if !is_affected[owner_index] && !is_found() {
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

/// A contradiction with the indexes that its specifications have now, unless one was replaced.
fn moved(old: &Contradiction, replaced: &Replaced) -> Option<Contradiction> {
    let mut new = *old;
    new.own.index = replaced.new_index(old.own.index)?;
    new.rival.index = replaced.new_index(old.rival.index)?;
    Some(new)
}
