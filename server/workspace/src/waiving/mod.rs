//! Works out what is to be written so that some failures are waived, and no others.

mod effect;
mod sentences;
mod table;

use ids_lint::Audited;
use ids_model::{Entity, Model};
use ids_report::{Date, Failed, Waivers};

use crate::document::Document;
use crate::snapshot::Snapshot;
use effect::{Chosen, Trial};
pub use table::FileChange;
use table::{Table, Words};

/// Failures of one requirement that someone accepts.
pub struct Acceptance<'a> {
    pub audited: &'a Audited,
    pub model: &'a Model,
    pub failed: &'a Failed<'a>,
    pub elements: &'a [Entity],
    pub justification: &'a str,
    /// The last day as it was typed, or nothing.
    pub until: &'a str,
}

/// The files with the waivers added, for a door to write.
pub struct Waiving {
    pub table: FileChange,
    /// Only if they named no table so far.
    pub settings: Option<FileChange>,
    pub rows: usize,
    /// What to tell the user once the files are written.
    pub message: String,
}

impl Snapshot {
    /// The files are read anew, as another waiver may have been written since this snapshot.
    pub fn waive(&self, document: &Document, accepted: &Acceptance) -> Result<Waiving, String> {
        let today = Date::at(self.files.now());
        let specification = &accepted.audited.specification;
        let ids = &document.file_name();
        let words = Words {
            ids,
            specification: name_in_table(document, accepted.audited)?,
            requirement: &accepted.failed.label,
            justification: justification(accepted.justification)?,
            until: last_day(accepted.until, today)?,
        };
        let (table, settings) = Table::of(&*self.files, document)?;
        let trial = Trial {
            audited: accepted.audited,
            ids,
            dialect: document.analysis.dialect(),
            model: accepted.model,
            requirement: accepted.failed.index(specification),
            today,
        };

        let before = trial.verdict(table.bytes());
        let chosen = Chosen::among(accepted.elements, &trial, &before);
        let left_out = sentences::left_out(chosen.without_global_id, chosen.with_twin);
        if chosen.elements.is_empty() {
            return Err(left_out.unwrap_or(sentences::WAIVED_ALREADY.into()));
        }
        let global_ids = chosen.elements.iter().map(|(_, global_id)| &**global_id);
        let table = table.with_rows(&words, global_ids)?;
        if !trial.waives_just(&chosen, &before, &trial.verdict(&table.bytes)) {
            return Err(sentences::WOULD_WAIVE_OTHERS.into());
        }

        let rows = chosen.elements.len();
        let named_in = settings.as_ref().map(|settings| settings.path.as_path());
        Ok(Waiving {
            message: sentences::waived(rows, &table.path, named_in, left_out),
            table,
            settings,
            rows,
        })
    }
}

fn name_in_table<'a>(document: &'a Document, audited: &'a Audited) -> Result<&'a str, String> {
    let all = document.analysis.specifications();
    let all = all.map(|(_, audited)| &audited.specification);
    let name = Waivers::name_among(&audited.specification, all);
    name.ok_or_else(|| sentences::NO_NAME_OF_ITS_OWN.into())
}

fn justification(typed: &str) -> Result<&str, String> {
    match typed.trim() {
        "" => Err(sentences::NO_JUSTIFICATION.into()),
        text => Ok(text),
    }
}

fn last_day(typed: &str, today: Date) -> Result<Option<Date>, String> {
    if typed.trim().is_empty() {
        return Ok(None);
    }
    match Date::read(typed.trim())? {
        day if day < today => Err(sentences::is_past(day)),
        day => Ok(Some(day)),
    }
}
