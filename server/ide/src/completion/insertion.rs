//! Where a new element goes: on a line of its own, indented, and in the order that IDS demands.

use ids_spec::grammar::{Shape, named_children};
use ids_spec::{Dialect, Xml, edits};
use ids_syntax::{Edit, Kind, Node};

use super::{Completion, CompletionKind, Context};

pub(super) struct Insertion<'a> {
    pub parent: Node<'a>,
    pub shape: &'static Shape,
    /// The parent's elements, without the one being typed.
    siblings: Vec<(Node<'a>, &'a str)>,
    /// Whether something stands before the typed text on its line.
    follows_text: bool,
    /// The document from the next thing after the typed text, or from the end of its line.
    rest: &'a str,
    /// The indentation that the cursor's line has, and the one that the element should have.
    current: &'a str,
    wanted: String,
}

impl<'a> Insertion<'a> {
    pub fn new(
        cx: &Context<'a>,
        parent: Node<'a>,
        typed: Option<Node<'a>>,
    ) -> Option<Insertion<'a>> {
        let (text, span) = (
            cx.cursor.analysis.document().text(),
            cx.cursor.placed(cx.span),
        );
        // Until it is closed, a typed `<name>` holds the elements after it.
        let inside = typed
            .filter(|node| node.is_element())
            .into_iter()
            .flat_map(named_children);
        let siblings: Vec<_> = named_children(parent)
            .filter(|(node, _)| Some(*node) != typed)
            .chain(inside)
            .collect();
        let indentation =
            |node: Node| edits::indentation_at(text, cx.cursor.origin + node.span().start);
        let wanted = siblings
            .iter()
            .find(|(node, _)| edits::starts_line(*node))
            .map(|(node, _)| indentation(*node).into());
        Some(Insertion {
            parent,
            shape: Shape::of(parent)?,
            follows_text: !text[..span.start]
                .trim_end_matches([' ', '\t'])
                .ends_with(['\n', '\r']),
            rest: text[span.end..].trim_start_matches([' ', '\t']),
            current: edits::indentation_at(text, span.start),
            wanted: wanted
                .unwrap_or_else(|| format!("{}{}", indentation(parent), cx.dialect().indent)),
            siblings,
        })
    }

    /// Whether the parent can take one more child of this name.
    pub fn takes(&self, name: &str) -> bool {
        let Some(rank) = self.shape.rank(name) else {
            return false;
        };
        let is_there = self
            .siblings
            .iter()
            .any(|(_, each)| self.shape.is_parameter() || self.shape.modern_name(each) == name);
        self.shape.children()[rank].repeats || !is_there
    }

    /// `None` if the element cannot go here.
    pub fn item(&self, cx: &Context, label: &str, xml: &Xml) -> Option<Completion> {
        let (dialect, newline) = (cx.dialect(), cx.dialect().newline);
        let mut other_edits: Vec<_> = self
            .make_way(cx, xml.name)?
            .iter()
            .map(|edit| edit.shifted(cx.cursor.origin))
            .collect();
        if !cx.editor.takes_edits_after_item() {
            // The element stays at the cursor, and a quick fix puts it in order.
            other_edits.clear();
        }
        let body = write(xml, dialect, cx.editor.has_snippets);
        other_edits.extend(dialect.declaration_for(&body, cx.cursor.analysis.document()));
        // An editor gives each further line of a snippet the indentation of the first.
        let missing = self.wanted.strip_prefix(self.current).unwrap_or_default();
        let own = if cx.editor.has_snippets {
            ""
        } else {
            self.current
        };
        let (line, body) = (
            format!("{newline}{own}"),
            body.replace(newline, &format!("{newline}{own}{missing}")),
        );
        let text = match (self.follows_text, self.rest.starts_with('<')) {
            (true, _) if xml.name == "simpleValue" => body,
            (true, false) => format!("{line}{missing}{body}"),
            (true, true) => format!("{line}{missing}{body}{line}"),
            (false, false) => format!("{missing}{body}"),
            (false, true) => format!("{missing}{body}{line}"),
        };
        Some(Completion {
            kind: CompletionKind::Element,
            is_snippet: cx.editor.has_snippets,
            other_edits,
            ..Completion::plain(label, text)
        })
    }

    /// A snippet can only go at the cursor, so the elements that would be on its wrong side move past it.
    fn make_way(&self, cx: &Context, name: &str) -> Option<Vec<Edit>> {
        let rank = |name: &str| self.shape.order(name);
        let (own, span) = (rank(name), cx.span);
        let is_before = |node: Node| node.span().start < span.start;
        let is_misplaced = |&&(node, name): &&(Node, &str)| {
            rank(name).is_some()
                && if is_before(node) {
                    rank(name) > own
                } else {
                    rank(name) < own
                }
        };
        let moved: Vec<_> = self
            .siblings
            .iter()
            .filter(is_misplaced)
            .map(|(node, _)| *node)
            .collect();
        let Some(&first) = moved.first() else {
            return Some(Vec::new());
        };
        // A comment belongs to the element after it, and an unclosed element has no sure end.
        let has_comment = self
            .parent
            .children()
            .any(|child| child.kind() == Kind::Comment);
        if has_comment
            || moved.iter().any(|&node| {
                is_before(node) != is_before(first) || node.is_damaged() || !node.is_element()
            })
        {
            return None;
        }
        let (text, newline) = (cx.cursor.tree.text(), cx.dialect().newline);
        let lines = moved
            .iter()
            .map(|node| format!("{}{}", self.wanted, node.source()))
            .collect::<Vec<_>>()
            .join(newline);
        let insertion = if is_before(first) {
            let next_line = text[span.end..]
                .trim_start_matches([' ', '\t'])
                .strip_prefix(newline)?;
            Edit::insert(text.len() - next_line.len(), lines + newline)
        } else {
            Edit::insert(
                text[..span.start]
                    .trim_end_matches([' ', '\t'])
                    .strip_suffix(newline)?
                    .len(),
                format!("{newline}{lines}"),
            )
        };
        let removals: Vec<_> = moved.into_iter().map(edits::remove).collect();
        // A removal takes the white space before the element, where the cursor may be.
        let is_clear = removals
            .iter()
            .all(|removal| removal.span.end <= span.start || span.end <= removal.span.start);
        is_clear.then(|| removals.into_iter().chain([insertion]).collect())
    }
}

/// A stop for more elements gets a line of its own in a specification. In a facet it would mostly stay blank, so there
/// it ends the line before.
pub(super) fn write(xml: &Xml, dialect: &Dialect, as_snippet: bool) -> String {
    let written = if as_snippet {
        xml.write_snippet(dialect)
    } else {
        xml.write(dialect, "")
    };
    if matches!(
        xml.name,
        "ids" | "specifications" | "specification" | "applicability" | "requirements"
    ) {
        return written;
    }
    let lines = written
        .split(dialect.newline)
        .enumerate()
        .map(|(index, line)| match line.trim_start() {
            stop if index == 0 || stop.is_empty() || stop.starts_with('$') => stop.to_owned(),
            _ => format!("{}{line}", dialect.newline),
        });
    lines.collect()
}
