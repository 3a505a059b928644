//! The judge of the property facet, which joins the parts in this folder.

use std::borrow::Cow;

use ids_model::{Datum, Entity, Field, Property, PropertyValue, Symbol};
use ids_schema::ClassId;
use ids_spec::{Cardinality, Literal};
use smallvec::SmallVec;

use super::lookup::{Lookup, Matches};
use super::near_miss::Search;
use super::terms::Terms;
use super::{doubt, explanation};
use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match, only_texts};
use crate::outcome::NearMiss;
use crate::sentences::Phrase;

pub(crate) struct PropertyJudge<'a> {
    lookup: Lookup<'a>,
    terms: Terms<'a>,
    is_prohibited: bool,
}

/// All that a property's record says.
#[derive(PartialEq, Eq, Hash)]
struct PropertyKey<'a> {
    set: Symbol,
    name: Symbol,
    class: ClassId,
    arguments: Field<'a>,
    unit_context: u32,
}

#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Key<'a> {
    /// The properties that the names match, or else the one most like them.
    properties: SmallVec<[PropertyKey<'a>; 1]>,
    sets: SmallVec<[Symbol; 4]>,
    /// The materials count only where the element has no such property, and a material may.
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
        let key_of = |(set, property): (Symbol, Property)| PropertyKey {
            set,
            name: property.name,
            class: model.class_id(property.entity),
            arguments: model.arguments(property.entity),
            unit_context: model.unit_context(property.entity),
        };
        let Matches { properties, sets } = self.lookup.matches(element);
        if !properties.is_empty() {
            return Key {
                properties: properties.into_iter().map(key_of).collect(),
                sets,
                materials: SmallVec::new(),
            };
        }
        let most_alike = self.lookup.most_alike(element);
        Key {
            properties: most_alike.into_iter().map(key_of).collect(),
            sets,
            materials: self.lookup.materials_to_search(element),
        }
    }

    /// Every matching set needs a matching property, and every matching property the right value.
    fn compare(&self, element: Entity) -> Match {
        self.terms.decide(&self.lookup.matches(element)).outcome()
    }

    fn is_forbidden(&self, element: Entity) -> bool {
        let matches = self.lookup.matches(element);
        self.terms.forbidden(&matches).is_some()
    }

    fn found(&self, element: Entity) -> Found {
        let matches = self.lookup.matches(element);
        explanation::found(&self.terms, &matches, self.is_prohibited)
    }

    fn bare_values(&self, element: Entity) -> Vec<String> {
        let matches = self.lookup.matches(element);
        explanation::bare_values(&self.terms, &matches, self.is_prohibited)
    }

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        let search = Search {
            lookup: &self.lookup,
            terms: &self.terms,
            inquiry,
        };
        search.near_miss(element)
    }

    fn may_doubt(&self) -> bool {
        self.terms.model.has_guessed_texts() || self.lookup.may_find_odd_values()
    }

    fn doubt(&self, element: Entity) -> Option<Phrase> {
        doubt::find(&self.lookup, &self.terms, element)
    }

    fn values(&self, element: Entity) -> Vec<Datum<'_>> {
        let mut values = Vec::new();
        for (_, property) in self.lookup.matches(element).properties {
            let value = self.terms.model.property_value(property);
            let of_wanted_type = value.data().filter(|datum| self.terms.has_type(datum));
            values.extend(of_wanted_type.cloned());
        }
        values
    }

    fn texts(&self, element: Entity) -> Option<Vec<Cow<'_, str>>> {
        let mut properties = self.lookup.matches(element).properties;
        if properties.is_empty() {
            if !self.lookup.materials_to_search(element).is_empty() {
                return None;
            }
            properties.extend(self.lookup.most_alike(element));
        }
        let mut data = Vec::new();
        for (_, property) in properties {
            match self.terms.model.property_value(property) {
                PropertyValue::Values(values) => data.extend(values),
                // An interval holds values that it does not name.
                PropertyValue::Bounded(_) => return None,
                PropertyValue::Unsupported => {}
            }
        }
        only_texts(data.into_iter())
    }

    fn listed_texts(&self) -> Option<&[Literal]> {
        let wanted = self.terms.value.as_ref()?;
        (!wanted.may_be_near_in_kind()).then_some(&wanted.options)
    }
}
