//! The report for programs.

mod failures;
mod shapes;

use std::io::{self, Write};

use ids_check::{Failures, Unchecked};
use ids_lint::rules::model::model_defects;
use ids_lint::{Diagnostic, Severity};
use serde::ser::Error;
use serde::{Serialize, Serializer};

use crate::comparison::Since;
use crate::extract::Details;
use crate::identity::GlobalIds;
use crate::input::{FileResults, NOT_CHECKED, Stop};
use crate::meaning::{meaning, selection};
use crate::message::Message;
use crate::report::{self, Row};
use failures::{EntryStarts, FailureList, WithChunks};
use shapes::*;

pub(crate) fn write(report: &report::Report, out: &mut dyn Write) -> io::Result<()> {
    let mut files: Vec<_> = report.files.iter().map(checked_file).collect();
    files.extend(report.stops.iter().map(stopped));
    let whole = Report {
        version: 1,
        since: report.since.as_ref().map(comparison),
        files,
    };
    whole.serialize(&mut serde_json::Serializer::with_formatter(
        &mut *out, WithChunks,
    ))?;
    writeln!(out)
}

/// A model's part is made only when it is written, so that one is in memory at a time.
struct PendingModel<'a> {
    file: &'a FileResults,
    model: &'a report::Checked<'a>,
}

impl Serialize for PendingModel<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let details = &self.model.source.model.details;
        let global_ids = details.global_ids().map_err(S::Error::custom)?;
        let roster = details.roster(&self.file.analysis);
        let starts = EntryStarts::new(roster.map_err(S::Error::custom)?);
        let checked = checked(self.file, self.model, global_ids, &starts);
        checked.map_err(S::Error::custom)?.serialize(serializer)
    }
}

fn checked_file<'a>(file: &'a report::File) -> File<'a, PendingModel<'a>> {
    let source = file.source;
    let diagnostics = file.messages.iter().map(|message| problem(source, message));
    let models = file.models.iter().map(|model| PendingModel {
        file: source,
        model,
    });
    File {
        path: &source.path,
        variant: source.variant(),
        diagnostics: diagnostics.collect(),
        models: models.collect(),
    }
}

/// A file with one error, so that a program which looks for errors in the files finds it too.
fn stopped(stop: &Stop) -> File<'_, PendingModel<'_>> {
    let problem = Problem {
        code: NOT_CHECKED,
        severity: Severity::Error.name(),
        message: stop.reason.clone(),
        cell: None,
        line: 1,
        column: 1,
        end_line: 1,
        end_column: 1,
        fixable: false,
    };
    File {
        path: &stop.path,
        variant: None,
        diagnostics: vec![problem],
        models: Vec::new(),
    }
}

fn problem(file: &FileResults, message: &Message) -> Problem {
    let place = message.place(file);
    let diagnostic = message.diagnostic.as_ref();
    Problem {
        code: message.code,
        severity: message.severity.name(),
        message: message.text_without_cell().into(),
        cell: message.cell.as_ref().map(|(_, name)| name.clone()),
        line: place.line,
        column: place.column,
        end_line: place.end_line,
        end_column: place.end_column,
        fixable: message.cell.is_none() && diagnostic.is_some_and(Diagnostic::is_fixable),
    }
}

fn checked<'a, 'm>(
    file: &FileResults,
    checked: &'a report::Checked,
    global_ids: GlobalIds,
    starts: &'a EntryStarts<'m>,
) -> io::Result<Checked<'a, 'm>> {
    let model = &checked.source.model;
    let of_defects = checked
        .messages
        .iter()
        .find(|message| message.code == model_defects::RULE.code);
    let defect = |defect: &ids_model::Defect| Defect {
        kind: defect.kind.code(),
        count: defect.count,
        severity: of_defects.map(|message| message.severity.name()),
        message: defect.to_string(),
    };
    Ok(Checked {
        path: &checked.source.path,
        schema: model.provenance.version.name(),
        status: checked.source.status(),
        reason: checked.reason(),
        since: checked.since.as_ref().map(comparison),
        unchecked: unchecked(checked.unchecked),
        global_ids,
        defects: model.defects.iter().map(defect).collect(),
        specifications: checked
            .rows
            .iter()
            .map(|row| specification(file, &model.details, starts, row))
            .collect::<io::Result<_>>()?,
    })
}

fn comparison(since: &Since) -> Comparison<'_> {
    Comparison {
        changes: since.changes,
        global_ids_changed: !since.doubts.is_empty(),
        warnings: since.doubts.iter().chain(&since.notes).collect(),
    }
}

fn unchecked(unchecked: &Unchecked) -> UncheckedElements {
    let classes = unchecked.classes.iter().map(|&(class, count)| ClassCount {
        class: &class.upper,
        count,
    });
    UncheckedElements {
        count: unchecked.count,
        total: unchecked.total,
        classes: classes.collect(),
    }
}

fn causes(failures: &Failures) -> Vec<Cause> {
    let cause = |cause: &ids_check::Cause| Cause {
        count: cause.elements.len(),
        reason: cause.found.said_of(1),
        near_miss: cause.near_miss.as_ref().map(|near| near.phrase.said_of(1)),
    };
    failures.causes.iter().map(cause).collect()
}

fn warning<'a, 'm>(
    file: &FileResults,
    starts: &'a EntryStarts<'m>,
    note: &Message<'a>,
) -> Warning<'a, 'm> {
    let about = note.elements.map(|elements| WarnedElements {
        count: elements.count,
        causes: causes(elements),
        elements: starts.plain(elements),
    });
    Warning {
        problem: problem(file, note),
        about,
    }
}

fn specification<'a, 'm>(
    file: &FileResults,
    details: &Details,
    starts: &'a EntryStarts<'m>,
    row: &'a Row,
) -> io::Result<Specification<'a, 'm>> {
    let specification = &row.audited.specification;
    let listed = |index, failures| -> io::Result<FailureList> {
        let new = row.since.as_ref().map(|since| since.new_failures(index));
        Ok(starts.open(details.in_full(failures)?, new))
    };
    let mut requirements = Vec::new();
    let (mut prohibited, mut waived_prohibited) = (None, None);
    if let Some(outcome) = &row.verdict.outcome {
        let all = specification.requirements.iter().zip(&outcome.requirements);
        for (index, (facet, failures)) in all.enumerate() {
            let list = listed(Some(index), failures)?;
            let waivers = starts.waived(outcome.waived_of(Some(index)));
            requirements.push(Requirement {
                cell: file.cell_name(row.start + facet.span.start),
                line: file.line(row.start + facet.span.start),
                facet: facet.tag(),
                meaning: meaning(facet),
                failed: failures.count,
                waived: waivers.failures.count,
                causes: causes(&list.failures),
                failures: list,
                waivers,
            });
        }
        if outcome.prohibited.count > 0 {
            prohibited = Some(listed(None, &outcome.prohibited)?);
        }
        waived_prohibited = outcome.waived_of(None);
    }
    let identifier = specification.identifier.as_ref();
    let (applicable, failed) = row.verdict.counts();
    Ok(Specification {
        name: &specification.name,
        identifier: identifier.map(|identifier| identifier.text.as_str()),
        cell: file.cell_name(row.start),
        line: file.line(row.start),
        selection: selection(specification),
        status: row.verdict.status(),
        applicable,
        failed,
        waived: row.verdict.waived_elements(),
        since: row.since.as_ref().map(|since| since.changes),
        reason: row.verdict.reason(row.audited),
        warnings: row
            .notes()
            .map(|note| warning(file, starts, note))
            .collect(),
        requirements,
        failures: prohibited,
        waivers: waived_prohibited.map(|waived| starts.waived(Some(waived))),
    })
}
