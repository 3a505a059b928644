//! What each kind of facet must be able to say about an element.

use std::hash::Hash;

use ids_model::{Datum, Entity};

use crate::case::Case;
use crate::outcome::{NearMiss, Phrase};

/// How an element stands to a facet, whatever its cardinality.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Match {
    /// It has nothing there.
    Absent,
    /// It has something there that says nothing, or only a part of what is asked.
    Incomplete,
    /// It has another value.
    Other,
    Yes,
}

/// The circumstances in which a near miss is looked for.
#[derive(Clone, Copy)]
pub(crate) struct Inquiry<'a> {
    pub case: Case<'a>,
    /// Whether the near miss would be a warning by itself. It must then be all that keeps the element out.
    pub is_strict: bool,
    /// Whether other elements meet the facet. A remedy may then widen it, but must not replace what it asks.
    pub others_match: bool,
}

/// What an element has in a facet's place.
pub(crate) struct Found {
    pub phrase: Phrase,
    /// The same without the name of the property or attribute.
    pub brief: Option<Phrase>,
}

impl From<Phrase> for Found {
    fn from(phrase: Phrase) -> Found {
        Found {
            phrase,
            brief: None,
        }
    }
}

pub(crate) trait Judge: Sync {
    /// A cheap stand-in for all that the methods below look at in an element.
    type Key: Hash + Eq + Send;

    fn key(&self, element: Entity) -> Self::Key;

    fn compare(&self, element: Entity) -> Match;

    /// Whether the element has what a prohibited facet forbids.
    fn is_forbidden(&self, element: Entity) -> bool {
        self.compare(element) == Match::Yes
    }

    fn found(&self, element: Entity) -> Found;

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss>;

    /// Whether the model has a defect that could give any element a [`Judge::doubt`].
    fn may_doubt(&self) -> bool;

    /// The guess about the model that the element's result rests on.
    fn doubt(&self, element: Entity) -> Option<Phrase>;

    /// The values that the facet's limits are held against.
    fn values(&self, _element: Entity) -> Vec<Datum<'_>> {
        Vec::new()
    }
}

/// What can be done with any judge.
pub(crate) trait Task {
    type Output;

    fn run(self, judge: impl Judge) -> Self::Output;
}
