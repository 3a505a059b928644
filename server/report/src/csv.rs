//! For spreadsheets: one row for each failure, warning and error.

use std::io::{self, Write};

use ids_check::Failures;
use ids_lint::Severity;
use ids_lint::rules::model::{requirement_failed, specification_failed};
use ids_model::Model;

use crate::input::{FileReport, NOT_CHECKED};
use crate::report::{Checked, Message, Report, Row};
use crate::verdict::{Element, Status};

const COLUMNS: [&str; 12] = [
    "IDS",
    "Model",
    "Specification",
    "Requirement",
    "Line",
    "Id",
    "Class",
    "GlobalId",
    "Name",
    "Reason",
    "Status",
    "Rule",
];

/// The cells that say what a row is about, whichever element it names.
#[derive(Clone, Copy, Default)]
struct Subject<'a> {
    ids: &'a str,
    model: &'a str,
    specification: &'a str,
    requirement: &'a str,
    line: Option<usize>,
    status: &'a str,
    rule: &'a str,
}

struct Table<'a>(::csv::Writer<&'a mut dyn Write>);

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    // Without a byte-order mark, Excel reads the file in the local code page.
    out.write_all("\u{FEFF}".as_bytes())?;
    let mut style = ::csv::WriterBuilder::new();
    style
        .terminator(::csv::Terminator::CRLF)
        .quote_style(::csv::QuoteStyle::NonNumeric);
    let mut table = Table(style.from_writer(out));
    table.0.write_record(COLUMNS)?;

    for stop in report.stops {
        let status = Severity::Error.name();
        table.remark(
            Subject {
                ids: &stop.path,
                status,
                rule: NOT_CHECKED,
                ..Subject::default()
            },
            &stop.reason,
        )?;
    }
    for file in &report.files {
        let subject = Subject {
            ids: &file.source.path,
            ..Subject::default()
        };
        for fault in report.faults_of(file) {
            table.remark(subject.of_message(file.source, fault), &fault.text)?;
        }
        for model in &file.models {
            table.model(
                Subject {
                    model: &model.source.path,
                    ..subject
                },
                file.source,
                model,
            )?;
        }
    }
    table.0.flush()
}

impl<'a> Subject<'a> {
    fn of_message(self, file: &FileReport, message: &Message) -> Subject<'a> {
        let line = Some(file.line(message.span.start));
        Subject {
            line,
            status: message.severity.name(),
            rule: message.code,
            ..self
        }
    }
}

impl Table<'_> {
    fn model(&mut self, subject: Subject, file: &FileReport, checked: &Checked) -> io::Result<()> {
        for message in checked
            .messages
            .iter()
            .filter(|message| message.severity <= Severity::Warning)
        {
            self.remark(subject.of_message(file, message), &message.text)?;
        }
        let model = &checked.source.model;
        for row in &checked.rows {
            let subject = Subject {
                specification: &row.audited.specification.name,
                ..subject
            };
            self.verdict(subject, file, model, row)?;
            for warning in row.warnings().filter(|warning| !warning.is_repeat) {
                let subject = subject.of_message(file, warning);
                self.remark(subject, &warning.text)?;
                if let Some(elements) = warning.elements {
                    self.elements(subject, model, elements)?;
                }
            }
        }
        Ok(())
    }

    fn verdict(
        &mut self,
        subject: Subject,
        file: &FileReport,
        model: &Model,
        row: &Row,
    ) -> io::Result<()> {
        if let Some(reason) = row.verdict.reason(row.audited) {
            let rule = row
                .audited
                .obstacle
                .as_ref()
                .map_or(&specification_failed::RULE, |obstacle| obstacle.rule)
                .code;
            let (line, status) = (Some(file.line(row.start)), row.verdict.status().name());
            self.remark(
                Subject {
                    line,
                    status,
                    rule,
                    ..subject
                },
                reason,
            )?;
        }
        for failed in row.verdict.failed(&row.audited.specification) {
            let rule = if failed.facet.is_some() {
                &requirement_failed::RULE
            } else {
                &specification_failed::RULE
            };
            let (line, status) = (
                Some(file.line(row.start + failed.head.start)),
                Status::Fail.name(),
            );
            let subject = Subject {
                requirement: &failed.label,
                line,
                status,
                rule: rule.code,
                ..subject
            };
            self.elements(subject, model, failed.failures)?;
        }
        Ok(())
    }

    fn elements(&mut self, subject: Subject, model: &Model, elements: &Failures) -> io::Result<()> {
        let reasons: Vec<_> = elements.causes.iter().map(|cause| cause.reason()).collect();
        for (entity, cause) in elements.in_order() {
            let Element {
                id,
                class,
                global_id,
                name,
            } = Element::of(model, entity);
            let (global_id, name) = (global_id.unwrap_or_default(), name.unwrap_or_default());
            self.row(
                subject,
                [&id.to_string(), class, &global_id, &name],
                &reasons[cause],
            )?;
        }
        Ok(())
    }

    /// A row that names no element.
    fn remark(&mut self, subject: Subject, text: &str) -> io::Result<()> {
        self.row(subject, [""; 4], &text.replace('\n', "; "))
    }

    fn row(&mut self, subject: Subject, element: [&str; 4], reason: &str) -> io::Result<()> {
        let line = subject.line.map_or(String::new(), |line| line.to_string());
        let place = [
            subject.ids,
            subject.model,
            subject.specification,
            subject.requirement,
            &line,
        ];
        let cells = place
            .into_iter()
            .chain(element)
            .chain([reason, subject.status, subject.rule]);
        Ok(self.0.write_record(cells.map(as_text))?)
    }
}

/// An apostrophe keeps a spreadsheet from running a cell as a formula.
fn as_text(cell: &str) -> String {
    let could_run = cell.starts_with(['\t', '\r', '\n'])
        || cell
            .trim_start()
            .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    format!("{}{cell}", if could_run { "'" } else { "" })
}
