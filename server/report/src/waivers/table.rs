//! A table of waivers, as it holds on one day.

use std::sync::Arc;

use ids_check::Waiver;
use rustc_hash::FxHashMap;

use crate::names::file_name;

/// The rows of a table that were not refused.
#[derive(Debug, Default)]
pub struct Waivers {
    /// The name of its file.
    pub(super) name: String,
    pub(super) faults: Vec<String>,
    /// What to say of a name that is not found, if the file's code page is a guess.
    pub(super) guess_note: Option<String>,
    pub(super) entries: Vec<Entry>,
    /// The entries that are in force, by the key of their specification and then by GlobalId.
    pub(super) index: FxHashMap<String, FxHashMap<String, Vec<usize>>>,
}

/// One row.
#[derive(Debug)]
pub(super) struct Entry {
    /// The name of its sheet, if several sheets hold waivers.
    pub sheet: Option<Arc<str>>,
    /// The [`ids_key`] of the one IDS that it is for. `None` stands for all.
    pub ids: Option<Arc<str>>,
    pub specification: Arc<Name>,
    pub global_id: String,
    /// `None` stands for all requirements.
    pub requirement: Option<Arc<Name>>,
    pub state: State,
    pub waiver: Arc<Waiver>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum State {
    InForce,
    Expired,
    /// It was copied from a warning in a report. It names no requirement, and must not stand for
    /// all of them.
    OfWarning,
}

/// The name of a specification or a requirement in a cell.
#[derive(Debug)]
pub(super) struct Name {
    pub written: String,
    pub plain: String,
    pub key: String,
}

impl Entry {
    pub fn is_for(&self, ids_key: &str) -> bool {
        self.ids.as_deref().is_none_or(|own| own == ids_key)
    }

    pub fn requirement_name(&self) -> Option<&str> {
        Some(&self.requirement.as_ref()?.written)
    }
}

impl Waivers {
    /// Why the table, or some of its rows, were refused. Those waive nothing.
    pub fn faults(&self) -> &[String] {
        &self.faults
    }

    pub(super) fn add(&mut self, entry: Entry) {
        if entry.state == State::InForce {
            let of_specification = self.index.entry(entry.specification.key.clone());
            let of_element = of_specification.or_default().entry(entry.global_id.clone());
            of_element.or_default().push(self.entries.len());
        }
        self.entries.push(entry);
    }
}

/// A name without what never counts: spacing, double quotes, and the apostrophe with which a CSV
/// file keeps it from being run as a formula.
pub(super) fn plain(name: &str) -> String {
    let name = name.trim().trim_start_matches('\'').replace('"', "");
    let words: Vec<_> = name.split_whitespace().collect();
    words.join(" ")
}

/// The form in which names are compared where case does not count either.
pub(super) fn key(name: &str) -> String {
    plain(name).to_lowercase()
}

/// The name of an IDS without its folders and its ending, so that a workbook and the IDS that is
/// made of it are one. `None` if the text names no such file.
pub(super) fn ids_key(path: &str) -> Option<String> {
    let path = key(path);
    let endings = ["ids", "xml"].into_iter().chain(ids_sheet::ENDINGS);
    let is_ending = |rest: &str| {
        // A report adds the variant of a workbook in brackets.
        let ending = rest.split(" (").next().unwrap_or_default();
        endings.clone().any(|known| known == ending)
    };
    let (dot, _) = (path.match_indices('.')).find(|&(dot, _)| is_ending(&path[dot + 1..]))?;
    Some(file_name(&path[..dot]).into())
}
