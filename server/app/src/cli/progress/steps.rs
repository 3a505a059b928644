//! Names the steps of a run, and follows how far each has come.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use ids_workspace::{Change, Workspace};

use super::line::{self, Unit};
use crate::disk;
use crate::sentences::files::{file_name, reading};
use crate::sentences::progress as sentences;

/// For a step that has nothing to count.
pub fn show(title: &str) {
    line::begin(title, Unit::Items, 0);
}

/// Gives the files, and counts each as done when the next is asked for.
pub fn auditing(files: &[PathBuf]) -> impl Iterator<Item = &PathBuf> {
    let total = files.len() as u64;
    match files {
        [only] => show(&sentences::auditing(&file_name(only))),
        _ => line::begin(sentences::AUDITING_FILES, Unit::Items, total),
    }
    files.iter().zip(0..).map(move |(file, done)| {
        if total > 1 {
            line::advance(done, total);
        }
        file
    })
}

/// Gives what hears how many bytes are read.
pub fn reading_model(model: &Path) -> fn(u64, u64) {
    line::begin(&reading(model), Unit::Bytes, 0);
    line::advance
}

/// Runs the workspace's jobs on this thread until none is due.
pub fn finish(workspace: &mut Workspace) {
    if !line::is_shown() {
        return workspace.finish(|_| |_, _| {});
    }
    let model_count = count_models(workspace);
    let mut seen = HashSet::new();
    // A model is checked before the next one is read.
    let mut model = String::new();
    while let Some(job) = workspace.next_job() {
        if let Some(path) = job.model_path() {
            seen.insert(path.to_owned());
            model = sentences::model(&file_name(path), seen.len(), model_count);
            line::begin(&sentences::reading(&model), Unit::Bytes, 0);
        } else if let Some(count) = job.specification_count() {
            line::begin(&sentences::checking(&model), Unit::Items, count as u64);
        }
        workspace.apply(Change::Finished(job.run(&line::advance)));
    }
    show(sentences::GATHERING);
}

fn count_models(workspace: &Workspace) -> usize {
    let snapshot = workspace.snapshot();
    let all = snapshot.documents().flat_map(|document| &document.linked);
    let linked: HashSet<_> = all.flat_map(|linked| &linked.link.target).collect();
    let files: HashSet<_> = linked.into_iter().map(|path| disk::real(path)).collect();
    files.len()
}
