//! Holds one specification of an IDS, as it was read.

use std::sync::Arc;

use ids_schema::{ClassSet, Version};
use ids_syntax::{Node, Span, Tree};

use crate::cardinality::Cardinality;
use crate::facet::{Entity, Facet};
use crate::literal::Literal;

/// A specification as far as it can be read. Spans count from the start of `tree`.
///
/// The reader skips what it cannot place, and accepts the spellings of the drafts. The audit
/// reports both.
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
    pub(crate) entity_index: Option<usize>,
}

impl Specification {
    pub fn node(&self) -> Node<'_> {
        self.tree.node(0)
    }

    /// The place that stands for the whole specification: its name, or else its tag.
    pub fn head(&self) -> Span {
        match self.node().attribute("name") {
            Some(name) if !name.value_span().is_empty() => name.value_span(),
            _ => self.node().name_span(),
        }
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
