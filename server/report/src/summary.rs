//! A run, or one model's part of it, in one line.

use std::collections::HashSet;

use ids_lint::Severity;

use crate::report::{Checked, Report};
use crate::sentences;
use crate::totals::Totals;

impl Report<'_> {
    /// "Checked 1 IDS file and 2 models: 11 of 12 specifications pass; 1 error, 2 warnings."
    /// A comparison with an earlier report comes before it.
    pub fn summary(&self) -> String {
        self.led_by_comparison(self.totals_line())
    }

    pub(crate) fn led_by_comparison(&self, summary: String) -> String {
        match &self.since {
            Some(since) => sentences::led_by(&since.sentence(), &summary),
            None => summary,
        }
    }

    /// A line for each model that has elements which nothing selects.
    pub fn unchecked_lines(&self) -> Vec<String> {
        let models = self.models().filter(|model| model.tells_unchecked());
        models.map(Checked::unchecked_line).collect()
    }

    fn totals_line(&self) -> String {
        let files = self.files.len();
        let problems = self.problems();
        let models: HashSet<_> = self.models().map(|model| &model.source.path).collect();
        if models.is_empty() {
            return sentences::checked_files_and_no_model(files, &problems);
        }
        let tally = Totals::of_rows(self.rows()).tally();
        sentences::checked_files_and_models(files, models.len(), &tally, &problems)
    }

    /// "1 error, 2 warnings"
    pub(crate) fn problems(&self) -> String {
        let mut parts = Vec::new();
        for severity in Severity::ALL {
            let messages = self
                .messages()
                .filter(|message| message.severity == severity && !message.is_waived_note());
            let mut number = messages.count();
            if severity == Severity::Error {
                number += self.stops.len();
            }
            if number > 0 {
                parts.push(sentences::problem_count(number, severity));
            }
        }
        if parts.is_empty() {
            return sentences::NO_PROBLEMS.into();
        }
        parts.join(", ")
    }
}

impl Checked<'_> {
    pub fn summary(&self) -> String {
        Totals::of_rows(&self.rows).tally()
    }

    /// Whether a format that says each thing once has something to say of its unchecked elements.
    pub fn tells_unchecked(&self) -> bool {
        self.unchecked.count > 0 && self.is_first_of_model
    }

    pub fn unchecked_line(&self) -> String {
        sentences::of_model(&self.source.path, &self.unchecked.sentence())
    }
}
