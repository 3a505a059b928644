//! The report for spreadsheets: one row for each failure, warning and error.

use std::io::{self, Write};

use ids_check::{Failures, Waiver};
use ids_lint::Severity;
use ids_lint::rules::model::failure_waived;
use ids_model::Entity;
use ids_sheet::formulas;

use crate::element::Element;
use crate::encoded::{CHUNK, EncodedElements};
use crate::extract::Details;
use crate::input::{FileResults, NOT_CHECKED};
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
    out: &'a mut dyn Write,
    /// The rows that are not written yet.
    rows: Vec<u8>,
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
    let mut table = Table {
        out,
        // Without a byte-order mark, Excel reads the file in the local code page.
        rows: "\u{FEFF}".into(),
        unchecked: None,
    };
    push_cells(COLUMNS, &mut table.rows);
    table.end_line()?;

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
    table.out.write_all(&table.rows)
}

impl<'a> Subject<'a> {
    fn of_message(self, file: &FileResults, message: &Message) -> Subject<'a> {
        let line = Some(message.place(file).line);
        Subject {
            line,
            status: message.severity.name(),
            rule: message.code,
            ..self
        }
    }

    /// The cells before those of an element.
    fn opening(self) -> Vec<u8> {
        let line = self.line.map_or(String::new(), |line| line.to_string());
        cells([
            self.ids,
            self.model,
            self.specification,
            self.requirement,
            &line,
        ])
    }

    /// The cells after those of an element.
    fn with_reason(self, reason: &str) -> Vec<u8> {
        cells([reason, self.status, self.rule])
    }
}

impl Table<'_> {
    fn model(&mut self, subject: Subject, file: &FileResults, checked: &Checked) -> io::Result<()> {
        for message in &checked.messages {
            if message.is_warning_or_worse() {
                self.remark(subject.of_message(file, message), &message.text)?;
            }
        }
        let details = &checked.source.model.details;
        let roster = details.roster(&file.analysis)?;
        let encoded = &mut EncodedElements::new(roster, push_element);
        for row in &checked.rows {
            let subject = Subject {
                specification: &row.audited.specification.name,
                ..subject
            };
            self.verdict(subject, file, details, encoded, row)?;
            for warning in row.warnings().filter(|warning| !warning.is_repeat) {
                let subject = subject.of_message(file, warning);
                self.remark(subject, &warning.text)?;
                if let Some(elements) = warning.elements {
                    self.elements(subject, encoded, elements, |_| Standing::default())?;
                }
            }
        }
        Ok(())
    }

    fn verdict(
        &mut self,
        subject: Subject,
        file: &FileResults,
        details: &Details,
        encoded: &mut EncodedElements,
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
            let new = row.new_failures(&failed);
            let failures = details.in_full(failed.failures)?;
            self.elements(subject, encoded, &failures, |element| Standing {
                is_new: new.map(|new| new.contains(element)),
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
            self.elements(subject, encoded, failed.failures, |element| Standing {
                is_new: None,
                waiver: Some(waived.waiver(element)),
            })?;
        }
        Ok(())
    }

    fn elements<'w>(
        &mut self,
        subject: Subject,
        encoded: &mut EncodedElements,
        elements: &Failures,
        standing: impl Fn(Entity) -> Standing<'w>,
    ) -> io::Result<()> {
        let opening = subject.opening();
        let causes = elements.causes.iter();
        let reasons: Vec<_> = causes.map(|it| subject.with_reason(&it.reason())).collect();
        for (element, cause) in elements.in_order() {
            self.rows.extend_from_slice(&opening);
            self.rows.extend_from_slice(encoded.get(element));
            self.rows.extend_from_slice(&reasons[cause]);
            self.end_row(standing(element))?;
        }
        Ok(())
    }

    /// A row that names no element.
    fn remark(&mut self, subject: Subject, text: &str) -> io::Result<()> {
        self.rows.extend(subject.opening());
        push_cells([""; 4], &mut self.rows);
        self.rows
            .extend(subject.with_reason(&text.replace('\n', "; ")));
        self.end_row(Standing::default())
    }

    fn end_row(&mut self, standing: Standing) -> io::Result<()> {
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
        push_cells(of_delivery, &mut self.rows);
        self.end_line()
    }

    /// The line's end takes the place of the comma after its last cell.
    fn end_line(&mut self) -> io::Result<()> {
        self.rows.pop();
        self.rows.extend_from_slice(b"\r\n");
        if self.rows.len() >= CHUNK {
            self.out.write_all(&self.rows)?;
            self.rows.clear();
        }
        Ok(())
    }
}

fn push_element(element: &Element, row: &mut Vec<u8>) {
    let global_id = element.global_id.as_deref().unwrap_or_default();
    let name = element.name.as_deref().unwrap_or_default();
    push_cells(
        [&element.id.to_string(), element.class, global_id, name],
        row,
    );
}

fn cells<const N: usize>(texts: [&str; N]) -> Vec<u8> {
    let mut row = Vec::new();
    push_cells(texts, &mut row);
    row
}

/// Each cell is followed by a comma.
fn push_cells<const N: usize>(texts: [&str; N], row: &mut Vec<u8>) {
    for text in texts {
        match text {
            "" => row.extend_from_slice(b"\"\","),
            _ => push_cell(&formulas::guarded(text), row),
        }
    }
}

/// All but numbers stand in quotes, and a quote in them is doubled.
fn push_cell(text: &str, row: &mut Vec<u8>) {
    if text.parse::<f64>().is_ok() {
        row.extend_from_slice(text.as_bytes());
    } else {
        row.push(b'"');
        for byte in text.bytes() {
            if byte == b'"' {
                row.push(byte);
            }
            row.push(byte);
        }
        row.push(b'"');
    }
    row.push(b',');
}
