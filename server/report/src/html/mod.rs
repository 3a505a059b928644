//! One self-contained page for a client. The template escapes all that it is given.

mod table;

use std::io::{self, Write};

use askama::Template;
use ids_lint::rules::model::model_unreadable;
use ids_model::Model;
use ids_spec::describe;
use ids_spec::words::count;

use crate::input::Stop;
use crate::names::{file_name, short_names, without_folders};
use crate::page::sentences::SINCE_EARLIER_REPORT;
use crate::page::{Assets, Badge, Bar, Card};
use crate::report::{self, Report, Row};
use crate::sentences;
use table::{FIRST_ROWS, Kind, Table};

const STYLE: &str = include_str!("../../templates/report/report.css");
const SCRIPT: &str = include_str!("../../templates/report/report.js");

#[derive(Template)]
#[template(path = "report/report.html")]
struct Page<'a> {
    assets: Assets,
    summary: String,
    /// The style of the summary.
    look: &'static str,
    is_compared: bool,
    stops: Vec<String>,
    files: Vec<File<'a>>,
    first_rows: usize,
}

struct File<'a> {
    title: String,
    name: String,
    problems: Vec<String>,
    unreadable_models: Vec<String>,
    /// The warnings on rows that waive nothing.
    idle_waivers: Vec<&'a str>,
    models: Vec<Checked<'a>>,
}

struct Checked<'a> {
    card: Card,
    has_waived: bool,
    reason: Option<&'a str>,
    defects: Vec<String>,
    specifications: Vec<Specification<'a>>,
}

struct Specification<'a> {
    name: &'a str,
    badge: Badge,
    applicable: String,
    failed: String,
    waived: String,
    new: Option<Badge>,
    bar: Option<Bar>,
    sentence: String,
    description: Option<&'a str>,
    instructions: Vec<&'a str>,
    notes: Vec<&'a str>,
    tables: Vec<Table>,
}

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let names = short_names(report.files.iter().map(|file| file.source.path.as_str()));
    let stop = |stop: &Stop| format!("{}: {}", file_name(&stop.path), stop.reason);
    let page = Page {
        assets: Assets::new(&[STYLE], &[SCRIPT]),
        summary: report.summary(),
        look: report.look(),
        is_compared: report.since.is_some(),
        stops: report.stops.iter().map(stop).collect(),
        files: report.files.iter().zip(names).map(file).collect(),
        first_rows: FIRST_ROWS,
    };
    page.write_into(out)
}

fn file<'a>((file, name): (&'a report::File, String)) -> File<'a> {
    let source = file.source;
    let mut problems = Vec::new();
    let mut unreadable_models = Vec::new();
    let mut idle_waivers = Vec::new();
    for message in &file.messages {
        if !message.is_warning_or_worse() {
            continue;
        }
        if message.code == model_unreadable::RULE.code {
            unreadable_models.push(without_folders(&message.text));
        } else if message.is_about_waivers() {
            idle_waivers.push(message.text.as_str());
        } else {
            let line = message.line_to_tell(source);
            problems.push(sentences::problem_in_line(
                line,
                message.severity,
                &message.text,
            ));
        }
    }
    let model_names = short_names(source.models.iter().map(|model| model.path.as_str()));
    let models = file.models.iter().zip(model_names);
    let unread = source.analysis.unread_specifications().len();
    File {
        title: source.title().unwrap_or(name.clone()),
        name,
        problems,
        unreadable_models,
        idle_waivers,
        models: models
            .map(|(model, name)| checked(model, &name, unread))
            .collect(),
    }
}

fn checked<'a>(checked: &'a report::Checked, name: &str, unread: usize) -> Checked<'a> {
    let model = &checked.source.model;
    let (badge, totals) = checked.result(unread);
    let mut card = Card::new(name, model, badge, &totals, &checked.unchecked);
    if let Some(since) = &checked.since {
        card.facts
            .insert(0, (SINCE_EARLIER_REPORT, since.sentence()));
    }
    Checked {
        card,
        has_waived: totals.waived_failures > 0,
        reason: checked.reason(),
        defects: model.defects().iter().map(ToString::to_string).collect(),
        specifications: checked
            .rows
            .iter()
            .map(|row| specification(model, row))
            .collect(),
    }
}

fn specification<'a>(model: &Model, row: &'a Row) -> Specification<'a> {
    let specification = &row.audited.specification;
    let (applicable, failed) = row.verdict.counts();
    let waived = row.verdict.waived_elements();
    let mut notes = Vec::new();
    notes.extend(row.verdict.reason(row.audited));
    let mut tables = Vec::new();
    for failed in row.verdict.failed(specification) {
        let lines = failed.lines(specification, applicable);
        let is_new = |element| row.is_new(&failed, element) == Some(true);
        tables.push(Table::new(
            Kind::Failing(&is_new),
            lines,
            model,
            failed.failures,
        ));
    }
    for (failed, waived) in row.verdict.waived(specification) {
        // The justifications stand in the rows.
        let lines = vec![failed.waived_headline(specification, applicable)];
        tables.push(Table::new(
            Kind::Waived(waived),
            lines,
            model,
            failed.failures,
        ));
    }
    for note in row.notes() {
        let Some(elements) = note.elements else {
            notes.push(&note.text);
            continue;
        };
        let lines = note.text.lines().map(String::from).collect();
        tables.push(Table::new(Kind::Warned, lines, model, elements));
    }
    let mut instructions = Vec::new();
    instructions.extend(specification.instructions.as_deref());
    for facet in &specification.requirements {
        instructions.extend(facet.instructions.as_deref());
    }
    instructions.dedup();
    Specification {
        name: &specification.name,
        badge: row.badge(),
        applicable: count(applicable),
        failed: count(failed),
        waived: count(waived),
        new: Badge::of_new(tables.iter().map(|table| table.new).sum()),
        bar: Bar::new(applicable, failed, waived),
        sentence: describe::specification(specification),
        description: specification.description.as_deref(),
        instructions,
        notes,
        tables,
    }
}
