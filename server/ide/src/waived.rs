//! The waived failures of a requirement, grouped as the editor lists them.

use ids_check::{Cause, Waived, Waiver};
use ids_model::Entity;
use rustc_hash::FxHashMap;

use crate::sentences::labels;

/// The elements of one cause that have the same justification and date.
pub struct WaivedGroup<'a> {
    pub waiver: &'a Waiver,
    pub elements: Vec<Entity>,
    cause: &'a Cause,
}

impl WaivedGroup<'_> {
    /// `2 have "EI30"`
    pub fn found(&self) -> String {
        self.cause.found.counted(self.elements.len())
    }
}

/// Cause by cause, and within a cause in the order of its elements.
pub fn waived_groups(waived: &Waived) -> Vec<WaivedGroup<'_>> {
    let mut groups = Vec::new();
    for cause in &waived.failures.causes {
        let mut places = FxHashMap::default();
        for &element in &cause.elements {
            let waiver = waived.waiver(element);
            let words = (&waiver.justification, &waiver.until);
            let place = *places.entry(words).or_insert(groups.len());
            if place == groups.len() {
                groups.push(WaivedGroup {
                    waiver,
                    elements: Vec::new(),
                    cause,
                });
            }
            groups[place].elements.push(element);
        }
    }
    groups
}

/// "Agreed with the fire officer (until 2027-03-31)"
pub fn justification(waiver: &Waiver) -> String {
    labels::justified(&waiver.justification, waiver.until.as_deref())
}
