//! An XML tree to typed specifications, facets and values, and the one meaning of each.

pub mod describe;
mod dialect;
pub mod edits;
mod facet;
pub mod grammar;
pub mod lexical;
mod link;
pub mod lookalike;
pub mod markdown;
pub mod pattern;
mod read;
pub mod similar;
mod value;
pub mod words;
mod xml;

use std::sync::Arc;

use ids_schema::{ClassSet, Version};
use ids_syntax::{Node, Span, Tree};

pub use dialect::{Dialect, IDS_NAMESPACE, SCHEMA_LOCATION, XS_NAMESPACE, XSI_NAMESPACE};
pub use facet::{
    Attribute, Cardinality, Classification, Entity, Facet, FacetKind, Material, PartOf, Property,
};
pub use link::{ModelLink, model_link_edit, model_links};
pub use read::{data_type_from_draft, occurs_cardinality, written_cardinality};
pub use value::{Bound, Limit, Literal, Value};
pub use xml::{Slot, Xml};

/// A specification as far as it can be read. Spans count from the start of `tree`.
///
/// The reader passes over what it cannot place and takes the drafts' spellings. The audit reports both.
#[derive(Debug)]
pub struct Specification {
    pub tree: Arc<Tree>,
    pub name: String,
    pub identifier: Option<Literal>,
    pub description: Option<String>,
    pub instructions: Option<String>,
    pub versions: Vec<Version>,
    pub cardinality: Cardinality,
    pub applicability: Vec<Facet>,
    pub requirements: Vec<Facet>,
    /// Where the applicability has its entity facet.
    entity_index: Option<usize>,
}

impl Specification {
    pub fn node(&self) -> Node<'_> {
        self.tree.node(0)
    }

    /// The place that stands for the whole specification: its name, or else its tag.
    pub fn head(&self) -> Span {
        let name = self.node().attribute("name").map(|name| name.value_span());
        name.filter(|span| !span.is_empty())
            .unwrap_or(self.node().name_span())
    }

    pub fn facets(&self) -> impl Iterator<Item = &Facet> {
        self.applicability.iter().chain(&self.requirements)
    }

    /// The entity facet of the applicability.
    pub fn entity(&self) -> Option<&Entity> {
        self.applicability.get(self.entity_index?)?.as_entity()
    }

    /// The classes that the applicability names, or `None` if it names none.
    pub fn classes(&self, version: Version) -> Option<ClassSet> {
        self.entity().map(|entity| entity.classes(version))
    }
}
