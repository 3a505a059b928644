//! To and from the types of LSP: URIs, positions, edits, and the plain data of the editor features.

use std::path::{Path, PathBuf};

use ids_ide::{Completion, CompletionKind, Symbol};
use ids_lint::Severity;
use ids_model::{Entity, Model};
use ids_report::Element;
use ids_syntax::{ColumnUnit, Edit, Lines, Span};
use ids_workspace::{Document, DocumentId, Linked, Shown, TextChange};
use ls_types::*;

use super::support::Support;
use crate::disk::search::has_extension;
use crate::sentences::lsp as sentences;

// URIs.

pub(super) fn document_id(uri: &Uri) -> DocumentId {
    DocumentId::new(uri.as_str())
}

/// A document's URI, as the client spelt it.
pub(super) fn document_uri(id: &DocumentId) -> Option<Uri> {
    id.as_str().parse().ok()
}

pub(super) fn path(uri: &Uri) -> Option<PathBuf> {
    ids_paths::from_uri(uri.as_str())
}

pub(super) fn file_uri(path: &Path) -> Option<Uri> {
    let absolute = std::path::absolute(path).ok()?;
    ids_paths::to_uri(&absolute)?.parse().ok()
}

pub(super) fn web_uri(address: &str) -> Option<Uri> {
    url::Url::parse(address).ok()?.as_str().parse().ok()
}

/// The model's file, if an editor can open it at a line.
pub(super) fn model_uri(linked: &Linked) -> Option<Uri> {
    let path = linked.file()?;
    let is_zipped = has_extension(path, "ifczip") || has_extension(path, "zip");
    if is_zipped { None } else { file_uri(path) }
}

// Positions and edits.

/// Converts between the offsets and the positions of one text.
#[derive(Clone, Copy)]
pub(super) struct Positions<'a> {
    lines: &'a Lines,
    unit: ColumnUnit,
}

impl<'a> Positions<'a> {
    pub fn new(lines: &'a Lines, unit: ColumnUnit) -> Positions<'a> {
        Positions { lines, unit }
    }

    /// A position out of the text means the nearest that is in it.
    pub fn offset(self, position: Position) -> usize {
        self.lines.offset(text_position(position), self.unit)
    }

    pub fn span(self, range: Range) -> Span {
        let (start, end) = (self.offset(range.start), self.offset(range.end));
        Span::new(start.min(end), start.max(end))
    }

    pub fn position(self, offset: usize) -> Position {
        let found = self.lines.position(offset, self.unit);
        Position::new(found.line as u32, found.column as u32)
    }

    pub fn range(self, span: Span) -> Range {
        Range::new(self.position(span.start), self.position(span.end))
    }

    pub fn text_edits(self, edits: &[Edit]) -> Vec<TextEdit> {
        edits
            .iter()
            .map(|edit| TextEdit::new(self.range(edit.span), edit.text.clone()))
            .collect()
    }
}

fn text_position(position: Position) -> ids_syntax::Position {
    ids_syntax::Position {
        line: position.line as usize,
        column: position.character as usize,
    }
}

pub(super) fn text_change(change: TextDocumentContentChangeEvent, unit: ColumnUnit) -> TextChange {
    let Some(Range { start, end }) = change.range else {
        return TextChange::Whole(change.text);
    };
    TextChange::Part {
        range: text_position(start)..text_position(end),
        unit,
        text: change.text,
    }
}

/// The edits of one file. An open one has a version.
pub(super) struct FileEdits {
    pub uri: Uri,
    pub version: Option<i32>,
    pub edits: Vec<TextEdit>,
}

pub(super) fn workspace_edit(
    files: impl IntoIterator<Item = FileEdits>,
    support: Support,
) -> WorkspaceEdit {
    let files = files.into_iter().filter(|file| !file.edits.is_empty());
    if !support.versioned_edits {
        return WorkspaceEdit::new(files.map(|file| (file.uri, file.edits)).collect());
    }
    let versioned = files.map(
        |FileEdits {
             uri,
             version,
             edits,
         }| TextDocumentEdit {
            text_document: OptionalVersionedTextDocumentIdentifier { uri, version },
            edits: edits.into_iter().map(OneOf::Left).collect(),
        },
    );
    WorkspaceEdit {
        document_changes: Some(DocumentChanges::Edits(versioned.collect())),
        ..Default::default()
    }
}

pub(super) fn document_edit(
    document: &Document,
    edits: &[Edit],
    support: Support,
) -> WorkspaceEdit {
    let positions = Positions::new(document.analysis.document().lines(), support.column_unit);
    let file = document_uri(&document.id).map(|uri| FileEdits {
        uri,
        version: Some(document.version),
        edits: positions.text_edits(edits),
    });
    workspace_edit(file, support)
}

// Diagnostics.

pub(super) fn diagnostic(document: &Document, shown: &Shown, support: Support) -> Diagnostic {
    let positions = Positions::new(document.analysis.document().lines(), support.column_unit);
    let related = support
        .related_information
        .then(|| related_information(document, shown, positions));
    let lead = shown.source.map(|(linked, _)| model_lead(document, linked));
    Diagnostic {
        range: positions.range(shown.diagnostic.span()),
        severity: Some(severity(shown.diagnostic.severity)),
        code: Some(NumberOrString::String(shown.diagnostic.code().into())),
        source: Some("ids-lsp".into()),
        message: lead.unwrap_or_default() + shown.diagnostic.message(),
        related_information: related.filter(|related| !related.is_empty()),
        ..Default::default()
    }
}

fn severity(severity: Severity) -> DiagnosticSeverity {
    match severity {
        Severity::Error => DiagnosticSeverity::ERROR,
        Severity::Warning => DiagnosticSeverity::WARNING,
        Severity::Info => DiagnosticSeverity::INFORMATION,
        Severity::Hint => DiagnosticSeverity::HINT,
    }
}

/// A result names its model if there are several, or if it is stale.
fn model_lead(document: &Document, linked: &Linked) -> String {
    let name = linked.link.file_name();
    if linked.fault.is_some() {
        format!("{name}{}: ", sentences::STALE_MARK)
    } else if document.linked.len() > 1 {
        format!("{name}: ")
    } else {
        String::new()
    }
}

/// Another place in the IDS that bears on a diagnostic, and the records of some of its elements.
fn related_information(
    document: &Document,
    shown: &Shown,
    positions: Positions,
) -> Vec<DiagnosticRelatedInformation> {
    let mut related = Vec::new();
    if let Some((span, what)) = shown.diagnostic.finding.related
        && let Some(uri) = document_uri(&document.id)
    {
        let location = Location::new(uri, positions.range(span.shifted(shown.diagnostic.offset)));
        related.push(DiagnosticRelatedInformation {
            location,
            message: what.into(),
        });
    }
    if let Some((linked, elements @ [_, ..])) = shown.source
        && let (Some(model), Some(uri)) = (&linked.model, model_uri(linked))
    {
        for &element in elements {
            let start = record_start(model, element);
            let location = Location::new(uri.clone(), Range::new(start, start));
            related.push(DiagnosticRelatedInformation {
                location,
                message: Element::of(model, element).to_string(),
            });
        }
    }
    related
}

fn record_start(model: &Model, element: Entity) -> Position {
    Position::new(model.line(element) as u32, 0)
}

/// Where a model's file has the `#id` of an element.
pub(super) fn record_id_range(model: &Model, element: Entity) -> Range {
    let start = record_start(model, element);
    let width = format!("#{}", model.id(element)).len() as u32;
    Range::new(start, Position::new(start.line, width))
}

// Completion.

/// `rank` is the item's place in the list, and `range` what it replaces.
pub(super) fn completion_item(
    item: Completion,
    rank: usize,
    range: Range,
    positions: Positions,
    support: Support,
) -> CompletionItem {
    let detail = Some(item.detail).filter(|detail| !detail.is_empty());
    let beside_label = |detail| CompletionItemLabelDetails {
        detail: None,
        description: Some(detail),
    };
    let mode = if item.is_snippet {
        InsertTextMode::ADJUST_INDENTATION
    } else {
        InsertTextMode::AS_IS
    };
    let other_edits = positions.text_edits(&item.other_edits);
    let suggest = || {
        Command::new(
            sentences::SUGGEST.into(),
            "editor.action.triggerSuggest".into(),
            None,
        )
    };
    CompletionItem {
        kind: Some(completion_kind(item.kind)),
        label_details: detail
            .clone()
            .filter(|_| support.label_details)
            .map(beside_label),
        detail,
        documentation: item
            .documentation
            .map(|help| Documentation::String(help.into())),
        sort_text: Some(format!("{rank:04}")),
        filter_text: (item.filter != item.label).then_some(item.filter),
        label: item.label,
        insert_text_format: item.is_snippet.then_some(InsertTextFormat::SNIPPET),
        insert_text_mode: item.text.contains(['\n', '\r']).then_some(mode),
        text_edit: Some(TextEdit::new(range, item.text).into()),
        additional_text_edits: (!other_edits.is_empty()).then_some(other_edits),
        command: (item.leads_on && support.trigger_suggest).then(suggest),
        ..Default::default()
    }
}

fn completion_kind(kind: CompletionKind) -> CompletionItemKind {
    match kind {
        CompletionKind::Element => CompletionItemKind::STRUCT,
        CompletionKind::XmlAttribute => CompletionItemKind::KEYWORD,
        CompletionKind::Class => CompletionItemKind::CLASS,
        CompletionKind::Attribute => CompletionItemKind::FIELD,
        CompletionKind::Set => CompletionItemKind::MODULE,
        CompletionKind::Property => CompletionItemKind::PROPERTY,
        CompletionKind::DataType => CompletionItemKind::TYPE_PARAMETER,
        CompletionKind::Value => CompletionItemKind::ENUM_MEMBER,
    }
}

// Hovers, hints and folds.

pub(super) fn hover(hover: ids_ide::Hover, positions: Positions, support: Support) -> Hover {
    let kind = if support.plain_hover {
        MarkupKind::PlainText
    } else {
        MarkupKind::Markdown
    };
    let contents = HoverContents::Markup(MarkupContent {
        kind,
        value: hover.markdown,
    });
    Hover {
        contents,
        range: Some(positions.range(hover.span)),
    }
}

pub(super) fn inlay_hint(hint: ids_ide::InlayHint, positions: Positions) -> InlayHint {
    InlayHint {
        position: positions.position(hint.offset),
        label: hint.label.into(),
        kind: None,
        text_edits: None,
        tooltip: None,
        padding_left: Some(true),
        padding_right: None,
        data: None,
    }
}

pub(super) fn folding_range(fold: ids_ide::Fold) -> FoldingRange {
    FoldingRange {
        start_line: fold.first_line as u32,
        end_line: fold.last_line as u32,
        kind: fold.is_comment.then_some(FoldingRangeKind::Comment),
        ..Default::default()
    }
}

/// `spans` go from the innermost to the outermost.
pub(super) fn selection_range(spans: &[Span], positions: Positions) -> Option<SelectionRange> {
    let mut range = None;
    for &span in spans.iter().rev() {
        range = Some(SelectionRange {
            range: positions.range(span),
            parent: range.map(Box::new),
        });
    }
    range
}

// Symbols.

#[allow(
    deprecated,
    reason = "LSP's symbols have a deprecated field that must be filled"
)]
pub(super) fn nested_symbol(symbol: Symbol, positions: Positions) -> DocumentSymbol {
    DocumentSymbol {
        kind: symbol_kind(&symbol),
        name: symbol.name,
        detail: Some(symbol.detail),
        range: positions.range(symbol.span),
        selection_range: positions.range(symbol.head),
        children: Some(
            symbol
                .children
                .into_iter()
                .map(|child| nested_symbol(child, positions))
                .collect(),
        ),
        tags: None,
        deprecated: None,
    }
}

#[allow(
    deprecated,
    reason = "LSP's symbols have a deprecated field that must be filled"
)]
pub(super) fn flat_symbol(
    symbol: &Symbol,
    location: Location,
    container: Option<&str>,
) -> SymbolInformation {
    SymbolInformation {
        name: symbol.name.clone(),
        kind: symbol_kind(symbol),
        location,
        container_name: container.map(String::from),
        tags: None,
        deprecated: None,
    }
}

fn symbol_kind(symbol: &Symbol) -> SymbolKind {
    match symbol.tag {
        "specification" => SymbolKind::MODULE,
        "entity" => SymbolKind::CLASS,
        "property" => SymbolKind::PROPERTY,
        "attribute" => SymbolKind::FIELD,
        "classification" => SymbolKind::ENUM,
        "partOf" => SymbolKind::STRUCT,
        _ => SymbolKind::CONSTANT,
    }
}
