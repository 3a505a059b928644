//! What the linked models have, ranked for the elements that the specification selects.

use std::borrow::Cow;

use ids_check::{Case, survey};
use ids_model::{Entity, Model};
use ids_spec::{Facet, FacetKind, Property, words};
use rustc_hash::FxHashMap;

use super::choices::{Choice, is_given};
use super::{CompletionKind, Context};
use crate::cursor::Role;

/// Typing must not wait for a model, so of more elements than this an even sample is read.
const SAMPLE: usize = 4000;

type Counted<'a> = Vec<(Choice<'a>, usize)>;

fn counted<'a, T: Into<Cow<'a, str>>>(
    counts: survey::Counts<T>,
    kind: CompletionKind,
) -> Counted<'a> {
    counts
        .into_iter()
        .map(|(text, count)| (Choice::new(text, kind), count))
        .collect()
}

/// `facet` is the one around the cursor, or none for a new one.
pub(super) fn choices<'a>(cx: &Context<'a>, facet: Option<&Facet>, role: Role) -> Vec<Choice<'a>> {
    let is_wanted = |set: &str| {
        facet
            .and_then(Facet::as_property)
            .is_none_or(|each| !is_given(&each.set) || each.set.matches_text(set))
    };
    let entity = facet.and_then(Facet::named_entity);
    let elements = |model: &Model| match role {
        Role::Class | Role::Attribute => Vec::new(),
        Role::PredefinedType => entity.map_or_else(Vec::new, |entity| instances(model, entity)),
        _ => reaching(cx, facet, model),
    };
    over_models(cx, elements, |model, elements| match role {
        Role::Class => {
            let relation = facet.and_then(|facet| {
                if let FacetKind::PartOf(part_of) = &facet.kind {
                    part_of.relation
                } else {
                    None
                }
            });
            let objects = model.version().schema().families(&["IfcObjectDefinition"]);
            let wanted = relation.map_or(objects, |relation| relation.wholes(model.version()));
            let mut classes = survey::classes(model);
            classes.retain(|(class, _)| wanted.contains(class.id));
            counted(
                classes
                    .into_iter()
                    .map(|(class, count)| (&*class.upper, count))
                    .collect(),
                CompletionKind::Class,
            )
        }
        Role::PredefinedType => counted(
            survey::predefined_types(model, elements),
            CompletionKind::Value,
        ),
        Role::Set => counted(survey::sets(model, elements), CompletionKind::Set),
        Role::Property => {
            let found = survey::properties(model, elements, is_wanted).into_iter();
            found
                .map(|((set, name, data_type), count)| {
                    (Choice::property(set, name, Some(data_type)), count)
                })
                .collect()
        }
        Role::System => counted(
            survey::classification_systems(model, elements),
            CompletionKind::Value,
        ),
        Role::Value => {
            let unit = cx
                .cursor
                .scope()
                .zip(facet)
                .and_then(|(scope, facet)| scope.unit(facet));
            let values =
                facet.map_or_else(Vec::new, |facet| survey::values(model, facet, elements));
            let with_unit = |(choice, count): (Choice<'a>, usize)| {
                let everyday = unit
                    .zip(choice.text.parse().ok())
                    .and_then(|(unit, number)| words::everyday(number, unit));
                (
                    choice.detail(everyday.or(unit.map(String::from)).unwrap_or_default()),
                    count,
                )
            };
            counted(values, CompletionKind::Value)
                .into_iter()
                .map(with_unit)
                .collect()
        }
        Role::Attribute => Vec::new(),
    })
}

pub(super) fn data_types<'a>(cx: &Context<'a>, property: &Property) -> Vec<Choice<'a>> {
    over_models(
        cx,
        |model| reaching(cx, cx.cursor.facet(), model),
        |model, elements| {
            let found = survey::properties(model, elements, |set| property.set.matches_text(set))
                .into_iter();
            let named = found.filter(|((_, name, _), _)| property.name.matches_text(name));
            counted(
                named
                    .map(|((.., data_type), count)| (data_type, count))
                    .collect(),
                CompletionKind::DataType,
            )
        },
    )
}

/// Adds up what `survey` counts in each model, and puts the most frequent first.
fn over_models<'a>(
    cx: &Context<'a>,
    elements: impl Fn(&Model) -> Vec<Entity>,
    survey: impl Fn(&'a Model, &[Entity]) -> Counted<'a>,
) -> Vec<Choice<'a>> {
    let (mut all, mut places, mut is_estimate) = (Counted::new(), FxHashMap::default(), false);
    for linked in cx.models {
        let elements = elements(linked.model);
        let step = elements.len().div_ceil(SAMPLE).max(1);
        is_estimate |= step > 1;
        // One element of each run, at a place that varies: exporters repeat themselves at regular steps.
        let sample: Vec<_> = (0u64..)
            .zip(elements.chunks(step))
            .map(|(run, chunk)| chunk[((run * 2_654_435_761) >> 8) as usize % chunk.len()])
            .collect();
        for (choice, count) in survey(linked.model, &sample) {
            if choice.is_writable() {
                let place = *places
                    .entry((choice.text.clone(), choice.set))
                    .or_insert(all.len());
                all.extend((place == all.len()).then_some((choice, 0)));
                all[place].1 += count * step;
            }
        }
    }
    all.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    let (about, models) = (
        if is_estimate { "about " } else { "" },
        if cx.models.len() > 1 {
            "models"
        } else {
            "model"
        },
    );
    let with_count = |(choice, count)| Choice {
        count: Some(format!("{about}{} in the {models}", words::count(count))),
        ..choice
    };
    all.into_iter().map(with_count).collect()
}

/// The elements that a facet is asked of. Where the facets before it leave none, those that fewer of them leave.
fn reaching(cx: &Context, facet: Option<&Facet>, model: &Model) -> Vec<Entity> {
    let Some(specification) = cx.cursor.scope().map(|scope| scope.specification) else {
        return Vec::new();
    };
    let case = Case {
        specification,
        dialect: cx.dialect(),
        model,
    };
    let before = specification
        .applicability
        .iter()
        .take_while(|each| facet.is_none_or(|facet| facet.node != each.node));
    match before.count() {
        0 => model.family("IfcObject").collect(),
        facets => (1..=facets)
            .rev()
            .map(|facets| ids_check::select_before(case, facets))
            .find(|left| !left.is_empty())
            .unwrap_or_default(),
    }
}

fn instances(model: &Model, entity: &ids_spec::Entity) -> Vec<Entity> {
    let classes = entity.classes(model.version()).classes(model.version());
    let of = |class: &'static ids_schema::Class| {
        let occurrences = class
            .occurrences()
            .flat_map(|occurrence| model.family(occurrence.name));
        let named_by_type = occurrences.filter(move |&element| model.alias(element) == Some(class));
        model
            .instances(class.id)
            .iter()
            .copied()
            .chain(named_by_type)
    };
    classes.flat_map(of).collect()
}
