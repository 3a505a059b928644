//! The failures of one requirement, waived or not, and what is said of them.

use std::sync::Arc;

use ids_check::{Failures, Outcome, Phrase, Waived};
use ids_lint::rules::model::{failure_waived, requirement_failed, specification_failed};
use ids_lint::{Finding, Rule};
use ids_model::Model;
use ids_spec::{Facet, Specification, describe};
use ids_syntax::Span;

use super::remark::{Remark, examples, first_element_line, with_remedies};
use crate::sentences;
use crate::waivers::distinct_name;

/// A requirement that elements fail, or a prohibited applicability that they match.
pub struct Failed<'a> {
    /// `None` for a prohibited specification.
    pub facet: Option<&'a Facet>,
    pub head: Span,
    pub label: String,
    pub failures: &'a Failures,
}

pub(super) fn all_failed<'a>(
    specification: &'a Specification,
    outcome: &'a Outcome,
) -> Vec<Failed<'a>> {
    let indexed = (0..).map(Some).zip(&outcome.requirements);
    let all = indexed.chain([(None, &outcome.prohibited)]);
    all.filter(|(_, failures)| failures.count > 0)
        .map(|(index, failures)| Failed::new(specification, index, failures))
        .collect()
}

pub(super) fn all_waived<'a>(
    specification: &'a Specification,
    outcome: &'a Outcome,
) -> impl Iterator<Item = (Failed<'a>, &'a Waived)> {
    outcome.waived.iter().map(|waived| {
        let failed = Failed::new(specification, waived.requirement, &waived.failures);
        (failed, waived)
    })
}

impl<'a> Failed<'a> {
    fn new(specification: &'a Specification, index: Option<usize>, failures: &'a Failures) -> Self {
        let facet = index.map(|index| &specification.requirements[index]);
        Failed {
            facet,
            head: facet.map_or(specification.head(), |facet| facet.head),
            label: match index {
                Some(index) => distinct_name(specification, index),
                None => sentences::PROHIBITED_ELEMENTS.into(),
            },
            failures,
        }
    }

    /// The same with its failures in full.
    pub(crate) fn with(self, failures: &'a Failures) -> Failed<'a> {
        Failed { failures, ..self }
    }

    /// Its place among the requirements, or `None` for a prohibited specification.
    pub fn index(&self, specification: &Specification) -> Option<usize> {
        let head = self.facet?.head;
        (specification.requirements.iter()).position(|facet| facet.head == head)
    }

    /// For waived failures: the headline, then a line for each justification.
    pub fn waived_lines(
        &self,
        specification: &Specification,
        applicable: usize,
        waived: &Waived,
    ) -> Vec<String> {
        let mut lines = vec![self.waived_headline(specification, applicable)];
        lines.extend(sentences::justifications(&waived.justifications()));
        lines
    }

    pub(crate) fn waived_headline(
        &self,
        specification: &Specification,
        applicable: usize,
    ) -> String {
        let noun = describe::noun(specification);
        let rule = self.facet.map(|facet| describe::rule(specification, facet));
        sentences::some_waived(self.failures.count, applicable, &noun, rule)
    }

    pub(super) fn waived_remark(
        &self,
        specification: &Specification,
        applicable: usize,
        waived: &Waived,
        model: &Model,
    ) -> Remark {
        let mut lines = self.waived_lines(specification, applicable, waived);
        lines.extend(first_element_line(self.failures, model));
        Remark {
            finding: Finding::new(&failure_waived::RULE, self.head, lines.join("\n")).into(),
            examples: examples(self.failures),
            elements: Arc::default(),
        }
    }

    /// The headline, then a line for each cause with its near miss.
    pub fn lines(&self, specification: &Specification, applicable: usize) -> Vec<String> {
        let failed = self.failures.count;
        let noun = describe::noun(specification);
        let Some(facet) = self.facet else {
            return vec![sentences::has_prohibited(failed, &noun)];
        };
        // Where all simply lack what is asked for, one line says everything.
        if let [only] = &self.failures.causes[..]
            && only.near_miss.is_none()
            && matches!(&only.found, Phrase::Have(rest) if rest.starts_with("no "))
        {
            let lack = only.found.said_of(failed);
            return vec![sentences::some_lack(failed, applicable, &noun, &lack)];
        }
        let rule = describe::rule(specification, facet);
        let mut lines = vec![sentences::some_fail(failed, applicable, &noun, &rule)];
        lines.extend(self.failures.lines());
        lines
    }

    /// The rule under which it is reported.
    pub(crate) fn rule(&self) -> &'static Rule {
        match self.facet {
            Some(_) => &requirement_failed::RULE,
            None => &specification_failed::RULE,
        }
    }

    pub(super) fn remark(
        &self,
        specification: &Specification,
        applicable: usize,
        model: &Model,
    ) -> Remark {
        let mut lines = self.lines(specification, applicable);
        lines.extend(first_element_line(self.failures, model));
        let finding = Finding::new(self.rule(), self.head, lines.join("\n"));
        Remark {
            finding: with_remedies(finding, self.failures.remedies()),
            examples: examples(self.failures),
            elements: Arc::default(),
        }
    }
}
