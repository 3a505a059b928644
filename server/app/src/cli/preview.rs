//! The `preview` command: serves the live reading view, and follows the files on disk.

use std::io::IsTerminal;
use std::path::Path;
use std::time::Duration;

use ids_sheet::is_spreadsheet;
use ids_syntax::decode;
use ids_workspace::{Change, DocumentId, Files, Stamp, TextChange, Workspace, read_bytes};

use super::console::{self, Exit, say};
use super::{opening, paths};
use crate::arguments;
use crate::disk::Disk;
use crate::preview::{Preview, open_in_browser};
use crate::sentences::cli::UNTIL_INTERRUPTED;
use crate::sentences::files::{about, file_name};
use crate::sentences::preview as sentences;

/// How often the files are looked at.
const TICK: Duration = Duration::from_millis(150);

pub(super) fn run(arguments: &arguments::Preview) -> Result<Exit, String> {
    let path = &arguments.file;
    let models = paths::models(&arguments.models).map_err(|stop| stop.to_string())?;
    let mut workspace = opening::workspace((!models.is_empty()).then_some(models));
    let stamp = Disk.stamp(path);
    let id = open_only(&mut workspace, path).map_err(|fault| about(path, fault))?;

    let preview = Preview::start(workspace.snapshot()).map_err(sentences::cannot_start)?;
    let address = preview.address_of(&id).map_err(sentences::cannot_start)?;
    console::output(None, |out| writeln!(out, "{address}"))?;
    say(UNTIL_INTERRUPTED);
    if !arguments.no_open && std::io::stdout().is_terminal() {
        open_in_browser(&address);
    }

    let mut file = Followed {
        path,
        id,
        read: stamp,
        seen: stamp,
        fault: None,
    };
    loop {
        while let Some(job) = workspace.next_job() {
            workspace.apply(Change::Finished(job.run(&|_, _| {})));
            if !workspace.take_notices().is_empty() {
                file.show(&workspace, &preview);
            }
        }
        std::thread::sleep(TICK);
        if file.refresh(&mut workspace) {
            file.show(&workspace, &preview);
        }
        workspace.apply(Change::Tick);
    }
}

fn open_only(workspace: &mut Workspace, path: &Path) -> Result<DocumentId, String> {
    let sources = opening::read(workspace, path)?;
    if sources.len() > 1 {
        return Err(sentences::several_files(sources.len()));
    }
    Ok(opening::open(workspace, path, sources).remove(0))
}

/// The workspace follows models and settings itself, but leaves an IDS to its door.
struct Followed<'a> {
    path: &'a Path,
    id: DocumentId,
    /// The file when it was last read, and when it was last looked at.
    read: Option<Stamp>,
    seen: Option<Stamp>,
    fault: Option<String>,
}

impl Followed<'_> {
    /// Tells whether there is anything new to show.
    fn refresh(&mut self, workspace: &mut Workspace) -> bool {
        let stamp = Disk.stamp(self.path);
        // A file that is being saved is left until it rests.
        let is_at_rest = std::mem::replace(&mut self.seen, stamp) == stamp;
        if !is_at_rest || (stamp == self.read && self.fault.is_none()) {
            return false;
        }
        self.read = stamp;
        let fault = self.reread(workspace).err();
        let is_known_fault = fault.is_some() && fault == self.fault;
        self.fault = fault;
        !is_known_fault
    }

    fn reread(&self, workspace: &mut Workspace) -> Result<(), String> {
        if is_spreadsheet(self.path) {
            return open_only(workspace, self.path).map(drop);
        }
        let bytes = read_bytes(&Disk, self.path).map_err(|error| error.to_string())?;
        let had_text = (workspace.snapshot().document(&self.id))
            .is_some_and(|old| !old.analysis.document().text().is_empty());
        match decode(&bytes) {
            // As an edit, it leaves the other specifications with their audits and results.
            Ok((text, _)) if had_text && !text.is_empty() => workspace.apply(Change::Edit {
                id: self.id.clone(),
                version: 0,
                changes: vec![TextChange::Whole(text)],
            }),
            _ => {
                let project = workspace.project_of(Some(self.path));
                let source = workspace.source_of_file(self.path, project)?;
                opening::open(workspace, self.path, vec![source]);
            }
        }
        Ok(())
    }

    fn show(&self, workspace: &Workspace, preview: &Preview) {
        preview.show(match &self.fault {
            Some(fault) => Err(sentences::cannot_read(&file_name(self.path), fault)),
            None => Ok(workspace.snapshot()),
        });
    }
}
