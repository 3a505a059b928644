//! What the linked models have, ranked for the elements that the specification selects.

use std::borrow::Cow;
use std::cmp::Reverse;

use ids_check::Case;
use ids_check::survey::{self, Counts};
use ids_model::{Entity, Model};
use ids_spec::{Facet, Property, words};
use rustc_hash::FxHashMap;

use super::choice::Choice;
use super::from_schema::possible_wholes;
use super::item::CompletionKind;
use super::request::Request;
use crate::role::Role;
use crate::sentences::completion as sentences;

/// Typing must not wait for a model, so of more elements than this an even sample is read.
const SAMPLE_SIZE: usize = 4000;

/// Knuth's multiplier, which turns consecutive numbers into scattered ones.
const SCATTER: u64 = 2_654_435_761;

/// `facet` is the one around the cursor, or `None` for a new one.
pub(super) fn choices<'a>(
    request: &Request<'a>,
    facet: Option<&Facet>,
    role: Role,
) -> Vec<Choice<'a>> {
    let elements_of = |model: &Model| match role {
        Role::Class | Role::Attribute => Vec::new(),
        Role::PredefinedType => instances_of_named_classes(model, facet),
        _ => elements_reaching(request, facet, model),
    };
    most_frequent_first(request, elements_of, |model, elements| match role {
        Role::Class => classes(model, facet),
        Role::PredefinedType => {
            let counts = survey::predefined_types(model, elements);
            as_choices(counts, CompletionKind::Value)
        }
        Role::Set => as_choices(survey::sets(model, elements), CompletionKind::Set),
        Role::Property => properties(model, facet, elements),
        Role::System => {
            let counts = survey::classification_systems(model, elements);
            as_choices(counts, CompletionKind::Value)
        }
        Role::Value => values(request, model, facet, elements),
        Role::Attribute => Vec::new(),
    })
}

/// The types that the models give a property.
pub(super) fn data_types<'a>(request: &Request<'a>, property: &Property) -> Vec<Choice<'a>> {
    let elements_of = |model: &Model| elements_reaching(request, request.cursor.facet(), model);
    most_frequent_first(request, elements_of, |model, elements| {
        let is_named_set = |set: &str| property.set.matches_text(set);
        let mut counts = Vec::new();
        for ((_, name, data_type), count) in survey::properties(model, elements, is_named_set) {
            if property.name.matches_text(name) {
                counts.push((Choice::new(data_type, CompletionKind::DataType), count));
            }
        }
        counts
    })
}

fn as_choices<'a>(
    counts: Counts<impl Into<Cow<'a, str>>>,
    kind: CompletionKind,
) -> Counts<Choice<'a>> {
    counts
        .into_iter()
        .map(|(text, count)| (Choice::new(text, kind), count))
        .collect()
}

fn classes<'a>(model: &Model, facet: Option<&Facet>) -> Counts<Choice<'a>> {
    let version = model.version();
    let wanted = facet
        .and_then(|facet| possible_wholes(facet, version))
        .unwrap_or_else(|| version.schema().families(&["IfcObjectDefinition"]));
    let mut counts = Vec::new();
    for (class, count) in survey::classes(model) {
        if wanted.contains(class.id) {
            counts.push((Choice::new(&*class.upper, CompletionKind::Class), count));
        }
    }
    counts
}

/// The properties in the facet's sets, or in any set while it names none.
fn properties<'a>(
    model: &'a Model,
    facet: Option<&Facet>,
    elements: &[Entity],
) -> Counts<Choice<'a>> {
    let is_wanted = |set: &str| match facet.and_then(Facet::as_property) {
        Some(property) if property.set.is_given() => property.set.matches_text(set),
        _ => true,
    };
    let mut counts = Vec::new();
    for ((set, name, data_type), count) in survey::properties(model, elements, is_wanted) {
        counts.push((Choice::property(set, name, Some(data_type)), count));
    }
    counts
}

fn values<'a>(
    request: &Request,
    model: &Model,
    facet: Option<&Facet>,
    elements: &[Entity],
) -> Counts<Choice<'a>> {
    let Some(facet) = facet else {
        return Vec::new();
    };
    let unit = request.cursor.scope().and_then(|scope| scope.unit(facet));
    let mut counts = Vec::new();
    for (value, count) in survey::values(model, facet, elements) {
        let detail = unit.map(|unit| measure_detail(&value, unit));
        let choice = Choice::value(value).with_detail(detail.unwrap_or_default());
        counts.push((choice, count));
    }
    counts
}

/// A measure in an everyday unit, such as "2400 mm", or else just its SI unit.
fn measure_detail(value: &str, si_unit: &str) -> String {
    let number = value.parse().ok();
    let everyday = number.and_then(|number| words::everyday(number, si_unit));
    everyday.unwrap_or_else(|| si_unit.into())
}

/// Adds up what `count_in` finds in each model, among a sample of what `elements_of` gives.
fn most_frequent_first<'a>(
    request: &Request<'a>,
    elements_of: impl Fn(&Model) -> Vec<Entity>,
    count_in: impl Fn(&'a Model, &[Entity]) -> Counts<Choice<'a>>,
) -> Vec<Choice<'a>> {
    let mut totals: Counts<Choice> = Vec::new();
    let mut indexes = FxHashMap::default();
    let mut is_estimate = false;
    for linked in request.models {
        let elements = elements_of(linked.model);
        let step = elements.len().div_ceil(SAMPLE_SIZE).max(1);
        is_estimate |= step > 1;
        for (choice, count) in count_in(linked.model, &sample(&elements, step)) {
            if !choice.is_writable() {
                continue;
            }
            let index = *indexes.entry(choice.key()).or_insert(totals.len());
            match totals.get_mut(index) {
                Some((_, total)) => *total += count * step,
                None => totals.push((choice, count * step)),
            }
        }
    }
    totals.sort_by_key(|&(_, total)| Reverse(total));

    let models = request.models.len();
    let mut choices = Vec::new();
    for (mut choice, total) in totals {
        choice.count = Some(sentences::found_in_models(total, is_estimate, models));
        choices.push(choice);
    }
    choices
}

/// One element of each run of `step`. Its place in the run varies, as exporters repeat themselves
/// at regular steps.
fn sample(elements: &[Entity], step: usize) -> Vec<Entity> {
    let mut sample = Vec::new();
    for (number, run) in elements.chunks(step).enumerate() {
        let scattered = (number as u64 * SCATTER) >> 8;
        sample.push(run[scattered as usize % run.len()]);
    }
    sample
}

/// The elements that a facet is asked of. If the facets before it leave none, the last of those
/// facets are set aside until some elements are left.
fn elements_reaching(request: &Request, facet: Option<&Facet>, model: &Model) -> Vec<Entity> {
    let Some(specification) = request.cursor.specification() else {
        return Vec::new();
    };
    let applicability = &specification.applicability;
    let is_this_facet = |selecting: &Facet| facet.is_some_and(|facet| facet.node == selecting.node);
    let position = applicability.iter().position(is_this_facet);
    let facets_before = position.unwrap_or(applicability.len());
    if facets_before == 0 {
        return model.family("IfcObject").collect();
    }
    let case = Case {
        specification,
        dialect: request.dialect(),
        model,
    };
    for facets in (1..=facets_before).rev() {
        let elements = ids_check::select_before(case, facets);
        if !elements.is_empty() {
            return elements;
        }
    }
    Vec::new()
}

fn instances_of_named_classes(model: &Model, facet: Option<&Facet>) -> Vec<Entity> {
    let Some(entity) = facet.and_then(Facet::named_entity) else {
        return Vec::new();
    };
    let version = model.version();
    let mut elements = Vec::new();
    for class in entity.classes(version).classes(version) {
        elements.extend_from_slice(model.instances(class.id));
        // In IFC2X3, some elements get their class from their type.
        for occurrence in class.occurrences() {
            let family = model.family(occurrence.name);
            elements.extend(family.filter(|&element| model.alias(element) == Some(class)));
        }
    }
    elements
}
