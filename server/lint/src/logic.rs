//! What follows from one facet for another. Each answer is "yes" only where that is plain.

use std::hash::{BuildHasher, Hash};

use ids_schema::{PropertyForm, Scalar, Version};
use ids_spec::{Bound, Cardinality, Entity, Facet, FacetKind, Literal, Value, lexical};
use rustc_hash::FxBuildHasher;

use crate::Scope;

pub(crate) fn fingerprint(value: impl Hash) -> u64 {
    FxBuildHasher.hash_one(value)
}

/// What a facet is about. Only facets with one subject bear on each other.
pub(crate) fn subject(facet: &Facet) -> u64 {
    match &facet.kind {
        FacetKind::Entity(_) => fingerprint(facet.tag()),
        FacetKind::PartOf(part_of) => fingerprint(part_of),
        _ => fingerprint((facet.tag(), facet.names().collect::<Vec<_>>())),
    }
}

/// The values in a model that an option may stand for.
pub(crate) fn readings(option: &Literal) -> impl Iterator<Item = Scalar<'_>> {
    let others = [
        option.number.map(Scalar::Number),
        lexical::boolean(&option.text).map(Scalar::Boolean),
    ];
    std::iter::once(Scalar::Text(option.text.as_str().into())).chain(others.into_iter().flatten())
}

/// Whether no value keeps both a lower and an upper bound.
pub(crate) fn exclude_each_other(lower: &Bound, upper: &Bound) -> bool {
    let touch = lower.limit.allows(std::cmp::Ordering::Equal)
        && upper.limit.allows(std::cmp::Ordering::Equal);
    lower
        .magnitude()
        .zip(upper.magnitude())
        .is_some_and(|(least, most)| least > most || least == most && !touch)
}

fn size(value: &Value) -> usize {
    value.options.len() + value.patterns.len() + value.bounds.len()
}

fn is_within(narrow: Option<&Value>, wide: Option<&Value>) -> bool {
    let Some(wide) = wide else { return true };
    narrow.is_some_and(|narrow| {
        let is_listed = !narrow.options.is_empty()
            && narrow
                .options
                .iter()
                .all(|option| wide.matches_text(&option.text));
        is_listed || size(narrow) == size(wide) && fingerprint(narrow) == fingerprint(wide)
    })
}

fn are_apart(a: &Value, b: &Value) -> bool {
    let misses = |listed: &Value, other: &Value| {
        !listed.options.is_empty()
            && listed
                .options
                .iter()
                .flat_map(readings)
                .all(|value| !other.matches(&value))
    };
    let lies_above = |a: &Value, b: &Value| {
        let mut lower = a.range().filter(|bound| bound.limit.is_lower());
        lower.any(|lower| {
            b.range()
                .any(|upper| upper.limit.is_upper() && exclude_each_other(lower, upper))
        })
    };
    // Numbers are compared pair by pair, which endless lists must not make slow.
    (1..=100_000).contains(&(size(a) * size(b)))
        && (misses(a, b) || misses(b, a) || lies_above(a, b) || lies_above(b, a))
}

fn is_narrower(narrow: &Entity, wide: &Entity, scope: &Scope) -> bool {
    let is_inside = |version: Version| {
        !narrow.classes(version).is_empty()
            && (narrow.classes(version) - wide.classes(version)).is_empty()
    };
    scope.versions().next().is_some()
        && scope.versions().all(is_inside)
        && is_within(
            narrow.predefined_type.as_ref(),
            wide.predefined_type.as_ref(),
        )
}

fn data_type(facet: &Facet) -> Option<&str> {
    Some(&facet.as_property()?.data_type.as_ref()?.text)
}

/// Whether every element that matches `a` matches `b`, cardinality aside.
pub(crate) fn implies(a: &Facet, b: &Facet, scope: &Scope) -> bool {
    match a.as_entity().zip(b.as_entity()) {
        Some((a, b)) => is_narrower(a, b, scope),
        None => {
            subject(a) == subject(b)
                && is_within(a.value(), b.value())
                && data_type(b).is_none_or(|wanted| data_type(a) == Some(wanted))
        }
    }
}

/// Whether no element can meet both facets.
pub(crate) fn contradict(a: &Facet, b: &Facet, scope: &Scope) -> bool {
    let (needed, other) = if a.cardinality == Cardinality::Required {
        (a, b)
    } else {
        (b, a)
    };
    if needed.cardinality != Cardinality::Required || subject(a) != subject(b) {
        return false;
    }
    let values_are_apart = || {
        a.value()
            .zip(b.value())
            .is_some_and(|(a, b)| are_apart(a, b))
    };
    match (&a.kind, &b.kind) {
        _ if other.cardinality == Cardinality::Prohibited => implies(needed, other, scope),
        (FacetKind::Attribute(attribute), _) => {
            attribute.name.single().is_some() && values_are_apart()
        }
        (FacetKind::Property(property), _) => {
            let mut templates = scope
                .versions()
                .flat_map(|version| scope.templates(property, version));
            let has_one_value = templates
                .all(|each| matches!(each.form, PropertyForm::Single | PropertyForm::Quantity));
            has_one_value
                && (values_are_apart()
                    || data_type(a).zip(data_type(b)).is_some_and(|(a, b)| a != b))
        }
        (FacetKind::Entity(a), FacetKind::Entity(b)) => {
            let kinds = a.predefined_type.as_ref().zip(b.predefined_type.as_ref());
            kinds.is_some_and(|(a, b)| {
                are_apart(a, b) && !a.matches_text("USERDEFINED") && !b.matches_text("USERDEFINED")
            })
        }
        // An element can have many materials, classifications and wholes.
        _ => false,
    }
}
