//! Finds the guess about the model that the result of a property facet rests on.

use ids_model::{Entity, Oddity, Property, Symbol};
use ids_schema::Scalar;

use super::explanation::{describe, label};
use super::lookup::Lookup;
use super::terms::Terms;
use crate::judge::Match;
use crate::sentences::{self, Phrase};

pub(super) fn find(lookup: &Lookup, terms: &Terms, element: Entity) -> Option<Phrase> {
    let properties = lookup.matches(element).properties;
    if properties.is_empty() {
        return about_names(lookup, terms, element);
    }
    let names = |&(set, property): &(Symbol, Property)| (set, property.name);
    for twins in properties.chunk_by(|left, right| names(left) == names(right)) {
        if let Some(doubt) = about_twins(terms, twins) {
            return Some(doubt);
        }
    }
    properties
        .iter()
        .find_map(|&(set, property)| about_value(terms, set, property))
}

/// The names themselves may be misread, but one that is plainly different settles the matter.
fn about_names(lookup: &Lookup, terms: &Terms, element: Entity) -> Option<Phrase> {
    let model = terms.model;
    let (set, property) = lookup.most_alike(element)?;
    let about_set = lookup.set.doubt_about(model, model.symbol(set));
    let about_name = lookup.name.doubt_about(model, model.symbol(property.name));
    let set_could_match = lookup.is_set(set) || about_set.is_some();
    let name_could_match = lookup.is_name(property.name) || about_name.is_some();
    if !set_could_match || !name_could_match {
        return None;
    }
    about_name.or(about_set)
}

/// Properties with one set name and name matter only where one fits and another does not.
fn about_twins(terms: &Terms, twins: &[(Symbol, Property)]) -> Option<Phrase> {
    if twins.len() < 2 {
        return None;
    }
    let first_with = |outcome| {
        let mut twins = twins.iter().copied();
        twins.find(|&(_, property)| terms.compare(property) == outcome)
    };
    let (set, fitting) = first_with(Match::Yes)?;
    let (_, differing) = first_with(Match::Different)?;
    Some(sentences::twins_disagree(
        &label(terms, set, fitting),
        &describe(terms, set, fitting).brief,
        &describe(terms, set, differing).brief,
    ))
}

fn about_value(terms: &Terms, set: Symbol, property: Property) -> Option<Phrase> {
    let label = || label(terms, set, property);
    let oddity = terms.model.property_oddity(property);
    if let Some(Oddity::NotANumber(written)) = &oddity {
        return Some(sentences::not_a_number(&label(), written));
    }
    // Units and code pages matter only where a value is compared.
    let wanted = terms.value.as_ref()?;
    let found = terms.model.property_value(property);
    let mut compared = found.data().filter(|datum| terms.has_type(datum));
    if let Some(Oddity::NoUnit(measure)) = oddity {
        let is_compared = compared.next().is_some();
        return is_compared.then(|| sentences::no_unit(&label(), measure));
    }
    compared.find_map(|datum| match &datum.value {
        Scalar::Text(text) => wanted.doubt_about(terms.model, text),
        _ => None,
    })
}
