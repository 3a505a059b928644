//! What the text leaves unsaid: units, titles, implied cardinalities, and counts from the models.

use ids_check::Outcome;
use ids_lint::{Analysis, Scope};
use ids_spec::grammar::Shape;
use ids_spec::words::{everyday, short};
use ids_spec::{Cardinality, Facet, Literal, Specification, occurs_cardinality};
use ids_syntax::{Node, Tree};

use crate::lens::tally;
use crate::linked::Checked;
use crate::sentences::labels;

#[derive(Debug)]
pub struct InlayHint {
    pub offset: usize,
    pub label: String,
}

/// The hints in a specification that starts at `origin`, in the order of the text.
pub fn inlay_hints(
    analysis: &Analysis,
    specification: &Specification,
    origin: usize,
    results: &[Checked],
) -> Vec<InlayHint> {
    let scope = Scope::new(specification, analysis.sets());
    let mut hints = Vec::new();
    if let Some(applicability) = specification.node().child("applicability")
        && occurs_cardinality(applicability).is_none()
    {
        hints.push(cardinality_hint(applicability, specification.cardinality));
    }
    for facet in specification.facets() {
        let node = specification.tree.node(facet.node);
        if lacks_cardinality(node) {
            hints.push(cardinality_hint(node, facet.cardinality));
        }
        hints.extend(unit_hints(&scope, facet));
        for (literal, gloss) in analysis.dictionaries().glosses(facet) {
            let offset = end_of(&specification.tree, literal);
            hints.push(InlayHint {
                offset,
                label: short(&gloss.brief()),
            });
        }
    }
    hints.extend(count_hints(specification, results));

    hints.retain(|hint| !hint.label.is_empty());
    hints.sort_by_key(|hint| hint.offset);
    for hint in &mut hints {
        hint.offset += origin;
    }
    hints
}

/// Whether a facet could state its cardinality, but does not.
fn lacks_cardinality(node: Node) -> bool {
    let may_have = Shape::of(node).is_some_and(|shape| shape.attribute("cardinality").is_some());
    may_have && node.attribute("cardinality").is_none()
}

/// The cardinality, where an attribute that stated it would go.
fn cardinality_hint(node: Node, cardinality: Cardinality) -> InlayHint {
    let offset = match node.attributes().last() {
        Some(attribute) => attribute.span().end,
        None => node.name_span().end,
    };
    InlayHint {
        offset,
        label: cardinality.name().into(),
    }
}

/// "m = 900 mm", after each number of a measure.
fn unit_hints(scope: &Scope, facet: &Facet) -> Vec<InlayHint> {
    let Some(value) = facet.value() else {
        return Vec::new();
    };
    let bounds = value.range().map(|bound| &bound.literal);
    let literals = value.options.iter().chain(bounds);
    let numbers: Vec<_> = literals
        .filter_map(|literal| Some((literal, literal.number?)))
        .collect();
    // Finding the unit takes time, and most values are no numbers.
    if numbers.is_empty() {
        return Vec::new();
    }
    let Some(unit) = scope.unit(facet) else {
        return Vec::new();
    };
    let mut hints = Vec::new();
    for (literal, number) in numbers {
        let label = match everyday(number, unit) {
            Some(everyday) => format!("{unit} = {everyday}"),
            None => unit.into(),
        };
        let offset = end_of(&scope.specification.tree, literal);
        hints.push(InlayHint { offset, label });
    }
    hints
}

/// Where a literal ends, with its closing quote if it stands in an attribute.
fn end_of(tree: &Tree, literal: &Literal) -> usize {
    match tree.node(literal.node).attribute("value") {
        Some(attribute) => attribute.span().end,
        None => literal.span.end,
    }
}

/// After each facet's start tag, how many elements it selects or how many pass it.
fn count_hints(specification: &Specification, results: &[Checked]) -> Vec<InlayHint> {
    let after_tag = |facet: &Facet| specification.tree.node(facet.node).start_tag().end;
    let mut hints = Vec::new();
    for (index, facet) in specification.applicability.iter().enumerate() {
        hints.push(InlayHint {
            offset: after_tag(facet),
            label: for_each_model(results, |outcome| selection_label(outcome, index)),
        });
    }
    for (index, facet) in specification.requirements.iter().enumerate() {
        hints.push(InlayHint {
            offset: after_tag(facet),
            label: for_each_model(results, |outcome| tally(outcome, index)),
        });
    }
    hints
}

fn selection_label(outcome: &Outcome, facet_index: usize) -> Option<String> {
    let remaining = *outcome.remaining.get(facet_index)?;
    match facet_index {
        0 => Some(labels::selected(remaining)),
        _ => Some(labels::left(remaining)),
    }
}

/// Joins the labels of all models. If there are several, each label names its model.
fn for_each_model(results: &[Checked], label_of: impl Fn(&Outcome) -> Option<String>) -> String {
    if let [only] = results {
        return label_of(only.outcome).unwrap_or_default();
    }
    let mut parts = Vec::new();
    for checked in results {
        if let Some(label) = label_of(checked.outcome) {
            parts.push(format!("{}: {label}", checked.linked.name));
        }
    }
    parts.join(", ")
}
