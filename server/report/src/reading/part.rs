//! Sorts findings and verdicts by specification. It runs on each key, so it words nothing.

use std::sync::Arc;

use ids_lint::{Audited, Diagnostic, Severity};
use ids_model::Model;
use ids_syntax::{Lines, Span};

use super::input::{Audience, Reading};
use crate::names::short_names;
use crate::verdict::{Remark, Verdict};

pub(super) struct Parts<'a> {
    pub reading: &'a Reading,
    pub audience: Audience,
    /// One for each model.
    pub model_names: Vec<String>,
    /// The findings above the first specification, and those on the file as a whole.
    pub findings: Vec<Diagnostic>,
    /// What looks like a specification, but cannot be read as one.
    pub unread: Vec<Span>,
    pub parts: Vec<Part<'a>>,
}

/// One specification, with the text up to the next.
pub(super) struct Part<'a> {
    pub start: usize,
    pub audited: &'a Arc<Audited>,
    pub findings: Vec<Diagnostic>,
    /// One for each model that is loaded.
    pub results: Vec<Checked<'a>>,
}

pub(super) struct Checked<'a> {
    /// Its place among the reading's models.
    pub index: usize,
    pub model: &'a Model,
    pub verdict: Option<&'a Arc<Verdict>>,
    /// Those that the settings let through, each at its level.
    pub remarks: Vec<(&'a Remark, Severity)>,
}

impl<'a> Parts<'a> {
    pub fn of(reading: &'a Reading, audience: Audience) -> Parts<'a> {
        let specifications = reading.analysis.specifications().enumerate();
        let mut parts: Vec<_> = specifications
            .map(|(index, (start, audited))| Part {
                start,
                audited,
                findings: Vec::new(),
                results: results(reading, index, start),
            })
            .collect();
        let mut findings = Vec::new();
        for diagnostic in &reading.diagnostics {
            if audience == Audience::Recipient && diagnostic.severity > Severity::Warning {
                continue;
            }
            let start = diagnostic.span().start;
            match parts.partition_point(|part| part.start <= start) {
                0 => findings.push(diagnostic.clone()),
                _ if diagnostic.offers_upgrade() => findings.push(diagnostic.clone()),
                after => parts[after - 1].findings.push(diagnostic.clone()),
            }
        }
        parts.iter_mut().for_each(Part::insist_on_obstacle);
        Parts {
            reading,
            audience,
            model_names: short_names(reading.models.iter().map(|model| model.path.as_str())),
            findings,
            unread: reading.analysis.unread_specifications(),
            parts,
        }
    }

    pub fn lines(&self) -> &'a Lines {
        self.reading.analysis.document().lines()
    }
}

impl Part<'_> {
    /// A specification that cannot be checked says why, whatever the settings have silenced.
    fn insist_on_obstacle(&mut self) {
        let Some(obstacle) = &self.audited.obstacle else {
            return;
        };
        let mut findings = self.findings.iter();
        if !findings.any(|said| Arc::ptr_eq(&said.finding, obstacle)) {
            self.findings.push(Diagnostic {
                finding: obstacle.clone(),
                offset: self.start,
                severity: Severity::Error,
            });
        }
    }
}

impl Checked<'_> {
    /// A remark that is an error by its nature is a failure, and no warning.
    pub fn warnings(&self) -> usize {
        let is_warning = |(remark, severity): &&(&Remark, Severity)| {
            remark.finding.level != Severity::Error && *severity <= Severity::Warning
        };
        self.remarks.iter().filter(is_warning).count()
    }
}

fn results(reading: &Reading, specification: usize, start: usize) -> Vec<Checked<'_>> {
    let mut results = Vec::new();
    for (index, linked) in reading.models.iter().enumerate() {
        let Some(model) = &linked.model else { continue };
        let verdict = linked.verdicts[specification].as_ref();
        let remarks = verdict.iter().flat_map(|verdict| &verdict.remarks);
        let admitted = remarks.filter_map(|remark| {
            let diagnostic = remark.reported(&reading.analysis, start, &reading.levels)?;
            Some((remark, diagnostic.severity))
        });
        results.push(Checked {
            index,
            model,
            verdict,
            remarks: admitted.collect(),
        });
    }
    results
}
