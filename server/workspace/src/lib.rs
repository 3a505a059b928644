//! Documents, settings, links, models and verdicts: what is known now, and what is due.
//!
//! A [`Change`] goes into the [`Workspace`]. Out come a [`Snapshot`] to answer questions from, and
//! each [`Job`] that is due. A job runs anywhere, and its result is a change like any other.

mod change;
mod diagnostics;
mod dictionary_files;
mod document;
mod export;
mod extracts;
mod files;
mod jobs;
mod kept;
mod linking;
mod links;
mod model_codes;
mod models;
pub mod patterns;
mod project;
mod reading;
mod reports;
mod schedule;
mod sentences;
mod settings;
mod settings_file;
mod snapshot;
mod source;
mod spreadsheet;
mod waiver_file;
mod waiver_warnings;
mod waiving;
mod workspace;

pub use change::{Change, Notice, TextChange};
pub use diagnostics::{Listed, Shown};
pub use document::{Document, DocumentId, Linked, ModelState};
pub use files::{FileKind, Files, Metadata, Reader, Stamp};
pub use jobs::{Finished, Job, Progress};
pub use linking::SettingsWithLink;
pub use links::Link;
pub use project::Project;
pub use reading::read_bytes;
pub use reports::reports;
pub use settings::{ModelChoice, Section, Settings};
pub use snapshot::Snapshot;
pub use source::{Mended, Source};
pub use waiver_file::WaiverFile;
pub use waiving::{Acceptance, FileChange, Waiving};
pub use workspace::Workspace;
