//! An outcome in words, the same for the editor and for every report.

use std::borrow::Cow;
use std::sync::Arc;

use ids_check::{Case, Failures, NoteKind, Outcome, Phrase, Remedy};
use ids_lint::rules::model::*;
use ids_lint::{Audited, Finding, Rule, Safety};
use ids_model::{Entity, Model};
use ids_spec::words::{count, counted, quoted, short};
use ids_spec::{Dialect, Facet, Specification, describe};
use ids_syntax::Span;
use serde::Serialize;

/// How many failing elements a diagnostic leads to.
const EXAMPLES: usize = 5;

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

/// A failure or a warning. The first line of its message stands alone, and further lines give details.
#[derive(Debug)]
pub struct Remark {
    pub finding: Arc<Finding>,
    pub examples: Vec<Entity>,
    /// All the elements that a warning is about, by cause. Those of a failure are in [`Verdict::failed`].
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

/// An element as reports name it.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Element<'a> {
    pub id: u64,
    pub class: &'static str,
    pub global_id: Option<Cow<'a, str>>,
    pub name: Option<Cow<'a, str>>,
}

impl Status {
    pub fn name(self) -> &'static str {
        ["pass", "fail", "invalid"][self as usize]
    }
}

impl<'a> Element<'a> {
    pub fn of(model: &'a Model, entity: Entity) -> Element<'a> {
        Element {
            id: model.id(entity),
            class: &model.class(entity).upper,
            global_id: model.global_id(entity),
            name: model.name(entity),
        }
    }
}

impl std::fmt::Display for Element<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "#{} {}", self.id, self.class)?;
        self.name
            .iter()
            .try_for_each(|name| write!(f, " {}", quoted(name)))?;
        self.global_id
            .iter()
            .try_for_each(|id| write!(f, " ({})", short(id)))
    }
}

impl Verdict {
    pub fn of(audited: &Audited, dialect: &Dialect, model: &Model) -> Verdict {
        if audited.obstacle.is_some() {
            return Verdict {
                outcome: None,
                remarks: Vec::new(),
            };
        }
        let specification = &audited.specification;
        let outcome = ids_check::check(Case {
            specification,
            dialect,
            model,
        });
        let notes = outcome.notes.iter().map(|note| {
            let (rule, lead) = match note.kind {
                NoteKind::NothingSelected if !outcome.passes => (
                    &specification_failed::RULE,
                    "the specification is required, but ",
                ),
                NoteKind::NothingSelected => (&nothing_selected::RULE, ""),
                NoteKind::SubclassesLeftOut => (&subclasses_left_out::RULE, ""),
                NoteKind::SchemaNotListed => (&schema_not_listed::RULE, ""),
                NoteKind::ElementsLeftOut => (&elements_left_out::RULE, ""),
                NoteKind::VerdictInDoubt => (&verdict_in_doubt::RULE, ""),
                NoteKind::LimitOutOfScale => (&limit_out_of_scale::RULE, ""),
            };
            let first =
                first_line(&note.elements, model).map_or(String::new(), |line| format!("\n{line}"));
            let message = format!("{lead}{}{first}", note.message);
            let remark = remark(
                rule,
                note.span,
                message,
                note.remedies.clone(),
                examples(&note.elements),
            );
            Remark {
                elements: note.elements.clone(),
                ..remark
            }
        });
        let failures = failed(specification, &outcome)
            .map(|failed| failed.remark(specification, outcome.applicable, model));
        Verdict {
            remarks: notes.chain(failures).collect(),
            outcome: Some(outcome),
        }
    }

    pub fn status(&self) -> Status {
        self.outcome.as_ref().map_or(Status::Invalid, |outcome| {
            if outcome.passes {
                Status::Pass
            } else {
                Status::Fail
            }
        })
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
            .flat_map(move |outcome| failed(specification, outcome))
    }

    /// Why it fails or is invalid, where no element is to blame.
    pub fn reason<'a>(&'a self, audited: &'a Audited) -> Option<&'a str> {
        let emptied = self
            .remarks
            .iter()
            .map(|remark| &remark.finding)
            .find(|finding| finding.rule == &specification_failed::RULE);
        audited
            .obstacle
            .as_ref()
            .or(emptied.filter(|_| self.counts().0 == 0))
            .map(|finding| finding.message.as_str())
    }
}

fn failed<'a>(
    specification: &'a Specification,
    outcome: &'a Outcome,
) -> impl Iterator<Item = Failed<'a>> {
    let requirements = specification
        .requirements
        .iter()
        .map(Some)
        .zip(&outcome.requirements);
    requirements
        .chain([(None, &outcome.prohibited)])
        .filter(|(_, failures)| failures.count > 0)
        .map(|(facet, failures)| Failed {
            facet,
            head: facet.map_or(specification.head(), |facet| facet.head),
            label: facet.map_or("prohibited elements".into(), describe::label),
            failures,
        })
}

impl Failed<'_> {
    /// The headline, then a line for each cause with its near miss.
    pub fn lines(&self, specification: &Specification, applicable: usize) -> Vec<String> {
        let (failures, noun) = (self.failures, describe::noun(specification));
        let Some(facet) = self.facet else {
            return vec![format!(
                "the model has {} that this specification prohibits",
                counted(failures.count, &noun)
            )];
        };
        let share = format!(
            "{} of {}",
            count(failures.count),
            counted(applicable, &noun)
        );
        if let [only] = &failures.causes[..]
            && only.near_miss.is_none()
            && matches!(&only.found, Phrase::Have(rest) if rest.starts_with("no "))
        {
            return vec![format!("{share} {}", only.found.said_of(failures.count))];
        }
        let verb = if failures.count == 1 { "fails" } else { "fail" };
        let headline = format!("{share} {verb}: {}", describe::rule(specification, facet));
        std::iter::once(headline).chain(failures.lines()).collect()
    }

    fn remark(&self, specification: &Specification, applicable: usize, model: &Model) -> Remark {
        let mut lines = self.lines(specification, applicable);
        lines.extend(first_line(self.failures, model));
        let rule = if self.facet.is_some() {
            &requirement_failed::RULE
        } else {
            &specification_failed::RULE
        };
        remark(
            rule,
            self.head,
            lines.join("\n"),
            self.failures.remedies(),
            examples(self.failures),
        )
    }
}

fn first_line(failures: &Failures, model: &Model) -> Option<String> {
    failures
        .first()
        .map(|first| format!("first: {}", Element::of(model, first)))
}

/// One of each cause comes before a second of any.
fn examples(failures: &Failures) -> Vec<Entity> {
    let nth_of_each = |nth| {
        failures
            .causes
            .iter()
            .filter_map(move |cause| cause.elements.get(nth).copied())
    };
    (0..EXAMPLES).flat_map(nth_of_each).take(EXAMPLES).collect()
}

fn remark(
    rule: &'static Rule,
    span: Span,
    message: String,
    remedies: Vec<Remedy>,
    examples: Vec<Entity>,
) -> Remark {
    let mut finding = Finding::new(rule, span, message);
    for remedy in remedies {
        finding.fix(Safety::Choice, remedy.title, remedy.edits);
    }
    Remark {
        finding: finding.into(),
        examples,
        elements: Arc::default(),
    }
}

/// The warning on a model's link, if the file has faults.
pub fn defects_finding(model: &Model, link: Span) -> Option<Finding> {
    let lines: String = model
        .defects()
        .iter()
        .map(|defect| format!("\n{defect}"))
        .collect();
    (!lines.is_empty()).then(|| {
        Finding::new(
            &model_defects::RULE,
            link,
            format!("the model has faults, and is checked as far as it can be read{lines}"),
        )
    })
}
