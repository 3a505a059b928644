//! Warns of the rows that have expired, match no failure, or may waive more than was meant.

use std::collections::{BTreeMap, BTreeSet};

use ids_check::Outcome;
use ids_lint::rules::model::{waiver_ambiguous, waiver_expired, waiver_unused};
use ids_lint::{Analysis, Diagnostic, Finding, Levels, Severity};
use ids_spec::Specification;
use ids_spec::similar::suggestion;
use ids_syntax::Span;
use rustc_hash::FxHashMap;

use super::names::SpecificationNames;
use super::requirements::{RequirementNames, distinct_name};
use super::sentences;
use super::table::{Entry, State, Waivers, ids_key};
use super::usage::Usage;

/// An IDS whose models are checked with a table of waivers.
pub struct WaivedFile<'a> {
    /// The name of its file.
    pub name: String,
    pub analysis: &'a Analysis,
    pub names: &'a SpecificationNames,
    pub levels: &'a Levels,
    /// Those in which something is waived, from all of its models.
    pub outcomes: Vec<(&'a Specification, &'a Outcome)>,
    /// Whether all its models have all their verdicts. Until then, any row may yet match.
    pub is_checked: bool,
}

/// Whether a rule's code is that of one of these warnings, which are no faults of the IDS.
pub(crate) fn warns_of_rows(code: &str) -> bool {
    let rules = [
        &waiver_ambiguous::RULE,
        &waiver_expired::RULE,
        &waiver_unused::RULE,
    ];
    rules.iter().any(|rule| rule.code == code)
}

impl WaivedFile<'_> {
    fn named_outcomes(&self) -> impl Iterator<Item = (&str, &Specification, &Outcome)> {
        let outcomes = self.outcomes.iter();
        outcomes.map(|&(specification, outcome)| (&*self.name, specification, outcome))
    }
}

/// A specification, with its file and its place there.
struct Named<'a> {
    file: usize,
    start: usize,
    specification: &'a Specification,
}

/// What is wrong with a row.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Reason {
    Expired,
    OfWarning,
    OfOtherIds,
    NoSpecification,
    NoRequirement,
    NoFailure,
    TooWide,
}

/// Rows that one warning tells of: their specification's key, their sheet, and their reason.
type Group<'a> = (&'a str, Option<&'a str>, Reason);

impl Waivers {
    /// The warnings for each of the files. A row that waives something in any of them is in use.
    ///
    /// If `may_serve_others`, a row for another IDS, or for a specification that none of them
    /// has, is just a note.
    pub fn warnings(&self, files: &[WaivedFile], may_serve_others: bool) -> Vec<Vec<Diagnostic>> {
        let mut warnings = vec![Vec::new(); files.len()];
        let usages = self.usage(files.iter().flat_map(WaivedFile::named_outcomes));
        let is_checked = files.iter().all(|file| file.is_checked);
        let is_doubtful = |(entry, usage): &(&Entry, &Usage)| {
            entry.state != State::InForce || usage.is_too_wide() || (is_checked && usage.is_idle())
        };
        let doubtful: Vec<_> = self
            .entries
            .iter()
            .zip(&usages)
            .filter(is_doubtful)
            .collect();
        if files.is_empty() || doubtful.is_empty() {
            return warnings;
        }
        let keys = doubtful.iter().map(|(entry, _)| &entry.specification.key);
        let named = named_specifications(keys.collect(), files);
        for ((key, _, reason), rows) in grouped(&doubtful, files, &named) {
            let first = named.get(key).map(|all| &all[0]);
            let (file, start) = first.map_or((0, 0), |first| (first.file, first.start));
            let WaivedFile {
                analysis, levels, ..
            } = files[file];
            let span = first.map_or_else(|| root(analysis), |first| first.specification.head());
            let rule = match reason {
                Reason::Expired => &waiver_expired::RULE,
                Reason::TooWide => &waiver_ambiguous::RULE,
                _ => &waiver_unused::RULE,
            };
            let mut finding = Finding::new(rule, span, self.message(&rows, reason, &named, files));
            if may_serve_others && matches!(reason, Reason::OfOtherIds | Reason::NoSpecification) {
                finding.level = Severity::Info;
            }
            warnings[file].extend(analysis.admit(finding.into(), start, levels));
        }
        warnings
    }

    fn message(
        &self,
        rows: &[&Entry],
        reason: Reason,
        named: &Names,
        files: &[WaivedFile],
    ) -> String {
        let specification = &rows[0].specification;
        let numbers: Vec<_> = rows.iter().map(|entry| entry.waiver.row).collect();
        let these = sentences::rows_of(&self.name, rows[0].sheet.as_deref(), &numbers);
        let idle = |why: &dyn Fn(&Entry) -> String| {
            sentences::waive_nothing(&these, &numbers, rows.iter().map(|entry| why(entry)))
        };
        let (name, key) = (&specification.written, &specification.key);
        match reason {
            Reason::TooWide => sentences::too_wide(&these, numbers.len(), name),
            Reason::OfOtherIds => {
                idle(&|entry| sentences::of_other_ids(entry.ids.as_deref().unwrap_or_default()))
            }
            Reason::OfWarning => idle(&|_| sentences::OF_WARNING.into()),
            Reason::Expired => idle(&|entry| {
                let until = entry.waiver.until.as_deref().unwrap_or_default();
                sentences::expired(&entry.global_id, until)
            }),
            Reason::NoSpecification => {
                let near = nearest_name(name, files);
                let guess_note = self.guess_note.as_deref().filter(|_| !name.is_ascii());
                idle(&|_| sentences::no_such_specification(name))
                    + &sentences::advice_on_name(near.as_deref(), guess_note)
            }
            Reason::NoRequirement => {
                let meant = named[key][0].specification;
                let known = (0..meant.requirements.len()).map(|it| distinct_name(meant, it));
                idle(&|entry| sentences::no_such_requirement(name, entry.requirement_name()))
                    + &sentences::known_requirements(known.collect())
            }
            Reason::NoFailure => idle(&|entry| {
                sentences::no_such_failure(&entry.global_id, name, entry.requirement_name())
            }),
        }
    }
}

/// The specifications that each key names.
type Names<'a> = BTreeMap<String, Vec<Named<'a>>>;

fn named_specifications<'a>(keys: BTreeSet<&String>, files: &[WaivedFile<'a>]) -> Names<'a> {
    let mut named = Names::new();
    for (file, waived) in files.iter().enumerate() {
        let all: Vec<_> = waived.analysis.specifications().collect();
        for key in &keys {
            for entry in waived.names.with_key(key, waived.analysis) {
                let (start, audited) = all[entry.index];
                named.entry(entry.key.clone()).or_default().push(Named {
                    file,
                    start,
                    specification: &audited.specification,
                });
            }
        }
    }
    named
}

/// Of names that are equally near, the one with the first key, in whichever file it is.
fn nearest_name(name: &str, files: &[WaivedFile]) -> Option<String> {
    let in_file = |file: &WaivedFile| file.names.nearest(name, file.analysis);
    let mut candidates: Vec<_> = files.iter().filter_map(in_file).collect();
    candidates.sort_by(|first, second| first.key.cmp(&second.key));
    Some(suggestion(name, candidates)?.name)
}

/// In the order of their first rows.
fn grouped<'a>(
    doubtful: &[(&'a Entry, &Usage)],
    files: &[WaivedFile],
    named: &Names,
) -> Vec<(Group<'a>, Vec<&'a Entry>)> {
    let mut requirements = FxHashMap::<&str, Vec<RequirementNames>>::default();
    let key_of = |file: &WaivedFile| ids_key(&file.name).unwrap_or_default();
    let ids_keys: Vec<_> = files.iter().map(key_of).collect();
    let mut groups = BTreeMap::<Group, Vec<_>>::new();
    for &(entry, usage) in doubtful {
        let key = entry.specification.key.as_str();
        let reason = match (entry.state, named.get(key), &entry.requirement) {
            _ if usage.is_too_wide() => Reason::TooWide,
            (State::Expired, ..) => Reason::Expired,
            (State::OfWarning, ..) => Reason::OfWarning,
            _ if !ids_keys.iter().any(|ids| entry.is_for(ids)) => Reason::OfOtherIds,
            (_, None, _) => Reason::NoSpecification,
            (_, Some(all), Some(requirement)) => {
                let known = requirements
                    .entry(key)
                    .or_insert_with(|| requirements_of(all));
                match known.iter().any(|it| !it.meant_by(requirement).is_empty()) {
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

fn requirements_of(specifications: &[Named]) -> Vec<RequirementNames> {
    let names_of = |named: &Named| RequirementNames::of(named.specification);
    specifications.iter().map(names_of).collect()
}

/// The place for what concerns no one specification.
fn root(analysis: &Analysis) -> Span {
    let root = analysis.document().frame().root();
    root.map_or(Span::at(0), |root| root.name_span())
}
