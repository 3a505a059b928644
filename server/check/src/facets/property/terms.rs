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
    /// A property in a set, and how it compares.
    By(Symbol, Property, Match),
    /// A set that matches and has no such property.
    LackingIn(Symbol),
    /// No set matches.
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

    /// Only the values that pass `takes_part` are compared, as the two columns of a
    /// table differ in type.
    pub fn has_value(&self, found: &PropertyValue, takes_part: impl Fn(&Datum) -> bool) -> bool {
        if !found.data().any(&takes_part) {
            return false;
        }
        let Some(wanted) = &self.value else {
            return true;
        };
        if let PropertyValue::Bounded(ends) = found {
            let [lower, upper, set_point] = ends
                .each_ref()
                .map(|end| end.as_ref().map(|datum| &datum.value));
            return wanted.matches_interval(lower, upper, set_point);
        }
        let compared = found.data().filter(|datum| takes_part(datum));
        let values: SmallVec<[_; 1]> = compared.map(|datum| datum.value.clone()).collect();
        wanted.matches_list(&values)
    }

    /// An empty property counts as missing.
    pub fn compare(&self, property: Property) -> Match {
        match self.model.property_value(property) {
            PropertyValue::Unsupported => Match::Different,
            found if found.data().next().is_none() => Match::Incomplete,
            found if self.has_value(&found, |datum| self.has_type(datum)) => Match::Yes,
            _ => Match::Different,
        }
    }

    /// A property with another value decides first. Next comes a set in which no property fits.
    pub fn decide(&self, matches: &Matches) -> Decision {
        let judge = |&(set, property): &(Symbol, Property)| (set, property, self.compare(property));
        let judged: SmallVec<[_; 2]> = matches.properties.iter().map(judge).collect();
        let first_with = |wanted: Match, in_set: Option<Symbol>| {
            let &(set, property, _) = judged.iter().find(|&&(set, _, outcome)| {
                outcome == wanted && in_set.is_none_or(|in_set| in_set == set)
            })?;
            Some(Decision::By(set, property, wanted))
        };
        if let Some(decision) = first_with(Match::Different, None) {
            return decision;
        }
        for &set in &matches.sets {
            if first_with(Match::Yes, Some(set)).is_none() {
                return first_with(Match::Incomplete, Some(set))
                    .unwrap_or(Decision::LackingIn(set));
            }
        }
        first_with(Match::Yes, None).unwrap_or(Decision::NoSet)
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
