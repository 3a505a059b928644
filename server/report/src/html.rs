//! One self-contained page for a client. The template escapes all that it is given.

use std::io::{self, Write};

use askama::Template;
use ids_check::Failures;
use ids_lint::rules::model::model_unreadable;
use ids_model::Model;
use ids_spec::describe;
use ids_spec::words::count;

use crate::element::Element;
use crate::message::Message;
use crate::report::{self, Report, Row};
use crate::sentences;
use crate::verdict::Status;

/// How many rows a table starts with. The rest wait as data, so that a huge report opens quickly.
const FIRST_ROWS: usize = 25;

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    summary: String,
    /// The style of the summary.
    look: &'static str,
    stops: Vec<String>,
    files: Vec<File<'a>>,
    first_rows: usize,
}

struct File<'a> {
    title: String,
    path: &'a str,
    problems: Vec<String>,
    unreadable_models: Vec<&'a str>,
    models: Vec<Checked<'a>>,
}

struct Checked<'a> {
    path: &'a str,
    schema: &'static str,
    badge: Badge,
    summary: String,
    reason: Option<&'a str>,
    defects: Vec<String>,
    specifications: Vec<Specification<'a>>,
}

struct Specification<'a> {
    name: &'a str,
    badge: Badge,
    applicable: String,
    failed: String,
    sentence: String,
    description: Option<&'a str>,
    instructions: Vec<&'a str>,
    notes: Vec<&'a str>,
    tables: Vec<Table>,
}

struct Badge {
    /// Its style: a status, or `warning`.
    look: &'static str,
    label: String,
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
    let page = Page {
        summary: report.summary(),
        look,
        stops: report.stops.iter().map(ToString::to_string).collect(),
        files: report.files.iter().map(file).collect(),
        first_rows: FIRST_ROWS,
    };
    page.write_into(out)
}

fn file<'a>(file: &'a report::File) -> File<'a> {
    let source = file.source;
    let mut problems = Vec::new();
    let mut unreadable_models = Vec::new();
    for message in &file.messages {
        if !message.is_warning_or_worse() {
            continue;
        }
        if message.code == model_unreadable::RULE.code {
            unreadable_models.push(message.text.as_str());
        } else {
            let line = source.line(message.span.start);
            problems.push(sentences::problem_in_line(
                line,
                message.severity,
                &message.text,
            ));
        }
    }
    File {
        title: source.title().unwrap_or(source.path.clone()),
        path: &source.path,
        problems,
        unreadable_models,
        models: file.models.iter().map(checked).collect(),
    }
}

fn checked<'a>(checked: &'a report::Checked) -> Checked<'a> {
    let model = &checked.source.model;
    let warnings = checked
        .all_messages()
        .filter(|message| message.is_warning_or_worse())
        .count();
    Checked {
        path: &checked.source.path,
        schema: model.version().name(),
        badge: Badge::new(checked.source.status(), warnings),
        summary: checked.summary(),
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
        sentence: describe::specification(specification),
        description: specification.description.as_deref(),
        instructions,
        notes,
        tables,
    }
}

impl Badge {
    /// A pass with a warning is not green.
    fn new(status: Status, warnings: usize) -> Badge {
        if status == Status::Pass && warnings > 0 {
            return Badge {
                look: "warning",
                label: sentences::pass_with_warnings(warnings),
            };
        }
        Badge {
            look: status.name(),
            label: status.name().into(),
        }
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
