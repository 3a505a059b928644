//! Failures that someone has accepted, each with its justification.

use std::cmp::Reverse;
use std::sync::Arc;

use ids_model::Entity;
use rustc_hash::FxHashMap;

use super::failures::{Cause, Failures};

/// Why a failure is accepted.
#[derive(Debug)]
pub struct Waiver {
    /// Its row in the table of waivers, counted from 1.
    pub row: usize,
    pub justification: String,
    /// The last day on which it holds, such as `2027-03-31`.
    pub until: Option<String>,
}

/// The waived failures of one requirement.
#[derive(Debug)]
pub struct Waived {
    /// The index of the requirement, or `None` for what a prohibited specification selects.
    pub requirement: Option<usize>,
    pub failures: Failures,
    waivers: FxHashMap<Entity, Arc<Waiver>>,
}

impl Waived {
    /// Takes the elements that have a waiver out of `failures`. `None` if none has.
    pub(super) fn take_from(
        failures: &mut Failures,
        requirement: Option<usize>,
        mut waiver_of: impl FnMut(Entity) -> Option<Arc<Waiver>>,
    ) -> Option<Waived> {
        let mut waivers = FxHashMap::default();
        let mut causes = Vec::new();
        for cause in &mut failures.causes {
            let is_waived = |&mut element: &mut Entity| {
                let waiver = waiver_of(element);
                waiver
                    .map(|waiver| waivers.insert(element, waiver))
                    .is_some()
            };
            let elements: Vec<_> = cause.elements.extract_if(.., is_waived).collect();
            if !elements.is_empty() {
                causes.push(Cause {
                    found: cause.found.clone(),
                    brief: cause.brief.clone(),
                    near_miss: cause.near_miss.clone(),
                    elements,
                });
            }
        }
        if causes.is_empty() {
            return None;
        }
        *failures = Failures::from_causes(std::mem::take(&mut failures.causes));
        Some(Waived {
            requirement,
            failures: Failures::from_causes(causes),
            waivers,
        })
    }

    /// The waiver of one of its own elements.
    pub fn waiver(&self, element: Entity) -> &Waiver {
        &self.waivers[&element]
    }

    /// One waiver for each justification and date, with how many elements share those. The most
    /// frequent comes first.
    pub fn justifications(&self) -> Vec<(&Waiver, usize)> {
        let mut shared = FxHashMap::default();
        for waiver in self.waivers.values() {
            let words = (&waiver.justification, &waiver.until);
            let (first, count) = shared.entry(words).or_insert((&**waiver, 0));
            if waiver.row < first.row {
                *first = waiver;
            }
            *count += 1;
        }
        let mut counts: Vec<_> = shared.into_values().collect();
        counts.sort_by_key(|&(waiver, count)| (Reverse(count), waiver.row, &waiver.justification));
        counts
    }
}
