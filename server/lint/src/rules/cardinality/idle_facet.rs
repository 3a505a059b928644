//! Reports an optional facet that demands nothing, for the two rules that can find one.

use crate::rules::prelude::*;

/// Reports at the facet's `cardinality`. The early drafts allowed such a facet.
pub(super) fn report<'a>(facet: Node, message: &str, context: &'a mut Context) -> &'a mut Finding {
    let span = match facet.attribute("cardinality") {
        Some(attribute) => attribute.span(),
        None => facet.name_span(),
    };
    context.report(span, message).in_draft(Deferred)
}
