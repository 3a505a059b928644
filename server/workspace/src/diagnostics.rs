//! All diagnostics of a document: its own, those of its links, and those of its verdicts.

use std::sync::Arc;

use ids_lint::rules::model::model_stale;
use ids_lint::{Diagnostic, Finding, Rule, Severity};
use ids_model::Entity;
use ids_report::{Verdict, defects_finding};

use crate::document::{Document, Linked};
use crate::kept::Kept;
use crate::sentences;

pub struct Shown<'a> {
    pub diagnostic: Diagnostic,
    /// For a result: the model, and some of the elements.
    pub source: Option<(&'a Linked, &'a [Entity])>,
}

/// A diagnostic that is cheap to count, as an editor shows only some of thousands.
pub struct Listed<'a> {
    pub rule: &'static Rule,
    /// Where its tree starts.
    pub offset: usize,
    severity: Severity,
    origin: Origin<'a>,
}

enum Origin<'a> {
    Own(Arc<Finding>),
    /// The remark with this index.
    Remark(&'a Linked, &'a Arc<Verdict>, usize),
}

impl<'a> Listed<'a> {
    fn own(diagnostic: Diagnostic) -> Listed<'a> {
        Listed {
            rule: diagnostic.finding.rule,
            offset: diagnostic.offset,
            severity: diagnostic.severity,
            origin: Origin::Own(diagnostic.finding),
        }
    }

    pub fn shown(&self) -> Shown<'a> {
        let (finding, source) = match self.origin {
            Origin::Own(ref finding) => (finding, None),
            Origin::Remark(linked, verdict, index) => {
                let remark = &verdict.remarks[index];
                (&remark.finding, Some((linked, &remark.examples[..])))
            }
        };
        let diagnostic = Diagnostic {
            finding: finding.clone(),
            offset: self.offset,
            severity: self.severity,
        };
        Shown { diagnostic, source }
    }
}

impl Document {
    pub fn diagnostics(&self) -> Vec<Shown<'_>> {
        self.listed().iter().map(Listed::shown).collect()
    }

    /// The same as [`Document::diagnostics`], in the same order.
    pub fn listed(&self) -> Vec<Listed<'_>> {
        let mut own = self.own_diagnostics();
        own.extend(self.waiver_faults());
        own.extend(self.waiver_warnings());
        own.extend(
            self.linked
                .iter()
                .filter_map(|linked| self.link_diagnostic(linked)),
        );

        let mut all: Vec<_> = own.into_iter().map(Listed::own).collect();
        for linked in &self.linked {
            for (start, audited) in self.analysis.specifications() {
                let Some(kept) = linked.kept(audited) else {
                    continue;
                };
                for (index, gist) in kept.gists.iter().enumerate() {
                    let severity = self.severity_of_remark(kept, index, start);
                    all.extend(severity.map(|severity| Listed {
                        rule: gist.rule,
                        offset: start,
                        severity,
                        origin: Origin::Remark(linked, &kept.verdict, index),
                    }));
                }
            }
        }
        all
    }

    /// `None` if it is not shown. Its specification starts at `start`.
    fn severity_of_remark(&self, kept: &Kept, index: usize, start: usize) -> Option<Severity> {
        let (analysis, levels, gist) = (&self.analysis, &self.levels, kept.gists[index]);
        if gist.is_waiver {
            let reported = kept.verdict.remarks[index].reported(analysis, start, levels)?;
            return Some(reported.severity);
        }
        analysis.severity_at(gist.rule, gist.level, gist.span.shifted(start), levels)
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
