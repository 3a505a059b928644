//! A document's results, for a status bar and for a tree.

use ids_check::Failures;
use ids_lint::Audited;
use ids_model::Model;
use ids_report::{Element, Status, Verdict};
use ids_syntax::Span;
use ids_workspace::{Document, Linked, ModelState};
use ls_types::Uri;

use crate::lsp::convert::Positions;
use crate::lsp::ext;

/// How many causes of a requirement, and elements of a cause, a tree gets. Counts are always whole.
const MOST_CAUSES: usize = 50;
const MOST_ELEMENTS: usize = 2000;

pub(in crate::lsp) fn status(uri: Uri, document: &Document) -> ext::ModelsStatus {
    let models = document
        .linked
        .iter()
        .map(|linked| model_status(document, linked));
    ext::ModelsStatus {
        uri,
        models: models.collect(),
    }
}

fn model_status(document: &Document, linked: &Linked) -> ext::ModelStatus {
    let specifications = document.analysis.specifications();
    let total = specifications.len();
    let verdicts = specifications.filter_map(|(_, audited)| linked.verdict(audited));
    ext::ModelStatus {
        path: linked.link.label.clone(),
        state: match linked.state() {
            ModelState::Loading => ext::ModelState::Loading,
            ModelState::Checking => ext::ModelState::Checking,
            ModelState::Ready => ext::ModelState::Ready,
            ModelState::Stale => ext::ModelState::Stale,
            ModelState::Unreadable => ext::ModelState::Error,
        },
        message: linked.fault.clone(),
        passed: verdicts
            .filter(|verdict| verdict.status() == Status::Pass)
            .count(),
        total,
    }
}

/// Leaves out a model that is not loaded, and a specification that is not checked yet.
pub(super) fn tree<'a>(document: &'a Document, positions: Positions) -> ext::Results<'a> {
    let mut models = Vec::new();
    for linked in &document.linked {
        let Some(model) = &linked.model else { continue };
        let checked = document
            .analysis
            .specifications()
            .filter_map(|(start, audited)| {
                let range = |span: Span| positions.range(span.shifted(start));
                Some(specification(
                    audited,
                    linked.verdict(audited)?,
                    model,
                    range,
                ))
            });
        models.push(ext::ModelResults {
            path: &linked.link.label,
            stale: linked.fault.is_some(),
            specifications: checked.collect(),
        });
    }
    ext::Results { models }
}

fn specification<'a>(
    audited: &'a Audited,
    verdict: &'a Verdict,
    model: &'a Model,
    range: impl Fn(Span) -> ls_types::Range,
) -> ext::SpecificationResult<'a> {
    let mut warnings = Vec::new();
    if let Some(obstacle) = &audited.obstacle {
        warnings.push(ext::Warning {
            text: &obstacle.message,
            range: range(obstacle.span),
            count: 0,
            causes: Vec::new(),
        });
    }
    for note in verdict.outcome.iter().flat_map(|outcome| &outcome.notes) {
        warnings.push(ext::Warning {
            text: &note.message,
            range: range(note.span),
            count: note.elements.count,
            causes: causes(&note.elements, model),
        });
    }
    let requirements =
        verdict
            .failed(&audited.specification)
            .map(|failed| ext::FailedRequirement {
                label: failed.label,
                range: range(failed.head),
                failed: failed.failures.count,
                causes: causes(failed.failures, model),
            });
    let (applicable, failed) = verdict.counts();
    ext::SpecificationResult {
        name: &audited.specification.name,
        range: range(audited.specification.head()),
        status: verdict.status(),
        applicable,
        failed,
        warnings: warnings.iter().map(|warning| warning.text).collect(),
        warning_details: warnings,
        requirements: requirements.collect(),
    }
}

fn causes<'a>(failures: &Failures, model: &'a Model) -> Vec<ext::Cause<'a>> {
    let cause = |cause: &ids_check::Cause| {
        let first = cause.elements.iter().take(MOST_ELEMENTS);
        ext::Cause {
            text: cause.sentence(),
            count: cause.elements.len(),
            elements: first.map(|&element| Element::of(model, element)).collect(),
        }
    };
    failures
        .causes
        .iter()
        .take(MOST_CAUSES)
        .map(cause)
        .collect()
}
