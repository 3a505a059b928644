//! The names and values that IFC and the project's own property sets define.

use ids_lint::Scope;
use ids_schema::{Attribute, Base, Class, ClassSet, MATERIAL_CATEGORIES, PropertySet, Version};
use ids_spec::{Facet, FacetKind, Property};
use rustc_hash::{FxHashMap, FxHashSet};

use super::choice::Choice;
use super::item::CompletionKind;
use super::request::Request;
use crate::role::Role;
use crate::sentences::completion as sentences;
use crate::{assumed, sets};

/// The roots of the families whose classes come first, in this order.
const LIKELY_FAMILIES: [&[&str]; 3] = [
    &[
        "IfcBuildingElement",
        "IfcBuiltElement",
        "IfcSpatialStructureElement",
    ],
    &["IfcProduct"],
    &["IfcObjectDefinition"],
];

/// The data types that come before the others, in this order.
const COMMON_DATA_TYPES: [&str; 9] = [
    "IfcLabel",
    "IfcText",
    "IfcIdentifier",
    "IfcBoolean",
    "IfcInteger",
    "IfcReal",
    "IfcLengthMeasure",
    "IfcAreaMeasure",
    "IfcVolumeMeasure",
];

/// A specification that can select more classes than this says little about its attributes.
const MANY_CLASSES: usize = 50;

/// `facet` is the one around the cursor, or `None` for a new one.
pub(super) fn choices<'a>(
    request: &Request,
    scope: &Scope<'a>,
    facet: Option<&Facet>,
    role: Role,
) -> Vec<Choice<'a>> {
    in_listed_versions(scope, |version| match (role, facet) {
        (Role::Class, _) => classes(scope, facet, version),
        (Role::Attribute, _) => attributes(scope, version),
        (Role::Set, _) => property_sets(scope, version),
        (Role::Property, _) => properties(request, scope, facet, version),
        (Role::PredefinedType, Some(facet)) => predefined_types(facet, version),
        (Role::Value, Some(facet)) => values(scope, facet, version),
        (Role::PredefinedType | Role::Value, None) | (Role::System, _) => Vec::new(),
    })
}

pub(super) fn data_types<'a>(scope: &Scope, property: &Property) -> Vec<Choice<'a>> {
    in_listed_versions(scope, |version| data_types_in(scope, property, version))
}

/// Each choice once. Those that only some of the specification's versions have come last.
fn in_listed_versions<'a>(
    scope: &Scope,
    choices_in: impl Fn(Version) -> Vec<Choice<'a>>,
) -> Vec<Choice<'a>> {
    let listed = assumed::versions(scope.specification);
    let mut choices: Vec<Choice> = Vec::new();
    // For each choice, whether each version of IFC has it.
    let mut presence: Vec<[bool; 3]> = Vec::new();
    let mut indexes = FxHashMap::default();
    for &version in listed.iter().rev() {
        for choice in choices_in(version) {
            let index = *indexes.entry(choice.key()).or_insert(choices.len());
            if index == choices.len() {
                choices.push(choice);
                presence.push([false; 3]);
            } else if choices[index].data_type != choice.data_type {
                // No one type is right in every version.
                choices[index].data_type = None;
            }
            presence[index][version as usize] = true;
        }
    }
    for (choice, is_present) in choices.iter_mut().zip(presence) {
        let has_choice = |version: &Version| is_present[*version as usize];
        if !listed.iter().all(has_choice) {
            choice.only_in = Some(listed.iter().copied().filter(has_choice).collect());
        }
    }
    choices.sort_by_key(|choice| choice.only_in.is_some());
    choices
}

/// The classes that a model can hold: building elements first, then other objects, types, and the
/// rest. In a requirement, the selected classes come before them all.
fn classes<'a>(scope: &Scope, facet: Option<&Facet>, version: Version) -> Vec<Choice<'a>> {
    let schema = version.schema();
    let wholes = facet.and_then(|facet| possible_wholes(facet, version));
    let mut groups = Vec::new();
    if wholes.is_none() && facet.is_some_and(|facet| facet.is_requirement) {
        groups.push(scope.selected(version));
    }
    groups.extend(LIKELY_FAMILIES.map(|roots| schema.families(roots)));

    let is_allowed = |class: &&Class| {
        !class.is_abstract && wholes.is_none_or(|wholes| wholes.contains(class.id))
    };
    let mut classes: Vec<_> = schema.classes().iter().filter(is_allowed).collect();
    classes.sort_by_cached_key(|class| {
        let group = groups.iter().position(|group| group.contains(class.id));
        (group.unwrap_or(groups.len()), &class.upper)
    });
    classes
        .into_iter()
        .map(|class| Choice::new(&*class.upper, CompletionKind::Class).with_detail(class.name))
        .collect()
}

/// The classes that a `partOf` facet can name. `None` for any other facet.
pub(super) fn possible_wholes(facet: &Facet, version: Version) -> Option<ClassSet> {
    let FacetKind::PartOf(part_of) = &facet.kind else {
        return None;
    };
    match part_of.relation {
        Some(relation) => Some(relation.wholes(version)),
        None => Some(version.schema().families(&["IfcObjectDefinition"])),
    }
}

fn predefined_types<'a>(facet: &Facet, version: Version) -> Vec<Choice<'a>> {
    let Some(entity) = facet.named_entity() else {
        return Vec::new();
    };
    let classes = entity.classes(version).classes(version);
    let words = classes.flat_map(Class::predefined_types);
    words.map(Choice::value).collect()
}

/// Explicit attributes only. Those that can be compared with a value come first.
fn attributes<'a>(scope: &Scope, version: Version) -> Vec<Choice<'a>> {
    let schema = version.schema();
    let selected = assumed::classes(scope, version);
    let entity = scope.specification.entity();
    let names_no_class = entity.is_none_or(|entity| entity.classes(version).is_empty());

    let mut attributes: Vec<&Attribute> = Vec::new();
    if names_no_class && selected.len() > MANY_CLASSES {
        // Any attribute may be meant, but most likely one of an element.
        if let Some(element) = schema.class("IfcElement") {
            attributes.extend(element.attributes());
        }
        attributes.extend(schema.attributes());
    } else {
        attributes.extend(selected.classes(version).flat_map(Class::attributes));
    }
    let mut seen = FxHashSet::default();
    attributes.retain(|attribute| seen.insert(attribute.name));
    attributes.sort_by_cached_key(|attribute| attribute.base().is_none());

    let mut choices = Vec::new();
    for attribute in attributes {
        let choice = Choice::new(attribute.name, CompletionKind::Attribute);
        choices.push(choice.with_detail(attribute.type_name));
    }
    choices
}

fn property_sets<'a>(scope: &Scope<'a>, version: Version) -> Vec<Choice<'a>> {
    let mut choices = Vec::new();
    for ranked in sets::ranked(scope, version) {
        let mut choice = Choice::new(&*ranked.set.name, CompletionKind::Set);
        if !ranked.suits {
            let class = ranked.set.classes.first().map_or("", String::as_str);
            choice = choice.with_detail(sentences::set_is_for(class));
        }
        choices.push(choice);
    }
    choices
}

/// There are thousands of properties, so only those that best match what is typed become choices.
fn properties<'a>(
    request: &Request,
    scope: &Scope<'a>,
    facet: Option<&Facet>,
    version: Version,
) -> Vec<Choice<'a>> {
    let templates = sets_to_search(scope, facet, version)
        .into_iter()
        .flat_map(|set| sets::supported(set).map(move |template| (set, template)));
    let limit = request.limit();
    let best = request
        .query
        .best(templates, |(_, template)| &template.name, limit);
    let mut choices = Vec::new();
    for (_, (set, template)) in best {
        let data_type = sets::data_type(template);
        choices.push(Choice::property(&set.name, &template.name, data_type));
    }
    choices
}

/// The facet's sets or, if it names none, all that suit the selected classes.
fn sets_to_search<'a>(
    scope: &Scope<'a>,
    facet: Option<&Facet>,
    version: Version,
) -> Vec<&'a PropertySet> {
    if let Some(property) = facet.and_then(Facet::as_property)
        && property.set.is_given()
    {
        let is_named = |set: &&PropertySet| property.set.matches_text(&set.name);
        return scope.sets(version).filter(is_named).collect();
    }
    sets::ranked(scope, version)
        .into_iter()
        .filter(|ranked| ranked.suits)
        .map(|ranked| ranked.set)
        .collect()
}

fn values<'a>(scope: &Scope<'a>, facet: &Facet, version: Version) -> Vec<Choice<'a>> {
    if let FacetKind::Material(_) = facet.kind {
        let choice =
            |category| Choice::value(category).with_detail(sentences::RECOMMENDED_CATEGORY);
        return MATERIAL_CATEGORIES.map(choice).into();
    }
    let mut choices = Vec::new();
    if let Some(property) = facet.as_property() {
        for template in scope.templates(property, version) {
            choices.extend(template.values.iter().map(Choice::value));
        }
    }
    for data_type in scope.data_types(facet) {
        for word in data_type.values() {
            choices.push(Choice::value(word));
        }
        if matches!(data_type.base, Some(Base::Boolean | Base::Logical)) {
            choices.extend([Choice::value("true"), Choice::value("false")]);
        }
    }
    choices
}

/// The type that the standard gives the property, then those in common use. Enumerations come last.
fn data_types_in<'a>(scope: &Scope, property: &Property, version: Version) -> Vec<Choice<'a>> {
    let templates = scope.templates(property, version);
    let is_standard = |name: &str| {
        let mut standard_types = templates.iter().flat_map(|template| &template.data_types);
        standard_types.any(|standard| standard.eq_ignore_ascii_case(name))
    };
    let mut data_types: Vec<_> = version.schema().data_types().iter().collect();
    data_types.retain(|data_type| data_type.base.is_some());
    data_types.sort_by_cached_key(|data_type| {
        let position = COMMON_DATA_TYPES
            .iter()
            .position(|&name| name == data_type.name);
        let rank = position.unwrap_or(COMMON_DATA_TYPES.len());
        (
            !is_standard(data_type.name),
            rank,
            data_type.is_enumeration(),
        )
    });

    let mut choices = Vec::new();
    for data_type in data_types {
        let detail = if is_standard(data_type.name) {
            sentences::STANDARD_TYPE
        } else {
            data_type.si_unit.unwrap_or_default()
        };
        choices.push(Choice::new(&*data_type.upper, CompletionKind::DataType).with_detail(detail));
    }
    choices
}
