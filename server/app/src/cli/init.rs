//! The `init` command: drafts an IDS from a model.

use std::sync::Arc;

use ids_workspace::{Settings, Workspace};

use super::console::{self, Exit};
use super::{paths, progress};
use crate::arguments::Init;
use crate::disk::Disk;
use crate::sentences::cli::EXISTS_ALREADY;
use crate::sentences::files::{about, linked_in_settings};

pub(super) fn run(arguments: &Init) -> Result<Exit, String> {
    let output = arguments.output.as_deref();
    if let Some(existing) = output.filter(|output| output.is_file()) {
        return Err(about(existing, EXISTS_ALREADY));
    }
    let model = paths::one_model(&arguments.model).map_err(|stop| stop.to_string())?;

    let mut workspace = Workspace::new(Arc::new(Disk), Settings::default());
    let project = workspace.project_of(Some(output.unwrap_or(&model)));
    let snapshot = workspace.snapshot();
    let href = output.and_then(|output| snapshot.href(Some(output), &model));
    let draft = snapshot.draft(
        &model,
        &project,
        href.as_deref(),
        &progress::reading_model(&model),
    );
    let draft = draft.map_err(|fault| about(&model, fault))?;
    let settings = output
        .filter(|_| href.is_none())
        .map(|output| snapshot.link_in_settings(output, &model))
        .transpose()?;

    console::output(output, |out| out.write_all(draft.as_bytes()))?;
    if let Some(settings) = settings {
        console::output(Some(&settings.path), |out| out.write_all(&settings.bytes))?;
        console::say(&linked_in_settings(&model, &settings.path));
    }
    Ok(Exit::Clean)
}
