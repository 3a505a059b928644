//! The elements that fail a facet, grouped by their cause.

use std::cmp::Reverse;

use ids_model::Entity;
use serde::{Deserialize, Serialize};

use super::near_miss::{NearMiss, Remedy};
use crate::counts::totals;
use crate::sentences::{self, Phrase};

/// How many causes, near misses or remedies one message lists.
pub(super) const MAX_SHOWN: usize = 4;

/// The elements that fail one facet.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Failures {
    pub count: usize,
    /// The most frequent first.
    pub causes: Vec<Cause>,
}

/// Elements that have the same thing in the facet's place.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Cause {
    pub found: Phrase,
    /// The same without the name of the property or attribute, for a line below one that names it.
    pub brief: Option<Phrase>,
    pub near_miss: Option<NearMiss>,
    pub elements: Vec<Entity>,
}

impl Cause {
    pub(crate) fn plain(found: Phrase, elements: Vec<Entity>) -> Cause {
        Cause {
            found,
            brief: None,
            near_miss: None,
            elements,
        }
    }

    pub(super) fn near_phrase(&self) -> Option<&Phrase> {
        self.near_miss.as_ref().map(|near_miss| &near_miss.phrase)
    }

    /// Causes with equal wording are one cause to a user.
    fn wording(&self) -> (&Phrase, Option<&Phrase>) {
        (&self.found, self.near_phrase())
    }

    /// Why one of its elements fails.
    pub fn reason(&self) -> String {
        self.found.said_of(1) + &sentences::near_miss_aside(self.near_phrase(), 1)
    }

    /// "31 have no such property (near miss: they have it in another set)"
    pub fn sentence(&self) -> String {
        let count = self.elements.len();
        self.found.counted(count) + &sentences::near_miss_aside(self.near_phrase(), count)
    }
}

impl Failures {
    pub(crate) fn of_prohibited(elements: Vec<Entity>) -> Failures {
        let cause = Cause::plain(sentences::selected_though_prohibited(), elements);
        Failures::from_causes(vec![cause])
    }

    /// Joins the causes that say the same, as different records can, and puts the
    /// most frequent first.
    pub(crate) fn from_causes(mut causes: Vec<Cause>) -> Failures {
        causes.retain(|cause| !cause.elements.is_empty());
        causes.sort_unstable_by(|left, right| {
            let by_wording = left.wording().cmp(&right.wording());
            by_wording.then(left.elements[0].cmp(&right.elements[0]))
        });
        causes.dedup_by(|next, kept| {
            let is_same = next.wording() == kept.wording();
            if is_same {
                kept.elements.append(&mut next.elements);
            }
            is_same
        });
        causes.sort_by_cached_key(|cause| Reverse(cause.elements.len()));
        Failures {
            count: causes.iter().map(|cause| cause.elements.len()).sum(),
            causes,
        }
    }

    /// Every element, cause by cause.
    pub fn elements(&self) -> impl Iterator<Item = Entity> {
        self.causes
            .iter()
            .flat_map(|cause| &cause.elements)
            .copied()
    }

    /// The failing element that comes first in the file.
    pub fn first(&self) -> Option<Entity> {
        self.elements().min()
    }

    /// Every failing element in the order of the file, with the index of its cause.
    pub fn in_order(&self) -> Vec<(Entity, usize)> {
        let mut elements = Vec::new();
        for (index, cause) in self.causes.iter().enumerate() {
            elements.extend(cause.elements.iter().map(|&element| (element, index)));
        }
        // They come in long runs that are in order already, which this sort only merges.
        elements.sort_by_key(|&(element, _)| element);
        elements
    }

    /// What the elements have, with how many have it, the most frequent first.
    pub fn found(&self) -> Vec<(&Phrase, usize)> {
        let causes = self.causes.iter();
        totals(causes.map(|cause| (&cause.found, cause.elements.len())))
    }

    /// The distinct edits that the near misses offer.
    pub fn remedies(&self) -> Vec<Remedy> {
        let mut distinct = Vec::new();
        for cause in &self.causes {
            if let Some(near_miss) = &cause.near_miss
                && let Some(remedy) = &near_miss.remedy
                && distinct.len() < MAX_SHOWN
                && !distinct.contains(remedy)
            {
                distinct.push(remedy.clone());
            }
        }
        distinct
    }
}
