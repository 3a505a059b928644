//! The report for people at a terminal: each message under its line of the IDS, then a table.

use std::collections::HashSet;
use std::io::{self, Write};

use annotate_snippets::renderer::{AnsiColor, Style};
use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use ids_lint::rules::file::not_ids;
use ids_lint::{Diagnostic, Safety, Severity};
use ids_spec::words::short;
use ids_syntax::Span;

use crate::input::{FileResults, NOT_CHECKED};
use crate::message::Message;
use crate::printable::printable;
use crate::report::{Checked, Report, Row};
use crate::sentences;
use crate::totals::Totals;
use crate::verdict::Status;

/// How many bytes of a line are shown on each side of a finding's start.
const CONTEXT: usize = 120;

pub(crate) fn write(report: &Report, is_coloured: bool, out: &mut dyn Write) -> io::Result<()> {
    let renderer = if is_coloured {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    let has_several_tables = report.models().count() > 1;
    for file in &report.files {
        for message in file.all_messages() {
            writeln!(out, "{}\n", render(file.source, message, &renderer))?;
        }
        for model in &file.models {
            if let Some(since) = model.since.as_ref().filter(|_| has_several_tables) {
                let line = sentences::of_model(&model.source.path, &since.sentence());
                writeln!(out, "{}", printable(&line))?;
            }
            write_table(file.source, model, is_coloured, out)?;
        }
    }
    for model in report.models().filter(|model| model.is_first_of_model) {
        writeln!(out, "{}", printable(&model.unchecked_line()))?;
    }
    if report.models().next().is_some() {
        writeln!(out)?;
    }
    for stop in report.stops {
        let title = Level::ERROR
            .primary_title(printable(&stop.to_string()))
            .id(NOT_CHECKED);
        writeln!(out, "{}\n", renderer.render(&[Group::with_title(title)]))?;
    }
    let paths: HashSet<_> = report.files.iter().map(|file| &file.source.path).collect();
    let files = paths.len();
    let last_line = if report.models().next().is_none() {
        sentences::checked_files_and_no_model(files, &report.problems())
    } else {
        let problems = match Totals::of_rows(report.rows()).waived_failures {
            0 => report.problems(),
            waived => sentences::with_waived_failures(&report.problems(), waived),
        };
        sentences::checked_files(files, &problems)
    };
    writeln!(out, "{}", printable(&report.led_by_comparison(last_line)))
}

fn render(file: &FileResults, message: &Message, renderer: &Renderer) -> String {
    let level = match message.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Info => Level::INFO,
        Severity::Hint => Level::HELP.with_name(sentences::HINT),
    };
    let headline = printable(message.lines().next().unwrap_or_default());
    let title = level.primary_title(headline).id(message.code);
    let mut group = with_excerpt(Group::with_title(title), file, message);
    for line in details(file, message) {
        group = group.element(Level::NOTE.no_name().message(line));
    }
    renderer.render(&[group])
}

/// The lines below the excerpt.
fn details(file: &FileResults, message: &Message) -> Vec<String> {
    let mut lines: Vec<_> = message.lines().skip(1).map(printable).collect();
    if let Some(diagnostic) = &message.diagnostic
        && let Some((span, what)) = diagnostic.finding.related
    {
        let offset = span.start + diagnostic.offset;
        lines.push(match file.cell_name(offset) {
            Some(cell) => format!("{}: {what}", printable(&cell)),
            None => sentences::related_line(file.line(offset), what),
        });
    }
    if let Some(model) = message.model
        && file.models.len() > 1
    {
        lines.push(sentences::in_model(&printable(model)));
    }
    // No fix is applied to a spreadsheet.
    if message.cell.is_none() {
        lines.extend(message.diagnostic.as_ref().and_then(advice));
    }
    lines
}

/// Adds the message's place, and the line of the IDS with the message's span marked.
fn with_excerpt<'a>(group: Group<'a>, file: &'a FileResults, message: &Message) -> Group<'a> {
    if file.analysis.origin().is_some() {
        return group.element(Origin::path(printable(&file.path)));
    }
    let document = file.analysis.document();
    let span = message.span;
    let place = file.place(span);
    let line = document.lines().line_span(place.line - 1);
    let path = printable(&file.path);
    let origin = Origin::path(path.clone())
        .line(place.line)
        .char_column(place.column);
    // A file that is not IDS may be anything, so none of it is shown.
    let may_be_foreign = message.code == not_ids::RULE.code || message.code == NOT_CHECKED;
    if span.end == 0 || span.start > line.end || may_be_foreign {
        return group.element(origin);
    }
    let Span { start, end } = shown_part(document.text(), line, span.start);
    let marked = AnnotationKind::Primary.span(span.start - start..span.end.min(end) - start);
    // The renderer hides the other control characters itself. The stand-in has the same length, so
    // the marks stay in place.
    let is_missed_control = |letter| ('\u{80}'..='\u{9F}').contains(&letter);
    let shown = document.text()[start..end].replace(is_missed_control, "¿");
    let snippet = Snippet::source(shown)
        .line_start(place.line)
        .annotation(marked);
    if start == line.start {
        group.element(snippet.path(path))
    } else {
        group.element(origin).element(snippet)
    }
}

/// The part of a line that is near an offset, in whole characters.
fn shown_part(text: &str, line: Span, offset: usize) -> Span {
    let earliest = line.start.max(offset.saturating_sub(CONTEXT));
    let latest = line.end.min(offset + CONTEXT);
    let start = (earliest..).find(|&at| text.is_char_boundary(at));
    let end = (0..=latest).rfind(|&at| text.is_char_boundary(at));
    Span::new(start.unwrap_or(offset), end.unwrap_or(offset))
}

/// How to have a diagnostic fixed.
fn advice(diagnostic: &Diagnostic) -> Option<String> {
    let fixes = &diagnostic.finding.fixes;
    if fixes.is_empty() && diagnostic.offers_upgrade() {
        return Some(sentences::safe_fix(sentences::UPGRADE_TITLE));
    }
    let first = fixes.first()?;
    Some(match first.safety {
        Safety::Safe => sentences::safe_fix(&printable(&first.title)),
        Safety::Unsafe => sentences::unsafe_fix(&printable(&first.title)),
        Safety::Choice => {
            let titles: Vec<_> = fixes.iter().map(|fix| printable(&fix.title)).collect();
            sentences::fixes_in_editor(&titles)
        }
    })
}

fn write_table(
    file: &FileResults,
    model: &Checked,
    is_coloured: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    let heading = sentences::table_heading(
        &printable(&model.source.path),
        &model.source.model.provenance.version.to_string(),
        &Totals::of_rows(&model.rows).plain_tally(),
        &printable(&file.label()),
        !model.rows.is_empty(),
    );
    writeln!(out, "{heading}")?;
    for row in &model.rows {
        let (label, colour) = status_label(row);
        let style = if is_coloured {
            colour.on_default().bold()
        } else {
            Style::new()
        };
        let name = printable(&short(&row.audited.specification.name));
        let detail = row_detail(row);
        writeln!(out, "  {style}{label:7}{style:#}  {name} ({detail})")?;
    }
    writeln!(out)
}

fn status_label(row: &Row) -> (&'static str, AnsiColor) {
    if row.passes_with_warning() {
        return (sentences::PASS_WITH_WARNING_MARK, AnsiColor::Yellow);
    }
    let status = row.verdict.status();
    let colour = match status {
        Status::Pass => AnsiColor::Green,
        Status::Fail => AnsiColor::Red,
        Status::Invalid => AnsiColor::Yellow,
    };
    (status.name(), colour)
}

fn row_detail(row: &Row) -> String {
    let (applicable, failed) = row.verdict.counts();
    let mut detail = match row.verdict.status() {
        Status::Invalid => printable(row.verdict.reason(row.audited).unwrap_or_default()),
        Status::Pass | Status::Fail => sentences::applicable_and_failed(applicable, failed),
    };
    if row.verdict.waived_failures() > 0 {
        detail = sentences::with_waived(&detail, row.verdict.waived_failures());
    }
    if let Some(changes) = row.since.as_ref().map(|since| since.changes)
        && changes.fixed + changes.new > 0
    {
        detail = sentences::with_changes(&detail, changes.fixed, changes.new);
    }
    match row.warnings().count() {
        0 => detail,
        warnings => sentences::with_warnings(&detail, warnings),
    }
}
