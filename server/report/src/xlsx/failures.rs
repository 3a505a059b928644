//! The sheets with a row for each failure. With a justification, such a row is a waiver.

use ids_check::{Case, Waived};
use ids_model::Entity;
use ids_sheet::write::{Column, Content, List, Value};
use rust_xlsxwriter::{Workbook, XlsxError};

use super::names::Names;
use super::sentences;
use crate::element::{Element, storey_name, type_name};
use crate::report::{Report, Row};
use crate::verdict::Failed;
use crate::waivers::Header;

/// One specification in one model.
struct Subject<'a> {
    ids: String,
    model: &'a str,
    row: &'a Row<'a>,
    case: Case<'a>,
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
        for failed in subject.row.verdict.failed(subject.case.specification) {
            sheets.add(&subject, &failed, None)?;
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
        for (failed, waived) in subject.row.verdict.waived(subject.case.specification) {
            sheets.add(&subject, &failed, Some(waived))?;
        }
    }
    sheets.list.finish()
}

fn subjects<'a>(report: &'a Report, names: &'a Names) -> Vec<Subject<'a>> {
    let mut subjects = Vec::new();
    for file in &report.files {
        for checked in &file.models {
            subjects.extend(checked.rows.iter().map(|row| Subject {
                ids: names.ids(file.source),
                model: names.model(checked),
                row,
                case: Case {
                    specification: &row.audited.specification,
                    dialect: file.source.analysis.dialect(),
                    model: &checked.source.model,
                },
            }));
        }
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
        failed: &Failed,
        waived: Option<&Waived>,
    ) -> Result<(), XlsxError> {
        let model = subject.case.model;
        let causes = &failed.failures.causes;
        let reasons: Vec<_> = causes.iter().map(|cause| cause.reason()).collect();
        let (entities, causes): (Vec<_>, Vec<_>) = failed.failures.in_order().into_iter().unzip();
        let values = values_found(subject.case, failed, &entities);
        for ((&entity, cause), value) in entities.iter().zip(causes).zip(values) {
            let element = Element::of(model, entity);
            let (storey, type_name) = (storey_name(model, entity), type_name(model, entity));
            let texts = [
                &subject.ids,
                subject.model,
                &subject.case.specification.name,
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
                let since = subject
                    .row
                    .is_new(failed, entity)
                    .filter(|_| waived.is_none());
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

/// What a prohibited specification selects fails by no value.
fn values_found(case: Case, failed: &Failed, elements: &[Entity]) -> Vec<String> {
    match failed.facet {
        Some(facet) => ids_check::values_found(case, facet, elements),
        None => vec![String::new(); elements.len()],
    }
}
