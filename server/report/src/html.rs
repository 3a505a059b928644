//! One self-contained page for a client. The template escapes all that it is given.

use std::io::{self, Write};

use askama::Template;
use ids_lint::Severity;
use ids_spec::describe;
use ids_spec::words::count;

use crate::{Element, FileReport, ModelReport, Row};

/// How many rows a table starts with. The rest wait as data, which keeps a huge report quick to open.
const FIRST_ROWS: usize = 25;

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    files: Vec<File<'a>>,
    first_rows: usize,
}

struct File<'a> {
    title: String,
    path: &'a str,
    problems: Vec<String>,
    models: Vec<Checked<'a>>,
}

struct Checked<'a> {
    path: &'a str,
    schema: &'static str,
    status: &'static str,
    summary: String,
    defects: Vec<String>,
    specifications: Vec<Specification<'a>>,
}

struct Specification<'a> {
    name: &'a str,
    status: &'static str,
    applicable: String,
    failed: String,
    sentence: String,
    description: Option<&'a str>,
    instructions: Vec<&'a str>,
    notes: Vec<String>,
    failures: Vec<Table>,
}

struct Table {
    /// The headline, then the causes.
    lines: Vec<String>,
    rows: Vec<[String; 5]>,
    total: usize,
    /// All rows as JSON: the reasons, and for each element its id, class, name, GlobalId and the index of its reason.
    data: String,
}

pub(crate) fn write(files: &[FileReport], out: &mut dyn Write) -> io::Result<()> {
    Page { files: files.iter().map(file).collect(), first_rows: FIRST_ROWS }.write_into(out)
}

fn file(file: &FileReport) -> File<'_> {
    let title = file
        .analysis
        .document()
        .frame()
        .root()
        .and_then(|root| root.child("info")?.child("title"))
        .map(|title| title.text().into_owned());
    let problems = file.diagnostics.iter().filter(|each| each.severity <= Severity::Warning);
    File {
        title: title.filter(|title| !title.trim().is_empty()).unwrap_or(file.path.clone()),
        path: &file.path,
        problems: problems
            .map(|each| format!("Line {}, {}: {}", file.line(each.span().start), each.severity.name(), each.message()))
            .collect(),
        models: file.models.iter().map(|model| checked(file, model)).collect(),
    }
}

fn checked<'a>(file: &'a FileReport, model: &'a ModelReport) -> Checked<'a> {
    Checked {
        path: &model.path,
        schema: model.model.version().name(),
        status: model.status().name(),
        summary: model.summary(),
        defects: model.model.defects().iter().map(ToString::to_string).collect(),
        specifications: file.rows(model).map(|row| specification(file, model, row)).collect(),
    }
}

fn specification<'a>(file: &FileReport, model: &ModelReport, row: Row<'a>) -> Specification<'a> {
    let (specification, (applicable, failed)) = (&row.audited.specification, row.verdict.counts());
    let warnings = file
        .remarks(row)
        .into_iter()
        .filter(|each| each.finding.level != Severity::Error)
        .map(|each| each.message().to_owned());
    let tables = row.verdict.failed(specification).map(|failed| {
        let reasons: Vec<_> = failed.failures.causes.iter().map(|cause| cause.reason()).collect();
        let rows = failed.failures.in_order().into_iter().map(|(entity, cause)| {
            let Element { id, class, global_id, name } = Element::of(&model.model, entity);
            (format!("#{id}"), class, name.unwrap_or_default(), global_id.unwrap_or_default(), cause)
        });
        let rows: Vec<_> = rows.collect();
        let first = rows.iter().take(FIRST_ROWS).map(|(id, class, name, global_id, cause)| {
            [id, *class, name, global_id, &reasons[*cause]].map(String::from)
        });
        // With no `<` in it, the data cannot end its script element.
        let data = serde_json::to_string(&(&reasons, &rows)).unwrap_or_default().replace('<', "\\u003c");
        Table { lines: failed.lines(specification, applicable), rows: first.collect(), total: rows.len(), data }
    });
    let of_facets = specification.requirements.iter().filter_map(|facet| facet.instructions.as_deref());
    let mut instructions: Vec<_> = specification.instructions.as_deref().into_iter().chain(of_facets).collect();
    instructions.dedup();
    Specification {
        name: &specification.name,
        status: row.verdict.status().name(),
        applicable: count(applicable),
        failed: count(failed),
        sentence: describe::specification(specification),
        description: specification.description.as_deref(),
        instructions,
        notes: row.verdict.reason(row.audited).map(String::from).into_iter().chain(warnings).collect(),
        failures: tables.collect(),
    }
}
