//! One self-contained page for a client. The template escapes all that it is given.

use std::io::{self, Write};

use askama::Template;
use ids_check::Failures;
use ids_lint::rules::model::model_unreadable;
use ids_model::Model;
use ids_spec::describe;
use ids_spec::words::count;

use crate::element::Element;
use crate::input::Stop;
use crate::message::Message;
use crate::names::{file_name, short_names, without_folders};
use crate::page::{Assets, Badge, Bar, Card};
use crate::report::{self, Report, Row};
use crate::sentences;
use crate::totals::Totals;

/// How many rows a table starts with. The rest wait as data, so that a huge report opens quickly.
const FIRST_ROWS: usize = 25;

const STYLE: &str = include_str!("../templates/report/report.css");
const SCRIPT: &str = include_str!("../templates/report/report.js");

#[derive(Template)]
#[template(path = "report/report.html")]
struct Page<'a> {
    assets: Assets,
    summary: String,
    /// The style of the summary.
    look: &'static str,
    stops: Vec<String>,
    files: Vec<File<'a>>,
    first_rows: usize,
}

struct File<'a> {
    title: String,
    name: String,
    problems: Vec<String>,
    unreadable_models: Vec<String>,
    models: Vec<Checked<'a>>,
}

struct Checked<'a> {
    card: Card,
    reason: Option<&'a str>,
    defects: Vec<String>,
    specifications: Vec<Specification<'a>>,
}

struct Specification<'a> {
    name: &'a str,
    badge: Badge,
    applicable: String,
    failed: String,
    bar: Option<Bar>,
    sentence: String,
    description: Option<&'a str>,
    instructions: Vec<&'a str>,
    notes: Vec<&'a str>,
    tables: Vec<Table>,
}

struct Table {
    is_warning: bool,
    /// The headline, then the causes.
    lines: Vec<String>,
    rows: Vec<[String; 5]>,
    total: usize,
    /// All rows as JSON: the reasons, and for each element its id, class, name, GlobalId and the
    /// index of its reason.
    data: String,
}

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let has_warnings = report.messages().any(Message::is_warning_or_worse);
    let has_no_model = report.models().next().is_none();
    let look = if report.fails() {
        "fail"
    } else if has_warnings || has_no_model {
        "warning"
    } else {
        "pass"
    };
    let names = short_names(report.files.iter().map(|file| file.source.path.as_str()));
    let stop = |stop: &Stop| format!("{}: {}", file_name(&stop.path), stop.reason);
    let page = Page {
        assets: Assets::new(&[STYLE], &[SCRIPT]),
        summary: report.summary(),
        look,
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
    for message in &file.messages {
        if !message.is_warning_or_worse() {
            continue;
        }
        if message.code == model_unreadable::RULE.code {
            unreadable_models.push(without_folders(&message.text));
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
        models: models
            .map(|(model, name)| checked(model, &name, unread))
            .collect(),
    }
}

fn checked<'a>(checked: &'a report::Checked, name: &str, unread: usize) -> Checked<'a> {
    let model = &checked.source.model;
    let warnings = checked
        .all_messages()
        .filter(|message| message.is_warning_or_worse())
        .count();
    let mut totals = Totals::of_rows(&checked.rows);
    totals.add_unread(unread);
    Checked {
        card: Card::new(name, model, Badge::new(totals.status(), warnings), &totals),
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
    let mut notes = Vec::new();
    notes.extend(row.verdict.reason(row.audited));
    let mut tables = Vec::new();
    for failed in row.verdict.failed(specification) {
        let lines = failed.lines(specification, applicable);
        tables.push(Table::new(lines, model, failed.failures));
    }
    for note in row.notes() {
        let Some(elements) = note.elements else {
            notes.push(&note.text);
            continue;
        };
        let lines = note.text.lines().map(String::from).collect();
        tables.push(Table {
            is_warning: true,
            ..Table::new(lines, model, elements)
        });
    }
    let mut instructions = Vec::new();
    instructions.extend(specification.instructions.as_deref());
    for facet in &specification.requirements {
        instructions.extend(facet.instructions.as_deref());
    }
    instructions.dedup();
    Specification {
        name: &specification.name,
        badge: Badge::new(row.verdict.status(), row.warnings().count()),
        applicable: count(applicable),
        failed: count(failed),
        bar: Bar::new(applicable, failed),
        sentence: describe::specification(specification),
        description: specification.description.as_deref(),
        instructions,
        notes,
        tables,
    }
}

impl Table {
    fn new(lines: Vec<String>, model: &Model, elements: &Failures) -> Table {
        let reasons: Vec<_> = elements.causes.iter().map(|cause| cause.reason()).collect();
        let mut rows = Vec::new();
        for (entity, cause) in elements.in_order() {
            let element = Element::of(model, entity);
            let id = format!("#{}", element.id);
            let name = element.name.unwrap_or_default();
            let global_id = element.global_id.unwrap_or_default();
            rows.push((id, element.class, name, global_id, cause));
        }
        let mut first_rows = Vec::new();
        for (id, class, name, global_id, cause) in rows.iter().take(FIRST_ROWS) {
            first_rows.push([id, *class, name, global_id, &reasons[*cause]].map(String::from));
        }
        // With no `<` in it, the data cannot end its script element.
        let data = serde_json::to_string(&(&reasons, &rows))
            .unwrap_or_default()
            .replace('<', "\\u003c");
        Table {
            is_warning: false,
            lines,
            rows: first_rows,
            total: rows.len(),
            data,
        }
    }
}
