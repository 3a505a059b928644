//! The report for spreadsheets: one row for each failure, warning and error.

use std::io::{self, Write};

use ids_check::{Failures, Waiver};
use ids_lint::Severity;
use ids_lint::rules::model::failure_waived;
use ids_model::{Entity, Model};
use ids_sheet::formulas;

use crate::element::Element;
use crate::input::{FileReport, NOT_CHECKED};
use crate::message::Message;
use crate::report::{Checked, Report, Row};
use crate::sentences;
use crate::verdict::Status;
use crate::waivers::Header;

const COLUMNS: [&str; 16] = [
    Header::IDS,
    "Model",
    Header::SPECIFICATION,
    Header::REQUIREMENT,
    "Line",
    "Id",
    "Class",
    Header::GLOBAL_ID,
    "Name",
    "Reason",
    "Status",
    "Rule",
    "Since",
    Header::JUSTIFICATION,
    Header::UNTIL,
    "Unchecked",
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
    /// What nothing checks in a model. It waits for that model's first row, as a row of its own
    /// would be taken for a failure.
    unchecked: Option<String>,
}

/// What a delivery adds to the row of a failure.
#[derive(Clone, Copy, Default)]
struct Standing<'a> {
    is_new: Option<bool>,
    waiver: Option<&'a Waiver>,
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
        unchecked: None,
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
            table.unchecked = (model.unchecked.count > 0).then(|| model.unchecked.sentence());
            table.model(subject, file.source, model)?;
            table.unchecked = None;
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
                    self.elements(subject, model, elements, |_| Standing::default())?;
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
            let subject = Subject {
                line: Some(file.line(row.start)),
                status: row.verdict.status().name(),
                rule: row.rule_of_reason().code,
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
            self.elements(subject, model, failed.failures, |element| Standing {
                is_new: row.is_new(&failed, element),
                waiver: None,
            })?;
        }
        for (failed, waived) in row.verdict.waived(&row.audited.specification) {
            let subject = Subject {
                requirement: &failed.label,
                line: Some(file.line(row.start + failed.head.start)),
                status: sentences::WAIVED,
                rule: failure_waived::RULE.code,
                ..subject
            };
            self.elements(subject, model, failed.failures, |element| Standing {
                is_new: None,
                waiver: Some(waived.waiver(element)),
            })?;
        }
        Ok(())
    }

    fn elements<'w>(
        &mut self,
        subject: Subject,
        model: &Model,
        elements: &Failures,
        standing: impl Fn(Entity) -> Standing<'w>,
    ) -> io::Result<()> {
        let reasons: Vec<_> = elements.causes.iter().map(|cause| cause.reason()).collect();
        for (entity, cause) in elements.in_order() {
            let element = Element::of(model, entity);
            let id = element.id.to_string();
            let global_id = element.global_id.unwrap_or_default();
            let name = element.name.unwrap_or_default();
            let cells = [&id, element.class, &global_id, &name];
            self.row(subject, cells, &reasons[cause], standing(entity))?;
        }
        Ok(())
    }

    /// A row that names no element.
    fn remark(&mut self, subject: Subject, text: &str) -> io::Result<()> {
        self.row(
            subject,
            [""; 4],
            &text.replace('\n', "; "),
            Standing::default(),
        )
    }

    fn row(
        &mut self,
        subject: Subject,
        element: [&str; 4],
        reason: &str,
        standing: Standing,
    ) -> io::Result<()> {
        let line = subject.line.map_or(String::new(), |line| line.to_string());
        let place = [
            subject.ids,
            subject.model,
            subject.specification,
            subject.requirement,
            &line,
        ];
        let unchecked = self.unchecked.take().unwrap_or_default();
        let waiver = standing.waiver;
        let of_delivery = [
            standing.is_new.map_or("", sentences::new_or_open),
            waiver.map_or("", |waiver| &waiver.justification),
            waiver
                .and_then(|it| it.until.as_deref())
                .unwrap_or_default(),
            &unchecked,
        ];
        let cells = place
            .into_iter()
            .chain(element)
            .chain([reason, subject.status, subject.rule])
            .chain(of_delivery);
        for cell in cells {
            self.writer.write_field(&*formulas::guarded(cell))?;
        }
        Ok(self.writer.write_record(None::<&str>)?)
    }
}
