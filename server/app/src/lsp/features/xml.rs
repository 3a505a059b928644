//! What a general XML server offers: formatting, tags, folding, selection and links.

use ids_ide::LinkTarget;
use ids_syntax::Span;
use tower_lsp_server::ls_types::*;

use super::{Document, Support};
use crate::links;
use crate::lsp::document::uri_of;

pub(in crate::lsp) fn format(
    document: &Document,
    range: Option<Range>,
    options: &FormattingOptions,
) -> Option<Vec<TextEdit>> {
    let text = document.analysis.document();
    let span = range.map_or(Span::new(0, text.text().len()), |range| {
        document.span(range)
    });
    let indent = if options.insert_spaces {
        " ".repeat(options.tab_size.clamp(1, 16) as usize)
    } else {
        "\t".into()
    };
    Some(document.text_edits(&ids_ide::format_edits_indented(
        text,
        document.analysis.dialect(),
        span,
        &indent,
    )?))
}

pub(in crate::lsp) fn close_tag(document: &Document, offset: usize) -> Option<Vec<TextEdit>> {
    Some(document.text_edits(&[ids_ide::closing_tag(document.analysis.document(), offset)?]))
}

pub(in crate::lsp) fn tag_pair(document: &Document, offset: usize) -> Option<LinkedEditingRanges> {
    let ranges =
        ids_ide::tag_pair(document.analysis.document(), offset)?.map(|name| document.range(name));
    Some(LinkedEditingRanges {
        ranges: ranges.into(),
        word_pattern: Some(r#"[^\s<>/="']+"#.into()),
    })
}

pub(in crate::lsp) fn folds(document: &Document, support: Support) -> Vec<FoldingRange> {
    let range = |fold: ids_ide::Fold| FoldingRange {
        start_line: fold.first_line as u32,
        end_line: fold.last_line as u32,
        kind: fold.is_comment.then_some(FoldingRangeKind::Comment),
        ..Default::default()
    };
    let limit = support
        .fold_limit
        .map_or(usize::MAX, |limit| limit as usize);
    ids_ide::folds(document.analysis.document(), limit)
        .into_iter()
        .map(range)
        .collect()
}

pub(in crate::lsp) fn selection(document: &Document, position: Position) -> Option<SelectionRange> {
    let spans = ids_ide::selection_spans(document.analysis.document(), document.offset(position))
        .into_iter();
    spans.rfold(None, |parent, span| {
        Some(SelectionRange {
            range: document.range(span),
            parent: parent.map(Box::new),
        })
    })
}

pub(in crate::lsp) fn links(document: &Document) -> Vec<DocumentLink> {
    // A link that the checker refuses to follow is not handed to the editor either.
    let models = links::resolve(&[], &document.analysis, document.path.as_deref(), Vec::new);
    let link = |(span, target)| {
        let target = match target {
            LinkTarget::Web(address) => url::Url::parse(&address).ok()?.as_str().parse().ok()?,
            LinkTarget::Model => uri_of(
                models
                    .iter()
                    .find(|link| link.span == span)?
                    .target
                    .as_ref()
                    .ok()?,
            )?,
        };
        Some(DocumentLink {
            range: document.range(span),
            target: Some(target),
            tooltip: None,
            data: None,
        })
    };
    ids_ide::links(document.analysis.document())
        .into_iter()
        .filter_map(link)
        .collect()
}
