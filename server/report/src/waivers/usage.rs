//! Finds out what each row has waived.

use ids_check::Outcome;
use ids_model::Model;
use ids_spec::Specification;
use rustc_hash::FxHashSet;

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
        outcomes: impl Iterator<Item = (&'a str, &'a Specification, &'a Model, &'a Outcome)>,
    ) -> Vec<Usage> {
        let mut usages = vec![Usage::default(); self.entries.len()];
        let mut all_demands = Vec::new();
        for (ids, specification, model, outcome) in outcomes {
            let Some(scope) = self.scope(ids, specification) else {
                continue;
            };
            let demand = number_of_demand(specification, &mut all_demands);
            for waived in &outcome.waived {
                let elements = waived.failures.elements();
                let global_ids: FxHashSet<_> =
                    elements.flat_map(|it| model.global_id(it)).collect();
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
