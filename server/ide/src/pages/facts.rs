//! All that an IDS can ask of an element, as plain texts.

use ids_model::{Datum, Entity, Link, Model, PropertyValue};
use ids_schema::Relation;
use ids_spec::{lexical, words};

use crate::linked::Linked;
use crate::sentences::pages as sentences;

/// Once this many wholes are listed, no further ones are looked for.
const MOST_WHOLES: usize = 50;

/// Names and values under a title. An item of a plain list has no name.
pub struct FactGroup {
    pub title: String,
    pub rows: Vec<[String; 2]>,
}

/// The facts for a narrow panel: a group for each property set, and none that is empty.
pub fn element_facts(linked: Linked, element: Entity) -> Vec<FactGroup> {
    let model = linked.model;
    let list = |title: &str, lines: Vec<String>| FactGroup {
        title: title.into(),
        rows: lines
            .into_iter()
            .map(|line| [String::new(), line])
            .collect(),
    };
    // The number of another record says nothing here, and would push the properties down.
    let mut own = attributes(model, element);
    own.retain(|[name, _]| model.attribute(element, name).references().next().is_none());
    let mut groups = vec![FactGroup {
        title: sentences::ATTRIBUTES.into(),
        rows: own,
    }];
    for set in properties(model, element).chunk_by(|[left, ..], [right, ..]| left == right) {
        let rows = set
            .iter()
            .map(|[_, name, value, ..]| [name.clone(), value.clone()]);
        groups.push(FactGroup {
            title: set[0][0].clone(),
            rows: rows.collect(),
        });
    }
    groups.extend([
        list(sentences::TYPE, types(linked, element)),
        list(sentences::MATERIALS, materials(model, element)),
        list(sentences::CLASSIFICATIONS, classifications(model, element)),
        list(sentences::PART_OF, wholes(linked, element)),
    ]);
    groups.retain(|group| !group.rows.is_empty());
    groups
}

pub(super) fn attributes(model: &Model, element: Entity) -> Vec<[String; 2]> {
    let mut rows = Vec::new();
    for attribute in model.class(element).attributes() {
        let field = model.field(element, attribute.index);
        if field.is_null() {
            continue;
        }
        let value = match model.attribute_value(element, attribute) {
            Some(datum) => with_units(&datum),
            None => words::short(&field.source()),
        };
        rows.push([attribute.name.into(), value]);
    }
    rows
}

/// The element's type object and its predefined type.
pub(super) fn types(linked: Linked, element: Entity) -> Vec<String> {
    let mut lines = Vec::new();
    if let Some(type_object) = linked.model.type_of(element) {
        lines.push(linked.label(type_object));
    }
    if let Some(predefined) = linked.model.predefined_type(element) {
        lines.push(sentences::predefined_type(predefined));
    }
    lines
}

/// The set, the name, the value, the data type, and whether it comes from the type.
pub(super) fn properties(model: &Model, element: Entity) -> Vec<[String; 5]> {
    let inherited = match model.type_of(element) {
        Some(type_object) => model.properties(type_object),
        None => Vec::new(),
    };
    let mut rows: Vec<[String; 5]> = Vec::new();
    for (set, property) in model.properties(element) {
        let value = model.property_value(property);
        let data_type = value.data().find_map(|datum| datum.data_type);
        let source = if inherited.contains(&(set, property)) {
            sentences::FROM_TYPE
        } else {
            sentences::FROM_ELEMENT
        };
        rows.push([
            model.symbol(set).into(),
            model.symbol(property.name).into(),
            property_text(&value),
            data_type.map_or("", |data_type| &data_type.upper).into(),
            source.into(),
        ]);
    }
    rows.sort();
    rows
}

fn property_text(value: &PropertyValue) -> String {
    match value {
        PropertyValue::Values(values) => {
            let texts: Vec<_> = values.iter().map(with_units).collect();
            texts.join(", ")
        }
        PropertyValue::Bounded(bounds) => {
            let mut texts = Vec::new();
            for (word, bound) in sentences::BOUNDS.iter().zip(bounds.iter()) {
                if let Some(bound) = bound {
                    texts.push(format!("{word} {}", with_units(bound)));
                }
            }
            texts.join(" ")
        }
        PropertyValue::Unsupported => sentences::UNSUPPORTED_VALUE.into(),
    }
}

/// "2.4 m (2400 mm)": the value in SI, and as the model has it.
fn with_units(datum: &Datum) -> String {
    let mut text = lexical::write(&datum.value).to_string();
    if let Some(unit) = datum.data_type.and_then(|data_type| data_type.si_unit) {
        text += &format!(" {unit}");
    }
    if let Some((number, unit)) = &datum.written {
        text += &format!(" ({} {unit})", lexical::write_number(*number));
    }
    text
}

pub(super) fn materials(model: &Model, element: Entity) -> Vec<String> {
    let mut names = Vec::new();
    for material in model.materials(element) {
        names.extend(model.material_names(material).into_iter().map(String::from));
    }
    names
}

pub(super) fn classifications(model: &Model, element: Entity) -> Vec<String> {
    let classifications = model.classifications(element).into_iter();
    classifications.map(sentences::classification).collect()
}

/// Each whole that the element is part of, and then the wholes above those.
pub(super) fn wholes(linked: Linked, element: Entity) -> Vec<String> {
    let model = linked.model;
    let mut lines = Vec::new();
    let mut reached = vec![element];
    let mut next = 0;
    while next < reached.len() && lines.len() < MOST_WHOLES {
        let part = reached[next];
        next += 1;
        for relation in Relation::ALL {
            for whole in model.linked(part, Link::Whole(relation)).take(MOST_WHOLES) {
                let label = linked.label(whole);
                lines.push(sentences::is_part_of(model.id(part), relation, &label));
                if !reached.contains(&whole) {
                    reached.push(whole);
                }
            }
        }
    }
    lines
}
