//! For people at a terminal.

use std::io::{self, Write};

use annotate_snippets::renderer::{AnsiColor, Style};
use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use ids_lint::{Diagnostic, Safety, Severity};
use ids_spec::words::{count, counted, short};

use crate::input::{FileReport, NOT_CHECKED};
use crate::report::{Checked, Message, Report};
use crate::verdict::Status;

/// How many bytes of a line are shown on each side of a finding's start.
const CONTEXT: usize = 120;

/// Text that cannot steer a terminal, or pass for a command to a CI runner by starting a line.
pub fn printable(text: &str) -> String {
    let steers =
        |c: char| c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    text.chars()
        .map(|c| {
            if steers(c) {
                c.escape_default().to_string()
            } else {
                c.into()
            }
        })
        .collect()
}

pub(crate) fn write(report: &Report, is_coloured: bool, out: &mut dyn Write) -> io::Result<()> {
    let renderer = if is_coloured {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    for file in &report.files {
        for message in file.all_messages() {
            writeln!(out, "{}\n", render(file.source, message, &renderer))?;
        }
        for model in &file.models {
            table(file.source, model, is_coloured, out)?;
        }
    }
    for stop in report.stops {
        let title = Level::ERROR
            .primary_title(printable(&stop.to_string()))
            .id(NOT_CHECKED);
        writeln!(out, "{}\n", renderer.render(&[Group::with_title(title)]))?;
    }
    let unlinked = if report.models().next().is_none() {
        ", and no model"
    } else {
        ""
    };
    writeln!(
        out,
        "Checked {}{unlinked}: {}.",
        counted(report.files.len(), "IDS file"),
        report.problems()
    )
}

fn render(file: &FileReport, message: &Message, renderer: &Renderer) -> String {
    let level = match message.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Info => Level::INFO,
        Severity::Hint => Level::HELP.with_name("hint"),
    };
    let mut lines = message.lines().map(printable);
    let title = level
        .primary_title(lines.next().unwrap_or_default())
        .id(message.code);
    let diagnostic = message.diagnostic.as_ref();
    let related = diagnostic.and_then(|diagnostic| {
        let (span, what) = diagnostic.finding.related?;
        Some(format!(
            "line {}: {what}",
            file.line(span.start + diagnostic.offset)
        ))
    });
    let model = message
        .model
        .filter(|_| file.models.len() > 1)
        .map(|model| format!("model: {}", printable(model)));
    let details = lines
        .chain(related)
        .chain(model)
        .chain(diagnostic.and_then(advice));
    let group = excerpt(Group::with_title(title), file, message);
    renderer.render(&[group.elements(details.map(|line| Level::NOTE.no_name().message(line)))])
}

fn excerpt<'a>(group: Group<'a>, file: &'a FileReport, message: &Message) -> Group<'a> {
    let (document, span, place) = (
        file.analysis.document(),
        message.span,
        file.place(message.span),
    );
    let (text, line, path) = (
        document.text(),
        document.lines().line_span(place.line - 1),
        printable(&file.path),
    );
    let origin = Origin::path(path.clone())
        .line(place.line)
        .char_column(place.column);
    // A file that is not IDS may be anything, so none of it is shown.
    let may_be_foreign =
        [ids_lint::rules::file::not_ids::RULE.code, NOT_CHECKED].contains(&message.code);
    if span.end == 0 || span.start > line.end || may_be_foreign {
        return group.element(origin);
    }
    let start = (line.start.max(span.start.saturating_sub(CONTEXT))..)
        .find(|&at| text.is_char_boundary(at))
        .unwrap_or(span.start);
    let end = (0..=line.end.min(span.start + CONTEXT))
        .rfind(|&at| text.is_char_boundary(at))
        .unwrap_or(span.start);
    let marked = AnnotationKind::Primary.span(span.start - start..span.end.min(end) - start);
    // The renderer hides the other control characters itself. This one has the same length, so the marks stay in place.
    let shown = text[start..end].replace(|c| ('\u{80}'..='\u{9F}').contains(&c), "¿");
    let snippet = Snippet::source(shown)
        .line_start(place.line)
        .annotation(marked);
    if start == line.start {
        group.element(snippet.path(path))
    } else {
        group.element(origin).element(snippet)
    }
}

fn advice(diagnostic: &Diagnostic) -> Option<String> {
    let fixes = &diagnostic.finding.fixes;
    match fixes.first() {
        _ if diagnostic.offers_upgrade() && fixes.is_empty() => {
            Some("fix: Upgrade to IDS 1.0 (--fix)".into())
        }
        Some(fix) if fix.safety == Safety::Safe => {
            Some(format!("fix: {} (--fix)", printable(&fix.title)))
        }
        Some(fix) if fix.safety == Safety::Unsafe => Some(format!(
            "fix: {} (--fix --unsafe-fixes)",
            printable(&fix.title)
        )),
        Some(_) => Some(format!(
            "quick fixes in the editor: {}",
            printable(
                &fixes
                    .iter()
                    .map(|fix| &*fix.title)
                    .collect::<Vec<_>>()
                    .join(" | ")
            )
        )),
        None => None,
    }
}

fn table(
    file: &FileReport,
    model: &Checked,
    is_coloured: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (model_path, schema) = (printable(&model.source.path), model.source.model.version());
    let colon = if model.rows.is_empty() { "." } else { ":" };
    writeln!(
        out,
        "Against {model_path} ({schema}), {} in {}{colon}",
        model.summary(),
        printable(&file.path)
    )?;
    for row in &model.rows {
        let (status, (applicable, failed)) = (row.verdict.status(), row.verdict.counts());
        let (label, colour) = match status {
            Status::Pass if row.passes_with_warning() => ("pass(!)", AnsiColor::Yellow),
            Status::Pass => (status.name(), AnsiColor::Green),
            Status::Fail => (status.name(), AnsiColor::Red),
            Status::Invalid => (status.name(), AnsiColor::Yellow),
        };
        let style = if is_coloured {
            colour.on_default().bold()
        } else {
            Style::new()
        };
        let mut detail = match status {
            Status::Invalid => printable(row.verdict.reason(row.audited).unwrap_or_default()),
            _ => format!(
                "applicable: {}, failed: {}",
                count(applicable),
                count(failed)
            ),
        };
        if let warnings @ 1.. = row.warnings().count() {
            detail += &format!(", warnings: {}", count(warnings));
        }
        let name = printable(&short(&row.audited.specification.name));
        writeln!(out, "  {style}{label:7}{style:#}  {name} ({detail})")?;
    }
    writeln!(out)
}
