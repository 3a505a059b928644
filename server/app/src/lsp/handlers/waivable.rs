//! Names failures for a client, which may ask to waive them later, and finds them again then.

use std::hash::{DefaultHasher, Hash, Hasher};

use ids_check::Cause;
use ids_lint::Audited;
use ids_model::{Entity, Model};
use ids_report::Failed;
use ids_workspace::{Document, Linked, ModelState};

use crate::lsp::ext::{Waivable, WaiverChoice};
use crate::lsp::rpc::{Error, Result};
use crate::sentences::waivers as sentences;

/// How many causes and elements a client's list of choices gets.
const MOST_CAUSES: usize = 20;
const MOST_ELEMENTS: usize = 50;

impl Waivable {
    /// All failures of one requirement.
    pub(super) fn of(linked: &Linked, audited: &Audited, failed: &Failed) -> Waivable {
        Waivable {
            model: linked.link.label.clone(),
            revision: revision(linked, audited),
            offset: failed.head.start,
            cause: None,
            element: None,
        }
    }

    /// The wording leaves out the count, which other waivers may change meanwhile.
    pub(super) fn with_cause(&self, cause: &Cause) -> Waivable {
        Waivable {
            cause: Some(cause.reason()),
            ..self.clone()
        }
    }
}

/// It changes with the specification's text, and with each export of the model.
fn revision(linked: &Linked, audited: &Audited) -> String {
    let mut hasher = DefaultHasher::new();
    (linked.stamp, audited.specification.tree.text()).hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

/// What can be waived of one requirement: all its failures, each cause, and the first elements.
pub(super) fn choices(
    all: Waivable,
    failed: &Failed,
    linked: ids_ide::Linked,
) -> Vec<WaiverChoice> {
    let mut choices = Vec::new();
    let mut offer = |title, failures| choices.push(WaiverChoice { title, failures });
    let (count, causes) = (failed.failures.count, &failed.failures.causes);
    if count > 1 {
        offer(sentences::all_failing(count), all.clone());
    }
    if causes.len() > 1 {
        for cause in causes.iter().take(MOST_CAUSES) {
            offer(cause.sentence(), all.with_cause(cause));
        }
    }
    for element in failed.failures.elements().take(MOST_ELEMENTS) {
        let only_this = Waivable {
            element: Some(linked.model.id(element)),
            ..all.clone()
        };
        offer(linked.label(element), only_this);
    }
    choices
}

/// Failures that are open in the current results.
pub(super) struct Found<'a> {
    pub model: &'a Model,
    pub audited: &'a Audited,
    pub failed: Failed<'a>,
    /// In the order of the file.
    pub elements: Vec<Entity>,
}

pub(super) fn find<'a>(document: &'a Document, wanted: &Waivable) -> Result<Found<'a>> {
    let has_changed = || Error::failed(sentences::RESULTS_HAVE_CHANGED);
    let (linked, model) = current_model(document, &wanted.model)?;
    let mut specifications = document.analysis.specifications();
    let same = specifications.find(|(_, audited)| revision(linked, audited) == wanted.revision);
    let (_, audited) = same.ok_or_else(has_changed)?;
    let verdict = linked.verdict(audited).ok_or_else(has_changed)?;

    let is_settled = || Error::failed(sentences::NOTHING_LEFT_TO_WAIVE);
    let mut all_failed = verdict.failed(&audited.specification);
    let failed = all_failed.find(|failed| failed.head.start == wanted.offset);
    let failed = failed.ok_or_else(is_settled)?;
    let mut elements = Vec::new();
    for cause in &failed.failures.causes {
        if wanted
            .cause
            .as_ref()
            .is_none_or(|own| *own == cause.reason())
        {
            elements.extend(&cause.elements);
        }
    }
    elements.retain(|&element| wanted.element.is_none_or(|id| id == model.id(element)));
    elements.sort_unstable();
    if elements.is_empty() {
        return Err(is_settled());
    }
    Ok(Found {
        model,
        audited,
        failed,
        elements,
    })
}

/// A waiver is a decision, so it is not made on results that are stale or unfinished.
fn current_model<'a>(document: &'a Document, label: &str) -> Result<(&'a Linked, &'a Model)> {
    let linked = document.linked_as(label);
    let linked = linked.ok_or_else(|| Error::failed(sentences::RESULTS_HAVE_CHANGED))?;
    let name = linked.link.file_name();
    match (linked.state(), &linked.model) {
        (ModelState::Ready, Some(model)) => Ok((linked, model)),
        (ModelState::Stale | ModelState::Unreadable, _) => {
            Err(Error::failed(sentences::stale(name)))
        }
        _ => Err(Error::failed(sentences::unfinished(name))),
    }
}
