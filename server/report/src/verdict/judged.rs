//! Checks one specification against one model, and keeps the outcome with its remarks.

use ids_check::{Checker, Failures, Outcome, Waived};
use ids_lint::Audited;
use ids_lint::rules::model::specification_failed;
use ids_model::Model;
use ids_spec::{Dialect, Specification};

use super::failed::{Failed, all_failed, all_waived};
use super::remark::{Remark, note_remark};
use super::status::Status;
use crate::waivers::Waivers;

/// What became of one specification in one model.
#[derive(Debug)]
pub struct Verdict {
    /// `None` if the specification has no meaning that can be checked.
    pub outcome: Option<Outcome>,
    pub remarks: Vec<Remark>,
}

impl Verdict {
    pub fn of(audited: &Audited, dialect: &Dialect, model: &Model) -> Verdict {
        let checker = Checker::new(model, dialect, []);
        Verdict::with_waivers(audited, &checker, &Waivers::default(), "")
    }

    /// The failures that have a waiver are set apart, and fail nothing. `ids` is the name of the
    /// specification's file.
    pub fn with_waivers<'a>(
        audited: &'a Audited,
        checker: &Checker<'a>,
        waivers: &Waivers,
        ids: &str,
    ) -> Verdict {
        if audited.obstacle.is_some() {
            return Verdict {
                outcome: None,
                remarks: Vec::new(),
            };
        }
        let (specification, model) = (&audited.specification, checker.model);
        let mut outcome = checker.check(specification);
        waivers.apply(ids, specification, model, &mut outcome);
        let mut remarks = Vec::new();
        for note in &outcome.notes {
            remarks.push(note_remark(note, outcome.passes, model));
        }
        for failed in all_failed(specification, &outcome) {
            remarks.push(failed.remark(specification, outcome.applicable, model));
        }
        for (failed, waived) in all_waived(specification, &outcome) {
            remarks.push(failed.waived_remark(specification, outcome.applicable, waived, model));
        }
        Verdict {
            outcome: Some(outcome),
            remarks,
        }
    }

    pub fn status(&self) -> Status {
        match &self.outcome {
            Some(outcome) if outcome.passes => Status::Pass,
            Some(_) => Status::Fail,
            None => Status::Invalid,
        }
    }

    /// How many elements apply, and how many of those fail.
    pub fn counts(&self) -> (usize, usize) {
        self.outcome
            .as_ref()
            .map_or((0, 0), |outcome| (outcome.applicable, outcome.failed))
    }

    pub fn failed<'a>(
        &'a self,
        specification: &'a Specification,
    ) -> impl Iterator<Item = Failed<'a>> {
        self.outcome
            .iter()
            .flat_map(move |outcome| all_failed(specification, outcome))
    }

    /// The waived failures of each requirement that has any, with their waivers.
    pub fn waived<'a>(
        &'a self,
        specification: &'a Specification,
    ) -> impl Iterator<Item = (Failed<'a>, &'a Waived)> {
        self.outcome
            .iter()
            .flat_map(move |outcome| all_waived(specification, outcome))
    }

    /// The open failures of each requirement, and then the waived ones.
    pub(crate) fn failed_or_waived<'a>(
        &'a self,
        specification: &'a Specification,
    ) -> impl Iterator<Item = Failed<'a>> {
        let waived = self.waived(specification).map(|(failed, _)| failed);
        self.failed(specification).chain(waived)
    }

    /// Keeps only the counts of its failures. An extract without a model still has the rest.
    pub fn forget_causes(&mut self) {
        if let Some(outcome) = &mut self.outcome {
            for failures in &mut outcome.requirements {
                failures.causes = Vec::new();
            }
            outcome.prohibited.causes = Vec::new();
        }
    }

    /// The elements of each failure, waived or not, and of each warning.
    pub(crate) fn lists(&self) -> Vec<&Failures> {
        let mut lists = Vec::from_iter(self.remarks.iter().map(|remark| &*remark.elements));
        if let Some(outcome) = &self.outcome {
            lists.extend(outcome.requirements.iter().chain([&outcome.prohibited]));
            lists.extend(outcome.waived.iter().map(|waived| &waived.failures));
        }
        lists
    }

    /// How many elements have failures, all of which are waived.
    pub fn waived_elements(&self) -> usize {
        (self.outcome.as_ref()).map_or(0, |outcome| outcome.waived_elements)
    }

    /// How many failures are waived, each one element against one requirement.
    pub fn waived_failures(&self) -> usize {
        let all = self.outcome.iter().flat_map(|outcome| &outcome.waived);
        all.map(|waived| waived.failures.count).sum()
    }

    /// Why it fails or is invalid, where no element is to blame.
    pub fn reason<'a>(&'a self, audited: &'a Audited) -> Option<&'a str> {
        if let Some(obstacle) = &audited.obstacle {
            return Some(&obstacle.message);
        }
        let (applicable, _) = self.counts();
        if applicable > 0 {
            return None;
        }
        let mut findings = self.remarks.iter().map(|remark| &remark.finding);
        let nothing_selected =
            findings.find(|finding| finding.rule == &specification_failed::RULE)?;
        Some(&nothing_selected.message)
    }
}
