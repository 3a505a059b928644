//! Finds out what each row has waived.

use std::ptr;
use std::sync::Arc;

use ids_check::Outcome;
use ids_spec::Specification;
use rustc_hash::{FxHashMap, FxHashSet};

use super::table::Waivers;
use crate::meaning::meaning;

/// What one row has waived.
#[derive(Clone, Default)]
pub(super) struct Usage {
    /// One number for each specification in which it waives. Those that ask the same share one.
    demands: Vec<usize>,
    /// How many rows cover the same failure, itself included.
    peers: usize,
}

impl Usage {
    pub fn is_idle(&self) -> bool {
        self.demands.is_empty()
    }

    /// Whether it was probably written for just one of the specifications in which it waives.
    pub fn is_too_wide(&self) -> bool {
        self.demands.len() > self.peers
    }
}

impl Waivers {
    /// One for each entry. Rows that say the same are all in use, though only one of them gives
    /// the justification.
    pub(super) fn usage<'a>(
        &self,
        outcomes: impl Iterator<Item = (&'a str, &'a Specification, &'a Outcome)>,
    ) -> Vec<Usage> {
        let mut usages = vec![Usage::default(); self.entries.len()];
        let mut all_demands = Vec::new();
        // A waiver's row has the GlobalId of its element, so the model is not needed.
        let entries = self.entries.iter();
        let global_id_of: FxHashMap<_, _> = entries
            .map(|entry| (Arc::as_ptr(&entry.waiver), &entry.global_id))
            .collect();
        for (ids, specification, outcome) in outcomes {
            let Some(scope) = self.scope(ids, specification) else {
                continue;
            };
            let demand = number_of_demand(specification, &mut all_demands);
            for waived in &outcome.waived {
                let waivers = waived.failures.elements().map(|it| waived.waiver(it));
                let global_ids: FxHashSet<_> = waivers
                    .filter_map(|waiver| global_id_of.get(&ptr::from_ref(waiver)))
                    .collect();
                for rows in global_ids
                    .iter()
                    .map(|id| scope.rows(waived.requirement, id))
                {
                    for &row in &rows {
                        let usage = &mut usages[row];
                        usage.peers = usage.peers.max(rows.len());
                        if !usage.demands.contains(&demand) {
                            usage.demands.push(demand);
                        }
                    }
                }
            }
        }
        usages
    }
}

fn number_of_demand(specification: &Specification, known: &mut Vec<Vec<String>>) -> usize {
    let demand: Vec<_> = specification.requirements.iter().map(meaning).collect();
    known
        .iter()
        .position(|it| *it == demand)
        .unwrap_or_else(|| {
            known.push(demand);
            known.len() - 1
        })
}
