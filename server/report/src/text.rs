//! For people at a terminal.

use std::io::{self, Write};

use annotate_snippets::renderer::{AnsiColor, Style};
use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use ids_lint::{Diagnostic, Safety, Severity};
use ids_spec::words::{count, counted, list, short};

use crate::{FileReport, Message, ModelReport, Status};

/// How many bytes of a line are shown on each side of a finding's start.
const CONTEXT: usize = 120;

/// Text that cannot steer a terminal, or pass for a command to a CI runner by starting a line.
pub fn printable(text: &str) -> String {
    let steers = |c: char| c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    text.chars().map(|c| if steers(c) { c.escape_default().to_string() } else { c.into() }).collect()
}

pub(crate) fn write(files: &[FileReport], is_coloured: bool, out: &mut dyn Write) -> io::Result<()> {
    let renderer = if is_coloured { Renderer::styled() } else { Renderer::plain() };
    let mut counts = [0; 4];
    for file in files {
        for message in file.messages() {
            counts[message.diagnostic.severity as usize] += 1;
            writeln!(out, "{}\n", render(file, &message, &renderer))?;
        }
        file.models.iter().try_for_each(|model| table(file, model, is_coloured, out))?;
    }
    let found = ["error", "warning", "note", "hint"].into_iter().zip(counts).filter(|(_, count)| *count > 0);
    let found = Some(list(found.map(|(noun, count)| counted(count, noun)), "")).filter(|found| !found.is_empty());
    let unlinked = if files.iter().all(|file| file.models.is_empty()) { ", and no model" } else { "" };
    writeln!(out, "Checked {}{unlinked}: {}.", counted(files.len(), "IDS file"), found.unwrap_or("no problems".into()))
}

fn render(file: &FileReport, message: &Message, renderer: &Renderer) -> String {
    let diagnostic = &message.diagnostic;
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Info => Level::INFO,
        Severity::Hint => Level::HELP.with_name("hint"),
    };
    let mut lines = diagnostic.message().split('\n').map(printable);
    let title = level.primary_title(lines.next().unwrap_or_default()).id(diagnostic.code());
    let related = diagnostic
        .finding
        .related
        .map(|(span, what)| format!("line {}: {what}", file.line(span.start + diagnostic.offset)));
    let model = message.model.filter(|_| file.models.len() > 1).map(|model| format!("model: {}", printable(model)));
    let details = lines.chain(related).chain(model).chain(advice(diagnostic));
    let group = excerpt(Group::with_title(title), file, diagnostic);
    renderer.render(&[group.elements(details.map(|line| Level::NOTE.no_name().message(line)))])
}

fn excerpt<'a>(group: Group<'a>, file: &'a FileReport, diagnostic: &Diagnostic) -> Group<'a> {
    let (document, span, place) = (file.analysis.document(), diagnostic.span(), file.place(diagnostic.span()));
    let (text, line, path) = (document.text(), document.lines().line_span(place.line - 1), printable(&file.path));
    let origin = Origin::path(path.clone()).line(place.line).char_column(place.column);
    if span.end == 0 || span.start > line.end || diagnostic.finding.rule == &ids_lint::rules::file::not_ids::RULE {
        return group.element(origin);
    }
    let start = (line.start.max(span.start.saturating_sub(CONTEXT))..)
        .find(|&at| text.is_char_boundary(at))
        .unwrap_or(span.start);
    let end = (0..=line.end.min(span.start + CONTEXT)).rfind(|&at| text.is_char_boundary(at)).unwrap_or(span.start);
    let marked = AnnotationKind::Primary.span(span.start - start..span.end.min(end) - start);
    // The renderer hides the other control characters itself. This one has the same length, so the marks stay in place.
    let shown = text[start..end].replace(|c| ('\u{80}'..='\u{9F}').contains(&c), "¿");
    let snippet = Snippet::source(shown).line_start(place.line).annotation(marked);
    if start == line.start { group.element(snippet.path(path)) } else { group.element(origin).element(snippet) }
}

fn advice(diagnostic: &Diagnostic) -> Option<String> {
    let fixes = &diagnostic.finding.fixes;
    match fixes.first() {
        _ if diagnostic.offers_upgrade() && fixes.is_empty() => Some("fix: Upgrade to IDS 1.0 (--fix)".into()),
        Some(fix) if fix.safety == Safety::Safe => Some(format!("fix: {} (--fix)", printable(&fix.title))),
        Some(fix) if fix.safety == Safety::Unsafe => {
            Some(format!("fix: {} (--fix --unsafe-fixes)", printable(&fix.title)))
        }
        Some(_) => Some(format!(
            "quick fixes in the editor: {}",
            printable(&fixes.iter().map(|fix| &*fix.title).collect::<Vec<_>>().join(" | "))
        )),
        None => None,
    }
}

fn table(file: &FileReport, model: &ModelReport, is_coloured: bool, out: &mut dyn Write) -> io::Result<()> {
    writeln!(
        out,
        "Against {} ({}), {} in {}:",
        printable(&model.path),
        model.model.version(),
        model.summary(),
        printable(&file.path)
    )?;
    for row in file.rows(model) {
        let (status, (applicable, failed)) = (row.verdict.status(), row.verdict.counts());
        let colour = [AnsiColor::Green, AnsiColor::Red, AnsiColor::Yellow][status as usize];
        let style = if is_coloured { colour.on_default().bold() } else { Style::new() };
        let detail = match status {
            Status::Invalid => printable(row.verdict.reason(row.audited).unwrap_or_default()),
            _ => format!("applicable: {}, failed: {}", count(applicable), count(failed)),
        };
        writeln!(
            out,
            "  {style}{:7}{style:#}  {} ({detail})",
            status.name(),
            printable(&short(&row.audited.specification.name))
        )?;
    }
    writeln!(out)
}
