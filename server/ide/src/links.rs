//! What can be clicked: a facet's `uri` and a model link.

use ids_spec::model_links;
use ids_syntax::{Document, Span};

#[derive(Debug, PartialEq)]
pub enum LinkTarget {
    Web(String),
    Model,
}

pub fn links(document: &Document) -> Vec<(Span, LinkTarget)> {
    let mut links = Vec::new();
    for link in model_links(document) {
        links.push((link.span, LinkTarget::Model));
    }
    for part in document.parts() {
        for uri in part.tree.nodes().filter_map(|node| node.attribute("uri")) {
            let address = uri.value().trim().to_owned();
            // An IDS often comes from someone else, and an editor would run a `command:` link.
            if address.starts_with("https://") || address.starts_with("http://") {
                let span = uri.value_span().shifted(part.start);
                links.push((span, LinkTarget::Web(address)));
            }
        }
    }
    links
}
