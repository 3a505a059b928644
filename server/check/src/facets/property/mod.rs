//! The property facet.

mod explanation;
mod lookup;
mod near_miss;
mod terms;

use ids_model::{Datum, Entity, Field, Property, Symbol};
use ids_schema::ClassId;
use ids_spec::Cardinality;
use smallvec::SmallVec;

use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match};
use crate::outcome::{NearMiss, Phrase};
use lookup::{Lookup, Matches};
use terms::Terms;

pub(super) struct PropertyJudge<'a> {
    lookup: Lookup<'a>,
    terms: Terms<'a>,
    is_prohibited: bool,
}

/// All that a property's record says: its set, name, class and arguments, and the context of its units.
type Says<'a> = (Symbol, Symbol, ClassId, Field<'a>, u32);

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Key<'a> {
    /// Those that the names match, or else the one most like them.
    properties: SmallVec<[Says<'a>; 1]>,
    sets: SmallVec<[Symbol; 4]>,
    /// Only where the element has no such property, and a material may.
    materials: SmallVec<[Entity; 2]>,
}

impl<'a> PropertyJudge<'a> {
    pub fn new(
        case: Case<'a>,
        facet: &'a ids_spec::Property,
        cardinality: Cardinality,
    ) -> PropertyJudge<'a> {
        PropertyJudge {
            lookup: Lookup::new(case.model, facet),
            terms: Terms::new(case.model, facet),
            is_prohibited: cardinality == Cardinality::Prohibited,
        }
    }
}

impl<'a> Judge for PropertyJudge<'a> {
    type Key = Key<'a>;

    fn key(&self, element: Entity) -> Key<'a> {
        let model = self.terms.model;
        let says = |(set, Property { name, entity }): (Symbol, Property)| {
            (
                set,
                name,
                model.class_id(entity),
                model.arguments(entity),
                model.unit_context(entity),
            )
        };
        let Matches { properties, sets } = self.lookup.matches(element);
        if !properties.is_empty() {
            return Key {
                properties: properties.into_iter().map(says).collect(),
                sets,
                materials: SmallVec::new(),
            };
        }
        let properties = self
            .lookup
            .most_alike(element)
            .into_iter()
            .map(says)
            .collect();
        Key {
            properties,
            sets,
            materials: self.lookup.materials_to_search(element),
        }
    }

    /// Every matching set needs a matching property, and every matching property the right value.
    fn compare(&self, element: Entity) -> Match {
        self.terms.decide(&self.lookup.matches(element)).outcome()
    }

    fn is_forbidden(&self, element: Entity) -> bool {
        self.terms
            .forbidden(&self.lookup.matches(element))
            .is_some()
    }

    fn found(&self, element: Entity) -> Found {
        explanation::found(
            &self.terms,
            &self.lookup.matches(element),
            self.is_prohibited,
        )
    }

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        near_miss::Search {
            lookup: &self.lookup,
            terms: &self.terms,
            inquiry,
        }
        .of(element)
    }

    fn may_doubt(&self) -> bool {
        self.terms.model.has_guessed_texts() || self.lookup.may_find_odd_values()
    }

    fn doubt(&self, element: Entity) -> Option<Phrase> {
        explanation::doubt(&self.lookup, &self.terms, element)
    }

    fn values(&self, element: Entity) -> Vec<Datum<'_>> {
        let mut values = Vec::new();
        for (_, property) in self.lookup.matches(element).properties {
            let value = self.terms.model.property_value(property);
            values.extend(
                value
                    .data()
                    .filter(|datum| self.terms.has_type(datum))
                    .cloned(),
            );
        }
        values
    }
}
