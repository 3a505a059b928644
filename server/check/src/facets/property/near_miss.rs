//! Properties that nearly meet a facet: by their name, their place, their data type or their value.

use ids_model::{Entity, Property, PropertyValue, Symbol};
use ids_schema::Base;
use ids_spec::{Xml, edits, lookalike};

use super::lookup::{Lookup, Matches};
use super::terms::{Decision, Terms};
use crate::judge::{Inquiry, Match};
use crate::near::{Wanted, same_numbers};
use crate::outcome::{NearMiss, Remedy};
use crate::sentences;

pub(super) struct Search<'a, 'm> {
    pub lookup: &'a Lookup<'m>,
    pub terms: &'a Terms<'m>,
    pub inquiry: Inquiry<'a>,
}

impl Search<'_, '_> {
    pub fn of(&self, element: Entity) -> Option<NearMiss> {
        let matches = self.lookup.matches(element);
        match self.terms.decide(&matches) {
            Decision::By(_, property, _) => self.in_value(property),
            _ if matches.properties.is_empty() => self
                .named_otherwise(element)
                .or_else(|| self.on_material(element)),
            _ => self.in_one_set(&matches),
        }
    }

    fn in_value(&self, property: Property) -> Option<NearMiss> {
        let found = self.terms.model.property_value(property);
        self.other_type(&found).or_else(|| {
            let wanted = self.terms.value.as_ref()?;
            // Of several numbers, one near a limit does not bring the others inside it.
            let is_single = found.data().count() == 1 && matches!(found, PropertyValue::Values(_));
            found
                .data()
                .filter(|datum| is_single || datum.value.as_number().is_none())
                .find_map(|datum| {
                    let wants_truth_value = self.wants_truth_value();
                    let in_kind = || wanted.near_in_kind(datum, wants_truth_value);
                    if wants_truth_value {
                        in_kind()
                    } else {
                        wanted.near_datum(self.inquiry, datum).or_else(in_kind)
                    }
                })
        })
    }

    fn wants_truth_value(&self) -> bool {
        let schema = self.terms.model.version().schema();
        let data_type = self
            .terms
            .facet
            .data_type
            .as_ref()
            .and_then(|wanted| schema.data_type(&wanted.text));
        matches!(
            data_type.and_then(|data_type| data_type.base),
            Some(Base::Boolean | Base::Logical)
        )
    }

    fn other_type(&self, found: &PropertyValue) -> Option<NearMiss> {
        let wanted = self
            .terms
            .facet
            .data_type
            .as_ref()
            .filter(|_| !found.data().any(|datum| self.terms.has_type(datum)))?;
        let other = found
            .data()
            .next()?
            .data_type
            .filter(|_| self.terms.has_value(found, |_| true))?;
        let edit = edits::set_literal(self.inquiry.case.tree(), wanted, &other.upper);
        let remedy = self.replacing(Remedy::new(sentences::change_data_type(other), [edit]));
        Some(NearMiss::new(sentences::other_data_type(&wanted.text)).with(remedy))
    }

    /// The right property in one of several sets that the name matches.
    fn in_one_set(&self, matches: &Matches) -> Option<NearMiss> {
        let &(set, _) = matches
            .properties
            .iter()
            .find(|&&(_, property)| self.terms.compare(property) == Match::Yes)?;
        let (case, set) = (self.inquiry.case, self.terms.model.symbol(set));
        let edit = edits::replace(
            case.tree().node(self.terms.facet.set.node),
            &Xml::simple(set),
            case.dialect,
        );
        let remedy = self.replacing(Remedy::new(sentences::ask_only_in(set), [edit]));
        Some(NearMiss::new(sentences::only_in_one_set(set)).with(remedy))
    }

    /// The property spelt otherwise, or in another set.
    fn named_otherwise(&self, element: Entity) -> Option<NearMiss> {
        let (lookup, model) = (self.lookup, self.terms.model);
        let (set, property) = lookup.most_alike(element)?;
        let (set_name, name) = (model.symbol(set), model.symbol(property.name));
        if self.inquiry.is_strict && (!self.would_fit(property) || self.is_sibling_set(set)) {
            return None;
        }
        let mut wrong: Vec<(&Wanted, &str)> = Vec::new();
        wrong.extend((!lookup.is_name(property.name)).then_some((&lookup.name, name)));
        wrong.extend((!lookup.is_set(set)).then_some((&lookup.set, set_name)));

        let unseen = wrong.iter().find_map(|(wanted, found)| {
            wanted
                .options
                .iter()
                .find_map(|option| lookalike::difference(found, &option.text))
        });
        let rename = |(wanted, found): &(&Wanted, &str)| {
            Some(edits::set_literal(
                self.inquiry.case.tree(),
                wanted.single()?,
                found,
            ))
        };
        let edits: Option<Vec<_>> = wrong.iter().map(rename).collect();
        let remedy = self.replacing(Remedy::new(
            sentences::ask_for(name, set_name),
            edits.unwrap_or_default(),
        ));
        let is_set_meant = lookup.is_set(set)
            || lookup.set.slight_difference(set_name).is_some()
            || lookup.set.other_spelling(set_name).is_some();
        let near_miss = NearMiss::new(sentences::property_in(name, set_name, unseen)).with(remedy);
        Some(NearMiss {
            is_elsewhere: !is_set_meant,
            ..near_miss
        })
    }

    /// `Phase2` is a set beside `Phase1`, and no other place for the same thing.
    fn is_sibling_set(&self, set: Symbol) -> bool {
        let found = self.terms.model.symbol(set);
        let letters = |name: &str| {
            name.chars()
                .filter(|letter| letter.is_alphabetic())
                .collect::<String>()
        };
        let mut wanted = self.lookup.set.options.iter().map(|option| &option.text);
        !self.lookup.is_set(set)
            && wanted
                .any(|wanted| letters(wanted) == letters(found) && !same_numbers(wanted, found))
    }

    fn on_material(&self, element: Entity) -> Option<NearMiss> {
        let model = self.terms.model;
        let has_it = |&material: &Entity| {
            let properties = self.lookup.matches(material).properties;
            properties
                .iter()
                .any(|&(_, property)| !self.inquiry.is_strict || self.would_fit(property))
        };
        let associated = self.lookup.materials_to_search(element);
        let material = associated
            .into_iter()
            .flat_map(|material| model.material_parts(material))
            .find(has_it)?;
        Some(NearMiss::elsewhere(sentences::only_on_material(
            model.name(material).as_deref(),
        )))
    }

    /// Whether a property says what the facet asks, or nearly. An internal wall is no near miss for an external one.
    fn would_fit(&self, property: Property) -> bool {
        self.terms.compare(property) == Match::Yes || self.in_value(property).is_some()
    }

    /// A remedy that asks for something else would turn away the elements that match now.
    fn replacing(&self, remedy: Option<Remedy>) -> Option<Remedy> {
        remedy.filter(|_| !self.inquiry.others_match)
    }
}
