//! Where a new element goes: on a line of its own, indented, and in the order that IDS demands.

use ids_spec::grammar::{Shape, named_children};
use ids_spec::{Dialect, Xml, edits};
use ids_syntax::{Edit, Kind, Node, Span};

use super::item::{Completion, CompletionKind};
use super::request::Request;

const BLANKS: [char; 2] = [' ', '\t'];

pub(super) struct Insertion<'a> {
    pub parent: Node<'a>,
    pub shape: &'static Shape,
    /// The parent's elements with their names, without the one being typed.
    siblings: Vec<(Node<'a>, &'a str)>,
    /// Whether something stands before the typed text on its line.
    follows_text: bool,
    /// Whether a tag stands after the typed text on its line.
    precedes_tag: bool,
    /// The indentation that the cursor's line has.
    line_indentation: &'a str,
    /// The indentation that the element should have.
    wanted_indentation: String,
}

impl<'a> Insertion<'a> {
    /// `None` if IDS has no such parent.
    pub fn new(
        request: &Request<'a>,
        parent: Node<'a>,
        typed: Option<Node<'a>>,
    ) -> Option<Insertion<'a>> {
        let shape = Shape::of(parent)?;
        let mut siblings: Vec<_> = named_children(parent).collect();
        if let Some(typed) = typed {
            siblings.retain(|&(sibling, _)| sibling != typed);
            // Until it is closed, a typed `<name>` holds the elements after it.
            if typed.is_element() {
                siblings.extend(named_children(typed));
            }
        }

        let cursor = request.cursor;
        let text = cursor.analysis.document().text();
        let indentation =
            |node: Node| edits::indentation_at(text, cursor.placed(node.span()).start);
        let wanted_indentation = match siblings.iter().find(|(node, _)| edits::starts_line(*node)) {
            Some(&(sibling, _)) => indentation(sibling).into(),
            None => format!("{}{}", indentation(parent), request.dialect().indent),
        };
        let span = cursor.placed(request.span);
        let before = text[..span.start].trim_end_matches(BLANKS);
        let after = text[span.end..].trim_start_matches(BLANKS);
        Some(Insertion {
            parent,
            shape,
            siblings,
            follows_text: !before.ends_with(['\n', '\r']),
            precedes_tag: after.starts_with('<'),
            line_indentation: edits::indentation_at(text, span.start),
            wanted_indentation,
        })
    }

    /// Whether the parent can take one more child of this name.
    pub fn takes(&self, name: &str) -> bool {
        let Some(rank) = self.shape.rank(name) else {
            return false;
        };
        // A parameter has room for one child, whatever its name.
        let is_taken = self.siblings.iter().any(|(_, sibling_name)| {
            self.shape.is_parameter() || self.shape.modern_name(sibling_name) == name
        });
        self.shape.children()[rank].repeats || !is_taken
    }

    /// The item that writes an element. `None` if the element cannot go here.
    pub fn item(&self, request: &Request, label: &str, xml: &Xml) -> Option<Completion> {
        let cursor = request.cursor;
        let dialect = request.dialect();
        let moves = self.make_way(request, xml.name)?;
        let mut other_edits = Vec::new();
        // In other editors the element stays at the cursor, and a quick fix puts it in order.
        if request.editor.takes_edits_after_item() {
            other_edits.extend(moves.iter().map(|edit| edit.shifted(cursor.origin)));
        }
        let written = write(xml, dialect, request.editor.has_snippets);
        other_edits.extend(dialect.declaration_for(&written, cursor.analysis.document()));
        Some(Completion {
            kind: CompletionKind::Element,
            is_snippet: request.editor.has_snippets,
            other_edits,
            ..Completion::plain(label, self.laid_out(request, xml.name, &written))
        })
    }

    /// Indents a written element, and parts it from what else is on the cursor's line.
    fn laid_out(&self, request: &Request, name: &str, written: &str) -> String {
        let newline = request.dialect().newline;
        // An editor gives each further line of a snippet the indentation of the first.
        let line_break = if request.editor.has_snippets {
            newline.to_owned()
        } else {
            format!("{newline}{}", self.line_indentation)
        };
        let missing_indentation = self
            .wanted_indentation
            .strip_prefix(self.line_indentation)
            .unwrap_or_default();
        let body = written.replace(newline, &format!("{line_break}{missing_indentation}"));
        if self.follows_text && name == "simpleValue" {
            return body;
        }
        let before = if self.follows_text { &line_break } else { "" };
        let after = if self.precedes_tag { &line_break } else { "" };
        format!("{before}{missing_indentation}{body}{after}")
    }

    /// A snippet can only go at the cursor, so the elements that would be on its wrong side move
    /// past it. `None` if they cannot be moved safely.
    fn make_way(&self, request: &Request, name: &str) -> Option<Vec<Edit>> {
        let span = request.span;
        let misplaced = self.misplaced_siblings(name, span);
        let Some(&first) = misplaced.first() else {
            return Some(Vec::new());
        };
        // A comment belongs to the element after it, and a damaged element has no sure end.
        let has_comment = self
            .parent
            .children()
            .any(|child| child.kind() == Kind::Comment);
        let is_movable = |&node: &Node| {
            let is_on_same_side = is_before(node, span) == is_before(first, span);
            is_on_same_side && node.is_element() && !node.is_damaged()
        };
        if has_comment || !misplaced.iter().all(is_movable) {
            return None;
        }

        let mut moves: Vec<_> = misplaced.iter().copied().map(edits::remove).collect();
        // A removal takes the white space before the element, where the cursor may be.
        let hits_cursor = |edit: &Edit| span.start < edit.span.end && edit.span.start < span.end;
        if moves.iter().any(hits_cursor) {
            return None;
        }
        moves.push(self.insert_on_other_side(request, &misplaced)?);
        Some(moves)
    }

    /// The siblings that would be out of order if an element of this name stood at `span`.
    fn misplaced_siblings(&self, name: &str, span: Span) -> Vec<Node<'a>> {
        let own_order = self.shape.order(name);
        let mut misplaced = Vec::new();
        for &(sibling, sibling_name) in &self.siblings {
            let order = self.shape.order(sibling_name);
            let is_out_of_order = if is_before(sibling, span) {
                order > own_order
            } else {
                order < own_order
            };
            if order.is_some() && is_out_of_order {
                misplaced.push(sibling);
            }
        }
        misplaced
    }

    /// Writes elements on the other side of the cursor's line. `None` if something else on that
    /// line is in the way.
    fn insert_on_other_side(&self, request: &Request, elements: &[Node]) -> Option<Edit> {
        let text = request.cursor.tree.text();
        let newline = request.dialect().newline;
        let span = request.span;
        let indented = |node: &Node| format!("{}{}", self.wanted_indentation, node.source());
        let lines: Vec<_> = elements.iter().map(indented).collect();
        let lines = lines.join(newline);
        if is_before(*elements.first()?, span) {
            let after = text[span.end..].trim_start_matches(BLANKS);
            let next_line_start = text.len() - after.strip_prefix(newline)?.len();
            Some(Edit::insert(next_line_start, lines + newline))
        } else {
            let before = text[..span.start].trim_end_matches(BLANKS);
            let previous_line_end = before.strip_suffix(newline)?.len();
            Some(Edit::insert(previous_line_end, format!("{newline}{lines}")))
        }
    }
}

fn is_before(node: Node, span: Span) -> bool {
    node.span().start < span.start
}

/// A stop for more elements gets a line of its own in a specification. In a facet that line would
/// mostly stay blank, so there the stop ends the line before.
pub(super) fn write(xml: &Xml, dialect: &Dialect, as_snippet: bool) -> String {
    let written = if as_snippet {
        xml.write_snippet(dialect)
    } else {
        xml.write(dialect, "")
    };
    let is_above_facets = matches!(
        xml.name,
        "ids" | "specifications" | "specification" | "applicability" | "requirements"
    );
    if is_above_facets {
        return written;
    }
    let mut joined = String::new();
    for (index, line) in written.split(dialect.newline).enumerate() {
        let content = line.trim_start();
        let is_only_stop = content.is_empty() || content.starts_with('$');
        if index == 0 || is_only_stop {
            joined += content;
        } else {
            joined += dialect.newline;
            joined += line;
        }
    }
    joined
}
