//! Reports the value of a prohibited property, for the two rules that can find one.

use crate::rules::ban;
use crate::rules::prelude::*;
use crate::sentences::cardinality as sentences;

/// `data_type_removal` takes the property's type out, if it has one.
pub(super) fn report(
    span: Span,
    value: Node,
    data_type_removal: Option<Edit>,
    facet: &Facet,
    scope: &Scope,
    context: &mut Context,
) {
    let ban = ban::move_requirement(facet, scope, context.dialect).unwrap_or_default();
    let mut removals = Vec::from_iter(data_type_removal);
    removals.push(edits::remove(value));
    context
        .report(span, sentences::PROHIBITED_WITH_VALUE)
        .advise(advice::HOW_TO_BAN)
        .in_draft(Deferred)
        .fix(Choice, titles::BAN_VALUE, ban)
        .fix(Choice, titles::PROHIBIT_PROPERTY_WITH_ANY_VALUE, removals);
}
