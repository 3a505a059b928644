//! One element a line. Formatting changes only the white space between nodes and between attributes.

use ids_spec::Dialect;
use ids_spec::grammar::{Content, Shape};
use ids_syntax::{Document, Edit, Kind, Node, Span, apply_edits, is_space};

/// The formatted text, or `None` if the document has a syntax error.
pub fn format(document: &Document, dialect: &Dialect) -> Option<String> {
    Some(apply_edits(
        document.text(),
        &format_edits(document, dialect, Span::new(0, document.text().len()))?,
    ))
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
    formatter.set(
        Span::new(end, document.text().len()),
        if end == 0 { "" } else { dialect.newline },
    );
    Some(formatter.edits)
}

/// As [`format_edits`], with the `indent` that an editor asks for. A part of an indented file keeps the file's own, so
/// that it fits the lines around it.
pub fn format_edits_indented(
    document: &Document,
    dialect: &Dialect,
    range: Span,
    indent: &str,
) -> Option<Vec<Edit>> {
    let text = document.text();
    let is_whole = text[..range.start]
        .chars()
        .chain(text[range.end..].chars())
        .all(is_space);
    let mut dialect = dialect.clone();
    if is_whole || !text.lines().any(|line| line.starts_with([' ', '\t'])) {
        dialect.indent = indent.into();
    }
    format_edits(document, &dialect, range)
}

struct Formatter<'a> {
    document: &'a Document,
    dialect: &'a Dialect,
    range: Span,
    edits: Vec<Edit>,
}

impl Formatter<'_> {
    /// Lays out nodes of the tree at `origin` that follow `start`, and returns where the last one ends.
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
            let space = match self.line_breaks(gap) {
                _ if end == 0 => String::new(),
                0 if node.kind() == Kind::Comment => " ".into(),
                2.. if end > start => self.dialect.newline.to_owned() + &self.new_line(depth),
                _ => self.new_line(depth),
            };
            self.set(gap, &space);
            match node.kind() {
                _ if !span.meets(self.range) => {}
                Kind::Element => self.element(node, origin, depth),
                Kind::Part(index) => {
                    self.element(self.document.parts()[index].tree.node(0), span.start, depth)
                }
                _ => {}
            }
            end = span.end;
        }
        end
    }

    fn element(&mut self, node: Node, origin: usize, depth: usize) {
        let has_text = node
            .children()
            .any(|child| matches!(child.kind(), Kind::Text | Kind::CData) && !child.is_blank());
        if has_text
            || node
                .attribute("xml:space")
                .is_some_and(|space| space.value() == "preserve")
        {
            return;
        }
        self.start_tag(node, origin, depth);
        if let Some(content) = node
            .content()
            .filter(|content| !content.is_empty() && holds_only_elements(node))
        {
            let content = content.shifted(origin);
            let end = self.siblings(node.children(), origin, content.start, depth + 1);
            self.set(Span::new(end, content.end), &self.new_line(depth));
        }
    }

    /// An attribute that the author put on a line of its own stays there.
    fn start_tag(&mut self, node: Node, origin: usize, depth: usize) {
        let mut end = origin + node.name_span().end;
        for attribute in node.attributes() {
            let gap = Span::new(end, origin + attribute.span().start);
            self.set(
                gap,
                &if self.line_breaks(gap) > 0 {
                    self.new_line(depth + 1)
                } else {
                    " ".into()
                },
            );
            end = origin + attribute.span().end;
        }
        let rest = &self.document.text()[end..origin + node.start_tag().end];
        let closing = rest.trim_start_matches(is_space);
        let keeps_space = closing == "/>" && closing != rest;
        self.set(
            Span::new(end, end + rest.len() - closing.len()),
            if keeps_space { " " } else { "" },
        );
    }

    fn line_breaks(&self, gap: Span) -> usize {
        let space = &self.document.text()[gap.range()];
        space.matches(['\n', '\r']).count() - space.matches("\r\n").count()
    }

    fn new_line(&self, depth: usize) -> String {
        self.dialect.newline.to_owned() + &self.dialect.indent.repeat(depth)
    }

    fn set(&mut self, gap: Span, space: &str) {
        if gap.meets(self.range) && self.document.text()[gap.range()] != *space {
            self.edits.push(Edit::replace(gap, space));
        }
    }
}

/// Whether the white space in an element is layout. In a value or in documentation it is part of the text.
fn holds_only_elements(node: Node) -> bool {
    match Shape::of(node) {
        _ if matches!(node.name(), "simpleValue" | "documentation" | "appinfo") => false,
        Some(shape) => !matches!(shape.content, Content::Text(_)),
        None => node
            .children()
            .any(|child| matches!(child.kind(), Kind::Element | Kind::Part(_))),
    }
}
