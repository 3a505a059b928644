//! A document's results, for a status bar and for a tree.

use ids_check::{Cause, Failures, Unchecked, Waived};
use ids_lint::Audited;
use ids_model::{Entity, Model};
use ids_report::{Element, Verdict};
use ids_syntax::Span;
use ids_workspace::{Document, Linked, ModelState};
use ls_types::Uri;

use super::unchecked;
use crate::lsp::convert::Positions;
use crate::lsp::ext;

/// How many causes of a requirement, and elements of a cause, a tree gets. Counts are always whole.
const MOST_CAUSES: usize = 50;
const MOST_ELEMENTS: usize = 2000;
/// Each element may have a justification of its own, and a whole model may be unchecked.
const MOST_WAIVERS: usize = 500;
const MOST_UNCHECKED: usize = 500;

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
    let (passed, waived) = linked.passed_and_waived(document);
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
        passed,
        total: document.analysis.specifications().len(),
        waived,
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
                    linked,
                    model,
                    range,
                ))
            });
        models.push(ext::ModelResults {
            path: &linked.link.label,
            stale: linked.fault.is_some(),
            specifications: checked.collect(),
            unchecked: unchecked::of(document, linked).map(|found| by_class(&found, model)),
        });
    }
    ext::Results { models }
}

fn specification<'a>(
    audited: &'a Audited,
    verdict: &'a Verdict,
    linked: &Linked,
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
            causes: causes(&note.elements, model, None),
        });
    }
    let requirements = verdict.failed(&audited.specification).map(|failed| {
        let waivable = ext::Waivable::of(linked, audited, &failed);
        ext::FailedRequirement {
            label: failed.label,
            range: range(failed.head),
            failed: failed.failures.count,
            causes: causes(failed.failures, model, Some(&waivable)),
            waivable,
        }
    });
    let all_waived = verdict.waived(&audited.specification);
    let waived_requirements = all_waived.map(|(failed, waived)| ext::WaivedRequirement {
        label: failed.label,
        range: range(failed.head),
        waived: waived.failures.count,
        waivers: waivers(waived, model),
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
        waived: verdict.waived_elements(),
        waived_requirements: waived_requirements.collect(),
    }
}

/// `all` names the failures, if they can be waived.
fn causes<'a>(
    failures: &Failures,
    model: &'a Model,
    all: Option<&ext::Waivable>,
) -> Vec<ext::Cause<'a>> {
    let cause = |cause: &Cause| ext::Cause {
        waivable: all.map(|all| all.with_cause(cause)),
        ..listed(cause.sentence(), &cause.elements, model)
    };
    let first = failures.causes.iter().take(MOST_CAUSES);
    first.map(cause).collect()
}

fn waivers<'a>(waived: &'a Waived, model: &'a Model) -> Vec<ext::Waiver<'a>> {
    let groups = ids_ide::waived_groups(waived)
        .into_iter()
        .take(MOST_WAIVERS);
    let waivers = groups.map(|group| ext::Waiver {
        justification: &group.waiver.justification,
        until: group.waiver.until.as_deref(),
        cause: listed(group.found(), &group.elements, model),
    });
    waivers.collect()
}

fn listed<'a>(text: String, elements: &[Entity], model: &'a Model) -> ext::Cause<'a> {
    let first = elements.iter().take(MOST_ELEMENTS);
    ext::Cause {
        text,
        count: elements.len(),
        elements: first.map(|&element| Element::of(model, element)).collect(),
        waivable: None,
    }
}

fn by_class<'a>(unchecked: &Unchecked, model: &'a Model) -> ext::Unchecked<'a> {
    let classes = unchecked.classes.iter().map(|&(class, count)| {
        let first = unchecked.elements(model, class).take(MOST_UNCHECKED);
        ext::UncheckedClass {
            class: &class.upper,
            count,
            elements: first.map(|element| Element::of(model, element)).collect(),
        }
    });
    ext::Unchecked {
        text: unchecked.headline(),
        count: unchecked.count,
        classes: classes.collect(),
    }
}
