//! Reads the element of one facet.

use ids_schema::{Relation, Version};
use ids_syntax::Node;

use super::cardinality::written_cardinality;
use super::values::{
    Patterns, attribute_literal, attribute_text, parameter, read_value, required_parameter,
};
use crate::cardinality::Cardinality;
use crate::facet::{
    Attribute, Classification, Entity, Facet, FacetKind, Material, PartOf, Property,
};
use crate::literal::Literal;
use crate::value::Value;

/// `None` if the element is no facet.
pub(super) fn read_facet(node: Node, is_requirement: bool, patterns: Patterns) -> Option<Facet> {
    let kind = read_kind(node, patterns)?;
    let cardinality = match written_cardinality(node) {
        Some(written) if is_requirement => written,
        _ => Cardinality::Required,
    };
    Some(Facet {
        node: node.id,
        span: node.span(),
        head: node.name_span(),
        is_requirement,
        cardinality,
        instructions: attribute_text(node, "instructions"),
        kind,
    })
}

fn read_kind(node: Node, patterns: Patterns) -> Option<FacetKind> {
    let optional = |name| parameter(node, name, patterns);
    let required = |name| required_parameter(node, name, patterns);
    let kind = match node.name() {
        "entity" => FacetKind::Entity(Box::new(read_entity(node, patterns))),
        "attribute" => FacetKind::Attribute(Box::new(Attribute {
            name: required("name"),
            value: optional("value"),
        })),
        "property" => FacetKind::Property(Box::new(Property {
            set: required("propertySet"),
            // The drafts call `baseName` just `name`.
            name: optional("baseName").unwrap_or_else(|| required("name")),
            data_type: read_data_type(node),
            value: optional("value"),
        })),
        "classification" => FacetKind::Classification(Box::new(Classification {
            system: optional("system"),
            value: optional("value"),
        })),
        "material" => FacetKind::Material(Box::new(Material {
            value: optional("value"),
        })),
        "partOf" => FacetKind::PartOf(Box::new(PartOf {
            relation: attribute_text(node, "relation")
                .and_then(|name| Relation::from_any_name(&name)),
            entity: read_entity(node.child("entity").unwrap_or(node), patterns),
        })),
        _ => return None,
    };
    Some(kind)
}

fn read_entity(node: Node, patterns: Patterns) -> Entity {
    // In a draft's `partOf`, the class is an attribute, or a value with no `name` around it.
    let name = parameter(node, "name", patterns)
        .or_else(|| class_in_attribute(node))
        .unwrap_or_else(|| read_value(node, patterns));
    let is_given = |value: &Value| value.single().is_none_or(|only| !only.text.is_empty());
    Entity {
        name,
        predefined_type: parameter(node, "predefinedType", patterns).filter(is_given),
        classes: Default::default(),
    }
}

fn class_in_attribute(node: Node) -> Option<Value> {
    let name = attribute_literal(node, "entity")?;
    Some(Value {
        node: node.id,
        span: name.span,
        is_simple: true,
        options: vec![name],
        ..Value::default()
    })
}

fn read_data_type(node: Node) -> Option<Literal> {
    let spellings = ["dataType", "datatype", "measure"];
    let mut literal = spellings
        .iter()
        .find_map(|name| attribute_literal(node, name))?;
    literal.text = data_type_from_draft(&literal.text);
    (!literal.text.is_empty()).then_some(literal)
}

/// The name in IDS 1.0 of a draft's `measure` or `datatype`.
///
/// `IfcLabel` becomes `IFCLABEL`, and `Length` becomes `IFCLENGTHMEASURE`.
pub fn data_type_from_draft(written: &str) -> String {
    let upper = written.trim().to_ascii_uppercase();
    if upper.starts_with("IFC") {
        return upper;
    }
    let full_names = [format!("IFC{upper}MEASURE"), format!("IFC{upper}")];
    let known = full_names.into_iter().find(|name| is_data_type(name));
    known.unwrap_or(upper)
}

fn is_data_type(name: &str) -> bool {
    let mut schemas = Version::ALL.into_iter().map(Version::schema);
    schemas.any(|schema| schema.data_type(name).is_some())
}
