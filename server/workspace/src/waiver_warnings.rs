//! Gathers the warnings on the rows of the tables of waivers that some documents use.

use std::path::Path;

use ids_lint::rules::model::waiver_refused;
use ids_lint::{Diagnostic, Finding};
use ids_report::WaivedFile;

use crate::document::{Document, Linked, ModelState};
use crate::sentences;
use crate::waiver_file::is_same;

impl Document {
    /// As an editor shows them, where the table may also serve files that are not open.
    pub(crate) fn waiver_warnings(&self) -> Vec<Diagnostic> {
        warnings(&[self], true).pop().unwrap_or_default()
    }

    /// What stops the command line stays in sight in the editor too, on the first model's link.
    pub(crate) fn waiver_faults(&self) -> Vec<Diagnostic> {
        let (Some(table), Some(linked)) = (&self.waivers, self.linked.first()) else {
            return Vec::new();
        };
        let name = Path::new(table.path.file_name().unwrap_or_default());
        let admit = |fault| {
            let message = sentences::about_file(name, fault);
            let finding = Finding::new(&waiver_refused::RULE, linked.link.span, message);
            self.analysis.admit(finding.into(), 0, &self.levels)
        };
        table.waivers.faults().iter().filter_map(admit).collect()
    }

    fn waived_file(&self) -> WaivedFile<'_> {
        let mut outcomes = Vec::new();
        for (_, audited) in self.analysis.specifications() {
            let kept = self.linked.iter().filter_map(|linked| linked.kept(audited));
            let waiving = kept.filter(|kept| kept.waived_failures > 0);
            let checked = waiving.filter_map(|kept| kept.verdict.outcome.as_ref());
            outcomes.extend(checked.map(|outcome| (&audited.specification, outcome)));
        }
        let is_ready = |linked: &Linked| linked.state() == ModelState::Ready;
        WaivedFile {
            name: self.file_name(),
            analysis: &self.analysis,
            names: &self.names,
            levels: &self.levels,
            outcomes,
            is_checked: self.linked.iter().all(is_ready),
        }
    }
}

/// The warnings for each document. Those that share a table are held against it together.
pub(crate) fn warnings(documents: &[&Document], may_serve_others: bool) -> Vec<Vec<Diagnostic>> {
    let mut warnings = vec![Vec::new(); documents.len()];
    let is_concerned = |&index: &usize| !documents[index].linked.is_empty();
    let mut pending: Vec<_> = (0..documents.len()).filter(is_concerned).collect();
    while let Some(&first) = pending.first() {
        let table = &documents[first].waivers;
        let shares_it = |index: &mut usize| is_same(&documents[*index].waivers, table);
        let users: Vec<_> = pending.extract_if(.., shares_it).collect();
        let Some(table) = table else { continue };
        let files = users.iter().map(|&index| documents[index].waived_file());
        let files: Vec<_> = files.collect();
        let found = table.waivers.warnings(&files, may_serve_others);
        for (index, found) in users.into_iter().zip(found) {
            warnings[index] = found;
        }
    }
    warnings
}
