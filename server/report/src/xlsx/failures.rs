//! The sheets with a row for each failure. With a justification, such a row is a waiver.

use ids_check::Waived;
use ids_lint::Analysis;
use ids_sheet::write::{Column, Content, List, Value};
use rust_xlsxwriter::{Workbook, XlsxError};

use super::names::Names;
use super::sentences;
use crate::extract::{Extract, Roster};
use crate::report::{Report, Row};
use crate::verdict::Failed;
use crate::waivers::Header;

/// One model against one IDS.
struct Subject<'a> {
    ids_name: String,
    model_name: &'a str,
    ids: &'a Analysis,
    model: &'a Extract,
    rows: &'a [Row<'a>],
}

struct Sheets<'a> {
    list: List<'a>,
    is_compared: bool,
}

pub(super) fn write_open(
    book: &mut Workbook,
    report: &Report,
    names: &Names,
) -> Result<(), XlsxError> {
    let mut sheets = Sheets::new(book, sentences::FAILURES, report);
    sheets.list.start_sheet()?;
    for subject in subjects(report, names) {
        let roster = subject.model.details.roster(subject.ids)?;
        for row in subject.rows {
            for failed in row.verdict.failed(&row.audited.specification) {
                sheets.add(&subject, &roster, row, &failed, None)?;
            }
        }
    }
    sheets.list.finish()
}

pub(super) fn write_waived(
    book: &mut Workbook,
    report: &Report,
    names: &Names,
) -> Result<(), XlsxError> {
    let mut sheets = Sheets::new(book, sentences::WAIVED, report);
    for subject in subjects(report, names) {
        if (subject.rows.iter()).all(|row| row.verdict.waived_failures() == 0) {
            continue;
        }
        let roster = subject.model.details.roster(subject.ids)?;
        for row in subject.rows {
            for (failed, waived) in row.verdict.waived(&row.audited.specification) {
                sheets.add(&subject, &roster, row, &failed, Some(waived))?;
            }
        }
    }
    sheets.list.finish()
}

fn subjects<'a>(report: &'a Report, names: &'a Names) -> Vec<Subject<'a>> {
    let mut subjects = Vec::new();
    for file in &report.files {
        subjects.extend(file.models.iter().map(|checked| Subject {
            ids_name: names.ids(file.source),
            model_name: names.model(checked),
            ids: &file.source.analysis,
            model: &checked.source.model,
            rows: &checked.rows,
        }));
    }
    subjects
}

impl<'a> Sheets<'a> {
    fn new(book: &'a mut Workbook, name: &'static str, report: &Report) -> Sheets<'a> {
        let is_compared = report.since.is_some();
        let text = |heading| Column::new(heading, Content::Text);
        let mut columns = vec![
            text(Header::IDS),
            text(sentences::MODEL),
            text(Header::SPECIFICATION),
            text(Header::REQUIREMENT),
            text(Header::GLOBAL_ID),
            text(sentences::CLASS),
            text(sentences::NAME),
            text(sentences::STOREY),
            text(sentences::TYPE),
            text(sentences::FOUND),
            Column::new(sentences::CAUSE, Content::Sentence),
            Column::new(sentences::ID, Content::Number),
        ];
        columns.extend(is_compared.then(|| text(sentences::SINCE)));
        columns.push(Column::new(Header::JUSTIFICATION, Content::Sentence));
        columns.push(Column::new(Header::UNTIL, Content::Date));
        Sheets {
            list: List::new(book, name, columns),
            is_compared,
        }
    }

    fn add(
        &mut self,
        subject: &Subject,
        roster: &Roster,
        row: &Row,
        failed: &Failed,
        waived: Option<&Waived>,
    ) -> Result<(), XlsxError> {
        let specification = &row.audited.specification;
        let details = &subject.model.details;
        let failures = details.in_full(failed.failures)?;
        let causes = &failures.causes;
        let reasons: Vec<_> = causes.iter().map(|cause| cause.reason()).collect();
        let values = details.values_found(subject.ids, specification, failed)?;
        let new = row.new_failures(failed).filter(|_| waived.is_none());
        for ((entity, cause), value) in failures.in_order().into_iter().zip(values) {
            let element = roster.element(entity);
            let (storey, type_name) = (roster.storey_name(entity), roster.type_name(entity));
            let texts = [
                &subject.ids_name,
                subject.model_name,
                &specification.name,
                &failed.label,
                element.global_id.as_deref().unwrap_or_default(),
                element.class,
                element.name.as_deref().unwrap_or_default(),
                &storey,
                &type_name,
                &value,
                &reasons[cause],
            ];
            let mut cells = Vec::from(texts.map(Value::Text));
            cells.push(Value::Number(element.id as f64));
            if self.is_compared {
                let since = new.map(|new| new.contains(entity));
                cells.push(Value::Text(since.map_or("", sentences::new_or_open)));
            }
            if let Some(waiver) = waived.map(|waived| waived.waiver(entity)) {
                cells.push(Value::Text(&waiver.justification));
                cells.extend(waiver.until.as_deref().map(Value::Date));
            }
            self.list.add(cells)?;
        }
        Ok(())
    }
}
