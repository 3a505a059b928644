//! Elements and comments that can be folded.

use ids_syntax::{Document, Kind, Span};

/// A specification lies in `<ids>` and `<specifications>`, which its own tree does not have.
const DEPTH_OF_SPECIFICATION: usize = 2;

#[derive(Debug, PartialEq)]
pub struct Fold {
    pub first_line: usize,
    /// The last line to hide. An element's end tag stays in view.
    pub last_line: usize,
    pub is_comment: bool,
}

/// An element or a comment that takes more than one line.
struct Block {
    depth: usize,
    span: Span,
    is_comment: bool,
}

/// At most `limit` folds in the order of the text. The outer ones are kept first.
pub fn folds(document: &Document, limit: usize) -> Vec<Fold> {
    let mut blocks = blocks(document);
    blocks.sort_by_key(|block| (block.depth, block.span));
    let mut folds: Vec<_> = blocks
        .iter()
        .filter_map(|block| fold(document, block))
        .take(limit)
        .collect();
    folds.sort_by_key(|fold| fold.first_line);
    folds.dedup_by_key(|fold| fold.first_line);
    folds
}

fn blocks(document: &Document) -> Vec<Block> {
    let mut blocks = Vec::new();
    for (origin, tree) in document.trees() {
        let tree_depth = if origin == 0 {
            0
        } else {
            DEPTH_OF_SPECIFICATION
        };
        for node in tree.nodes() {
            let is_comment = node.kind() == Kind::Comment;
            let has_end = is_comment || node.end_tag().is_some();
            if has_end && node.source().contains(['\n', '\r']) {
                blocks.push(Block {
                    depth: tree_depth + node.ancestry().count(),
                    span: node.span().shifted(origin),
                    is_comment,
                });
            }
        }
    }
    blocks
}

/// `None` if there would be no line to hide.
fn fold(document: &Document, block: &Block) -> Option<Fold> {
    let first_line = document.lines().line_of(block.span.start);
    let mut last_line = document.lines().line_of(block.span.end);
    if !block.is_comment {
        last_line = last_line.saturating_sub(1);
    }
    (first_line < last_line).then_some(Fold {
        first_line,
        last_line,
        is_comment: block.is_comment,
    })
}
