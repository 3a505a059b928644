//! Defines the six kinds of facet, each of which is one condition on an element.

use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use ids_schema::{Class, ClassSet, Relation, Scalar, Version};
use ids_syntax::{NodeId, Span};

use crate::cardinality::Cardinality;
use crate::literal::Literal;
use crate::value::Value;

#[derive(Debug)]
pub struct Facet {
    pub node: NodeId,
    pub span: Span,
    /// The name in its start tag.
    pub head: Span,
    pub is_requirement: bool,
    pub cardinality: Cardinality,
    pub instructions: Option<String>,
    pub kind: FacetKind,
}

#[derive(Debug, Hash)]
pub enum FacetKind {
    Entity(Box<Entity>),
    Attribute(Box<Attribute>),
    Property(Box<Property>),
    Classification(Box<Classification>),
    Material(Box<Material>),
    PartOf(Box<PartOf>),
}

#[derive(Debug)]
pub struct Entity {
    pub name: Value,
    pub predefined_type: Option<Value>,
    /// The classes that the name matches in each IFC version, found on first use.
    pub(crate) classes: [OnceLock<ClassSet>; 3],
}

#[derive(Debug, Hash)]
pub struct Attribute {
    pub name: Value,
    pub value: Option<Value>,
}

#[derive(Debug, Hash)]
pub struct Property {
    pub set: Value,
    pub name: Value,
    /// In upper case, however it is written.
    pub data_type: Option<Literal>,
    pub value: Option<Value>,
}

#[derive(Debug, Hash)]
pub struct Classification {
    /// Only the drafts let it be left out, to mean any system.
    pub system: Option<Value>,
    pub value: Option<Value>,
}

#[derive(Debug, Hash)]
pub struct Material {
    pub value: Option<Value>,
}

#[derive(Debug, Hash)]
pub struct PartOf {
    pub relation: Option<Relation>,
    pub entity: Entity,
}

impl Facet {
    pub fn tag(&self) -> &'static str {
        match self.kind {
            FacetKind::Entity(_) => "entity",
            FacetKind::Attribute(_) => "attribute",
            FacetKind::Property(_) => "property",
            FacetKind::Classification(_) => "classification",
            FacetKind::Material(_) => "material",
            FacetKind::PartOf(_) => "partOf",
        }
    }

    pub fn as_entity(&self) -> Option<&Entity> {
        match &self.kind {
            FacetKind::Entity(entity) => Some(entity),
            _ => None,
        }
    }

    pub fn as_attribute(&self) -> Option<&Attribute> {
        match &self.kind {
            FacetKind::Attribute(attribute) => Some(attribute),
            _ => None,
        }
    }

    pub fn as_property(&self) -> Option<&Property> {
        match &self.kind {
            FacetKind::Property(property) => Some(property),
            _ => None,
        }
    }

    pub fn as_classification(&self) -> Option<&Classification> {
        match &self.kind {
            FacetKind::Classification(classification) => Some(classification),
            _ => None,
        }
    }

    /// The entity of an entity facet, or the whole of a `partOf`.
    pub fn named_entity(&self) -> Option<&Entity> {
        match &self.kind {
            FacetKind::PartOf(part_of) => Some(&part_of.entity),
            _ => self.as_entity(),
        }
    }

    /// The `<value>` parameter.
    pub fn value(&self) -> Option<&Value> {
        match &self.kind {
            FacetKind::Attribute(facet) => facet.value.as_ref(),
            FacetKind::Property(facet) => facet.value.as_ref(),
            FacetKind::Classification(facet) => facet.value.as_ref(),
            FacetKind::Material(facet) => facet.value.as_ref(),
            FacetKind::Entity(_) | FacetKind::PartOf(_) => None,
        }
    }

    /// The parameters that say what the facet is about, as opposed to its `<value>`.
    pub fn names(&self) -> impl Iterator<Item = &Value> {
        let names = match (&self.kind, self.named_entity()) {
            (_, Some(entity)) => [Some(&entity.name), entity.predefined_type.as_ref()],
            (FacetKind::Attribute(facet), _) => [Some(&facet.name), None],
            (FacetKind::Property(facet), _) => [Some(&facet.set), Some(&facet.name)],
            (FacetKind::Classification(facet), _) => [facet.system.as_ref(), None],
            _ => [None, None],
        };
        names.into_iter().flatten()
    }

    pub fn parameters(&self) -> impl Iterator<Item = &Value> {
        self.names().chain(self.value())
    }
}

impl Entity {
    /// The classes that the name matches exactly, never their subclasses.
    pub fn classes(&self, version: Version) -> ClassSet {
        *self.classes[version as usize].get_or_init(|| self.find_classes(version))
    }

    fn find_classes(&self, version: Version) -> ClassSet {
        let schema = version.schema();
        if self.name.options.is_empty() {
            let classes = schema.classes().iter();
            return classes
                .filter(|class| self.name.matches_text(&class.upper))
                .collect();
        }
        // A class that is written out counts in any case, so it is looked up and not compared.
        let options = self.name.options.iter();
        options
            .filter_map(|option| schema.class(&option.text))
            .filter(|class| self.name.allows(&Scalar::Text(class.upper.as_str().into())))
            .collect()
    }
}

impl Hash for Entity {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.name, &self.predefined_type).hash(state);
    }
}

impl Attribute {
    /// The explicit attributes of a class that the name matches.
    pub fn in_class(&self, class: &'static Class) -> Vec<&'static ids_schema::Attribute> {
        class
            .attributes()
            .into_iter()
            .filter(|attribute| self.name.matches_name(attribute.name))
            .collect()
    }

    /// The classes that have such an attribute.
    pub fn owners(&self, version: Version) -> ClassSet {
        version
            .schema()
            .classes_with_attribute(|name| self.name.matches_name(name))
    }
}
