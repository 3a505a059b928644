//! What a general XML server offers: formatting, tags, folding, selection and links.

use ids_ide::LinkTarget;
use ids_syntax::Span;
use ls_types::*;

use crate::lsp::context::Context;
use crate::lsp::convert;

pub(in crate::lsp) fn format(
    context: &Context,
    params: DocumentFormattingParams,
) -> Option<Vec<TextEdit>> {
    format_part(context, &params.text_document.uri, None, &params.options)
}

pub(in crate::lsp) fn format_range(
    context: &Context,
    params: DocumentRangeFormattingParams,
) -> Option<Vec<TextEdit>> {
    format_part(
        context,
        &params.text_document.uri,
        Some(params.range),
        &params.options,
    )
}

fn format_part(
    context: &Context,
    uri: &Uri,
    range: Option<Range>,
    options: &FormattingOptions,
) -> Option<Vec<TextEdit>> {
    let (document, positions) = context.open(uri)?;
    let text = document.analysis.document();
    let span = range.map_or(Span::new(0, text.text().len()), |range| {
        positions.span(range)
    });
    let indent = if options.insert_spaces {
        " ".repeat(options.tab_size.clamp(1, 16) as usize)
    } else {
        "\t".into()
    };
    let edits = ids_ide::format_edits_indented(text, document.analysis.dialect(), span, &indent)?;
    Some(positions.text_edits(&edits))
}

pub(in crate::lsp) fn close_tag(
    context: &Context,
    params: DocumentOnTypeFormattingParams,
) -> Option<Vec<TextEdit>> {
    let (document, positions, offset) = context.at(&params.text_document_position)?;
    let edit = ids_ide::closing_tag(document.analysis.document(), offset)?;
    Some(positions.text_edits(&[edit]))
}

pub(in crate::lsp) fn tag_pair(
    context: &Context,
    params: LinkedEditingRangeParams,
) -> Option<LinkedEditingRanges> {
    let (document, positions, offset) = context.at(&params.text_document_position_params)?;
    let names = ids_ide::tag_pair(document.analysis.document(), offset)?;
    Some(LinkedEditingRanges {
        ranges: names.map(|name| positions.range(name)).into(),
        word_pattern: Some(r#"[^\s<>/="']+"#.into()),
    })
}

pub(in crate::lsp) fn folds(
    context: &Context,
    params: FoldingRangeParams,
) -> Option<Vec<FoldingRange>> {
    let (document, _) = context.open(&params.text_document.uri)?;
    let limit = context
        .support
        .fold_limit
        .map_or(usize::MAX, |limit| limit as usize);
    let folds = ids_ide::folds(document.analysis.document(), limit);
    Some(folds.into_iter().map(convert::folding_range).collect())
}

pub(in crate::lsp) fn selections(
    context: &Context,
    params: SelectionRangeParams,
) -> Option<Vec<SelectionRange>> {
    let (document, positions) = context.open(&params.text_document.uri)?;
    let around = |position| {
        let spans =
            ids_ide::selection_spans(document.analysis.document(), positions.offset(position));
        convert::selection_range(&spans, positions)
    };
    params.positions.into_iter().map(around).collect()
}

pub(in crate::lsp) fn links(
    context: &Context,
    params: DocumentLinkParams,
) -> Option<Vec<DocumentLink>> {
    let (document, positions) = context.open(&params.text_document.uri)?;
    let models = document.written_links();
    let link = |(span, target)| {
        let target = match target {
            LinkTarget::Web(address) => convert::web_uri(&address)?,
            // A link that the checker refuses to follow is not handed to the editor either.
            LinkTarget::Model => {
                let model = models.iter().find(|link| link.span == span)?;
                convert::file_uri(model.target.as_ref().ok()?)?
            }
        };
        Some(DocumentLink {
            range: positions.range(span),
            target: Some(target),
            tooltip: None,
            data: None,
        })
    };
    Some(
        ids_ide::links(document.analysis.document())
            .into_iter()
            .filter_map(link)
            .collect(),
    )
}
