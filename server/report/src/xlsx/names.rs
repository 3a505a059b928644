//! The names of the run's files in the workbook, which is sent to others.

use std::collections::{BTreeSet, HashMap};

use crate::input::FileResults;
use crate::names::short_names;
use crate::report::{Checked, Report};

pub(super) struct Names<'a>(HashMap<&'a str, String>);

impl<'a> Names<'a> {
    pub fn of(report: &Report<'a>) -> Names<'a> {
        let files = report.files.iter().map(|file| file.source.path.as_str());
        let models = report.models().map(|model| model.source.path.as_str());
        let paths: BTreeSet<_> = files.chain(models).collect();
        let names = short_names(paths.iter().copied());
        Names(paths.into_iter().zip(names).collect())
    }

    pub fn ids(&self, file: &FileResults) -> String {
        file.with_variant(&self.0[file.path.as_str()])
    }

    pub fn model(&self, checked: &Checked) -> &str {
        &self.0[checked.source.path.as_str()]
    }
}
