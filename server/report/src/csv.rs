//! The report for spreadsheets: one row for each failure, warning and error.

use std::io::{self, Write};

use ids_check::Failures;
use ids_lint::Severity;
use ids_lint::rules::model::specification_failed;
use ids_model::Model;

use crate::element::Element;
use crate::input::{FileReport, NOT_CHECKED};
use crate::message::Message;
use crate::report::{Checked, Report, Row};
use crate::verdict::Status;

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

struct Table<'a> {
    writer: ::csv::Writer<&'a mut dyn Write>,
}

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    // Without a byte-order mark, Excel reads the file in the local code page.
    out.write_all("\u{FEFF}".as_bytes())?;
    let mut style = ::csv::WriterBuilder::new();
    style
        .terminator(::csv::Terminator::CRLF)
        .quote_style(::csv::QuoteStyle::NonNumeric);
    let mut table = Table {
        writer: style.from_writer(out),
    };
    table.writer.write_record(COLUMNS)?;

    for stop in report.stops {
        let subject = Subject {
            ids: &stop.path,
            status: Severity::Error.name(),
            rule: NOT_CHECKED,
            ..Subject::default()
        };
        table.remark(subject, &stop.reason)?;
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
            let subject = Subject {
                model: &model.source.path,
                ..subject
            };
            table.model(subject, file.source, model)?;
        }
    }
    table.writer.flush()
}

impl<'a> Subject<'a> {
    fn of_message(self, file: &FileReport, message: &Message) -> Subject<'a> {
        let line = Some(message.place(file).line);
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
        for message in &checked.messages {
            if message.is_warning_or_worse() {
                self.remark(subject.of_message(file, message), &message.text)?;
            }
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
            let rule = match &row.audited.obstacle {
                Some(obstacle) => obstacle.rule,
                None => &specification_failed::RULE,
            };
            let subject = Subject {
                line: Some(file.line(row.start)),
                status: row.verdict.status().name(),
                rule: rule.code,
                ..subject
            };
            self.remark(subject, reason)?;
        }
        for failed in row.verdict.failed(&row.audited.specification) {
            let subject = Subject {
                requirement: &failed.label,
                line: Some(file.line(row.start + failed.head.start)),
                status: Status::Fail.name(),
                rule: failed.rule().code,
                ..subject
            };
            self.elements(subject, model, failed.failures)?;
        }
        Ok(())
    }

    fn elements(&mut self, subject: Subject, model: &Model, elements: &Failures) -> io::Result<()> {
        let reasons: Vec<_> = elements.causes.iter().map(|cause| cause.reason()).collect();
        for (entity, cause) in elements.in_order() {
            let element = Element::of(model, entity);
            let id = element.id.to_string();
            let global_id = element.global_id.unwrap_or_default();
            let name = element.name.unwrap_or_default();
            let cells = [&id, element.class, &global_id, &name];
            self.row(subject, cells, &reasons[cause])?;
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
        Ok(self.writer.write_record(cells.map(as_text))?)
    }
}

/// An apostrophe keeps a spreadsheet from running a cell as a formula.
fn as_text(cell: &str) -> String {
    const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    if cell.starts_with(['\t', '\r', '\n']) || cell.trim_start().starts_with(FORMULA_SIGNS) {
        return format!("'{cell}");
    }
    cell.into()
}
