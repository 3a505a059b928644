//! What can be clicked: a facet's `uri` and a model link.

use ids_spec::model_links;
use ids_syntax::{Document, Span};

#[derive(Debug, PartialEq)]
pub enum LinkTarget {
    Web(String),
    Model,
}

pub fn links(document: &Document) -> Vec<(Span, LinkTarget)> {
    let models = model_links(document)
        .into_iter()
        .map(|link| (link.span, LinkTarget::Model));
    let web = document.parts().iter().flat_map(|part| {
        part.tree
            .nodes()
            .filter_map(|node| node.attribute("uri"))
            .filter_map(|uri| {
                let address = uri.value().trim().to_owned();
                // An IDS often comes from someone else, and an editor would run a `command:` link.
                let is_web = address.starts_with("https://") || address.starts_with("http://");
                is_web.then(|| {
                    (
                        uri.value_span().shifted(part.start),
                        LinkTarget::Web(address),
                    )
                })
            })
    });
    models.chain(web).collect()
}
