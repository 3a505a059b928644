//! The `init` command: drafts an IDS from a model.

use std::path::{Path, PathBuf};

use super::{Exit, about, output, paths, progress};
use crate::links::href;
use crate::project::Project;

#[derive(clap::Args)]
pub struct Arguments {
    /// The reference model
    #[arg(long, value_name = "FILE")]
    model: PathBuf,
    /// Write the draft to this new file, linked to the model, instead of printing it
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub(super) fn run(
    Arguments {
        model: path,
        output: target,
    }: &Arguments,
) -> Result<Exit, String> {
    if let Some(target) = target.as_deref().filter(|target| target.is_file()) {
        return Err(about(target, "this file exists already"));
    }
    let path = &paths::one_model(path).map_err(|stop| stop.to_string())?;
    let project = Project::load(Project::locate(target.as_deref().unwrap_or(path)).as_deref());
    let model = progress::load(path, project.code_page, &|_| Default::default())
        .map_err(|error| about(path, error))?;
    let link = target.as_deref().map(|target: &Path| href(target, path));
    let draft = ids_ide::draft(
        &model,
        &path.file_stem().unwrap_or_default().to_string_lossy(),
        link.as_deref(),
    );
    output(target.as_deref(), |out| out.write_all(draft.as_bytes())).map(|()| Exit::Clean)
}
