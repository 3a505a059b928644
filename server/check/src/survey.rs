//! Counts what a model has, for hover, completion and drafts. The most frequent comes first.

use std::hash::Hash;

use ids_model::{Entity, Model};
use ids_schema::Class;
use ids_spec::{Facet, FacetKind, Value, lexical};
use rayon::prelude::*;

use crate::case::Case;
use crate::counts::totals;
use crate::facets;
use crate::grouping::CHUNK;
use crate::sentences::Phrase;
use crate::tasks::Survey;

/// Things, each with how many elements have it.
pub type Counts<T> = Vec<(T, usize)>;

/// What the elements have in a facet's place, whether they pass or not.
/// Measures show in SI and in the model's unit.
pub fn found(case: Case, facet: &Facet, elements: &[Entity]) -> Counts<Phrase> {
    let surveyed = facets::with_judge(case, facet, Survey { elements });
    surveyed
        .causes
        .into_iter()
        .map(|cause| (cause.found, cause.elements.len()))
        .collect()
}

/// Counts any things that elements have, each at most once for an element.
pub fn tally<T: Hash + Ord + Send, I: IntoIterator<Item = T>>(
    elements: &[Entity],
    things: impl Fn(Entity) -> I + Sync,
) -> Counts<T> {
    let count_once = |&element: &Entity| {
        let mut distinct: Vec<_> = things(element).into_iter().collect();
        distinct.sort_unstable();
        distinct.dedup();
        distinct.into_iter().map(|thing| (thing, 1))
    };
    let count_chunk = |chunk: &[Entity]| totals(chunk.iter().flat_map(count_once));
    let subtotals: Vec<_> = elements
        .par_chunks(CHUNK)
        .flat_map_iter(count_chunk)
        .collect();
    totals(subtotals)
}

/// The classes that the model holds, with IDS's names for IFC2X3's typed elements.
pub fn classes(model: &Model) -> Counts<&'static Class> {
    let schema = model.version().schema();
    let plain = schema
        .classes()
        .iter()
        .map(|class| (class.id, model.instances(class.id).len()))
        .filter(|(_, count)| *count > 0);
    let typed = model
        .family("IfcElement")
        .filter_map(|element| Some((model.alias(element)?.id, 1)));
    totals(plain.chain(typed))
        .into_iter()
        .map(|(id, count)| (schema.by_id(id), count))
        .collect()
}

/// Predefined types and custom labels.
pub fn predefined_types(model: &Model, elements: &[Entity]) -> Counts<String> {
    tally(elements, |element| {
        let found = model.predefined_type(element)?;
        Some(found.label.as_deref().unwrap_or(found.word).to_owned())
    })
}

/// The names of property sets and quantity sets.
pub fn sets<'a>(model: &'a Model, elements: &[Entity]) -> Counts<&'a str> {
    let counts = tally(elements, |element| {
        model.sets_of(element).map(|set| set.name)
    });
    counts
        .into_iter()
        .map(|(set, count)| (model.symbol(set), count))
        .collect()
}

/// The set, name and data type of each property that has a value, in the sets that are wanted.
pub fn properties<'a>(
    model: &'a Model,
    elements: &[Entity],
    is_set: impl Fn(&str) -> bool,
) -> Counts<(&'a str, &'a str, &'static str)> {
    let is_set = mark_symbols(model, is_set);
    let counts = tally(elements, |element| {
        let properties = model.properties(element).into_iter();
        let wanted = properties.filter(|(set, _)| is_set[set.0 as usize]);
        wanted.filter_map(|(set, property)| {
            let value = model.property_value(property);
            let data_type = value.data().next()?.data_type?;
            Some((set, property.name, data_type.upper.as_str()))
        })
    });
    let mut named = Vec::with_capacity(counts.len());
    for ((set, name, data_type), count) in counts {
        named.push(((model.symbol(set), model.symbol(name), data_type), count));
    }
    named
}

/// The values for a facet's `<value>`, as an IDS writes them: measures in SI.
pub fn values(model: &Model, facet: &Facet, elements: &[Entity]) -> Counts<String> {
    match &facet.kind {
        FacetKind::Attribute(facet) => attribute_values(model, facet, elements),
        FacetKind::Property(facet) => property_values(model, facet, elements),
        FacetKind::Classification(facet) => codes(model, facet.system.as_ref(), elements),
        FacetKind::Material(_) => material_names(model, elements),
        FacetKind::Entity(_) | FacetKind::PartOf(_) => Vec::new(),
    }
}

fn attribute_values(
    model: &Model,
    facet: &ids_spec::Attribute,
    elements: &[Entity],
) -> Counts<String> {
    tally(elements, |element| {
        let attributes = facet.in_class(model.class(element)).into_iter();
        let data =
            attributes.filter_map(move |attribute| model.attribute_value(element, attribute));
        data.map(|datum| lexical::write(&datum.value))
    })
}

fn property_values(
    model: &Model,
    facet: &ids_spec::Property,
    elements: &[Entity],
) -> Counts<String> {
    let is_set = mark_symbols(model, |symbol| facet.set.matches_text(symbol));
    let is_name = mark_symbols(model, |symbol| facet.name.matches_text(symbol));
    tally(elements, |element| {
        let mut values = Vec::new();
        for (set, property) in model.properties(element) {
            if is_set[set.0 as usize] && is_name[property.name.0 as usize] {
                let value = model.property_value(property);
                values.extend(value.data().map(|datum| lexical::write(&datum.value)));
            }
        }
        values
    })
}

/// A system that is missing or still blank stands for every system.
fn codes(model: &Model, system: Option<&Value>, elements: &[Entity]) -> Counts<String> {
    let system = system.filter(|system| !system.is_blank() && !system.matches_text(""));
    let is_wanted = |name: &str| system.is_none_or(|system| system.matches_text(name));
    tally(elements, |element| {
        let mut classifications = model.classifications(element);
        classifications.retain(|classified| is_wanted(&classified.system));
        classifications
            .into_iter()
            .flat_map(|classified| classified.codes)
            .map(String::from)
    })
}

fn material_names(model: &Model, elements: &[Entity]) -> Counts<String> {
    tally(elements, |element| {
        model
            .materials(element)
            .flat_map(|material| model.material_names(material))
            .map(String::from)
    })
}

pub fn classification_systems(model: &Model, elements: &[Entity]) -> Counts<String> {
    tally(elements, |element| {
        model
            .classifications(element)
            .into_iter()
            .map(|classified| classified.system.into_owned())
            .filter(|system| !system.is_empty())
    })
}

/// For each of the model's symbols, whether it is wanted.
fn mark_symbols(model: &Model, is_wanted: impl Fn(&str) -> bool) -> Vec<bool> {
    let symbols = model.symbols().iter();
    symbols.map(|symbol| is_wanted(symbol)).collect()
}
