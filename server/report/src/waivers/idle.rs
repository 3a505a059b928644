//! Warns of the rows that waive nothing: those that have expired, and those that match no failure.

use std::collections::BTreeMap;

use ids_check::Outcome;
use ids_lint::rules::model::{waiver_expired, waiver_unused};
use ids_lint::{Analysis, Diagnostic, Finding, Levels};
use ids_model::Model;
use ids_spec::Specification;
use ids_spec::similar::suggestion;
use ids_syntax::Span;
use rustc_hash::FxHashMap;

use super::matching::{requirement_keys, specification_keys};
use super::sentences;
use super::table::{Entry, State, Waivers};

/// An IDS whose models are checked with a table of waivers.
pub struct WaivedFile<'a> {
    pub analysis: &'a Analysis,
    pub levels: &'a Levels,
    /// Those in which something is waived, from all of its models.
    pub outcomes: Vec<(&'a Specification, &'a Model, &'a Outcome)>,
    /// Whether all its models have all their verdicts. Until then, any row may yet match.
    pub is_checked: bool,
}

/// The first specification that has a name or an identifier.
struct Named<'a> {
    file: usize,
    start: usize,
    specification: &'a Specification,
}

/// Why a row waives nothing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Reason {
    Expired,
    OfWarning,
    NoSpecification,
    NoRequirement,
    NoFailure,
}

/// Rows that one warning tells of: their specification's key, their sheet, and their reason.
type Group<'a> = (&'a str, Option<&'a str>, Reason);

impl Waivers {
    /// The warnings for each of the files. A row that waives something in any of them is in use.
    ///
    /// If `may_serve_others`, a row that names a specification which none of them has is just a
    /// note, as it may be meant for another IDS.
    pub fn warnings(&self, files: &[WaivedFile], may_serve_others: bool) -> Vec<Vec<Diagnostic>> {
        let mut warnings = vec![Vec::new(); files.len()];
        let is_used = match files.iter().all(|file| file.is_checked) {
            true => self.rows_in_use(files),
            false => self.rows_in_force(),
        };
        if files.is_empty() || is_used.iter().all(|&is_used| is_used) {
            return warnings;
        }
        let named = named_specifications(files);
        let idle = self.entries.iter().zip(is_used).filter(|(_, used)| !used);
        for ((key, _, reason), rows) in grouped(idle.map(|(entry, _)| entry), &named) {
            let first = named.get(key).map(|all| &all[0]);
            let (file, start) = first.map_or((0, 0), |first| (first.file, first.start));
            let WaivedFile {
                analysis, levels, ..
            } = files[file];
            let span = first.map_or_else(|| root(analysis), |first| first.specification.head());
            let rule = match reason {
                Reason::Expired => &waiver_expired::RULE,
                _ => &waiver_unused::RULE,
            };
            let mut finding = Finding::new(rule, span, self.message(&rows, reason, &named));
            if may_serve_others && reason == Reason::NoSpecification {
                finding.level = ids_lint::Severity::Info;
            }
            warnings[file].extend(analysis.admit(finding.into(), start, levels));
        }
        warnings
    }

    fn rows_in_force(&self) -> Vec<bool> {
        let entries = self.entries.iter();
        entries.map(|entry| entry.state == State::InForce).collect()
    }

    /// Rows that say the same are all in use, though only one gives the justification.
    fn rows_in_use(&self, files: &[WaivedFile]) -> Vec<bool> {
        let mut is_used = vec![false; self.entries.len()];
        for &(specification, model, outcome) in files.iter().flat_map(|file| &file.outcomes) {
            let Some(scope) = self.scope(specification) else {
                continue;
            };
            for waived in &outcome.waived {
                let elements = waived.failures.elements();
                for global_id in elements.filter_map(|element| model.global_id(element)) {
                    for row in scope.rows(waived.requirement, &global_id) {
                        is_used[row] = true;
                    }
                }
            }
        }
        is_used
    }

    fn message(&self, rows: &[&Entry], reason: Reason, named: &Names) -> String {
        let specification = &rows[0].specification;
        let details = |entry: &Entry| match reason {
            Reason::Expired => {
                let until = entry.waiver.until.as_deref().unwrap_or_default();
                sentences::expired(&entry.global_id, until)
            }
            Reason::OfWarning => sentences::OF_WARNING.into(),
            Reason::NoSpecification => sentences::no_such_specification(&specification.written),
            Reason::NoRequirement => {
                let written = entry.requirement.as_ref().map_or("", |name| &name.written);
                sentences::no_such_requirement(&specification.written, written)
            }
            Reason::NoFailure => {
                let requirement = entry.requirement.as_ref().map(|name| name.written.as_str());
                sentences::no_such_failure(&entry.global_id, &specification.written, requirement)
            }
        };
        let numbers: Vec<_> = rows.iter().map(|entry| entry.waiver.row).collect();
        let mut message = sentences::waive_nothing(
            &self.name,
            rows[0].sheet.as_deref(),
            &numbers,
            rows.iter().map(|entry| details(entry)),
        );
        if reason == Reason::NoSpecification {
            let names = named.values().flatten().map(|one| &one.specification.name);
            let near = suggestion(&specification.written, names);
            let guess_note = self.guess_note.as_deref();
            let guess_note = guess_note.filter(|_| !specification.written.is_ascii());
            message += &sentences::advice_on_name(near.map(String::as_str), guess_note);
        }
        message
    }
}

/// The specifications that each key names.
type Names<'a> = BTreeMap<String, Vec<Named<'a>>>;

fn named_specifications<'a>(files: &[WaivedFile<'a>]) -> Names<'a> {
    let mut named = Names::new();
    for (file, waived) in files.iter().enumerate() {
        for (start, audited) in waived.analysis.specifications() {
            let specification = &audited.specification;
            for key in specification_keys(specification) {
                named.entry(key).or_default().push(Named {
                    file,
                    start,
                    specification,
                });
            }
        }
    }
    named
}

/// In the order of their first rows.
fn grouped<'a>(
    idle: impl Iterator<Item = &'a Entry>,
    named: &Names,
) -> Vec<(Group<'a>, Vec<&'a Entry>)> {
    let mut requirements = FxHashMap::<&str, Vec<String>>::default();
    let mut groups = BTreeMap::<Group, Vec<_>>::new();
    for entry in idle {
        let key = entry.specification.key.as_str();
        let reason = match (entry.state, named.get(key), &entry.requirement) {
            (State::Expired, ..) => Reason::Expired,
            (State::OfWarning, ..) => Reason::OfWarning,
            (_, None, _) => Reason::NoSpecification,
            (_, Some(all), Some(requirement)) => {
                let known = requirements
                    .entry(key)
                    .or_insert_with(|| requirements_of(all));
                match known.contains(&requirement.key) {
                    true => Reason::NoFailure,
                    false => Reason::NoRequirement,
                }
            }
            (_, Some(_), None) => Reason::NoFailure,
        };
        let group = (key, entry.sheet.as_deref(), reason);
        groups.entry(group).or_default().push(entry);
    }
    let mut groups: Vec<_> = groups.into_iter().collect();
    groups.sort_by_key(|(_, rows)| rows[0].waiver.row);
    groups
}

fn requirements_of(specifications: &[Named]) -> Vec<String> {
    let keys_of = |named: &Named| requirement_keys(named.specification).into_values();
    specifications.iter().flat_map(keys_of).flatten().collect()
}

/// The place for what concerns no one specification.
fn root(analysis: &Analysis) -> Span {
    let root = analysis.document().frame().root();
    root.map_or(Span::at(0), |root| root.name_span())
}
