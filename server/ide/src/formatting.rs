//! Puts one element on each line. Only the white space between nodes and attributes changes.

use ids_spec::Dialect;
use ids_spec::grammar::{Content, Shape};
use ids_syntax::{Document, Edit, Kind, Node, Span, apply_edits, is_space};

/// The formatted text, or `None` if the document has a syntax error.
pub fn format(document: &Document, dialect: &Dialect) -> Option<String> {
    let whole = Span::new(0, document.text().len());
    let edits = format_edits(document, dialect, whole)?;
    Some(apply_edits(document.text(), &edits))
}

/// The edits that format what `range` touches, or `None` if the document has a syntax error.
pub fn format_edits(document: &Document, dialect: &Dialect, range: Span) -> Option<Vec<Edit>> {
    if document.errors().next().is_some() {
        return None;
    }
    let mut formatter = Formatter {
        document,
        dialect,
        range,
        edits: Vec::new(),
    };
    let end = formatter.siblings(document.frame().top_level(), 0, 0, 0);
    let last_line_end = if end == 0 { "" } else { dialect.newline };
    formatter.fill(Span::new(end, document.text().len()), last_line_end);
    Some(formatter.edits)
}

/// As [`format_edits`], with the `indent` that an editor asks for. A part of an indented file keeps
/// the file's own, so that it fits the lines around it.
pub fn format_edits_indented(
    document: &Document,
    dialect: &Dialect,
    range: Span,
    indent: &str,
) -> Option<Vec<Edit>> {
    let text = document.text();
    let is_blank = |text: &str| text.chars().all(is_space);
    let is_whole = is_blank(&text[..range.start]) && is_blank(&text[range.end..]);
    let is_indented = text.lines().any(|line| line.starts_with([' ', '\t']));
    let mut dialect = dialect.clone();
    if is_whole || !is_indented {
        dialect.indent = indent.into();
    }
    format_edits(document, &dialect, range)
}

/// Its methods take a node with the `origin` of the node's tree in the document.
struct Formatter<'a> {
    document: &'a Document,
    dialect: &'a Dialect,
    range: Span,
    edits: Vec<Edit>,
}

impl Formatter<'_> {
    /// Lays out the nodes that follow `start`, and returns where the last one ends.
    fn siblings<'a>(
        &mut self,
        nodes: impl Iterator<Item = Node<'a>>,
        origin: usize,
        start: usize,
        depth: usize,
    ) -> usize {
        let mut end = start;
        for node in nodes.filter(|node| !node.is_blank()) {
            let span = node.span().shifted(origin);
            let gap = Span::new(end, span.start);
            let is_first = end == start;
            self.fill(gap, &self.space_before(node, gap, is_first, depth));
            if span.meets(self.range) {
                self.node(node, origin, depth);
            }
            end = span.end;
        }
        end
    }

    /// A comment may stay beside what it follows, and one blank line may stay between siblings.
    fn space_before(&self, node: Node, gap: Span, is_first: bool, depth: usize) -> String {
        if gap.start == 0 {
            return String::new();
        }
        match self.line_breaks(gap) {
            0 if node.kind() == Kind::Comment => " ".into(),
            2.. if !is_first => self.dialect.newline.to_owned() + &self.new_line(depth),
            _ => self.new_line(depth),
        }
    }

    fn node(&mut self, node: Node, origin: usize, depth: usize) {
        match node.kind() {
            Kind::Element => self.element(node, origin, depth),
            Kind::Part(index) => {
                let specification = self.document.parts()[index].tree.node(0);
                self.element(specification, origin + node.span().start, depth);
            }
            _ => {}
        }
    }

    fn element(&mut self, node: Node, origin: usize, depth: usize) {
        if must_stay_as_written(node) {
            return;
        }
        self.start_tag(node, origin, depth);
        if let Some(content) = node.content()
            && !content.is_empty()
            && holds_only_elements(node)
        {
            let content = content.shifted(origin);
            let end = self.siblings(node.children(), origin, content.start, depth + 1);
            self.fill(Span::new(end, content.end), &self.new_line(depth));
        }
    }

    /// An attribute that the author put on a line of its own stays there.
    fn start_tag(&mut self, node: Node, origin: usize, depth: usize) {
        let mut end = origin + node.name_span().end;
        for attribute in node.attributes() {
            let gap = Span::new(end, origin + attribute.span().start);
            match self.line_breaks(gap) {
                0 => self.fill(gap, " "),
                _ => self.fill(gap, &self.new_line(depth + 1)),
            }
            end = origin + attribute.span().end;
        }
        let rest = &self.document.text()[end..origin + node.start_tag().end];
        let closing = rest.trim_start_matches(is_space);
        let gap = Span::new(end, end + rest.len() - closing.len());
        // Both `<a/>` and `<a />` are common, so the author's choice stays.
        let keeps_space = closing == "/>" && !gap.is_empty();
        self.fill(gap, if keeps_space { " " } else { "" });
    }

    fn line_breaks(&self, gap: Span) -> usize {
        let space = &self.document.text()[gap.range()];
        space.matches(['\n', '\r']).count() - space.matches("\r\n").count()
    }

    fn new_line(&self, depth: usize) -> String {
        self.dialect.newline.to_owned() + &self.dialect.indent.repeat(depth)
    }

    /// Makes a gap hold `space`, if the gap is in the range to be formatted.
    fn fill(&mut self, gap: Span, space: &str) {
        if gap.meets(self.range) && self.document.text()[gap.range()] != *space {
            self.edits.push(Edit::replace(gap, space));
        }
    }
}

/// Whether an element holds text, or asks that its white space be kept.
fn must_stay_as_written(node: Node) -> bool {
    let is_text =
        |child: Node| matches!(child.kind(), Kind::Text | Kind::CData) && !child.is_blank();
    node.children().any(is_text)
        || node
            .attribute("xml:space")
            .is_some_and(|space| space.value() == "preserve")
}

/// Whether the white space in an element is layout. In a value or in documentation it is text.
fn holds_only_elements(node: Node) -> bool {
    if matches!(node.name(), "simpleValue" | "documentation" | "appinfo") {
        return false;
    }
    match Shape::of(node) {
        Some(shape) => !matches!(shape.content, Content::Text(_)),
        None => node
            .children()
            .any(|child| matches!(child.kind(), Kind::Element | Kind::Part(_))),
    }
}
