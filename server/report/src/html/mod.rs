//! One self-contained page for a client. The template escapes all that it is given.

mod room;
mod table;

use std::io::{self, Write};

use askama::Template;
use ids_lint::rules::model::model_unreadable;
use ids_spec::describe;
use ids_spec::words::count;

use crate::extract::{Details, Roster};
use crate::input::{FileResults, Stop};
use crate::names::{file_name, short_names, without_folders};
use crate::page::sentences::SINCE_EARLIER_REPORT;
use crate::page::{Assets, Badge, Bar, Card};
use crate::report::{self, Report, Row};
use crate::sentences;
use room::{FIRST_ROWS, Room, Size};
use table::{Kind, Table};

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
    /// How many rows the page lists and how many there are, if it leaves some out.
    cut: Option<(String, String)>,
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
    let tables = sizes_of_tables(report)?;
    let room = Room::shared_by(&tables);
    let listed = room.rows_for_all(&tables);
    let all = tables.iter().map(|table| table.elements).sum();
    let files = report.files.iter().zip(names);
    let files = files.map(|(one, name)| file(one, name, room));
    let page = Page {
        assets: Assets::new(&[STYLE], &[SCRIPT]),
        summary: report.summary(),
        look: report.look(),
        is_compared: report.since.is_some(),
        cut: (listed < all).then(|| (count(listed), count(all))),
        stops: report.stops.iter().map(stop).collect(),
        files: files.collect::<io::Result<_>>()?,
        first_rows: FIRST_ROWS,
    };
    page.write_into(out)
}

fn sizes_of_tables(report: &Report) -> io::Result<Vec<Size>> {
    let mut sizes = Vec::new();
    for checked in report.models() {
        for row in &checked.rows {
            for failed in row.verdict.failed_or_waived(&row.audited.specification) {
                let failures = checked.source.model.details.in_full(failed.failures)?;
                sizes.push(Size::of(&failures));
            }
            let warned = row.notes().filter_map(|note| note.elements);
            sizes.extend(warned.map(Size::of));
        }
    }
    Ok(sizes)
}

fn file<'a>(file: &'a report::File, name: String, room: Room) -> io::Result<File<'a>> {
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
    let models = models.map(|(model, name)| checked(source, model, &name, room));
    Ok(File {
        title: source.title().unwrap_or(name.clone()),
        name,
        problems,
        unreadable_models,
        idle_waivers,
        models: models.collect::<io::Result<_>>()?,
    })
}

fn checked<'a>(
    file: &FileResults,
    checked: &'a report::Checked,
    name: &str,
    room: Room,
) -> io::Result<Checked<'a>> {
    let model = &checked.source.model;
    let roster = model.details.roster(&file.analysis)?;
    let (badge, totals) = checked.result(file.analysis.unread_specifications().len());
    let mut card = Card::new(name, &model.provenance, badge, &totals, checked.unchecked);
    if let Some(since) = &checked.since {
        card.facts
            .insert(0, (SINCE_EARLIER_REPORT, since.sentence()));
    }
    Ok(Checked {
        card,
        has_waived: totals.waived_failures > 0,
        reason: checked.reason(),
        defects: model.defects.iter().map(ToString::to_string).collect(),
        specifications: checked
            .rows
            .iter()
            .map(|row| specification(&model.details, &roster, row, room))
            .collect::<io::Result<_>>()?,
    })
}

fn specification<'a>(
    details: &Details,
    roster: &Roster,
    row: &'a Row,
    room: Room,
) -> io::Result<Specification<'a>> {
    let specification = &row.audited.specification;
    let (applicable, failed) = row.verdict.counts();
    let waived = row.verdict.waived_elements();
    let mut notes = Vec::new();
    notes.extend(row.verdict.reason(row.audited));
    let table = |kind, lines, elements: &_| Table::new(kind, lines, roster, elements, room);
    let mut tables = Vec::new();
    for failed in row.verdict.failed(specification) {
        let failures = details.in_full(failed.failures)?;
        let failed = failed.with(&failures);
        let lines = failed.lines(specification, applicable);
        let kind = Kind::Failing(row.new_failures(&failed));
        tables.push(table(kind, lines, failed.failures));
    }
    for (failed, waived) in row.verdict.waived(specification) {
        // The justifications stand in the rows.
        let lines = vec![failed.waived_headline(specification, applicable)];
        tables.push(table(Kind::Waived(waived), lines, failed.failures));
    }
    for note in row.notes() {
        let Some(elements) = note.elements else {
            notes.push(&note.text);
            continue;
        };
        let lines = note.text.lines().map(String::from).collect();
        tables.push(table(Kind::Warned, lines, elements));
    }
    let mut instructions = Vec::new();
    instructions.extend(specification.instructions.as_deref());
    for facet in &specification.requirements {
        instructions.extend(facet.instructions.as_deref());
    }
    instructions.dedup();
    Ok(Specification {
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
    })
}
