//! Finds properties that nearly meet a facet, by their name, place, data type or value.

use ids_model::{Datum, Entity, Property, PropertyValue, Symbol};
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
    pub fn near_miss(&self, element: Entity) -> Option<NearMiss> {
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
        if let Some(near_miss) = self.in_data_type(&found) {
            return Some(near_miss);
        }
        let wanted = self.terms.value.as_ref()?;
        // Of several numbers, one near a limit does not bring the others inside it.
        let is_single = found.data().count() == 1 && matches!(found, PropertyValue::Values(_));
        found
            .data()
            .filter(|datum| is_single || datum.value.as_number().is_none())
            .find_map(|datum| self.in_datum(wanted, datum))
    }

    fn in_datum(&self, wanted: &Wanted, datum: &Datum) -> Option<NearMiss> {
        let wants_truth_value = self.wants_truth_value();
        if !wants_truth_value && let Some(near_miss) = wanted.near_datum(self.inquiry, datum) {
            return Some(near_miss);
        }
        wanted.near_in_kind(datum, wants_truth_value)
    }

    fn wants_truth_value(&self) -> bool {
        let Some(wanted) = &self.terms.facet.data_type else {
            return false;
        };
        let data_type = self.terms.model.version().schema().data_type(&wanted.text);
        let base = data_type.and_then(|data_type| data_type.base);
        matches!(base, Some(Base::Boolean | Base::Logical))
    }

    /// The right value in another data type.
    fn in_data_type(&self, found: &PropertyValue) -> Option<NearMiss> {
        let wanted = self.terms.facet.data_type.as_ref()?;
        let has_wanted_type = found.data().any(|datum| self.terms.has_type(datum));
        if has_wanted_type || !self.terms.has_value(found, |_| true) {
            return None;
        }
        let found_type = found.data().next()?.data_type?;
        let edit = edits::set_literal(self.inquiry.case.tree(), wanted, &found_type.upper);
        let remedy = self.replacing(Remedy::new(sentences::change_data_type(found_type), [edit]));
        Some(NearMiss::new(sentences::other_data_type(&wanted.text)).with_remedy(remedy))
    }

    /// The right property in one of several sets that the name matches.
    fn in_one_set(&self, matches: &Matches) -> Option<NearMiss> {
        let &(set, _) = matches
            .properties
            .iter()
            .find(|&&(_, property)| self.terms.compare(property) == Match::Yes)?;
        let (case, set) = (self.inquiry.case, self.terms.model.symbol(set));
        let node = case.tree().node(self.terms.facet.set.node);
        let edit = edits::replace(node, &Xml::simple(set), case.dialect);
        let remedy = self.replacing(Remedy::new(sentences::ask_only_in(set), [edit]));
        Some(NearMiss::new(sentences::only_in_one_set(set)).with_remedy(remedy))
    }

    /// The property spelt otherwise, or in another set.
    fn named_otherwise(&self, element: Entity) -> Option<NearMiss> {
        let lookup = self.lookup;
        let (set, property) = lookup.most_alike(element)?;
        if self.inquiry.is_strict && (!self.would_fit(property) || self.is_sibling_set(set)) {
            return None;
        }
        let set_name = self.terms.model.symbol(set);
        let name = self.terms.model.symbol(property.name);
        let mut mismatches = Vec::new();
        if !lookup.is_name(property.name) {
            mismatches.push((&lookup.name, name));
        }
        if !lookup.is_set(set) {
            mismatches.push((&lookup.set, set_name));
        }

        let phrase = sentences::property_in(name, set_name, unseen_difference(&mismatches));
        let remedy = self.renaming(sentences::ask_for(name, set_name), &mismatches);
        let is_set_meant = lookup.is_set(set) || lookup.set.is_misspelt_as(set_name);
        let near_miss = if is_set_meant {
            NearMiss::new(phrase)
        } else {
            NearMiss::elsewhere(phrase)
        };
        Some(near_miss.with_remedy(remedy))
    }

    /// Puts the model's names in place of the wanted ones, if each of those is a single text.
    fn renaming(&self, title: String, mismatches: &[(&Wanted, &str)]) -> Option<Remedy> {
        let tree = self.inquiry.case.tree();
        let mut edits = Vec::new();
        for (wanted, found) in mismatches {
            edits.push(edits::set_literal(tree, wanted.single()?, found));
        }
        self.replacing(Remedy::new(title, edits))
    }

    /// `Phase2` is a set beside `Phase1`, and no other place for the same thing.
    fn is_sibling_set(&self, set: Symbol) -> bool {
        if self.lookup.is_set(set) {
            return false;
        }
        let found = self.terms.model.symbol(set);
        let mut options = self.lookup.set.options.iter();
        options.any(|option| differ_in_numbers_only(&option.text, found))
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
        let phrase = sentences::only_on_material(model.name(material).as_deref());
        Some(NearMiss::elsewhere(phrase))
    }

    /// Whether a property says what the facet asks, or nearly.
    /// An internal wall is no near miss for an external one.
    fn would_fit(&self, property: Property) -> bool {
        self.terms.compare(property) == Match::Yes || self.in_value(property).is_some()
    }

    /// A remedy that asks for something else would turn away the elements that match now.
    fn replacing(&self, remedy: Option<Remedy>) -> Option<Remedy> {
        remedy.filter(|_| !self.inquiry.others_match)
    }
}

/// A difference between a wanted name and the model's that the eye cannot see.
fn unseen_difference(mismatches: &[(&Wanted, &str)]) -> Option<String> {
    for (wanted, found) in mismatches {
        for option in &wanted.options {
            if let Some(difference) = lookalike::difference(found, &option.text) {
                return Some(difference);
            }
        }
    }
    None
}

fn differ_in_numbers_only(wanted: &str, found: &str) -> bool {
    let wanted_letters = wanted.matches(char::is_alphabetic);
    wanted_letters.eq(found.matches(char::is_alphabetic)) && !same_numbers(wanted, found)
}
