//! Makes the extract that reports take of a model, and puts it in the model's place.

use std::sync::Arc;

use ids_model::Model;
use ids_report::{Check, Extract, Needs, Spool, Verdict};

use crate::document::{Document, Linked, ModelState};
use crate::models::Models;
use crate::snapshot::Snapshot;

impl Document {
    /// One for each specification. `None` while one is missing.
    pub(crate) fn verdicts_on(&self, linked: &Linked) -> Option<Vec<Arc<Verdict>>> {
        let specifications = self.analysis.specifications();
        let verdicts = specifications.map(|(_, audited)| linked.verdict(audited).cloned());
        verdicts.collect()
    }
}

/// For a run of these documents.
pub(crate) fn of(model: &Arc<Model>, documents: &[&Document]) -> Extract {
    let check = |(document, linked): (&Document, _)| {
        Some(Check {
            analysis: document.analysis.clone(),
            verdicts: document.verdicts_on(linked)?,
        })
    };
    let checks = links_to(model, documents).into_iter().filter_map(check);
    Extract::new(model.clone(), checks.collect())
}

/// Lets go of each model that has all its verdicts.
pub(crate) fn replace_models(now: &mut Snapshot, models: &mut Models, needs: Needs, spool: &Spool) {
    for (key, model) in models.loaded() {
        let documents: Vec<_> = now.documents().collect();
        let links = links_to(&model, &documents);
        if (links.iter()).any(|(_, linked)| linked.state() != ModelState::Ready) {
            continue;
        }
        for (document, linked) in links {
            // Only the model can tell them, so they are found now.
            document.code_warnings(linked);
        }
        let extract = Arc::new(of(&model, &documents).without_model(needs, spool));
        models.let_go(&key, extract.clone());
        for document in now.documents.values_mut() {
            let links = Arc::make_mut(document).linked.iter_mut();
            for linked in links.filter(|linked| linked.has_model(Some(&model))) {
                linked.let_go(extract.clone());
            }
        }
    }
}

fn links_to<'a>(model: &Arc<Model>, documents: &[&'a Document]) -> Vec<(&'a Document, &'a Linked)> {
    let mut links = Vec::new();
    for &document in documents {
        let to_model = document.linked.iter();
        let to_model = to_model.filter(|linked| linked.has_model(Some(model)));
        links.extend(to_model.map(|linked| (document, linked)));
    }
    links
}
