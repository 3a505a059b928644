//! A run, or one model's part of it, in one line.

use std::collections::HashSet;

use ids_lint::Severity;

use crate::report::{Checked, Report};
use crate::sentences;
use crate::totals::Totals;

impl Report<'_> {
    /// "Checked 1 IDS file and 2 models: 11 of 12 specifications pass; 1 error, 2 warnings."
    pub fn summary(&self) -> String {
        let files = self.files.len();
        let problems = self.problems();
        let models: HashSet<_> = self.models().map(|model| &model.source.path).collect();
        if models.is_empty() {
            return sentences::checked_files_and_no_model(files, &problems);
        }
        let tally = Totals::of_rows(self.models().flat_map(|model| &model.rows)).tally();
        sentences::checked_files_and_models(files, models.len(), &tally, &problems)
    }

    /// "1 error, 2 warnings"
    pub(crate) fn problems(&self) -> String {
        let mut parts = Vec::new();
        for severity in Severity::ALL {
            let messages = self
                .messages()
                .filter(|message| message.severity == severity);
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
}
