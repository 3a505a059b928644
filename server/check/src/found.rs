//! What elements have in a facet's place, as the bare values that a table is filtered by.

use ids_model::Entity;
use ids_spec::Facet;
use rayon::prelude::*;

use crate::case::Case;
use crate::facets;
use crate::grouping::CHUNK;
use crate::judge::{Judge, Task};

/// One text for each element, which is empty if it has nothing there. Unlike the words of a cause,
/// it has no quotes and is never cut short.
pub fn values_found(case: Case, facet: &Facet, elements: &[Entity]) -> Vec<String> {
    facets::with_judge(case, facet, BareValues { elements })
}

struct BareValues<'a> {
    elements: &'a [Entity],
}

impl Task for BareValues<'_> {
    type Output = Vec<String>;

    fn run(self, judge: impl Judge) -> Vec<String> {
        let elements = self.elements.par_iter().with_min_len(CHUNK);
        elements
            .map(|&element| judge.bare_values(element).join(", "))
            .collect()
    }
}
