//! An outcome in words, the same for the editor and for every report.

use std::sync::Arc;

use ids_check::{Case, Failures, Note, NoteKind, Outcome, Phrase, Remedy, Waived};
use ids_lint::rules::model::*;
use ids_lint::{Analysis, Audited, Diagnostic, Finding, Levels, Rule, Safety, Severity};
use ids_model::{Entity, Model};
use ids_spec::{Dialect, Facet, Specification, describe};
use ids_syntax::Span;
use serde::Serialize;

use crate::element::Element;
use crate::sentences;
use crate::waivers::Waivers;

/// How many failing elements a diagnostic leads to.
pub(crate) const EXAMPLES: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Pass,
    Fail,
    Invalid,
}

/// What became of one specification in one model.
#[derive(Debug)]
pub struct Verdict {
    /// `None` if the specification has no meaning that can be checked.
    pub outcome: Option<Outcome>,
    pub remarks: Vec<Remark>,
}

/// A failure or a warning. The first line of its message stands alone, and further lines give
/// details.
#[derive(Debug)]
pub struct Remark {
    pub finding: Arc<Finding>,
    pub examples: Vec<Entity>,
    /// All the elements that a warning is about, by cause. Those of a failure are in
    /// [`Verdict::failed`].
    pub elements: Arc<Failures>,
}

/// A requirement that elements fail, or a prohibited applicability that they match.
pub struct Failed<'a> {
    /// `None` for a prohibited specification.
    pub facet: Option<&'a Facet>,
    pub head: Span,
    pub label: String,
    pub failures: &'a Failures,
}

impl Remark {
    /// The remark in the specification that starts at `start`, unless the settings silence it. A
    /// failure is reported even then, as it decides the exit code, and so is one that is waived.
    pub fn reported(
        &self,
        analysis: &Analysis,
        start: usize,
        levels: &Levels,
    ) -> Option<Diagnostic> {
        let finding = self.finding.clone();
        match finding.level {
            Severity::Error => Some(Diagnostic {
                finding,
                offset: start,
                severity: Severity::Error,
            }),
            severity => {
                let admitted = analysis.admit(finding.clone(), start, levels);
                let anyway = self.is_waiver().then_some(Diagnostic {
                    finding,
                    offset: start,
                    severity,
                });
                admitted.or(anyway)
            }
        }
    }

    /// Whether it tells of waived failures.
    pub fn is_waiver(&self) -> bool {
        self.finding.rule == &failure_waived::RULE
    }
}

impl Status {
    /// A model's status, from those that its specifications have. With none, it has not passed.
    pub(crate) fn overall(occurs: impl Fn(Status) -> bool) -> Status {
        let mut worst_first = [Status::Fail, Status::Invalid, Status::Pass].into_iter();
        worst_first
            .find(|&status| occurs(status))
            .unwrap_or(Status::Invalid)
    }

    pub fn name(self) -> &'static str {
        match self {
            Status::Pass => "pass",
            Status::Fail => "fail",
            Status::Invalid => "invalid",
        }
    }
}

impl Verdict {
    pub fn of(audited: &Audited, dialect: &Dialect, model: &Model) -> Verdict {
        Verdict::with_waivers(audited, dialect, model, &Waivers::default())
    }

    /// The failures that have a waiver are set apart, and fail nothing.
    pub fn with_waivers(
        audited: &Audited,
        dialect: &Dialect,
        model: &Model,
        waivers: &Waivers,
    ) -> Verdict {
        if audited.obstacle.is_some() {
            return Verdict {
                outcome: None,
                remarks: Vec::new(),
            };
        }
        let specification = &audited.specification;
        let mut outcome = ids_check::check(Case {
            specification,
            dialect,
            model,
        });
        waivers.apply(specification, model, &mut outcome);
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

fn all_failed<'a>(specification: &'a Specification, outcome: &'a Outcome) -> Vec<Failed<'a>> {
    let indexed = (0..).map(Some).zip(&outcome.requirements);
    let all = indexed.chain([(None, &outcome.prohibited)]);
    all.filter(|(_, failures)| failures.count > 0)
        .map(|(index, failures)| Failed::new(specification, index, failures))
        .collect()
}

fn all_waived<'a>(
    specification: &'a Specification,
    outcome: &'a Outcome,
) -> impl Iterator<Item = (Failed<'a>, &'a Waived)> {
    outcome.waived.iter().map(|waived| {
        let failed = Failed::new(specification, waived.requirement, &waived.failures);
        (failed, waived)
    })
}

/// Where two requirements have one label, each goes by its whole sentence, so that a waiver which
/// is copied from a report covers just the one.
fn distinct_label(specification: &Specification, facet: &Facet) -> String {
    let label = describe::label(facet);
    let could_share =
        |other: &&Facet| other.head != facet.head && own_name(other) == own_name(facet);
    let mut others = specification.requirements.iter().filter(could_share);
    match others.any(|other| describe::label(other) == label) {
        true => describe::rule(specification, facet),
        false => label,
    }
}

/// The name of its property or attribute, which is quicker to compare than a label.
fn own_name(facet: &Facet) -> Option<&str> {
    Some(&facet.names().last()?.single()?.text)
}

impl<'a> Failed<'a> {
    fn new(specification: &'a Specification, index: Option<usize>, failures: &'a Failures) -> Self {
        let facet = index.map(|index| &specification.requirements[index]);
        Failed {
            facet,
            head: facet.map_or(specification.head(), |facet| facet.head),
            label: match facet {
                Some(facet) => distinct_label(specification, facet),
                None => sentences::PROHIBITED_ELEMENTS.into(),
            },
            failures,
        }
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
        let noun = describe::noun(specification);
        let rule = self.facet.map(|facet| describe::rule(specification, facet));
        let count = self.failures.count;
        let mut lines = vec![sentences::some_waived(count, applicable, &noun, rule)];
        lines.extend(sentences::justifications(&waived.justifications()));
        lines
    }

    fn waived_remark(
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

    fn remark(&self, specification: &Specification, applicable: usize, model: &Model) -> Remark {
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

fn note_remark(note: &Note, passes: bool, model: &Model) -> Remark {
    let rule = match note.kind {
        NoteKind::NothingSelected if !passes => &specification_failed::RULE,
        NoteKind::NothingSelected => &nothing_selected::RULE,
        NoteKind::SubclassesLeftOut => &subclasses_left_out::RULE,
        NoteKind::SchemaNotListed => &schema_not_listed::RULE,
        NoteKind::ElementsLeftOut => &elements_left_out::RULE,
        NoteKind::VerdictInDoubt => &verdict_in_doubt::RULE,
        NoteKind::LimitOutOfScale => &limit_out_of_scale::RULE,
    };
    let mut lines = if rule == &specification_failed::RULE {
        vec![sentences::required_but(&note.message)]
    } else {
        vec![note.message.clone()]
    };
    lines.extend(first_element_line(&note.elements, model));
    let finding = Finding::new(rule, note.span, lines.join("\n"));
    Remark {
        finding: with_remedies(finding, note.remedies.clone()),
        examples: examples(&note.elements),
        elements: note.elements.clone(),
    }
}

fn first_element_line(failures: &Failures, model: &Model) -> Option<String> {
    let first = Element::of(model, failures.first()?);
    Some(sentences::first_element(&first.to_string()))
}

/// One of each cause comes before a second of any.
fn examples(failures: &Failures) -> Vec<Entity> {
    let mut examples = Vec::new();
    for round in 0..EXAMPLES {
        for cause in &failures.causes {
            examples.extend(cause.elements.get(round));
            if examples.len() == EXAMPLES {
                return examples;
            }
        }
    }
    examples
}

fn with_remedies(mut finding: Finding, remedies: Vec<Remedy>) -> Arc<Finding> {
    for remedy in remedies {
        finding.fix(Safety::Choice, remedy.title, remedy.edits);
    }
    Arc::new(finding)
}

/// The warning on a model's link, if the file has faults.
pub fn defects_finding(model: &Model, link: Span) -> Option<Finding> {
    let defects = model.defects();
    if defects.is_empty() {
        return None;
    }
    let mut lines = vec![sentences::MODEL_HAS_FAULTS.to_owned()];
    lines.extend(defects.iter().map(ToString::to_string));
    Some(Finding::new(&model_defects::RULE, link, lines.join("\n")))
}
