//! `<?ids-model href="models/office.ifc"?>`

use ids_syntax::{Document, Edit, Kind, Span, escape_attribute, is_space};

use crate::Dialect;

const OPENING: &str = "<?ids-model";

#[derive(Clone, Debug, PartialEq)]
pub struct ModelLink {
    /// The path as it is written, or the whole instruction if it has none.
    pub span: Span,
    pub href: Option<String>,
    /// A link counts only before the root element.
    pub is_in_place: bool,
}

pub fn model_links(document: &Document) -> Vec<ModelLink> {
    let frame = document.frame();
    let root_start = frame.root().map_or(usize::MAX, |root| root.span().start);
    let instructions = frame
        .nodes()
        .filter(|node| node.kind() == Kind::Instruction);
    instructions
        .filter_map(|node| {
            let data = node.source().strip_prefix(OPENING)?.strip_suffix("?>")?;
            if !data.is_empty() && !data.starts_with(is_space) {
                return None;
            }
            // The data is written like attributes, so it reads as a tag of the same length.
            let tag = Document::parse(format!("<{}{data}/>", "a".repeat(OPENING.len() - 1)));
            let href = tag
                .frame()
                .root()
                .and_then(|tag| tag.attribute("href"))
                .filter(|href| !href.value().is_empty());
            Some(ModelLink {
                span: href.map_or(node.span(), |href| {
                    href.value_span().shifted(node.span().start)
                }),
                href: href.map(|href| href.value().into_owned()),
                is_in_place: node.span().start < root_start,
            })
        })
        .collect()
}

/// The edit that links one more model.
pub fn model_link_edit(document: &Document, href: &str) -> Edit {
    let start = document
        .frame()
        .root()
        .map_or(document.text().len(), |root| root.span().start);
    Edit::insert(
        start,
        format!(
            "{OPENING} href=\"{}\"?>{}",
            escape_attribute(href),
            Dialect::of(document).newline
        ),
    )
}
