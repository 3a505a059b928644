//! A failure or a warning in words, with some of its elements.

use std::sync::Arc;

use ids_check::{Failures, Note, NoteKind, Remedy};
use ids_lint::rules::model::*;
use ids_lint::{Analysis, Diagnostic, Finding, Levels, Safety, Severity};
use ids_model::{Defect, Entity, Model};
use ids_syntax::Span;

use crate::element::Element;
use crate::sentences;

/// How many failing elements a diagnostic leads to.
pub(crate) const EXAMPLES: usize = 5;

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

pub(super) fn note_remark(note: &Note, passes: bool, model: &Model) -> Remark {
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

pub(super) fn first_element_line(failures: &Failures, model: &Model) -> Option<String> {
    let first = Element::of(model, failures.first()?);
    Some(sentences::first_element(&first.to_string()))
}

/// One of each cause comes before a second of any.
pub(super) fn examples(failures: &Failures) -> Vec<Entity> {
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

pub(super) fn with_remedies(mut finding: Finding, remedies: Vec<Remedy>) -> Arc<Finding> {
    for remedy in remedies {
        finding.fix(Safety::Choice, remedy.title, remedy.edits);
    }
    Arc::new(finding)
}

/// The warning on a model's link, if the file has faults.
pub fn defects_finding(model: &Model, link: Span) -> Option<Finding> {
    finding_of_defects(model.defects(), link)
}

pub(crate) fn finding_of_defects(defects: &[Defect], link: Span) -> Option<Finding> {
    if defects.is_empty() {
        return None;
    }
    let mut lines = vec![sentences::MODEL_HAS_FAULTS.to_owned()];
    lines.extend(defects.iter().map(ToString::to_string));
    Some(Finding::new(&model_defects::RULE, link, lines.join("\n")))
}
