//! Writes a ban on a value, which in IDS is a prohibited specification that selects the value.

use ids_spec::{Cardinality, Dialect, Facet, Specification, edits, grammar};
use ids_syntax::{Edit, Node, Span, apply_edits, escape_attribute};

use crate::nodes::has_attributes;
use crate::scope::Scope;
use crate::sentences::cardinality as sentences;

/// A fix copies no more bytes than this, so that an endless list does not make each fix large.
pub(super) const MOST_COPIED: usize = 20_000;

/// The XML attributes of a specification that its prohibited copy does not get.
const NOT_COPIED_FROM_SPECIFICATION: [&str; 6] = [
    "identifier",
    "description",
    "instructions",
    "minOccurs",
    "maxOccurs",
    "use",
];

/// The XML attributes that a facet cannot have in the applicability.
const ONLY_ON_REQUIREMENTS: [&str; 6] = [
    "cardinality",
    "instructions",
    "uri",
    "minOccurs",
    "maxOccurs",
    "use",
];

/// Whether what a facet matches is forbidden. Taking a part out of such a facet forbids more.
pub(super) fn is_ban(facet: &Facet, scope: &Scope) -> bool {
    let cardinality = if facet.is_requirement {
        facet.cardinality
    } else {
        scope.specification.cardinality
    };
    cardinality == Cardinality::Prohibited
}

/// Removes a facet or a part of it, unless that would widen a ban.
pub(super) fn remove_unless_ban(node: Node, facet: &Facet, scope: &Scope) -> Option<Edit> {
    (!is_ban(facet, scope)).then(|| edits::remove(node))
}

/// Moves a prohibited requirement to a prohibited specification, which fails the same elements.
pub(super) fn move_requirement(
    facet: &Facet,
    scope: &Scope,
    dialect: &Dialect,
) -> Option<Vec<Edit>> {
    let specification = scope.specification;
    let addition = add_specification(facet, Vec::new(), scope, dialect)?;
    let node = specification.tree.node(facet.node);
    let requirements = node.parent()?;
    let has_siblings = requirements
        .children()
        .any(|child| child != node && !child.is_blank());
    // With its one requirement gone, an optional specification would say nothing.
    if !has_siblings && specification.cardinality == Cardinality::Optional {
        return prohibit_in_place(specification, dialect);
    }
    let removed = if has_siblings || has_attributes(requirements) {
        node
    } else {
        requirements
    };
    Some(vec![edits::remove(removed), addition])
}

/// Adds a prohibited specification for the selected elements that match a requirement.
/// `facet_changes` are made to the copy of the requirement.
pub(super) fn add_specification(
    facet: &Facet,
    facet_changes: Vec<Edit>,
    scope: &Scope,
    dialect: &Dialect,
) -> Option<Edit> {
    let specification = scope.specification;
    let node = specification.node();
    let applicability = node.child("applicability")?;
    if applicability.source().len() >= MOST_COPIED
        || !facet.is_requirement
        || specification.cardinality == Cardinality::Prohibited
        || !selects_alike(facet)
    {
        return None;
    }

    let facet_node = specification.tree.node(facet.node);
    let mut changes = vec![
        copy_to_applicability(facet_node, facet_changes, applicability, dialect)?,
        edits::remove(node.child("requirements")?),
    ];
    changes.extend(edits::set_occurs(applicability, Cardinality::Prohibited));
    for name in NOT_COPIED_FROM_SPECIFICATION {
        changes.extend(edits::remove_attribute(node, name));
    }
    let name = sentences::name_of_ban(&specification.name);
    changes.push(edits::set_attribute(node, "name", &name));
    let mut copy = rewritten(node, &changes);

    // A facet in the applicability has no instructions, so the new specification takes them.
    if let Some(instructions) = &facet.instructions {
        let attribute = format!(" instructions=\"{}\"", escape_attribute(instructions));
        copy = apply_edits(&copy, &[Edit::insert(node.name_span().end, attribute)]);
    }
    Some(Edit::insert(
        node.span().end,
        edits::separator(node, dialect) + &copy,
    ))
}

/// Makes a specification prohibited, and its requirements a part of its applicability.
pub(super) fn prohibit_in_place(
    specification: &Specification,
    dialect: &Dialect,
) -> Option<Vec<Edit>> {
    let applicability = specification.node().child("applicability")?;
    let requirements = specification.node().child("requirements")?;
    if !specification.requirements.iter().all(selects_alike) {
        return None;
    }
    let mut facets: Vec<_> = requirements.elements().collect();
    facets.sort_by_key(|facet| place_in_applicability(*facet));
    let mut changes = edits::set_occurs(applicability, Cardinality::Prohibited);
    for facet in facets {
        let copy = copy_to_applicability(facet, Vec::new(), applicability, dialect)?;
        changes.push(copy);
    }
    changes.push(edits::remove(requirements));
    Some(changes)
}

/// Whether a facet, put in the applicability, selects just the elements that it fails when it is
/// prohibited. That needs one match to be enough for both.
fn selects_alike(facet: &Facet) -> bool {
    match facet.as_property() {
        Some(property) => property.set.single().is_some() && property.name.single().is_some(),
        // An applicability has room for only one entity.
        None => facet.as_entity().is_none(),
    }
}

fn place_in_applicability(facet: Node) -> Option<usize> {
    let applicability = grammar::SPECIFICATION.child("applicability")?;
    applicability.order(facet.name())
}

/// Puts a copy of a requirement, with `changes` made to it, at its place in the applicability.
fn copy_to_applicability(
    facet: Node,
    mut changes: Vec<Edit>,
    applicability: Node,
    dialect: &Dialect,
) -> Option<Edit> {
    for name in ONLY_ON_REQUIREMENTS {
        changes.extend(edits::remove_attribute(facet, name));
    }
    let copy = rewritten(facet, &changes);
    let place = place_in_applicability(facet);
    let comes_later = |&sibling: &Node| place_in_applicability(sibling) > place;
    if let Some(next) = applicability.elements().find(comes_later) {
        let text = copy + &edits::separator(next, dialect);
        return Some(Edit::insert(next.span().start, text));
    }
    let last = applicability.elements().last()?;
    let text = edits::separator(last, dialect) + &copy;
    Some(Edit::insert(last.span().end, text))
}

/// A node's text after edits inside it.
fn rewritten(node: Node, changes: &[Edit]) -> String {
    let start = node.span().start;
    let within_node = |edit: &Edit| {
        let span = Span::new(edit.span.start - start, edit.span.end - start);
        Edit::replace(span, &edit.text)
    };
    let changes: Vec<_> = changes.iter().map(within_node).collect();
    apply_edits(node.source(), &changes)
}
