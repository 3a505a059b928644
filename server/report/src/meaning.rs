//! A mark that two requirements share if they ask for the same, however they are written.
//!
//! Stored reports hold these marks, so a change here would make all their failures look new.

use ids_schema::{Base, Version};
use ids_spec::{Entity, Facet, FacetKind, Literal, Property, Specification, Value, lexical};
use serde_json::{Value as Json, json};
use sha2::{Digest, Sha256};

/// How many bytes of the hash a mark keeps.
const MARK_BYTES: usize = 8;

/// How the options of a value are compared.
#[derive(Clone, Copy)]
enum Options {
    Texts,
    /// The names of classes and attributes count in any case.
    Names,
    Numbers,
    Booleans,
}

pub(crate) fn meaning(facet: &Facet) -> String {
    let text = |value: &Option<Value>| json!(value.as_ref().map(|it| of(it, Options::Texts)));
    let parameters = match &facet.kind {
        FacetKind::Entity(entity) => of_entity(entity),
        FacetKind::Attribute(attribute) => {
            json!([of(&attribute.name, Options::Names), text(&attribute.value)])
        }
        FacetKind::Property(property) => of_property(property),
        FacetKind::Classification(code) => json!([text(&code.system), text(&code.value)]),
        FacetKind::Material(material) => text(&material.value),
        FacetKind::PartOf(part_of) => {
            let relation = part_of.relation.map(|relation| relation.name());
            json!([relation, of_entity(&part_of.entity)])
        }
    };
    mark(&json!([facet.tag(), facet.cardinality.name(), parameters]))
}

/// The same for what a specification selects.
pub(crate) fn selection(specification: &Specification) -> String {
    mark(&json!(sorted(
        specification.applicability.iter().map(meaning)
    )))
}

fn mark(whole: &Json) -> String {
    let hash = Sha256::digest(whole.to_string());
    let bytes = hash.iter().take(MARK_BYTES);
    bytes.map(|byte| format!("{byte:02x}")).collect()
}

fn of_entity(entity: &Entity) -> Json {
    let predefined_type = entity.predefined_type.as_ref();
    let predefined_type = predefined_type.map(|value| of(value, Options::Texts));
    json!([of(&entity.name, Options::Names), predefined_type])
}

fn of_property(property: &Property) -> Json {
    let data_type = property.data_type.as_ref().map(|name| &name.text);
    let base_in = |version: Version| version.schema().data_type(data_type?)?.base;
    let options = match Version::ALL.into_iter().find_map(base_in) {
        Some(Base::Boolean) => Options::Booleans,
        Some(base) if base.is_number() => Options::Numbers,
        _ => Options::Texts,
    };
    json!([
        of(&property.set, Options::Texts),
        of(&property.name, Options::Texts),
        data_type,
        property.value.as_ref().map(|value| of(value, options)),
    ])
}

/// A simple value equals a list of one option, and the order within a restriction never counts.
fn of(value: &Value, options: Options) -> Json {
    let option = |literal: &Literal| match options {
        Options::Texts => literal.text.clone(),
        Options::Names => literal.text.to_ascii_uppercase(),
        Options::Numbers => as_number(literal),
        Options::Booleans => lexical::boolean(&literal.text)
            .map_or_else(|| literal.text.clone(), |truth| truth.to_string()),
    };
    let patterns = value.patterns.iter().map(|(source, _)| source.text.clone());
    let bounds = value.bounds.iter();
    let bounds = bounds.map(|bound| format!("{} {}", bound.limit.tag(), as_number(&bound.literal)));
    json!([
        sorted(value.options.iter().map(option)),
        sorted(patterns),
        sorted(bounds)
    ])
}

fn as_number(literal: &Literal) -> String {
    let number = literal.number.map(|number| format!("{:e}", number + 0.0));
    number.unwrap_or_else(|| literal.text.trim().into())
}

fn sorted(texts: impl Iterator<Item = String>) -> Vec<String> {
    let mut texts: Vec<_> = texts.collect();
    texts.sort_unstable();
    texts.dedup();
    texts
}
