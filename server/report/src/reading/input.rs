//! What the reading view is made from. Unlike a report, it can show work that is not finished.

use std::sync::Arc;

use ids_lint::{Analysis, Diagnostic, Levels};
use ids_model::Model;

use crate::verdict::Verdict;

pub struct Reading {
    pub file_name: String,
    pub analysis: Arc<Analysis>,
    pub levels: Levels,
    /// What is wrong with the IDS itself.
    pub diagnostics: Vec<Diagnostic>,
    /// What is wrong with the project's settings.
    pub settings_fault: Option<String>,
    pub models: Vec<ReadingModel>,
    /// Where the author last typed.
    pub last_edit: Option<usize>,
}

pub struct ReadingModel {
    pub path: String,
    /// `None` while it is read, or if it cannot be.
    pub model: Option<Arc<Model>>,
    /// Whether its file cannot be read now. With a `model` too, the verdicts are stale.
    pub is_unreadable: bool,
    /// What is wrong with its file, or with the link to it.
    pub diagnostic: Option<Diagnostic>,
    /// One for each specification, or `None` until that is checked.
    pub verdicts: Vec<Option<Arc<Verdict>>>,
}

/// Who a page is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Audience {
    /// The author as they type, who gets every finding and the ways back to the source.
    Author,
    /// Whoever is sent the file.
    Recipient,
}
