//! Tells which facets of different specifications look at the same thing in the same elements.

use ids_spec::{FacetKind, Specification, Value};
use ids_syntax::NodeId;

/// Few applicabilities have more facets, and by then few elements are left.
const MAX_DEPTH: usize = 6;

/// A facet of an applicability, apart from the value that it asks for.
///
/// It holds the XML as it is written. What is written alike means the same, and what is written
/// otherwise only loses the gain.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Address<'a> {
    /// The facets before it.
    before: Vec<&'a str>,
    tag: &'static str,
    /// All that its judge's keys depend on, and as a first facet its candidates.
    place: [&'a str; 2],
}

impl<'a> Address<'a> {
    /// One for each of the first facets of the applicability.
    pub fn all(specification: &'a Specification) -> Vec<Address<'a>> {
        let source = |node: NodeId| specification.tree.node(node).source();
        let name = |value: &Value| source(value.node);
        let mut before = Vec::new();
        let mut addresses = Vec::new();
        for facet in specification.applicability.iter().take(MAX_DEPTH) {
            let place = match &facet.kind {
                FacetKind::Entity(entity) => match entity.predefined_type {
                    Some(_) => [name(&entity.name), "predefinedType"],
                    None => [name(&entity.name), ""],
                },
                FacetKind::Attribute(attribute) => [name(&attribute.name), ""],
                FacetKind::Property(property) => [name(&property.set), name(&property.name)],
                FacetKind::Classification(_) | FacetKind::Material(_) | FacetKind::PartOf(_) => {
                    ["", ""]
                }
            };
            addresses.push(Address {
                before: before.clone(),
                tag: facet.tag(),
                place,
            });
            before.push(source(facet.node));
        }
        addresses
    }

    /// The index of its facet in the applicability.
    pub fn facet(&self) -> usize {
        self.before.len()
    }
}
