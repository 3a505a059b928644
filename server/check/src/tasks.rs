//! The tasks that run one facet over many elements.

use ids_model::Entity;
use ids_spec::Cardinality;
use rayon::prelude::*;

use crate::case::Case;
use crate::grouping::{Among, groups, sort_into};
use crate::index::Filed;
use crate::judge::{Found, Inquiry, Judge, Match, Task};
use crate::outcome::{Cause, Failures, NearMiss};

/// Keeps the elements that match.
pub(crate) struct Filter<'a> {
    pub case: Case<'a>,
    pub elements: Among<'a>,
}

impl Task for Filter<'_> {
    type Output = Vec<Entity>;

    fn run(self, judge: impl Judge) -> Vec<Entity> {
        let pile_of = |element| (judge.compare(element) == Match::Yes).then_some(0);
        let [matching] = sort_into(self.case.model, &judge, self.elements, pile_of);
        matching
    }
}

/// Keeps the elements that match, and apart from them those that nearly do.
pub(crate) struct Sift<'a> {
    pub case: Case<'a>,
    pub elements: Among<'a>,
}

pub(crate) struct Sifted {
    pub matching: Vec<Entity>,
    pub near: Vec<Entity>,
}

impl Task for Sift<'_> {
    type Output = Sifted;

    fn run(self, judge: impl Judge) -> Sifted {
        const MATCHING: usize = 0;
        const NEAR: usize = 1;
        let inquiry = Inquiry {
            case: self.case,
            is_strict: true,
            others_match: false,
        };
        let pile_of = |element| match judge.compare(element) {
            Match::Yes => Some(MATCHING),
            _ => judge.near_miss(element, inquiry).map(|_| NEAR),
        };
        let [matching, near] = sort_into(self.case.model, &judge, self.elements, pile_of);
        Sifted { matching, near }
    }
}

/// Finds the elements that fail a facet with this cardinality, and says why.
pub(crate) struct Explain<'a> {
    pub case: Case<'a>,
    pub elements: Among<'a>,
    pub cardinality: Cardinality,
}

impl Task for Explain<'_> {
    type Output = Failures;

    fn run(self, judge: impl Judge) -> Failures {
        let failing = groups(&judge, self.elements, |element| match self.cardinality {
            Cardinality::Required => judge.compare(element) != Match::Yes,
            Cardinality::Optional => judge.compare(element) == Match::Different,
            Cardinality::Prohibited => judge.is_forbidden(element),
        });
        let failing_count: usize = failing.iter().map(Vec::len).sum();
        let inquiry = Inquiry {
            case: self.case,
            is_strict: false,
            others_match: failing_count < self.elements.count(),
        };
        by_cause(failing, |element| {
            let near_miss = match self.cardinality {
                Cardinality::Prohibited => None,
                _ => judge.near_miss(element, inquiry),
            };
            Some((judge.found(element), near_miss))
        })
    }
}

/// Says what nearly selects the elements that a facet leaves out.
/// It drops those that are no near miss after all.
pub(crate) struct ExplainLeftOut<'a> {
    pub inquiry: Inquiry<'a>,
    pub elements: &'a [Entity],
}

impl Task for ExplainLeftOut<'_> {
    type Output = Failures;

    fn run(self, judge: impl Judge) -> Failures {
        let groups = groups(&judge, Among::Listed(self.elements), |_| true);
        by_cause(groups, |element| {
            let near_miss = judge.near_miss(element, self.inquiry)?;
            Some((judge.found(element), Some(near_miss)))
        })
    }
}

/// Says what each element has, whether it passes or not.
pub(crate) struct Survey<'a> {
    pub elements: &'a [Entity],
}

impl Task for Survey<'_> {
    type Output = Failures;

    fn run(self, judge: impl Judge) -> Failures {
        let groups = groups(&judge, Among::Listed(self.elements), |_| true);
        by_cause(groups, |element| Some((judge.found(element), None)))
    }
}

/// Finds the elements whose result rests on a guess.
pub(crate) struct FindDoubts<'a> {
    /// This is called only if the model has a defect that bears on the facet.
    pub elements: &'a dyn Fn() -> Vec<Entity>,
    /// The same elements, if they are filed.
    pub filed: Option<&'a Filed>,
}

impl Task for FindDoubts<'_> {
    type Output = Failures;

    fn run(self, judge: impl Judge) -> Failures {
        if !judge.may_doubt() {
            return Failures::default();
        }
        let is_doubtful = |element| judge.doubt(element).is_some();
        let doubtful = match self.filed {
            Some(filed) => groups(&judge, Among::Filed(filed), is_doubtful),
            None => groups(&judge, Among::Listed(&(self.elements)()), is_doubtful),
        };
        by_cause(doubtful, |element| {
            let doubt = judge.doubt(element)?;
            Some((Found::from(doubt), None))
        })
    }
}

/// Files the elements by what they have in the facet's place.
pub(crate) struct File<'a>(pub &'a [Entity]);

impl Task for File<'_> {
    type Output = Filed;

    fn run(self, judge: impl Judge) -> Filed {
        Filed::new(&judge, groups(&judge, Among::Listed(self.0), |_| true))
    }
}

/// Explains each group by its first element, and drops the groups that have no explanation.
fn by_cause(
    groups: Vec<Vec<Entity>>,
    explain: impl Fn(Entity) -> Option<(Found, Option<NearMiss>)> + Sync,
) -> Failures {
    const MIN_GROUPS_PER_THREAD: usize = 32;
    let cause_of = |elements: Vec<Entity>| {
        let (found, near_miss) = explain(elements[0])?;
        Some(Cause {
            found: found.phrase,
            brief: found.brief,
            near_miss,
            elements,
        })
    };
    let groups = groups.into_par_iter().with_min_len(MIN_GROUPS_PER_THREAD);
    Failures::from_causes(groups.filter_map(cause_of).collect())
}
