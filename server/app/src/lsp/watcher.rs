//! Looks at the files that the open documents depend on. Polling serves every client and every file system.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use ids_lint::Analysis;
use sysinfo::{Pid, ProcessRefreshKind, ProcessStatus, ProcessesToUpdate, System};

use super::document::{Document, Linked};
use super::models;
use super::session::Session;
use crate::files;
use crate::project::Project;

const INTERVAL: Duration = Duration::from_millis(300);

pub(super) fn run(session: &Arc<Session>) {
    loop {
        session.watcher.wait(INTERVAL);
        _ = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            follow_projects(session);
            follow_models(session);
        }));
    }
}

fn follow_projects(session: &Session) {
    let open: Vec<_> = session
        .state()
        .documents
        .values()
        .filter_map(|each| Some((each.uri.clone(), each.path.clone()?)))
        .collect();
    for (uri, path) in open {
        let project = session.project_for(Project::locate(&path).as_deref());
        let project_models = project.models_for(&path);
        let mut state = session.state();
        let Some(document) = state.documents.get_mut(&uri) else {
            continue;
        };
        if Arc::ptr_eq(&document.project, &project) && document.project_models == project_models {
            continue;
        }
        if [&project, &document.project]
            .iter()
            .any(|each| each.sets.iter().next().is_some())
        {
            document.analysis = Arc::new(Analysis::new(
                document.analysis.document().text().into(),
                project.sets.clone(),
            ));
            session.outbox.publish(uri);
        }
        (document.project, document.project_models) = (project, project_models);
        session.renew(state);
    }
}

fn follow_models(session: &Arc<Session>) {
    let targets = |document: &Document| {
        document
            .linked
            .iter()
            .filter_map(|each| each.link.target.clone().ok())
            .collect::<Vec<_>>()
    };
    let linked: Vec<PathBuf> = session
        .state()
        .documents
        .values()
        .flat_map(targets)
        .collect();
    let real_paths: HashMap<_, _> = linked
        .into_iter()
        .map(|path| (path.clone(), files::real(&path)))
        .collect();
    let stamps: HashMap<_, _> = real_paths
        .values()
        .map(|real| (real.clone(), files::stamp(real)))
        .collect();

    let mut guard = session.state();
    let state = &mut *guard;
    let _unused: Vec<_> = state
        .models
        .slots
        .extract_if(|path, _| !stamps.contains_key(path))
        .collect();
    for (path, stamp) in stamps {
        let is_this = |each: &&Linked| {
            each.link
                .target
                .as_ref()
                .is_ok_and(|target| real_paths.get(target) == Some(&path))
        };
        let users = || {
            state
                .documents
                .values()
                .filter_map(|document| Some((document, document.linked.iter().find(is_this)?)))
        };
        let slot = state.models.slots.entry(path.clone()).or_default();
        // A file that is still growing is left until it rests.
        let is_at_rest = std::mem::replace(&mut slot.seen, stamp) == stamp;
        let lacks_geometry = slot
            .model
            .as_ref()
            .filter(|_| slot.fault.is_none())
            .is_some_and(|model| {
                let waiting = users().flat_map(|(document, linked)| {
                    document
                        .analysis
                        .specifications()
                        .map(|(_, each)| each)
                        .filter(|each| linked.verdict(each).is_none())
                });
                !(crate::links::geometry_needed(waiting, model.version()) & model.left_out())
                    .is_empty()
            });
        let code_page = users().find_map(|(document, _)| document.project.code_page);
        let is_outdated =
            slot.read.is_none_or(|read| read != stamp && is_at_rest) || slot.code_page != code_page;
        if !slot.is_loading && (is_outdated || lacks_geometry) {
            (slot.is_loading, slot.read, slot.code_page) = (true, Some(stamp), code_page);
            let specifications = users().flat_map(|(document, _)| {
                document
                    .analysis
                    .specifications()
                    .map(|(_, each)| each.clone())
            });
            models::load(
                session.clone(),
                path.clone(),
                code_page,
                specifications.collect(),
            );
        }
    }
    if std::mem::replace(&mut state.models.real_paths, real_paths) != state.models.real_paths {
        session.renew(guard);
    } else {
        drop(guard);
    }
}

/// Ends the server when the client's process does. One that cannot be seen, as from a container, is not watched.
pub(super) fn exit_with(client: u32) {
    let (id, mut system) = (Pid::from_u32(client), System::new());
    let mut is_alive = move || {
        system.refresh_processes_specifics(
            ProcessesToUpdate::Some(&[id]),
            true,
            ProcessRefreshKind::nothing(),
        );
        system
            .process(id)
            .is_some_and(|process| process.status() != ProcessStatus::Zombie)
    };
    if is_alive() {
        std::thread::spawn(move || {
            while is_alive() {
                std::thread::sleep(Duration::from_secs(1));
            }
            std::process::exit(1);
        });
    }
}
