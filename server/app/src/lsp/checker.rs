//! Checks the specifications that have no verdict yet.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::Duration;

use ids_lint::Audited;
use ids_model::Model;
use ids_report::Verdict;
use ids_spec::Dialect;
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use tower_lsp_server::ls_types::Uri;

use super::document::address;
use super::session::{Session, State};
use crate::links::geometry_needed;

/// The work is planned anew after this many specifications, so that a newer edit cancels what is left of an older run.
const BATCH: usize = 64;

struct Batch {
    uri: Uri,
    model: Arc<Model>,
    dialect: Dialect,
    specifications: Vec<Arc<Audited>>,
}

pub(super) fn run(session: &Arc<Session>) {
    loop {
        session.checker.wait(Duration::from_secs(3600));
        let next = || plan(&session.state());
        while let Some(batch) = next() {
            // A check that panics gives no verdict, which never counts as a pass.
            let check = |audited: &Arc<Audited>| {
                let verdict = catch_unwind(AssertUnwindSafe(|| {
                    Verdict::of(audited, &batch.dialect, &batch.model)
                }));
                (
                    address(audited),
                    (
                        audited.clone(),
                        Arc::new(verdict.unwrap_or(Verdict {
                            outcome: None,
                            remarks: Vec::new(),
                        })),
                    ),
                )
            };
            let fresh: Vec<_> = batch.specifications.par_iter().map(check).collect();
            let mut state = session.state();
            let Some(document) = state.documents.get_mut(&batch.uri) else {
                continue;
            };
            let current: FxHashSet<_> = document
                .analysis
                .specifications()
                .map(|(_, each)| address(each))
                .collect();
            for linked in document.linked.iter_mut().filter(|each| {
                each.model
                    .as_ref()
                    .is_some_and(|model| Arc::ptr_eq(model, &batch.model))
            }) {
                let verdicts = Arc::make_mut(&mut linked.verdicts);
                verdicts.extend(fresh.iter().cloned());
                verdicts.retain(|address, _| current.contains(address));
            }
            if batch.specifications.len() < BATCH
                || plan(&state).is_none_or(|next| next.uri != batch.uri)
            {
                session.outbox.publish_verdicts(batch.uri);
            }
        }
    }
}

fn plan(state: &State) -> Option<Batch> {
    let mut pairs = state
        .documents
        .values()
        .flat_map(|document| document.linked.iter().map(move |linked| (document, linked)));
    pairs.find_map(|(document, linked)| {
        let model = linked.model.as_ref()?;
        // One that asks about left-out geometry waits for the watcher to load that.
        let is_ready = |each: &&Arc<Audited>| {
            linked.verdict(each).is_none()
                && (geometry_needed([*each], model.version()) & model.left_out()).is_empty()
        };
        let specifications: Vec<_> = document
            .analysis
            .specifications()
            .map(|(_, each)| each)
            .filter(is_ready)
            .take(BATCH)
            .cloned()
            .collect();
        (!specifications.is_empty()).then(|| Batch {
            uri: document.uri.clone(),
            model: model.clone(),
            dialect: document.analysis.dialect().clone(),
            specifications,
        })
    })
}
