//! Bans on a value. IDS writes one as a prohibited specification whose applicability selects the value.

use ids_spec::{Cardinality, Dialect, Facet, Specification, edits, grammar};
use ids_syntax::{Edit, Node, Span, apply_edits};

use crate::Scope;

pub(super) const ADVICE: &str = "to ban a value, select on it in a prohibited specification";
pub(super) const TITLE: &str = "Ban the value in a prohibited specification";

/// Each fix holds a copy of the applicability, which an endless list must not make large.
const MOST_COPIED: usize = 20_000;

/// Whether what a facet matches is forbidden. Taking a part out of such a facet forbids more, not less.
pub(super) fn is_ban(facet: &Facet, scope: &Scope) -> bool {
    let cardinality = if facet.is_requirement {
        facet.cardinality
    } else {
        scope.specification.cardinality
    };
    cardinality == Cardinality::Prohibited
}

/// Moves a prohibited requirement to a prohibited specification, which fails the same elements.
pub(super) fn moved(facet: &Facet, scope: &Scope, dialect: &Dialect) -> Option<Vec<Edit>> {
    let specification = scope.specification;
    let added = added(facet, Vec::new(), scope, dialect)?;
    let node = specification.tree.node(facet.node);
    let requirements = node.parent()?;
    if requirements
        .children()
        .any(|child| child != node && !child.is_blank())
    {
        return Some(vec![edits::remove(node), added]);
    }
    // With its one requirement gone, an optional specification would say nothing.
    if specification.cardinality == Cardinality::Optional {
        return in_place(specification, dialect);
    }
    let removed = if requirements.attributes().next().is_none() {
        requirements
    } else {
        node
    };
    Some(vec![edits::remove(removed), added])
}

/// Adds a prohibited specification for the selected elements that match a requirement, with `changes` made to it.
pub(super) fn added(
    facet: &Facet,
    changes: Vec<Edit>,
    scope: &Scope,
    dialect: &Dialect,
) -> Option<Edit> {
    let (specification, node) = (scope.specification, scope.specification.node());
    let applicability = node
        .child("applicability")
        .filter(|found| found.source().len() < MOST_COPIED)?;
    if !facet.is_requirement
        || specification.cardinality == Cardinality::Prohibited
        || !selects_alike(facet)
    {
        return None;
    }
    let selector = selector(
        specification.tree.node(facet.node),
        changes,
        applicability,
        dialect,
    )?;
    let mut changes = vec![selector, edits::remove(node.child("requirements")?)];
    changes.extend(edits::set_occurs(applicability, Cardinality::Prohibited));
    for name in [
        "identifier",
        "description",
        "instructions",
        "minOccurs",
        "maxOccurs",
        "use",
    ] {
        changes.extend(edits::remove_attribute(node, name));
    }
    changes.push(edits::set_attribute(
        node,
        "name",
        &format!("{} (banned values)", specification.name),
    ));
    let copy = rewritten(node, &changes);
    let instructions = facet
        .instructions
        .as_deref()
        .map(ids_syntax::escape_attribute);
    let instructions = instructions
        .map(|text| Edit::insert(node.name_span().end, format!(" instructions=\"{text}\"")));
    Some(Edit::insert(
        node.span().end,
        edits::separator(node, dialect) + &apply_edits(&copy, &instructions),
    ))
}

/// Makes a specification prohibited, and its requirements a part of its applicability.
pub(super) fn in_place(specification: &Specification, dialect: &Dialect) -> Option<Vec<Edit>> {
    let node = specification.node();
    let (applicability, requirements) = node
        .child("applicability")
        .zip(node.child("requirements"))?;
    if !specification.requirements.iter().all(selects_alike) {
        return None;
    }
    let mut facets: Vec<_> = requirements.elements().collect();
    facets.sort_by_key(|facet| place_in_applicability(*facet));
    let mut changes = edits::set_occurs(applicability, Cardinality::Prohibited);
    for facet in facets {
        changes.push(selector(facet, Vec::new(), applicability, dialect)?);
    }
    changes.push(edits::remove(requirements));
    Some(changes)
}

/// Whether one match is enough for a facet to select an element, as it is for a prohibited one to fail it.
fn selects_alike(facet: &Facet) -> bool {
    match facet.as_property() {
        Some(property) => property.set.single().is_some() && property.name.single().is_some(),
        // An applicability has room for one entity.
        None => facet.as_entity().is_none(),
    }
}

fn place_in_applicability(facet: Node) -> Option<usize> {
    grammar::SPECIFICATION
        .child("applicability")?
        .order(facet.name())
}

/// Puts a copy of a requirement in the applicability.
fn selector(
    facet: Node,
    mut changes: Vec<Edit>,
    applicability: Node,
    dialect: &Dialect,
) -> Option<Edit> {
    for name in [
        "cardinality",
        "instructions",
        "uri",
        "minOccurs",
        "maxOccurs",
        "use",
    ] {
        changes.extend(edits::remove_attribute(facet, name));
    }
    let (copy, place) = (rewritten(facet, &changes), place_in_applicability(facet));
    if let Some(next) = applicability
        .elements()
        .find(|other| place_in_applicability(*other) > place)
    {
        return Some(Edit::insert(
            next.span().start,
            copy + &edits::separator(next, dialect),
        ));
    }
    let last = applicability.elements().last()?;
    Some(Edit::insert(
        last.span().end,
        edits::separator(last, dialect) + &copy,
    ))
}

/// A node's text after edits inside it.
fn rewritten(node: Node, changes: &[Edit]) -> String {
    let start = node.span().start;
    let inside = |edit: &Edit| {
        Edit::replace(
            Span::new(edit.span.start - start, edit.span.end - start),
            &edit.text,
        )
    };
    apply_edits(
        node.source(),
        &changes.iter().map(inside).collect::<Vec<_>>(),
    )
}
