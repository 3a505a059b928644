//! One model against one IDS.

use ids_check::Unchecked;
use ids_lint::Severity;
use ids_lint::rules::model::schema_not_listed;

use super::row::Row;
use crate::comparison::Since;
use crate::input::{FileResults, ModelResults, NOT_CHECKED};
use crate::message::Message;
use crate::sentences;
use crate::verdict::finding_of_defects;

pub(crate) struct Checked<'a> {
    pub source: &'a ModelResults,
    /// About the model as a whole: its defects, or that nothing was asked of it.
    pub messages: Vec<Message<'a>>,
    pub rows: Vec<Row<'a>>,
    /// What no specification of the whole run selects.
    pub unchecked: &'a Unchecked,
    /// Whether no earlier IDS of the run was checked against this model.
    pub is_first_of_model: bool,
    pub since: Option<Since>,
}

impl<'a> Checked<'a> {
    pub(super) fn new(file: &'a FileResults, source: &'a ModelResults) -> Checked<'a> {
        let mut messages = Vec::new();
        if let Some(defects) = finding_of_defects(&source.model.defects, source.link)
            && let Some(diagnostic) = file.analysis.admit(defects.into(), 0, &file.levels)
        {
            messages.push(Message::new(diagnostic).about(source));
        }
        if source.verdicts.is_empty() {
            let text = sentences::MODEL_NOT_CHECKED;
            let message = Message::plain(NOT_CHECKED, Severity::Error, source.link, text);
            messages.push(message.about(source));
        }

        let mut rows = Vec::new();
        for ((start, audited), verdict) in file.analysis.specifications().zip(&source.verdicts) {
            let admitted = verdict
                .remarks
                .iter()
                .filter_map(|remark| Message::of_remark(remark, start, file, source));
            rows.push(Row {
                start,
                audited,
                verdict,
                messages: admitted.collect(),
                since: None,
            });
        }
        mark_repeats(&mut rows);
        Checked {
            source,
            messages,
            rows,
            unchecked: &source.model.unchecked,
            is_first_of_model: true,
            since: None,
        }
    }

    pub fn all_messages(&self) -> impl Iterator<Item = &Message<'a>> {
        let of_rows = self.rows.iter().flat_map(|row| &row.messages);
        self.messages
            .iter()
            .chain(of_rows)
            .filter(|message| !message.is_repeat)
    }

    /// Why the model is invalid, where no specification is to blame.
    pub fn reason(&self) -> Option<&str> {
        self.messages
            .iter()
            .find(|message| message.code == NOT_CHECKED)
            .map(|message| message.text.as_str())
    }
}

/// That the model's schema is not listed is worth saying once, and not for every specification.
fn mark_repeats(rows: &mut [Row]) {
    let messages = rows.iter_mut().flat_map(|row| &mut row.messages);
    let about_schema = messages.filter(|message| message.code == schema_not_listed::RULE.code);
    for repeat in about_schema.skip(1) {
        repeat.is_repeat = true;
    }
}
