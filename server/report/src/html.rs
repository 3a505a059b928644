//! One self-contained page for a client. The template escapes all that it is given.

use std::io::{self, Write};

use askama::Template;
use ids_check::Failures;
use ids_lint::Severity;
use ids_lint::rules::model::model_unreadable;
use ids_model::Model;
use ids_spec::describe;
use ids_spec::words::{count, counted};

use crate::report::{self, Message, Report, Row};
use crate::verdict::{Element, Status};

/// How many rows a table starts with. The rest wait as data, which keeps a huge report quick to open.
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
    /// All rows as JSON: the reasons, and for each element its id, class, name, GlobalId and the index of its reason.
    data: String,
}

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let has_warnings = report
        .files
        .iter()
        .flat_map(report::File::all_messages)
        .any(is_warning_or_worse);
    let has_no_model = report.models().next().is_none();
    let look = match (report.fails(), has_warnings || has_no_model) {
        (true, _) => "fail",
        (false, true) => "warning",
        (false, false) => "pass",
    };
    let stops = report.stops.iter().map(ToString::to_string).collect();
    let files = report.files.iter().map(file).collect();
    Page {
        summary: report.summary(),
        look,
        stops,
        files,
        first_rows: FIRST_ROWS,
    }
    .write_into(out)
}

fn is_warning_or_worse(message: &Message) -> bool {
    message.severity <= Severity::Warning
}

fn file<'a>(file: &'a report::File) -> File<'a> {
    let source = file.source;
    let shown = file
        .messages
        .iter()
        .filter(|message| is_warning_or_worse(message));
    let (unreadable, problems): (Vec<_>, Vec<_>) =
        shown.partition(|shown| shown.code == model_unreadable::RULE.code);
    let with_line = |problem: &Message| {
        format!(
            "Line {}, {}: {}",
            source.line(problem.span.start),
            problem.severity.name(),
            problem.text
        )
    };
    File {
        title: source.title().unwrap_or(source.path.clone()),
        path: &source.path,
        problems: problems.into_iter().map(with_line).collect(),
        unreadable_models: unreadable
            .into_iter()
            .map(|message| message.text.as_str())
            .collect(),
        models: file.models.iter().map(checked).collect(),
    }
}

fn checked<'a>(checked: &'a report::Checked) -> Checked<'a> {
    let model = &checked.source.model;
    let warnings = checked
        .all_messages()
        .filter(|message| is_warning_or_worse(message))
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
    let (specification, (applicable, failed)) = (&row.audited.specification, row.verdict.counts());
    let mut notes: Vec<_> = row.verdict.reason(row.audited).into_iter().collect();
    let mut tables = Vec::new();
    for failed in row.verdict.failed(specification) {
        tables.push(Table::new(
            failed.lines(specification, applicable),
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
        tables.push(Table {
            is_warning: true,
            ..Table::new(lines, model, elements)
        });
    }
    let of_facets = specification
        .requirements
        .iter()
        .filter_map(|facet| facet.instructions.as_deref());
    let mut instructions: Vec<_> = specification
        .instructions
        .as_deref()
        .into_iter()
        .chain(of_facets)
        .collect();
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
                label: format!("pass, {}", counted(warnings, "warning")),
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
            let Element {
                id,
                class,
                global_id,
                name,
            } = Element::of(model, entity);
            rows.push((
                format!("#{id}"),
                class,
                name.unwrap_or_default(),
                global_id.unwrap_or_default(),
                cause,
            ));
        }
        let first = rows
            .iter()
            .take(FIRST_ROWS)
            .map(|(id, class, name, global_id, cause)| {
                [id, *class, name, global_id, &reasons[*cause]].map(String::from)
            });
        // With no `<` in it, the data cannot end its script element.
        let data = serde_json::to_string(&(&reasons, &rows))
            .unwrap_or_default()
            .replace('<', "\\u003c");
        Table {
            is_warning: false,
            lines,
            rows: first.collect(),
            total: rows.len(),
            data,
        }
    }
}
