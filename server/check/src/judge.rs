//! What each kind of facet must be able to say about an element.

use std::borrow::Cow;
use std::hash::Hash;

use ids_model::{Datum, Entity};
use ids_schema::Scalar;
use ids_spec::Literal;

use crate::case::Case;
use crate::outcome::NearMiss;
use crate::sentences::{Phrase, ValueInWords};

/// How an element stands to a facet, whatever its cardinality.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Match {
    /// It has nothing there.
    Absent,
    /// It has something there that says nothing, or only a part of what is asked.
    Incomplete,
    /// It has another value.
    Different,
    Yes,
}

/// The circumstances in which a near miss is looked for.
#[derive(Clone, Copy)]
pub(crate) struct Inquiry<'a> {
    pub case: Case<'a>,
    /// Whether the near miss would be a warning by itself.
    /// It must then be all that keeps the element out.
    pub is_strict: bool,
    /// Whether other elements meet the facet.
    /// A remedy may then widen it, but must not replace what it asks.
    pub others_match: bool,
}

/// What an element has in a facet's place.
pub(crate) struct Found {
    pub phrase: Phrase,
    /// The same without the name of the property or attribute.
    pub brief: Option<Phrase>,
}

impl Found {
    /// The brief form is of use only where the facet names one property or attribute exactly.
    pub fn value(words: ValueInWords, is_named_exactly: bool) -> Found {
        Found {
            phrase: Phrase::Have(words.full),
            brief: is_named_exactly.then_some(Phrase::Have(words.brief)),
        }
    }
}

impl From<Phrase> for Found {
    fn from(phrase: Phrase) -> Found {
        Found {
            phrase,
            brief: None,
        }
    }
}

/// Holds elements against one facet.
pub(crate) trait Judge: Sync {
    /// A cheap stand-in for all that the methods below look at in an element.
    /// Elements with equal keys are judged only once. It must not depend on the value that the
    /// facet asks for, as facets that differ only in that share their groups.
    type Key: Hash + Eq + Send;

    fn key(&self, element: Entity) -> Self::Key;

    fn compare(&self, element: Entity) -> Match;

    /// Whether the element has what a prohibited facet forbids.
    fn is_forbidden(&self, element: Entity) -> bool {
        self.compare(element) == Match::Yes
    }

    fn found(&self, element: Entity) -> Found;

    /// The values that [`Judge::found`] speaks of, with no words around them.
    fn bare_values(&self, element: Entity) -> Vec<String>;

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss>;

    /// Whether the model has a defect that could give any element a [`Judge::doubt`].
    fn may_doubt(&self) -> bool;

    /// The guess about the model that the element's result rests on.
    fn doubt(&self, element: Entity) -> Option<Phrase>;

    /// The values that the facet's limits are held against.
    fn values(&self, _element: Entity) -> Vec<Datum<'_>> {
        Vec::new()
    }

    /// Every text of the element that a listed value could be held against, whatever the list is.
    /// `None` if anything else could be, such as a number.
    fn texts(&self, _element: Entity) -> Option<Vec<Cow<'_, str>>> {
        None
    }

    /// The facet's listed values, if an element with only [`Judge::texts`] can match it, or
    /// strictly be a near miss, just by sharing a loose form with one of them.
    fn listed_texts(&self) -> Option<&[Literal]> {
        None
    }
}

/// `None` if any of the values is no text.
pub(crate) fn only_texts<'a>(data: impl Iterator<Item = Datum<'a>>) -> Option<Vec<Cow<'a, str>>> {
    let text = |datum: Datum<'a>| match datum.value {
        Scalar::Text(text) => Some(text),
        _ => None,
    };
    data.map(text).collect()
}

/// Work that can be done with the judge of any kind of facet.
/// It is a trait because a closure cannot be generic over the judge's type.
pub(crate) trait Task {
    type Output;

    fn run(self, judge: impl Judge) -> Self::Output;
}
