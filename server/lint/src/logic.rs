//! Tells whether one facet implies or contradicts another.
//!
//! Each answer is "yes" only where that is plain, so that no rule raises a false alarm.

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash};

use ids_schema::{PropertyForm, Scalar, Version};
use ids_spec::{Bound, Cardinality, Entity, Facet, FacetKind, Literal, Property, Value, lexical};
use rustc_hash::FxBuildHasher;

use crate::scope::Scope;

/// A facet is held against no more than this many others, so that a huge specification does not
/// take quadratic time.
pub(crate) const MAX_COMPARED_FACETS: usize = 32;

/// Two values are compared part by part, and endless lists must not make that slow.
const MAX_PAIRS: usize = 100_000;

pub(crate) fn fingerprint(value: impl Hash) -> u64 {
    FxBuildHasher.hash_one(value)
}

/// What a facet is about. Only facets with the same subject bear on each other.
pub(crate) fn subject(facet: &Facet) -> u64 {
    match &facet.kind {
        FacetKind::Entity(_) => fingerprint(facet.tag()),
        FacetKind::PartOf(part_of) => fingerprint(part_of),
        _ => fingerprint((facet.tag(), facet.names().collect::<Vec<_>>())),
    }
}

/// Whether every element that matches `narrow` matches `wide`, cardinality aside.
pub(crate) fn implies(narrow: &Facet, wide: &Facet, scope: &Scope) -> bool {
    if let (Some(narrow), Some(wide)) = (narrow.as_entity(), wide.as_entity()) {
        return entity_implies(narrow, wide, scope);
    }
    subject(narrow) == subject(wide)
        && is_within(narrow.value(), wide.value())
        && data_type(wide).is_none_or(|wanted| data_type(narrow) == Some(wanted))
}

fn entity_implies(narrow: &Entity, wide: &Entity, scope: &Scope) -> bool {
    let is_inside = |version: Version| {
        let classes = narrow.classes(version);
        !classes.is_empty() && (classes - wide.classes(version)).is_empty()
    };
    scope.versions().next().is_some()
        && scope.versions().all(is_inside)
        && is_within(
            narrow.predefined_type.as_ref(),
            wide.predefined_type.as_ref(),
        )
}

/// Whether `wide` allows all that `narrow` does. A missing value allows everything.
fn is_within(narrow: Option<&Value>, wide: Option<&Value>) -> bool {
    let Some(wide) = wide else { return true };
    let Some(narrow) = narrow else { return false };
    let options = &narrow.options;
    if !options.is_empty() && options.iter().all(|option| wide.matches_text(&option.text)) {
        return true;
    }
    part_count(narrow) == part_count(wide) && fingerprint(narrow) == fingerprint(wide)
}

/// Whether no element can meet both facets.
pub(crate) fn contradict(first: &Facet, second: &Facet, scope: &Scope) -> bool {
    let (required, rival) = match (first.cardinality, second.cardinality) {
        (Cardinality::Required, _) => (first, second),
        (_, Cardinality::Required) => (second, first),
        _ => return false,
    };
    if subject(first) != subject(second) {
        return false;
    }
    if rival.cardinality == Cardinality::Prohibited {
        return implies(required, rival, scope);
    }
    match (&first.kind, &second.kind) {
        (FacetKind::Attribute(attribute), _) => {
            attribute.name.single().is_some() && values_are_apart(first, second)
        }
        (FacetKind::Property(property), _) => {
            holds_one_value(property, scope)
                && (values_are_apart(first, second) || data_types_differ(first, second))
        }
        (FacetKind::Entity(first), FacetKind::Entity(second)) => {
            predefined_types_are_apart(first, second)
        }
        // An element can have many materials, classifications and wholes.
        _ => false,
    }
}

fn holds_one_value(property: &Property, scope: &Scope) -> bool {
    let mut templates = scope.all_templates(property);
    templates.all(|template| matches!(template.form, PropertyForm::Single | PropertyForm::Quantity))
}

fn values_are_apart(first: &Facet, second: &Facet) -> bool {
    match (first.value(), second.value()) {
        (Some(first), Some(second)) => are_apart(first, second),
        _ => false,
    }
}

fn data_types_differ(first: &Facet, second: &Facet) -> bool {
    match (data_type(first), data_type(second)) {
        (Some(first), Some(second)) => first != second,
        _ => false,
    }
}

fn predefined_types_are_apart(first: &Entity, second: &Entity) -> bool {
    let (Some(first), Some(second)) = (&first.predefined_type, &second.predefined_type) else {
        return false;
    };
    // An element with a custom label matches both that label and `USERDEFINED`.
    are_apart(first, second)
        && !first.matches_text("USERDEFINED")
        && !second.matches_text("USERDEFINED")
}

/// Whether nothing matches both values.
fn are_apart(first: &Value, second: &Value) -> bool {
    let pair_count = part_count(first) * part_count(second);
    if !(1..=MAX_PAIRS).contains(&pair_count) {
        return false;
    }
    options_miss(first, second)
        || options_miss(second, first)
        || lies_above(first, second)
        || lies_above(second, first)
}

/// Whether `listed` has options, and none of them matches `rival`.
fn options_miss(listed: &Value, rival: &Value) -> bool {
    let mut candidates = listed.options.iter().flat_map(readings);
    !listed.options.is_empty() && candidates.all(|candidate| !rival.matches(&candidate))
}

/// Whether the range of `high` starts after that of `low` ends.
fn lies_above(high: &Value, low: &Value) -> bool {
    let mut starts = high.range().filter(|bound| bound.limit.is_lower());
    starts.any(|start| {
        let mut ends = low.range().filter(|bound| bound.limit.is_upper());
        ends.any(|end| exclude_each_other(start, end))
    })
}

/// Whether no value keeps both a lower and an upper bound.
pub(crate) fn exclude_each_other(lower: &Bound, upper: &Bound) -> bool {
    let (Some(least), Some(most)) = (lower.magnitude(), upper.magnitude()) else {
        return false;
    };
    let are_inclusive = lower.limit.allows(Ordering::Equal) && upper.limit.allows(Ordering::Equal);
    least > most || (least == most && !are_inclusive)
}

/// The values in a model that an option may stand for.
pub(crate) fn readings(option: &Literal) -> impl Iterator<Item = Scalar<'_>> {
    let text = Scalar::Text(option.text.as_str().into());
    let number = option.number.map(Scalar::Number);
    let boolean = lexical::boolean(&option.text).map(Scalar::Boolean);
    [Some(text), number, boolean].into_iter().flatten()
}

/// How many options, patterns and limits a value has.
pub(crate) fn part_count(value: &Value) -> usize {
    value.options.len() + value.patterns.len() + value.bounds.len()
}

fn data_type(facet: &Facet) -> Option<&str> {
    let written = facet.as_property()?.data_type.as_ref()?;
    Some(&written.text)
}
