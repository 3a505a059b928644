//! All diagnostics of a document: its own, those of its links, and those of its verdicts.

use std::sync::Arc;

use ids_lint::rules::model::model_stale;
use ids_lint::{Diagnostic, Finding};
use ids_model::Entity;
use ids_report::defects_finding;

use crate::document::{Document, Linked};
use crate::sentences;

pub struct Shown<'a> {
    pub diagnostic: Diagnostic,
    /// For a result: the model, and some of the elements.
    pub source: Option<(&'a Linked, &'a [Entity])>,
}

impl Document {
    pub fn diagnostics(&self) -> Vec<Shown<'_>> {
        let admit =
            |finding: Arc<Finding>, offset| self.analysis.admit(finding, offset, &self.levels);
        let mut own = self.own_diagnostics();
        own.extend(self.waiver_faults());
        own.extend(self.waiver_warnings());
        own.extend(
            self.linked
                .iter()
                .filter_map(|linked| self.link_diagnostic(linked)),
        );

        let mut all: Vec<_> = own
            .into_iter()
            .map(|diagnostic| Shown {
                diagnostic,
                source: None,
            })
            .collect();
        for linked in &self.linked {
            for (start, audited) in self.analysis.specifications() {
                let Some(verdict) = linked.verdict(audited) else {
                    continue;
                };
                for remark in &verdict.remarks {
                    let source = Some((linked, &remark.examples[..]));
                    let admitted = match remark.is_waiver() {
                        true => remark.reported(&self.analysis, start, &self.levels),
                        false => admit(remark.finding.clone(), start),
                    };
                    all.extend(admitted.map(|diagnostic| Shown { diagnostic, source }));
                }
            }
        }
        all
    }

    pub(crate) fn link_diagnostic(&self, linked: &Linked) -> Option<Diagnostic> {
        self.analysis
            .admit(link_finding(linked)?.into(), 0, &self.levels)
    }
}

fn link_finding(linked: &Linked) -> Option<Finding> {
    let link = &linked.link;
    match (&linked.model, &linked.fault) {
        (None, None) => None,
        (None, Some(fault)) => Some(link.unreadable(fault)),
        (Some(model), None) => defects_finding(model, link.span),
        (Some(_), Some(fault)) => {
            let message = sentences::results_are_stale(link.file_name(), fault);
            Some(Finding::new(&model_stale::RULE, link.span, message))
        }
    }
}
