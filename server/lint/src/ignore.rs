//! Reads and writes the comments that silence a rule: `<!-- ids-lsp: ignore rule-code -->`.

use std::cmp::Reverse;

use ids_spec::{Dialect, edits};
use ids_syntax::{Document, Edit, Kind, Node, NodeId, Span, Tree};
use rustc_hash::FxHashMap;

use crate::nodes::{is_child_of, is_element_or_specification};

const COMMENT_START: &str = "<!--";
const COMMENT_END: &str = "-->";

/// One code in an ignore comment.
#[derive(Clone, Debug)]
pub(crate) struct Ignore {
    pub code: String,
    /// Where the code is written.
    pub span: Span,
    /// The element after the comment, or the one around it if none follows.
    pub target: Span,
}

pub(crate) fn ignores(tree: &Tree) -> Vec<Ignore> {
    let mut ignores = Vec::new();
    let mut targets = Targets::default();
    for comment in tree.nodes().filter(|node| node.kind() == Kind::Comment) {
        let Some(arguments) = arguments(comment) else {
            continue;
        };
        let target = targets.of(comment);
        // A reason may follow the codes, after a colon.
        let codes = arguments.split(':').next().unwrap_or_default();
        let mut start = comment.span().end - COMMENT_END.len() - arguments.len();
        for code in codes.split([' ', '\t', '\r', '\n', ',']) {
            let span = Span::new(start, start + code.len());
            if !code.is_empty() {
                ignores.push(Ignore {
                    code: code.into(),
                    span,
                    target,
                });
            }
            start = span.end + 1;
        }
    }
    ignores
}

/// All that follows `ids-lsp: ignore` in a comment, if it is an ignore comment.
fn arguments(comment: Node<'_>) -> Option<&str> {
    let source = comment.source();
    let inside = &source[COMMENT_START.len()..source.len() - COMMENT_END.len()];
    let command = inside.trim_start().strip_prefix("ids-lsp:")?;
    let arguments = command.trim_start().strip_prefix("ignore")?;
    arguments
        .starts_with(char::is_whitespace)
        .then_some(arguments)
}

/// The latest target under each parent, so that a long run of comments needs only one search.
#[derive(Default)]
struct Targets(FxHashMap<Option<NodeId>, Target>);

#[derive(Default)]
struct Target {
    span: Span,
    /// Comments that start before this offset share the target.
    shared_until: usize,
}

impl Targets {
    fn of(&mut self, comment: Node) -> Span {
        let parent = comment.parent();
        let target = self.0.entry(parent.map(|parent| parent.id)).or_default();
        if comment.span().start >= target.shared_until {
            let next = comment
                .following()
                .find(|&node| is_element_or_specification(node));
            target.shared_until = next.map_or(usize::MAX, |next| next.span().start);
            target.span = next.or(parent).unwrap_or(comment).span();
        }
        target.span
    }
}

/// The places in a document where each rule is ignored, in order and without overlap.
#[derive(Clone, Debug, Default)]
pub(crate) struct IgnoredPlaces(FxHashMap<String, Vec<Span>>);

impl IgnoredPlaces {
    /// Takes the ignores of each tree, with where that tree starts.
    pub fn new<'a>(trees: impl Iterator<Item = (usize, &'a [Ignore])>) -> IgnoredPlaces {
        let mut places = FxHashMap::<_, Vec<Span>>::default();
        for (offset, ignores) in trees {
            for ignore in ignores {
                let spans = places.entry(ignore.code.clone()).or_default();
                spans.push(ignore.target.shifted(offset));
            }
        }
        for spans in places.values_mut() {
            spans.sort_by_key(|span| (span.start, Reverse(span.end)));
            spans.dedup_by(|inner, outer| outer.covers(*inner));
        }
        IgnoredPlaces(places)
    }

    pub fn covers(&self, code: &str, span: Span) -> bool {
        let Some(places) = self.0.get(code) else {
            return false;
        };
        let count_before = places.partition_point(|place| place.start <= span.start);
        places[..count_before]
            .last()
            .is_some_and(|place| place.covers(span))
    }
}

/// The comment that silences a rule for the facet, or else the element, at `span`.
pub fn ignore_edit(document: &Document, dialect: &Dialect, span: Span, code: &str) -> Option<Edit> {
    let inside = span.start + 1;
    let (tree_start, node) = match facet_at(document, inside) {
        Some(placed_facet) => placed_facet,
        None => (0, frame_element_at(document, inside)?),
    };
    let separator = edits::separator(node, dialect);
    let comment = format!("<!-- ids-lsp: ignore {code} -->{separator}");
    Some(Edit::insert(tree_start + node.span().start, comment))
}

/// The facet around an offset, with where its specification starts.
fn facet_at(document: &Document, offset: usize) -> Option<(usize, Node<'_>)> {
    let part = &document.parts()[document.part_at(offset)?];
    let node = part.tree.node_before(offset - part.start)?;
    let is_facet =
        |&node: &Node| is_child_of(node, "applicability") || is_child_of(node, "requirements");
    Some((part.start, node.ancestry().find(is_facet)?))
}

fn frame_element_at(document: &Document, offset: usize) -> Option<Node<'_>> {
    let node = document.frame().node_before(offset)?;
    node.ancestry()
        .find(|&node| is_element_or_specification(node))
}
