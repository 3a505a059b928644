//! The result of a comparison: its counts, and which failures are new.

use std::ops::AddAssign;

use ids_model::Entity;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::sentences;

/// Counts of failures, each one element against one requirement.
#[derive(Clone, Copy, Default, Serialize)]
pub(crate) struct Changes {
    pub fixed: usize,
    pub new: usize,
    pub open: usize,
    /// The model no longer has their elements.
    pub gone: usize,
    /// Earlier failures that are waived now.
    pub waived: usize,
    /// Their requirements were removed or changed, or cannot be checked now.
    pub dropped: usize,
    /// Those of the fixed ones whose elements the specification no longer selects.
    pub deselected: usize,
}

/// What has changed in a model, or in a whole run.
#[derive(Default)]
pub(crate) struct Since {
    pub changes: Changes,
    /// That most GlobalIds have changed, for each model where they have.
    pub doubts: Vec<String>,
    /// What had nothing to be compared with.
    pub notes: Vec<String>,
    /// Whether the earlier report has checks of models that this run does not make.
    pub leaves_out_checks: bool,
    /// Whether this run checked no model, so that its counts of zero would mislead.
    pub is_void: bool,
}

/// What has changed for one specification in one model.
#[derive(Default)]
pub(crate) struct RowSince {
    pub changes: Changes,
    /// By the index of the requirement.
    pub(super) new: FxHashMap<Option<usize>, NewFailures>,
}

/// The elements that newly fail one requirement.
pub(crate) struct NewFailures {
    /// In the order of the file.
    pub(super) elements: Vec<Entity>,
    /// The first few, as a message names them.
    pub examples: Vec<String>,
}

impl Changes {
    fn sentence(&self) -> String {
        let mut parts = vec![sentences::counts(self.fixed, self.new, self.open)];
        let rarer = [
            (self.gone, sentences::gone(self.gone)),
            (self.waived, sentences::waived(self.waived)),
            (self.dropped, sentences::dropped(self.dropped)),
        ];
        let occurring = rarer.into_iter().filter(|(count, _)| *count > 0);
        parts.extend(occurring.map(|(_, words)| words));
        match self.deselected {
            0 => parts.join(", "),
            deselected => sentences::with_deselected(&parts.join(", "), deselected),
        }
    }
}

impl Since {
    /// "38 fixed, 4 new, 112 still open", with what to know about those counts.
    pub fn sentence(&self) -> String {
        let counts = match self.is_void {
            true => sentences::NOTHING_COMPARED.into(),
            false => self.changes.sentence(),
        };
        let parts = self.doubts.iter().chain([&counts]).chain(&self.notes);
        let parts: Vec<_> = parts.map(String::as_str).collect();
        parts.join(". ")
    }
}

impl RowSince {
    pub fn new_failures(&self, requirement: Option<usize>) -> &NewFailures {
        static NONE: NewFailures = NewFailures {
            elements: Vec::new(),
            examples: Vec::new(),
        };
        self.new.get(&requirement).unwrap_or(&NONE)
    }
}

impl NewFailures {
    pub fn count(&self) -> usize {
        self.elements.len()
    }

    pub fn contains(&self, element: Entity) -> bool {
        self.elements.binary_search(&element).is_ok()
    }
}

impl AddAssign for Changes {
    fn add_assign(&mut self, more: Changes) {
        self.fixed += more.fixed;
        self.new += more.new;
        self.open += more.open;
        self.gone += more.gone;
        self.waived += more.waived;
        self.dropped += more.dropped;
        self.deselected += more.deselected;
    }
}
