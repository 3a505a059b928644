//! Reports on files whose models the caller holds whole, as a user of the library does.

use std::io::{self, Write};
use std::sync::Arc;

use ids_lint::{Analysis, Diagnostic, Levels};
use ids_model::Model;
use ids_syntax::Span;
use rustc_hash::FxHashMap;

use crate::extract::{Check, Extract};
use crate::format::Format;
use crate::input::{FileResults, ModelResults};
use crate::report::Report;
use crate::verdict::{Status, Verdict};

/// One IDS file with all that was found.
pub struct FileReport {
    pub path: String,
    pub analysis: Arc<Analysis>,
    pub levels: Levels,
    /// What is wrong with the IDS itself and with its links.
    pub diagnostics: Vec<Diagnostic>,
    pub models: Vec<ModelReport>,
}

pub struct ModelReport {
    pub path: String,
    /// Where the IDS links it.
    pub link: Span,
    pub model: Arc<Model>,
    /// One for each specification.
    pub verdicts: Vec<Arc<Verdict>>,
}

impl FileReport {
    /// Whether the exit code must say that something is wrong.
    pub fn fails(&self, deny_warnings: bool) -> bool {
        let files = FileResults::of_run(std::slice::from_ref(self));
        Report::new(&files, &[], deny_warnings).fails()
    }
}

impl ModelReport {
    pub fn count(&self, status: Status) -> usize {
        self.verdicts
            .iter()
            .filter(|verdict| verdict.status() == status)
            .count()
    }

    /// A model that no specification was checked against has not passed.
    pub fn status(&self) -> Status {
        Status::overall(|status| self.count(status) > 0)
    }
}

impl Format {
    /// Text is written with terminal colours if `is_coloured`.
    pub fn write(
        self,
        files: &[FileReport],
        is_coloured: bool,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let files = FileResults::of_run(files);
        self.write_report(&Report::new(&files, &[], false), is_coloured, out)
    }
}

impl FileResults {
    /// Files that are checked against one model share its extract.
    fn of_run(files: &[FileReport]) -> Vec<FileResults> {
        let mut extracts = FxHashMap::default();
        let mut of_model = |checked: &ModelReport| {
            let extract = extracts.entry(Arc::as_ptr(&checked.model));
            let extract = extract.or_insert_with(|| Arc::new(extract_of(&checked.model, files)));
            ModelResults {
                path: checked.path.clone(),
                link: checked.link,
                model: extract.clone(),
                verdicts: checked.verdicts.clone(),
            }
        };
        let of_file = |file: &FileReport| FileResults {
            path: file.path.clone(),
            analysis: file.analysis.clone(),
            levels: file.levels.clone(),
            diagnostics: file.diagnostics.clone(),
            models: file.models.iter().map(&mut of_model).collect(),
        };
        files.iter().map(of_file).collect()
    }
}

fn extract_of(model: &Arc<Model>, files: &[FileReport]) -> Extract {
    let mut checks = Vec::new();
    for file in files {
        let of_model = file.models.iter();
        let of_model = of_model.filter(|checked| Arc::ptr_eq(&checked.model, model));
        checks.extend(of_model.map(|checked| Check {
            analysis: file.analysis.clone(),
            verdicts: checked.verdicts.clone(),
        }));
    }
    Extract::new(model.clone(), checks)
}
