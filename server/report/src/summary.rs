//! A run, or one model's part of it, in one line.

use std::collections::HashSet;

use ids_lint::Severity;
use ids_spec::words::{count, counted};

use crate::report::{Checked, File, Report, Row};
use crate::verdict::Status;

impl Report<'_> {
    /// "Checked 1 IDS file and 2 models: 11 of 12 specifications pass; 1 error, 2 warnings."
    pub fn summary(&self) -> String {
        let files = counted(self.files.len(), "IDS file");
        let models: HashSet<_> = self.models().map(|model| &model.source.path).collect();
        if models.is_empty() {
            return format!("Checked {files}, and no model: {}.", self.problems());
        }
        let rows: Vec<_> = self.models().flat_map(|model| &model.rows).collect();
        format!(
            "Checked {files} and {}: {}; {}.",
            counted(models.len(), "model"),
            tally(&rows),
            self.problems()
        )
    }

    /// "1 error, 2 warnings"
    pub(crate) fn problems(&self) -> String {
        let mut counts = [0; Severity::ALL.len()];
        counts[Severity::Error as usize] = self.stops.len();
        for message in self.files.iter().flat_map(File::all_messages) {
            counts[message.severity as usize] += 1;
        }
        let found = ["error", "warning", "note", "hint"]
            .into_iter()
            .zip(counts)
            .filter(|(_, number)| *number > 0);
        let found: Vec<_> = found.map(|(noun, number)| counted(number, noun)).collect();
        if found.is_empty() {
            "no problems".into()
        } else {
            found.join(", ")
        }
    }
}

impl Checked<'_> {
    pub fn summary(&self) -> String {
        tally(&self.rows.iter().collect::<Vec<_>>())
    }
}

/// "4 of 6 specifications pass (1 with a warning), 1 cannot be checked"
fn tally(rows: &[&Row]) -> String {
    if rows.is_empty() {
        return "no specification was checked".into();
    }
    let with_status = |status| {
        rows.iter()
            .filter(|row| row.verdict.status() == status)
            .count()
    };
    let (passed, invalid) = (with_status(Status::Pass), with_status(Status::Invalid));
    let warned = rows.iter().filter(|row| row.passes_with_warning()).count();

    let verb = if passed == 1 || rows.len() == 1 {
        "passes"
    } else {
        "pass"
    };
    let mut tally = format!(
        "{} of {} {verb}",
        count(passed),
        counted(rows.len(), "specification")
    );
    if warned > 0 {
        tally += &format!(" ({} with a warning)", count(warned));
    }
    if invalid > 0 {
        tally += &format!(", {} cannot be checked", count(invalid));
    }
    tally
}
