//! What the text leaves unsaid: units, implied cardinalities, and counts from the models.

use ids_lint::{Analysis, Scope};
use ids_spec::grammar::Shape;
use ids_spec::words::{count, everyday};
use ids_spec::{Cardinality, Facet, Specification, occurs_cardinality};
use ids_syntax::Node;

use crate::Checked;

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
    let (scope, tree) = (
        Scope::new(specification, analysis.sets()),
        &specification.tree,
    );
    let mut hints = Vec::new();
    let applicability = specification
        .node()
        .child("applicability")
        .filter(|&node| occurs_cardinality(node).is_none());
    hints.extend(applicability.map(|node| implied(node, specification.cardinality)));
    for facet in specification.facets() {
        let node = tree.node(facet.node);
        let takes_cardinality =
            Shape::of(node).is_some_and(|shape| shape.attribute("cardinality").is_some());
        hints.extend(
            (takes_cardinality && node.attribute("cardinality").is_none())
                .then(|| implied(node, facet.cardinality)),
        );
        hints.extend(units(&scope, facet));
    }
    let after_tag = |facet: &Facet, of: &dyn Fn(&Checked) -> Option<String>| {
        let labels = results.iter().filter_map(|checked| match results {
            [_] => of(checked),
            _ => Some(format!("{}: {}", checked.linked.name, of(checked)?)),
        });
        (
            tree.node(facet.node).start_tag().end,
            labels.collect::<Vec<_>>().join(", "),
        )
    };
    for (index, facet) in specification.applicability.iter().enumerate() {
        let word = if index == 0 { "selected" } else { "left" };
        hints.push(after_tag(facet, &|checked| {
            Some(format!(
                "{} {word}",
                count(*checked.outcome.remaining.get(index)?)
            ))
        }));
    }
    for (index, facet) in specification.requirements.iter().enumerate() {
        hints.push(after_tag(facet, &|Checked { outcome, .. }| {
            let passed = outcome.applicable - outcome.requirements.get(index)?.count;
            (outcome.applicable > 0)
                .then(|| format!("{} of {} pass", count(passed), count(outcome.applicable)))
        }));
    }
    hints.retain(|(_, label)| !label.is_empty());
    hints.sort_by_key(|(offset, _)| *offset);
    hints
        .into_iter()
        .map(|(offset, label)| InlayHint {
            offset: origin + offset,
            label,
        })
        .collect()
}

fn implied(node: Node, cardinality: Cardinality) -> (usize, String) {
    (
        node.attributes()
            .last()
            .map_or(node.name_span(), |last| last.span())
            .end,
        cardinality.name().into(),
    )
}

/// "m = 900 mm", after each number of a measure.
fn units(scope: &Scope, facet: &Facet) -> Vec<(usize, String)> {
    let Some(value) = facet.value() else {
        return Vec::new();
    };
    let literals = value
        .options
        .iter()
        .chain(value.range().map(|bound| &bound.literal));
    let numbers: Vec<_> = literals
        .filter_map(|literal| Some((literal, literal.number?)))
        .collect();
    let Some(unit) = numbers.first().and_then(|_| scope.unit(facet)) else {
        return Vec::new();
    };
    let hint = |(literal, number): (&ids_spec::Literal, f64)| {
        let label =
            everyday(number, unit).map_or(unit.into(), |everyday| format!("{unit} = {everyday}"));
        let attribute = scope
            .specification
            .tree
            .node(literal.node)
            .attribute("value");
        (
            attribute
                .map_or(literal.span, |attribute| attribute.span())
                .end,
            label,
        )
    };
    numbers.into_iter().map(hint).collect()
}
