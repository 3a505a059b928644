//! A document with its verdicts, as the report formats and the reading view take it.

use std::path::Path;
use std::sync::Arc;

use ids_lint::{Diagnostic, Severity};
use ids_report::{Extract, FileResults, ModelResults, Reading, ReadingModel, Stop};
use rustc_hash::FxHashMap;

use crate::document::{Document, Linked};
use crate::{extracts, sentences, waiver_warnings};

/// The reports of documents that are checked in one run. A waiver is in use if it is in any.
pub fn reports(documents: &[&Document]) -> Result<Vec<FileResults>, String> {
    let warnings = waiver_warnings::warnings(documents, false);
    let mut shared = FxHashMap::default();
    let mut extract_of = |linked: &Linked| {
        let Some(model) = &linked.model else {
            return linked.extract.clone();
        };
        let extract = shared.entry(Arc::as_ptr(model));
        let extract = extract.or_insert_with(|| Arc::new(extracts::of(model, documents)));
        Some(extract.clone())
    };
    let all = documents.iter().zip(warnings);
    all.map(|(document, warnings)| document.report_with(warnings, &mut extract_of))
        .collect()
}

impl Document {
    /// A model that cannot be read is an error in the report, whatever level its rule has.
    ///
    /// People decide on a report, so there is none while a verdict is still missing.
    pub fn report(&self) -> Result<FileResults, String> {
        Ok(reports(&[self])?.remove(0))
    }

    fn report_with(
        &self,
        of_waivers: Vec<Diagnostic>,
        extract_of: &mut dyn FnMut(&Linked) -> Option<Arc<Extract>>,
    ) -> Result<FileResults, String> {
        let mut diagnostics = [self.own_diagnostics(), of_waivers].concat();
        let mut models = Vec::new();
        for linked in &self.linked {
            if let Some(fault) = &linked.fault {
                let finding = linked.link.unreadable(fault).into();
                diagnostics.push(Diagnostic {
                    finding,
                    offset: 0,
                    severity: Severity::Error,
                });
                continue;
            }
            let unfinished = || sentences::still_being_checked(linked.link.file_name());
            models.push(ModelResults {
                path: linked.link.label.clone(),
                link: linked.link.span,
                verdicts: self.verdicts_on(linked).ok_or_else(unfinished)?,
                model: extract_of(linked).ok_or_else(unfinished)?,
            });
        }
        let path = self.path.as_ref().map(|path| path.to_string_lossy().into());
        Ok(FileResults {
            path: path.unwrap_or(sentences::UNTITLED.into()),
            analysis: self.analysis.clone(),
            levels: self.levels.clone(),
            diagnostics,
            models,
        })
    }

    /// What is known now, whether or not every model is checked yet.
    pub fn reading(&self) -> Reading {
        let model = |linked: &Linked| {
            let specifications = self.analysis.specifications();
            let verdicts = specifications.map(|(_, audited)| linked.verdict(audited).cloned());
            ReadingModel {
                path: linked.link.label.clone(),
                model: linked.model.clone(),
                is_unreadable: linked.fault.is_some(),
                diagnostic: self.link_diagnostic(linked),
                verdicts: verdicts.collect(),
            }
        };
        Reading {
            file_name: match self.file_name() {
                name if name.is_empty() => sentences::UNTITLED.into(),
                name => name,
            },
            analysis: self.analysis.clone(),
            levels: self.levels.clone(),
            diagnostics: [self.own_diagnostics(), self.waiver_warnings()].concat(),
            settings_fault: self.settings_faults(),
            models: self.linked.iter().map(model).collect(),
            last_edit: self.last_edit,
        }
    }

    /// A message for each of its models that cannot be read now.
    pub fn unreadable_models(&self) -> impl Iterator<Item = String> {
        let message =
            |linked: &Linked| Some(linked.link.unreadable(linked.fault.as_ref()?).message);
        self.linked.iter().filter_map(message)
    }

    /// The faults of its dictionaries, and of its waivers if it has a model for them.
    pub(crate) fn input_faults_in_full(&self) -> impl Iterator<Item = Stop> {
        let waivers = self.waivers.iter().filter(|_| !self.linked.is_empty());
        let of_dictionaries = self.project.dictionary_faults.iter().cloned();
        of_dictionaries.chain(waivers.flat_map(|waivers| waivers.faults()))
    }

    /// The same without the author's folders, for what goes to others.
    pub fn input_faults(&self) -> impl Iterator<Item = Stop> {
        self.input_faults_in_full().map(|fault| {
            let name = Path::new(&fault.path).file_name().unwrap_or_default();
            Stop::new(Path::new(name), &fault.reason)
        })
    }

    fn settings_faults(&self) -> Option<String> {
        let of_inputs = self.input_faults().map(|fault| fault.to_string());
        let faults: Vec<_> = self
            .project
            .fault
            .iter()
            .cloned()
            .chain(of_inputs)
            .collect();
        (!faults.is_empty()).then(|| faults.join("\n"))
    }
}
