//! Reads a cardinality in each of the ways that IDS and its drafts write one.

use ids_syntax::Node;

use super::values::attribute_text;
use crate::cardinality::Cardinality;
use crate::lexical;

/// What `minOccurs` and `maxOccurs` say, if the element has either.
pub fn occurs_cardinality(node: Node) -> Option<Cardinality> {
    let is_zero = |name| {
        node.attribute(name)
            .map(|occurs| lexical::number(&occurs.value()) == Some(0.0))
    };
    match (is_zero("minOccurs"), is_zero("maxOccurs")) {
        (None, None) => None,
        (_, Some(true)) => Some(Cardinality::Prohibited),
        (Some(true), _) => Some(Cardinality::Optional),
        _ => Some(Cardinality::Required),
    }
}

/// What `cardinality` says, or else a draft's `use`, `minOccurs` or `maxOccurs`.
pub fn written_cardinality(node: Node) -> Option<Cardinality> {
    let written = attribute_text(node, "cardinality")
        .or_else(|| attribute_text(node, "use"))
        .unwrap_or_default();
    let is_written = |known: &Cardinality| known.name().eq_ignore_ascii_case(written.trim());
    let named = Cardinality::ALL.into_iter().find(is_written);
    named.or_else(|| occurs_cardinality(node))
}
