//! A specification's tree to its meaning.

use std::sync::Arc;

use ids_schema::{Relation, Version};
use ids_syntax::{Kind, Node, Span, Tree};

use crate::facet::*;
use crate::pattern::Pattern;
use crate::{Bound, Limit, Literal, Specification, Value, lexical};

impl Specification {
    pub fn read(tree: &Arc<Tree>) -> Specification {
        let root = tree.node(0);
        let facets = |section: &str| {
            let nodes = root.child(section).into_iter().flat_map(Node::elements);
            nodes
                .filter_map(|node| facet(node, section == "requirements"))
                .collect()
        };
        let listed = text_of(root, "ifcVersion").unwrap_or_default();
        let listed: Vec<_> = listed
            .split([' ', ',', ';'])
            .filter_map(Version::from_any_name)
            .collect();
        let occurs = root
            .child("applicability")
            .and_then(occurs_cardinality)
            .or_else(|| written_cardinality(root));
        let applicability: Vec<Facet> = facets("applicability");
        Specification {
            tree: tree.clone(),
            name: text_of(root, "name").unwrap_or_default(),
            identifier: attribute_literal(root, "identifier"),
            description: text_of(root, "description"),
            instructions: text_of(root, "instructions"),
            versions: Version::ALL
                .into_iter()
                .filter(|version| listed.contains(version))
                .collect(),
            cardinality: occurs.unwrap_or(Cardinality::Required),
            entity_index: applicability
                .iter()
                .position(|facet| facet.as_entity().is_some()),
            applicability,
            requirements: facets("requirements"),
        }
    }
}

/// What `minOccurs` and `maxOccurs` say, if the element has either.
pub fn occurs_cardinality(node: Node) -> Option<Cardinality> {
    let is_zero = |name| {
        node.attribute(name)
            .map(|occurs| lexical::number(&occurs.value()) == Some(0.0))
    };
    match (is_zero("minOccurs"), is_zero("maxOccurs")) {
        (None, None) => None,
        (_, Some(true)) => Some(Cardinality::Prohibited),
        (Some(true), _) => Some(Cardinality::Optional),
        _ => Some(Cardinality::Required),
    }
}

/// The 1.0 name of a draft's `measure` or `datatype`: `IfcLabel` and `Length` are `IFCLABEL` and `IFCLENGTHMEASURE`.
pub fn data_type_from_draft(written: &str) -> String {
    let upper = written.trim().to_ascii_uppercase();
    let exists = |name: &String| {
        Version::ALL
            .iter()
            .any(|version| version.schema().data_type(name).is_some())
    };
    let longer = [format!("IFC{upper}MEASURE"), format!("IFC{upper}")];
    if upper.starts_with("IFC") {
        upper
    } else {
        longer.into_iter().find(exists).unwrap_or(upper)
    }
}

/// What `cardinality` says, or else a draft's `use` or occurs.
pub fn written_cardinality(node: Node) -> Option<Cardinality> {
    let written = text_of(node, "cardinality")
        .or_else(|| text_of(node, "use"))
        .unwrap_or_default();
    let named = Cardinality::ALL
        .into_iter()
        .find(|each| each.name().eq_ignore_ascii_case(written.trim()));
    named.or_else(|| occurs_cardinality(node))
}

fn text_of(node: Node, attribute: &str) -> Option<String> {
    node.attribute(attribute)
        .map(|attribute| attribute.value().into_owned())
        .filter(|text| !text.is_empty())
}

fn literal(node: Node, text: String, span: Span) -> Literal {
    Literal {
        number: lexical::number(&text),
        text,
        span,
        node: node.id,
    }
}

fn attribute_literal(node: Node, name: &str) -> Option<Literal> {
    node.attribute(name)
        .map(|attribute| literal(node, attribute.value().into_owned(), attribute.value_span()))
}

fn facet(node: Node, is_requirement: bool) -> Option<Facet> {
    let kind = match node.name() {
        "entity" => FacetKind::Entity(Box::new(entity(node))),
        "attribute" => FacetKind::Attribute(Box::new(Attribute {
            name: needed(node, "name"),
            value: parameter(node, "value"),
        })),
        "property" => FacetKind::Property(Box::new(Property {
            set: needed(node, "propertySet"),
            name: parameter(node, "baseName").unwrap_or_else(|| needed(node, "name")),
            data_type: data_type(node),
            value: parameter(node, "value"),
        })),
        "classification" => FacetKind::Classification(Box::new(Classification {
            system: parameter(node, "system"),
            value: parameter(node, "value"),
        })),
        "material" => FacetKind::Material(Box::new(Material {
            value: parameter(node, "value"),
        })),
        "partOf" => FacetKind::PartOf(Box::new(PartOf {
            relation: text_of(node, "relation").and_then(|name| Relation::from_any_name(&name)),
            entity: entity(node.child("entity").unwrap_or(node)),
        })),
        _ => return None,
    };
    Some(Facet {
        node: node.id,
        span: node.span(),
        head: node.name_span(),
        is_requirement,
        cardinality: written_cardinality(node)
            .filter(|_| is_requirement)
            .unwrap_or(Cardinality::Required),
        instructions: text_of(node, "instructions"),
        kind,
    })
}

fn data_type(node: Node) -> Option<Literal> {
    let written = ["dataType", "datatype", "measure"]
        .iter()
        .find_map(|name| attribute_literal(node, name))?;
    Some(Literal {
        text: data_type_from_draft(&written.text),
        ..written
    })
    .filter(|name| !name.text.is_empty())
}

fn entity(node: Node) -> Entity {
    // In drafts, the entity of a `partOf` is an attribute, or holds its value with no `name` around it.
    let in_attribute = || {
        let name = attribute_literal(node, "entity")?;
        Some(Value {
            node: node.id,
            span: name.span,
            is_simple: true,
            options: vec![name],
            ..Value::default()
        })
    };
    let is_given = |value: &Value| value.single().is_none_or(|only| !only.text.is_empty());
    Entity {
        name: parameter(node, "name")
            .or_else(in_attribute)
            .unwrap_or_else(|| value(node)),
        predefined_type: parameter(node, "predefinedType").filter(is_given),
        classes: Default::default(),
    }
}

fn parameter(facet: Node, name: &str) -> Option<Value> {
    facet.child(name).map(value)
}

fn needed(facet: Node, name: &str) -> Value {
    parameter(facet, name).unwrap_or_else(|| blank(facet))
}

fn blank(node: Node) -> Value {
    Value {
        node: node.id,
        span: node.name_span(),
        ..Value::default()
    }
}

fn value(parameter: Node) -> Value {
    if let Some(node) = parameter.child("simpleValue") {
        let mut texts = node
            .children()
            .filter(|child| matches!(child.kind(), Kind::Text | Kind::CData));
        let span = match texts.next() {
            Some(first) => Span::new(first.span().start, texts.last().unwrap_or(first).span().end),
            None => node.name_span(),
        };
        let options = vec![literal(node, node.text().into_owned(), span)];
        return Value {
            span,
            is_simple: true,
            options,
            ..blank(node)
        };
    }
    let Some(node) = parameter.child("restriction") else {
        return blank(parameter);
    };
    let mut value = Value {
        base: attribute_literal(node, "base"),
        ..blank(node)
    };
    for child in node.elements() {
        let Some(literal) = attribute_literal(child, "value") else {
            continue;
        };
        match child.name() {
            "enumeration" => value.options.push(literal),
            "pattern" => value
                .patterns
                .push((literal.clone(), Pattern::new(&literal.text))),
            tag => value.bounds.extend(
                Limit::ALL
                    .iter()
                    .find(|each| each.tag() == tag)
                    .map(|&limit| Bound { limit, literal }),
            ),
        }
    }
    value
}
