//! A whole run: its files, what stopped others, and whether it fails.

use std::collections::HashSet;
use std::io;
use std::sync::Arc;

use ids_lint::Severity;

use super::checked::Checked;
use super::file::{File, is_limit};
use super::row::Row;
use crate::comparison::{Earlier, Since, compare};
use crate::input::{FileResults, Stop};
use crate::message::Message;
use crate::verdict::Status;

/// All that a run has to say.
pub struct Report<'a> {
    pub(crate) files: Vec<File<'a>>,
    pub(crate) stops: &'a [Stop],
    /// What has changed in the whole run, if it is compared with an earlier one.
    pub(crate) since: Option<Since>,
    /// The mildest level that fails the run.
    failing_level: Severity,
}

impl<'a> Report<'a> {
    pub fn new(files: &'a [FileResults], stops: &'a [Stop], deny_warnings: bool) -> Report<'a> {
        let failing_level = if deny_warnings {
            Severity::Warning
        } else {
            Severity::Error
        };
        let mut files: Vec<_> = files.iter().map(File::new).collect();
        mark_first_of_each_model(&mut files);
        say_once_per_cell(&mut files);
        Report {
            files,
            stops,
            since: None,
            failing_level,
        }
    }

    /// Also says what has changed since an earlier report. That never decides whether it fails.
    pub fn since(mut self, earlier: &Earlier) -> io::Result<Report<'a>> {
        let sources: Vec<_> = self.files.iter().map(|file| file.source).collect();
        let comparison = compare(&sources, earlier)?;
        let models = self.files.iter_mut().flat_map(|file| &mut file.models);
        for (checked, (since, of_rows)) in models.zip(comparison.models) {
            checked.since = Some(since);
            for (row, since) in checked.rows.iter_mut().zip(of_rows) {
                row.take_comparison(since);
            }
        }
        self.since = Some(comparison.whole);
        Ok(self)
    }

    /// Whether the earlier report knows of failures that this run did not look at, although they
    /// may still be there.
    pub fn misses_earlier_failures(&self) -> bool {
        let Some(since) = &self.since else {
            return false;
        };
        let is_invalid = |row: &Row| row.verdict.status() == Status::Invalid;
        let has_unread = |file: &File| !file.source.analysis.unread_specifications().is_empty();
        let is_partial = self.rows().any(is_invalid) || self.files.iter().any(has_unread);
        since.leaves_out_checks || (is_partial && since.changes.dropped > 0)
    }

    /// Whether the exit code must say that something is wrong.
    pub fn fails(&self) -> bool {
        let has_not_passed = |model: &Checked| model.source.status() != Status::Pass;
        !self.stops.is_empty()
            || self.models().any(has_not_passed)
            || self.messages().any(|message| self.is_failed_by(message))
    }

    /// The limits that the IDS files pass, each after its file's path.
    pub fn limits_passed(&self) -> Vec<String> {
        let mut limits = Vec::new();
        for file in &self.files {
            if let Some(limit) = file.messages.iter().find(|message| is_limit(message)) {
                limits.push(format!("{}: {}", file.source.path, limit.text));
            }
        }
        limits
    }

    pub(crate) fn messages(&self) -> impl Iterator<Item = &Message<'a>> {
        self.files.iter().flat_map(File::all_messages)
    }

    pub(crate) fn is_failed_by(&self, message: &Message) -> bool {
        message.severity <= self.failing_level
    }

    pub(crate) fn models(&self) -> impl Iterator<Item = &Checked<'a>> {
        self.files.iter().flat_map(|file| &file.models)
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = &Row<'a>> {
        self.models().flat_map(|model| &model.rows)
    }

    /// What fails the run in an IDS itself, apart from what its invalid specifications give as
    /// their reasons. The warnings on its waivers are among these too.
    pub(crate) fn faults_of<'f>(&self, file: &'f File<'a>) -> Vec<&'f Message<'a>> {
        let mut reasons = HashSet::new();
        // Every model has a row for each specification, so the first model's rows are enough.
        if let Some(model) = file.models.first() {
            for row in &model.rows {
                reasons.extend(row.audited.obstacle.as_ref().map(Arc::as_ptr));
            }
        }
        let is_reason = |message: &Message| {
            let address = message.finding_address();
            address.is_some_and(|address| reasons.contains(&address))
        };
        let is_told = |message: &Message| {
            let warns_of_waivers = message.is_about_waivers() && message.is_warning_or_worse();
            self.is_failed_by(message) || warns_of_waivers
        };
        file.messages
            .iter()
            .filter(|message| is_told(message) && !is_reason(message))
            .collect()
    }
}

fn mark_first_of_each_model(files: &mut [File]) {
    let mut seen = HashSet::new();
    for checked in files.iter_mut().flat_map(|file| &mut file.models) {
        checked.is_first_of_model = seen.insert(Arc::as_ptr(&checked.source.model));
    }
}

/// One cell can serve many specifications, also in several files, and its fault is still one.
fn say_once_per_cell(files: &mut [File]) {
    let mut said = HashSet::new();
    for file in files {
        let path = &file.source.path;
        (file.messages)
            .retain(|message| message.cell.is_none() || said.insert((path, message.text.clone())));
    }
}
