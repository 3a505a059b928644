//! Elements and comments that can be folded.

use ids_syntax::{Document, Kind};

#[derive(Debug, PartialEq)]
pub struct Fold {
    pub first_line: usize,
    /// The last line to hide. An element's end tag stays in view.
    pub last_line: usize,
    pub is_comment: bool,
}

/// At most `limit` folds in the order of the text. The outer ones are kept first.
pub fn folds(document: &Document, limit: usize) -> Vec<Fold> {
    let mut all = Vec::new();
    for (origin, tree) in document.trees() {
        for node in tree
            .nodes()
            .filter(|node| node.end_tag().is_some() || node.kind() == Kind::Comment)
        {
            let outside = if origin == 0 { 0 } else { 2 };
            if node.source().contains(['\n', '\r']) {
                all.push((
                    outside + node.ancestry().count(),
                    node.span().shifted(origin),
                    !node.is_element(),
                ));
            }
        }
    }
    all.sort_by_key(|&(depth, span, _)| (depth, span));
    let lines = document.lines();
    let folds = all.into_iter().map(|(_, span, is_comment)| Fold {
        first_line: lines.line_of(span.start),
        last_line: lines
            .line_of(span.end)
            .saturating_sub(usize::from(!is_comment)),
        is_comment,
    });
    let mut folds: Vec<_> = folds
        .filter(|fold| fold.first_line < fold.last_line)
        .take(limit)
        .collect();
    folds.sort_by_key(|fold| fold.first_line);
    folds.dedup_by_key(|fold| fold.first_line);
    folds
}
