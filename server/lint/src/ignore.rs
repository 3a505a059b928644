//! `<!-- ids-lsp: ignore rule-code -->`

use ids_spec::{Dialect, edits};
use ids_syntax::{Document, Edit, Kind, Node, Span, Tree};
use rustc_hash::FxHashMap;

#[derive(Clone, Debug)]
pub(crate) struct Ignore {
    pub code: String,
    /// Where the code is written.
    pub span: Span,
    /// The element after the comment, or the one around it if none follows.
    pub target: Span,
}

pub(crate) fn ignores(tree: &Tree) -> Vec<Ignore> {
    let (mut all, mut targets) = (Vec::new(), FxHashMap::<_, (usize, Span)>::default());
    for comment in tree.nodes().filter(|node| node.kind() == Kind::Comment) {
        let inside = &comment.source()["<!--".len()..comment.source().len() - "-->".len()];
        let listed = inside
            .trim_start()
            .strip_prefix("ids-lsp:")
            .and_then(|rest| rest.trim_start().strip_prefix("ignore"));
        let Some(listed) = listed.filter(|listed| listed.starts_with(char::is_whitespace)) else {
            continue;
        };
        // A run of comments shares one search.
        let (shared_until, target) = targets
            .entry(comment.parent().map(|parent| parent.id))
            .or_default();
        if comment.span().start >= *shared_until {
            let next = comment
                .following()
                .find(|node| matches!(node.kind(), Kind::Element | Kind::Part(_)));
            *shared_until = next.map_or(usize::MAX, |next| next.span().start);
            *target = next.or(comment.parent()).unwrap_or(comment).span();
        }
        let target = *target;
        // A reason may follow the codes, after a colon.
        let codes = listed
            .split(':')
            .next()
            .unwrap_or_default()
            .split([' ', '\t', '\r', '\n', ',']);
        let mut at = comment.span().end - "-->".len() - listed.len();
        for code in codes {
            all.extend((!code.is_empty()).then(|| Ignore {
                code: code.into(),
                span: Span::new(at, at + code.len()),
                target,
            }));
            at += code.len() + 1;
        }
    }
    all
}

/// The comment that silences a rule for the facet, or else the element, at `span`.
pub fn ignore_edit(document: &Document, dialect: &Dialect, span: Span, code: &str) -> Option<Edit> {
    let part = document
        .part_at(span.start + 1)
        .map(|index| &document.parts()[index]);
    let is_facet = |node: &Node| {
        node.parent()
            .is_some_and(|parent| matches!(parent.name(), "applicability" | "requirements"))
    };
    let inner = part.and_then(|part| {
        Some((
            part.tree
                .node_before(span.start - part.start + 1)?
                .ancestry()
                .find(is_facet)?,
            part.start,
        ))
    });
    let around = || {
        document
            .frame()
            .node_before(span.start + 1)?
            .ancestry()
            .find(|node| matches!(node.kind(), Kind::Element | Kind::Part(_)))
    };
    let (node, offset) = inner.or_else(|| Some((around()?, 0)))?;
    Some(Edit::insert(
        offset + node.span().start,
        format!(
            "<!-- ids-lsp: ignore {code} -->{}",
            edits::separator(node, dialect)
        ),
    ))
}
