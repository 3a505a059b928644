//! Says what an element has in a property's place, and what is doubtful about it.

use ids_model::{Entity, Oddity, Property, PropertyValue, Symbol};
use ids_schema::Scalar;
use ids_spec::words::{list, name};

use super::lookup::{Lookup, Matches};
use super::terms::{Decision, Terms};
use crate::judge::{Found, Match};
use crate::outcome::Phrase;
use crate::{near, sentences};

pub(super) fn found(terms: &Terms, matches: &Matches, is_prohibited: bool) -> Found {
    let forbidden = is_prohibited.then(|| terms.forbidden(matches)).flatten();
    let decision = forbidden.map_or_else(
        || terms.decide(matches),
        |(set, property)| Decision::By(set, property, Match::Yes),
    );
    match (decision, matches.properties.first()) {
        (Decision::By(set, property, _), _) => {
            let [full, brief] = describe(terms, set, property);
            let is_named_exactly =
                terms.facet.set.single().is_some() && terms.facet.name.single().is_some();
            Found {
                phrase: Phrase::Have(full),
                brief: is_named_exactly.then_some(Phrase::Have(brief)),
            }
        }
        (Decision::LackingIn(lacking), Some(&(set, property))) => {
            let [full, _] = describe(terms, set, property);
            sentences::lacking_in_one_set(&full, terms.model.symbol(lacking)).into()
        }
        _ => Found {
            phrase: sentences::no_property(terms.facet),
            brief: Some(sentences::no("such property")),
        },
    }
}

/// The property's name, with that of its set unless the facet names only one.
fn label(terms: &Terms, set: Symbol, property: Property) -> String {
    let [set, own_name] = [set, property.name].map(|symbol| name(terms.model.symbol(symbol)));
    if terms.facet.set.single().is_some() {
        own_name
    } else {
        format!("{set}.{own_name}")
    }
}

/// A property's value, with its label and without.
fn describe(terms: &Terms, set: Symbol, property: Property) -> [String; 2] {
    let (label, found) = (
        label(terms, set, property),
        terms.model.property_value(property),
    );
    let show = |datum| near::show(datum, terms.facet.value.as_ref());
    let mut value = match &found {
        PropertyValue::Unsupported => return sentences::unsupported_property(&label),
        _ if found.data().next().is_none() => {
            match terms
                .model
                .property_oddity(property)
                .as_ref()
                .and_then(sentences::no_value)
            {
                Some(words) => words,
                None => return sentences::empty(&label),
            }
        }
        PropertyValue::Values(values) => list(values.iter().map(show), "and"),
        PropertyValue::Bounded(ends) => {
            sentences::interval(ends.each_ref().map(|end| end.as_ref().map(show)))
        }
    };
    if let Some(datum) = found
        .data()
        .next()
        .filter(|_| !found.data().any(|datum| terms.has_type(datum)))
    {
        value = sentences::as_type(&value, datum.data_type);
    }
    [format!("{label} {value}"), value]
}

pub(super) fn doubt(lookup: &Lookup, terms: &Terms, element: Entity) -> Option<Phrase> {
    let (model, matches) = (terms.model, lookup.matches(element));
    if matches.properties.is_empty() {
        // The names themselves may be misread, but one that is plainly other settles the matter.
        let (set, property) = lookup.most_alike(element)?;
        let about_set = lookup.set.doubt_about(model, model.symbol(set));
        let about_name = lookup.name.doubt_about(model, model.symbol(property.name));
        let could_match = (lookup.is_set(set) || about_set.is_some())
            && (lookup.is_name(property.name) || about_name.is_some());
        return about_name.or(about_set).filter(|_| could_match);
    }
    let mut twins = matches
        .properties
        .chunk_by(|(set_a, a), (set_b, b)| (set_a, a.name) == (set_b, b.name));
    twins
        .find_map(|twins| disagreement(terms, twins))
        .or_else(|| {
            matches
                .properties
                .iter()
                .find_map(|&(set, property)| doubt_about_value(terms, set, property))
        })
}

/// Twins matter only where one fits and the other does not.
fn disagreement(terms: &Terms, twins: &[(Symbol, Property)]) -> Option<Phrase> {
    let first = |wanted| {
        twins
            .iter()
            .find(|&&(_, property)| terms.compare(property) == wanted)
    };
    let (&(set, fitting), &(_, other)) = (
        first(Match::Yes).filter(|_| twins.len() > 1)?,
        first(Match::Other)?,
    );
    let [[_, fitting_value], [_, other_value]] =
        [fitting, other].map(|property| describe(terms, set, property));
    Some(sentences::twins_disagree(
        &label(terms, set, fitting),
        &fitting_value,
        &other_value,
    ))
}

fn doubt_about_value(terms: &Terms, set: Symbol, property: Property) -> Option<Phrase> {
    let found = terms.model.property_value(property);
    let mut compared = found.data().filter(|datum| terms.has_type(datum));
    match terms.model.property_oddity(property) {
        Some(Oddity::NotANumber(written)) => Some(sentences::not_a_number(
            &label(terms, set, property),
            &written,
        )),
        Some(Oddity::NoUnit(measure)) if terms.value.is_some() => compared
            .next()
            .map(|_| sentences::no_unit(&label(terms, set, property), measure)),
        _ => compared.find_map(|datum| match &datum.value {
            Scalar::Text(text) => terms.value.as_ref()?.doubt_about(terms.model, text),
            _ => None,
        }),
    }
}
