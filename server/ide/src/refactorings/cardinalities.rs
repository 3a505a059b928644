//! Makes a requirement or a specification required, optional or prohibited, where IDS allows it.

use ids_lint::Scope;
use ids_spec::grammar::{Format, Shape};
use ids_spec::{Cardinality, Facet, Specification, edits};
use ids_syntax::{Edit, Node};

use super::refactoring::Refactoring;
use crate::sentences::actions;

pub(super) fn of_facet(scope: &Scope, facet: &Facet) -> Vec<Refactoring> {
    let node = scope.specification.tree.node(facet.node);
    let allowed = allowed_cardinalities(node);
    let mut offers = Vec::new();
    for wanted in Cardinality::ALL {
        if wanted != facet.cardinality
            && allowed.contains(&wanted.name())
            && let Some(changes) = facet_edits(scope, facet, node, wanted)
        {
            offers.push(Refactoring::new(actions::make_requirement(wanted), changes));
        }
    }
    offers
}

fn allowed_cardinalities(node: Node) -> &'static [&'static str] {
    let attribute = Shape::of(node).and_then(|shape| shape.attribute("cardinality"));
    match attribute.map(|attribute| attribute.format) {
        Some(Format::OneOf(allowed)) => allowed,
        _ => &[],
    }
}

/// `None` if the facet would be invalid with that cardinality, or would mislead.
fn facet_edits(scope: &Scope, facet: &Facet, node: Node, wanted: Cardinality) -> Option<Vec<Edit>> {
    let has_value = facet.value().is_some();
    let becomes_optional = wanted == Cardinality::Optional;
    // "Optional" sounds like a milder ban, but would make the banned value the only one allowed.
    if becomes_optional && has_value && facet.cardinality == Cardinality::Prohibited {
        return None;
    }
    let mut changes = vec![edits::set_attribute(node, "cardinality", wanted.name())];
    let Some(property) = facet.as_property() else {
        // With no value, an optional facet would ask for nothing.
        return (has_value || !becomes_optional).then_some(changes);
    };
    if wanted == Cardinality::Prohibited {
        // A prohibited property has no `dataType`, which a value would need.
        if property.value.is_some() {
            return None;
        }
        changes.extend(edits::remove_attribute(node, "dataType"));
    } else if property.data_type.is_none() {
        match scope.standard_type(property) {
            Some(standard) => changes.push(edits::set_attribute(node, "dataType", &standard.upper)),
            None if becomes_optional => return None,
            None => {}
        }
    }
    Some(changes)
}

pub(super) fn of_specification(specification: &Specification) -> Vec<Refactoring> {
    let Some(applicability) = specification.node().child("applicability") else {
        return Vec::new();
    };
    let mut offers = Vec::new();
    for wanted in Cardinality::ALL {
        let is_allowed = wanted != Cardinality::Prohibited || specification.requirements.is_empty();
        if is_allowed && wanted != specification.cardinality {
            let changes = edits::set_occurs(applicability, wanted);
            offers.push(Refactoring::new(
                actions::make_specification(wanted),
                changes,
            ));
        }
    }
    offers
}
