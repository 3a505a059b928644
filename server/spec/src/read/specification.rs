//! Reads a whole `<specification>` element.

use std::sync::Arc;

use ids_schema::Version;
use ids_syntax::{Node, Tree};

use super::cardinality::{occurs_cardinality, written_cardinality};
use super::facets::read_facet;
use super::values::{Patterns, attribute_literal, attribute_text};
use crate::cardinality::Cardinality;
use crate::facet::Facet;
use crate::pattern::Pattern;
use crate::specification::Specification;

impl Specification {
    pub fn read(tree: &Arc<Tree>) -> Specification {
        Specification::read_with(tree, Pattern::new)
    }

    /// For a file whose patterns together are too large. Each is [refused](Pattern::refused).
    pub fn read_without_patterns(tree: &Arc<Tree>) -> Specification {
        Specification::read_with(tree, Pattern::refused)
    }

    fn read_with(tree: &Arc<Tree>, patterns: Patterns) -> Specification {
        let root = tree.node(0);
        let applicability = read_facets(root, "applicability", patterns);
        let is_entity = |facet: &Facet| facet.as_entity().is_some();
        Specification {
            tree: tree.clone(),
            name: attribute_text(root, "name").unwrap_or_default(),
            identifier: attribute_literal(root, "identifier"),
            description: attribute_text(root, "description"),
            instructions: attribute_text(root, "instructions"),
            versions: read_versions(root),
            cardinality: read_cardinality(root),
            entity_index: applicability.iter().position(is_entity),
            applicability,
            requirements: read_facets(root, "requirements", patterns),
        }
    }
}

fn read_facets(root: Node, section_name: &str, patterns: Patterns) -> Vec<Facet> {
    let Some(section) = root.child(section_name) else {
        return Vec::new();
    };
    let is_requirement = section_name == "requirements";
    section
        .elements()
        .filter_map(|node| read_facet(node, is_requirement, patterns))
        .collect()
}

/// The versions in `ifcVersion`, oldest first and each once.
fn read_versions(root: Node) -> Vec<Version> {
    let written = attribute_text(root, "ifcVersion").unwrap_or_default();
    let names = written.split([' ', ',', ';']);
    let mut versions: Vec<_> = names.filter_map(Version::from_any_name).collect();
    versions.sort();
    versions.dedup();
    versions
}

/// IDS 1.0 has the cardinality on the applicability, and the drafts have it on the specification.
fn read_cardinality(root: Node) -> Cardinality {
    let on_applicability = root.child("applicability").and_then(occurs_cardinality);
    on_applicability
        .or_else(|| written_cardinality(root))
        .unwrap_or(Cardinality::Required)
}
