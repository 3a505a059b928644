//! Holds properties against the data type and the value that a facet asks for.

use ids_model::{Datum, Model, Property, PropertyValue, Symbol};
use smallvec::SmallVec;

use super::lookup::Matches;
use crate::judge::Match;
use crate::near::Wanted;

pub(super) struct Terms<'a> {
    pub model: &'a Model,
    pub facet: &'a ids_spec::Property,
    pub value: Option<Wanted<'a>>,
}

/// What decides an element's result.
#[derive(Clone, Copy)]
pub(super) enum Decision {
    By(Symbol, Property, Match),
    /// A set that matches and has no such property.
    LackingIn(Symbol),
    NoSet,
}

impl Decision {
    pub fn outcome(self) -> Match {
        match self {
            Decision::By(.., outcome) => outcome,
            Decision::LackingIn(_) | Decision::NoSet => Match::Absent,
        }
    }
}

impl<'a> Terms<'a> {
    pub fn new(model: &'a Model, facet: &'a ids_spec::Property) -> Terms<'a> {
        Terms {
            model,
            facet,
            value: facet.value.as_ref().map(Wanted::new),
        }
    }

    pub fn has_type(&self, datum: &Datum) -> bool {
        let Some(wanted) = &self.facet.data_type else {
            return true;
        };
        datum
            .data_type
            .is_some_and(|found| found.upper == wanted.text)
    }

    /// Only the values that pass `counts` take part, as the two columns of a table differ in type.
    pub fn has_value(&self, found: &PropertyValue, counts: impl Fn(&Datum) -> bool) -> bool {
        match (found, &self.value) {
            _ if !found.data().any(&counts) => false,
            (_, None) => true,
            (PropertyValue::Bounded(ends), Some(wanted)) => {
                let [lower, upper, set_point] = ends
                    .each_ref()
                    .map(|end| end.as_ref().map(|datum| &datum.value));
                wanted.matches_interval(lower, upper, set_point)
            }
            (_, Some(wanted)) => {
                let counted = found.data().filter(|datum| counts(datum));
                wanted.matches_list(
                    &counted
                        .map(|datum| datum.value.clone())
                        .collect::<SmallVec<[_; 1]>>(),
                )
            }
        }
    }

    /// An empty property counts as missing.
    pub fn compare(&self, property: Property) -> Match {
        match self.model.property_value(property) {
            PropertyValue::Unsupported => Match::Other,
            found if found.data().next().is_none() => Match::Incomplete,
            found if self.has_value(&found, |datum| self.has_type(datum)) => Match::Yes,
            _ => Match::Other,
        }
    }

    /// A property with another value decides first, and then a set that has none with the right one.
    pub fn decide(&self, matches: &Matches) -> Decision {
        let judge = |&(set, property): &(Symbol, Property)| (set, property, self.compare(property));
        let judged: SmallVec<[_; 2]> = matches.properties.iter().map(judge).collect();
        let first = |wanted: Match, only_in: Option<Symbol>| {
            let found = judged.iter().find(|(set, _, outcome)| {
                *outcome == wanted && only_in.is_none_or(|only| only == *set)
            });
            found.map(|&(set, property, outcome)| Decision::By(set, property, outcome))
        };
        if let Some(culprit) = first(Match::Other, None) {
            return culprit;
        }
        match matches
            .sets
            .iter()
            .find(|&&set| first(Match::Yes, Some(set)).is_none())
        {
            Some(&set) => first(Match::Incomplete, Some(set)).unwrap_or(Decision::LackingIn(set)),
            None => first(Match::Yes, None).unwrap_or(Decision::NoSet),
        }
    }

    /// The property that a prohibited facet forbids.
    pub fn forbidden(&self, matches: &Matches) -> Option<(Symbol, Property)> {
        let forbids_any = self.facet.data_type.is_none() && self.value.is_none();
        matches
            .properties
            .iter()
            .copied()
            .find(|&(_, property)| forbids_any || self.compare(property) == Match::Yes)
    }
}
