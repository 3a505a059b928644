//! Tells which failures can get a row, and whether the new rows waive those and no others.

use std::borrow::Cow;

use ids_check::Checker;
use ids_lint::Audited;
use ids_model::{Entity, Model};
use ids_report::{Date, Verdict, Waivers};
use ids_spec::Dialect;
use rustc_hash::FxHashSet;

/// Checks one specification against one model, with one version of the table after another.
pub(super) struct Trial<'a> {
    pub audited: &'a Audited,
    /// The name of its file.
    pub ids: &'a str,
    pub dialect: &'a Dialect,
    pub model: &'a Model,
    /// The index of the requirement whose failures are to be waived.
    pub requirement: Option<usize>,
    pub today: Date,
}

/// The elements that get a row, and how many cannot have one.
#[derive(Default)]
pub(super) struct Chosen<'a> {
    /// Each with its GlobalId.
    pub elements: Vec<(Entity, Cow<'a, str>)>,
    pub without_global_id: usize,
    /// These have the GlobalId of another failing element, which their row might waive instead.
    pub with_twin: usize,
}

impl Trial<'_> {
    pub fn verdict(&self, table: &[u8]) -> Verdict {
        let waivers = Waivers::read(table, "", self.today);
        let checker = Checker::new(self.model, self.dialect, []);
        Verdict::with_waivers(self.audited, &checker, &waivers, self.ids)
    }

    pub fn waives_just(&self, chosen: &Chosen, before: &Verdict, after: &Verdict) -> bool {
        let mut expected = self.open_failures(before);
        for &(element, _) in &chosen.elements {
            expected.remove(&(self.requirement, element));
        }
        self.open_failures(after) == expected
    }

    fn open_failures(&self, verdict: &Verdict) -> FxHashSet<(Option<usize>, Entity)> {
        let specification = &self.audited.specification;
        let mut open = FxHashSet::default();
        for failed in verdict.failed(specification) {
            let requirement = failed.index(specification);
            open.extend(
                failed
                    .failures
                    .elements()
                    .map(|element| (requirement, element)),
            );
        }
        open
    }
}

impl<'a> Chosen<'a> {
    /// Those that `verdict` has waived already are passed over.
    pub fn among(wanted: &[Entity], trial: &Trial<'a>, verdict: &Verdict) -> Chosen<'a> {
        let mut others = trial.open_failures(verdict);
        others.retain(|&(requirement, _)| requirement == trial.requirement);
        let mut open = wanted.to_vec();
        open.retain(|&element| others.remove(&(trial.requirement, element)));

        let global_id = |element| {
            let written = trial.model.global_id(element);
            written.filter(|written| !written.trim().is_empty())
        };
        let of_others = others.iter().filter_map(|&(_, other)| global_id(other));
        let of_others: FxHashSet<_> = of_others.collect();
        let mut chosen = Chosen::default();
        for element in open {
            match global_id(element) {
                None => chosen.without_global_id += 1,
                Some(shared) if of_others.contains(&shared) => chosen.with_twin += 1,
                Some(own) => chosen.elements.push((element, own)),
            }
        }
        chosen
    }
}
