//! What a model has, with counts, the most frequent first. For hover, completion and drafts.

use std::hash::Hash;

use ids_model::{Entity, Model};
use ids_schema::{Class, Scalar};
use ids_spec::{Facet, lexical};
use rayon::prelude::*;

use crate::case::Case;
use crate::facets;
use crate::outcome::{Phrase, totals};
use crate::tasks::Survey;

/// Things, each with how many elements have it.
pub type Counts<T> = Vec<(T, usize)>;

/// What the elements have in a facet's place, whether they pass or not. Measures show in SI and in the model's unit.
pub fn found(case: Case, facet: &Facet, elements: &[Entity]) -> Counts<Phrase> {
    let all = facets::with_judge(case, facet, Survey(elements));
    all.causes
        .into_iter()
        .map(|cause| (cause.found, cause.elements.len()))
        .collect()
}

/// Counts any things that elements have, each at most once for an element.
pub fn tally<T: Hash + Ord + Send, I: IntoIterator<Item = T>>(
    elements: &[Entity],
    things: impl Fn(Entity) -> I + Sync,
) -> Counts<T> {
    let distinct = |&element: &Entity| {
        let mut all: Vec<_> = things(element).into_iter().collect();
        all.sort_unstable();
        all.dedup();
        all.into_iter().map(|thing| (thing, 1))
    };
    totals(
        elements
            .par_chunks(4096)
            .flat_map_iter(|chunk| totals(chunk.iter().flat_map(distinct)))
            .collect::<Vec<_>>(),
    )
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
        model
            .predefined_type(element)
            .map(|found| found.label.map_or(found.word.into(), String::from))
    })
}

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
    let is_set: Vec<_> = model
        .symbols()
        .iter()
        .map(|symbol| is_set(symbol))
        .collect();
    let counts = tally(elements, |element| {
        let wanted = model
            .properties(element)
            .into_iter()
            .filter(|(set, _)| is_set[set.0 as usize]);
        wanted.filter_map(|(set, property)| {
            Some((
                set,
                property.name,
                model
                    .property_value(property)
                    .data()
                    .next()?
                    .data_type?
                    .upper
                    .as_str(),
            ))
        })
    });
    counts
        .into_iter()
        .map(|((set, name, data_type), count)| {
            ((model.symbol(set), model.symbol(name), data_type), count)
        })
        .collect()
}

/// The values for a facet's `<value>`, as an IDS writes them: measures in SI.
pub fn values(model: &Model, facet: &Facet, elements: &[Entity]) -> Counts<String> {
    let write = |value: &Scalar| lexical::write(value);
    match &facet.kind {
        ids_spec::FacetKind::Attribute(facet) => tally(elements, |element| {
            let data = facet
                .in_class(model.class(element))
                .into_iter()
                .filter_map(move |each| model.attribute_value(element, each));
            data.map(|datum| write(&datum.value))
        }),
        ids_spec::FacetKind::Property(facet) => {
            let marks = |wanted: &ids_spec::Value| {
                model
                    .symbols()
                    .iter()
                    .map(|symbol| wanted.matches_text(symbol))
                    .collect::<Vec<_>>()
            };
            let (is_set, is_name) = (marks(&facet.set), marks(&facet.name));
            tally(elements, |element| {
                let named = model
                    .properties(element)
                    .into_iter()
                    .filter(|(set, property)| {
                        is_set[set.0 as usize] && is_name[property.name.0 as usize]
                    });
                named.flat_map(|(_, property)| {
                    model
                        .property_value(property)
                        .data()
                        .map(|datum| write(&datum.value))
                        .collect::<Vec<_>>()
                })
            })
        }
        ids_spec::FacetKind::Classification(facet) => tally(elements, |element| {
            let is_wanted = |system: &str| {
                facet.system.as_ref().is_none_or(|wanted| {
                    wanted.is_blank() || wanted.matches_text("") || wanted.matches_text(system)
                })
            };
            let in_system = model
                .classifications(element)
                .into_iter()
                .filter(move |each| is_wanted(&each.system));
            in_system.flat_map(|each| each.codes).map(String::from)
        }),
        ids_spec::FacetKind::Material(_) => tally(elements, |element| {
            model
                .materials(element)
                .flat_map(|each| model.material_names(each))
                .map(String::from)
        }),
        ids_spec::FacetKind::Entity(_) | ids_spec::FacetKind::PartOf(_) => Vec::new(),
    }
}

pub fn classification_systems(model: &Model, elements: &[Entity]) -> Counts<String> {
    tally(elements, |element| {
        model
            .classifications(element)
            .into_iter()
            .map(|each| each.system.into_owned())
            .filter(|system| !system.is_empty())
    })
}
