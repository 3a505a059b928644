//! Says what an element has in a property's place.

use ids_model::{Property, PropertyValue, Symbol};
use ids_spec::words::{all_of, name};

use super::lookup::Matches;
use super::terms::{Decision, Terms};
use crate::judge::Found;
use crate::near;
use crate::sentences::{self, ValueInWords};

pub(super) fn found(terms: &Terms, matches: &Matches, is_prohibited: bool) -> Found {
    if is_prohibited && let Some((set, property)) = terms.forbidden(matches) {
        return found_property(terms, set, property);
    }
    match (terms.decide(matches), matches.properties.first()) {
        (Decision::By(set, property, _), _) => found_property(terms, set, property),
        (Decision::LackingIn(lacking), Some(&(set, property))) => {
            let elsewhere = describe(terms, set, property);
            sentences::lacking_in_one_set(&elsewhere.full, terms.model.symbol(lacking)).into()
        }
        _ => Found {
            phrase: sentences::no_property(terms.facet),
            brief: Some(sentences::no_such_property()),
        },
    }
}

/// The values of the property that decides, if there is one.
pub(super) fn bare_values(terms: &Terms, matches: &Matches, is_prohibited: bool) -> Vec<String> {
    let forbidden = terms.forbidden(matches).filter(|_| is_prohibited);
    let property = match (forbidden, terms.decide(matches)) {
        (Some((_, property)), _) | (None, Decision::By(_, property, _)) => property,
        (None, _) => return Vec::new(),
    };
    let bare = |datum| near::bare(datum, terms.facet.value.as_ref());
    let found = terms.model.property_value(property);
    match &found {
        PropertyValue::Bounded(ends) => {
            let ends = ends.each_ref().map(|end| end.as_ref().map(bare));
            vec![sentences::interval(ends)]
        }
        _ => found.data().map(bare).collect(),
    }
}

fn found_property(terms: &Terms, set: Symbol, property: Property) -> Found {
    let facet = terms.facet;
    let is_named_exactly = facet.set.single().is_some() && facet.name.single().is_some();
    Found::value(describe(terms, set, property), is_named_exactly)
}

/// The property's name, with that of its set unless the facet names only one.
pub(super) fn label(terms: &Terms, set: Symbol, property: Property) -> String {
    let property_name = name(terms.model.symbol(property.name));
    if terms.facet.set.single().is_some() {
        return property_name;
    }
    format!("{}.{property_name}", name(terms.model.symbol(set)))
}

/// The words for a property's value. They name its data type if that is not the wanted one.
pub(super) fn describe(terms: &Terms, set: Symbol, property: Property) -> ValueInWords {
    let label = label(terms, set, property);
    let found = terms.model.property_value(property);
    let show = |datum| near::show(datum, terms.facet.value.as_ref());
    let mut value = match &found {
        PropertyValue::Unsupported => return sentences::unsupported_property(&label),
        _ if found.data().next().is_none() => return describe_empty(terms, &label, property),
        PropertyValue::Values(values) => all_of(values.iter().map(show)),
        PropertyValue::Bounded(ends) => {
            sentences::interval(ends.each_ref().map(|end| end.as_ref().map(show)))
        }
    };
    if let Some(first) = found.data().next()
        && !found.data().any(|datum| terms.has_type(datum))
    {
        value = sentences::as_type(&value, first.data_type);
    }
    sentences::labelled(&label, value)
}

fn describe_empty(terms: &Terms, label: &str, property: Property) -> ValueInWords {
    let oddity = terms.model.property_oddity(property);
    match oddity.as_ref().and_then(sentences::no_value) {
        Some(words) => sentences::labelled(label, words),
        None => sentences::empty(label),
    }
}
