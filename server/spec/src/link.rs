//! Reads and writes links to models, such as `<?ids-model href="models/office.ifc"?>`.

use ids_syntax::{Document, Edit, Kind, Node, Span, escape_attribute, is_space};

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
    let root_start = root_start(document);
    let nodes = document.frame().nodes();
    nodes
        .filter(|node| node.kind() == Kind::Instruction)
        .filter_map(|instruction| read_link(instruction, root_start))
        .collect()
}

/// `None` if the instruction is meant for another tool.
fn read_link(instruction: Node, root_start: usize) -> Option<ModelLink> {
    let data = instruction
        .source()
        .strip_prefix(OPENING)?
        .strip_suffix("?>")?;
    if !data.is_empty() && !data.starts_with(is_space) {
        return None;
    }
    let start = instruction.span().start;
    let (span, href) = match read_href(data) {
        Some((span, href)) => (span.shifted(start), Some(href)),
        None => (instruction.span(), None),
    };
    Some(ModelLink {
        span,
        href,
        is_in_place: start < root_start,
    })
}

/// The path in a link's data, with its span from the start of the instruction.
fn read_href(data: &str) -> Option<(Span, String)> {
    // The data is written like attributes, so it is parsed as a tag that has the same offsets.
    let tag_name = "a".repeat(OPENING.len() - "<".len());
    let tag = Document::parse(format!("<{tag_name}{data}/>"));
    let href = tag.frame().root()?.attribute("href")?;
    let path = href.value().into_owned();
    (!path.is_empty()).then_some((href.value_span(), path))
}

/// The edit that links one more model.
pub fn model_link_edit(document: &Document, href: &str) -> Edit {
    let href = escape_attribute(href);
    let newline = document.lines().newline();
    let link = format!("{OPENING} href=\"{href}\"?>{newline}");
    Edit::insert(root_start(document), link)
}

/// Where the root element starts, or the end of the text if there is none.
fn root_start(document: &Document) -> usize {
    match document.frame().root() {
        Some(root) => root.span().start,
        None => document.text().len(),
    }
}
