//! The long lists about a model's elements, which a report takes one at a time.

use std::borrow::Cow;
use std::io;
use std::sync::Arc;

use ids_check::{Case, Failures};
use ids_lint::Analysis;
use ids_model::Model;
use ids_schema::Version;
use ids_spec::Specification;
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::check::{Check, selectable};
use super::roster::{self, Roster};
use super::structure::Structure;
use crate::identity::{Elements, GlobalIds};
use crate::sentences;
use crate::spool::{Spool, Stored};
use crate::verdict::Failed;

/// The lists that a report will ask for. Its format tells them.
#[derive(Clone, Copy, Default)]
pub struct Needs {
    pub(crate) names: bool,
    pub(crate) storeys_and_types: bool,
    pub(crate) global_ids: bool,
    pub(crate) keys: bool,
    pub(crate) values: bool,
    pub(crate) structure: bool,
}

impl Needs {
    /// For a report that is also compared with an earlier one.
    pub fn with_comparison(self) -> Needs {
        Needs {
            names: true,
            keys: true,
            ..self
        }
    }

    /// Whether the report reads the files again for their geometry.
    pub fn reads_layouts(self) -> bool {
        self.structure
    }
}

pub(crate) struct Details {
    version: Version,
    checks: Vec<Check>,
    model: Option<Arc<Model>>,
    /// In place of the model, each as JSON.
    stored: FxHashMap<List, Stored>,
}

/// An IDS and a requirement's failures go by their addresses, which their results keep alive.
#[derive(PartialEq, Eq, Hash)]
enum List {
    GlobalIds,
    Keys,
    Structure,
    Roster(usize),
    Failures(usize),
    Values(usize),
}

impl List {
    fn roster_of(ids: &Analysis) -> List {
        List::Roster(std::ptr::from_ref(ids).addr())
    }

    fn failures_of(failures: &Failures) -> List {
        List::Failures(std::ptr::from_ref(failures).addr())
    }

    fn values_of(failed: &Failed) -> List {
        List::Values(std::ptr::from_ref(failed.failures).addr())
    }
}

impl Details {
    pub(super) fn new(model: Arc<Model>, checks: Vec<Check>) -> Details {
        Details {
            version: model.version(),
            checks,
            model: Some(model),
            stored: FxHashMap::default(),
        }
    }

    pub(super) fn model(&self) -> Option<&Arc<Model>> {
        self.model.as_ref()
    }

    pub fn global_ids(&self) -> io::Result<GlobalIds> {
        match &self.model {
            Some(model) => Ok(GlobalIds::of(model)),
            None => self.load(List::GlobalIds),
        }
    }

    /// What a comparison knows the model's elements by.
    pub fn keys(&self) -> io::Result<Elements> {
        match &self.model {
            Some(model) => Ok(Elements::of(model, selectable(&self.checks, model))),
            None => self.load(List::Keys),
        }
    }

    pub fn structure(&self) -> io::Result<Structure> {
        match &self.model {
            Some(model) => Ok(Structure::of(model, &self.checks)),
            None => self.load(List::Structure),
        }
    }

    /// The failures with their causes and elements, even if their verdict has forgotten those.
    pub fn in_full<'a>(&self, failures: &'a Failures) -> io::Result<Cow<'a, Failures>> {
        Ok(match failures.count > 0 && failures.causes.is_empty() {
            true => Cow::Owned(self.load(List::failures_of(failures))?),
            false => Cow::Borrowed(failures),
        })
    }

    /// Names the elements that fail this IDS, or that its warnings are about.
    pub fn roster(&self, ids: &Analysis) -> io::Result<Roster<'_>> {
        Ok(match &self.model {
            Some(model) => Roster::Model(model),
            None => Roster::Entries(self.version, self.load(List::roster_of(ids))?),
        })
    }

    /// What the failing elements have in the requirement's place, in the order of the file.
    pub fn values_found(
        &self,
        ids: &Analysis,
        specification: &Specification,
        failed: &Failed,
    ) -> io::Result<Vec<String>> {
        let Some(model) = &self.model else {
            return self.load(List::values_of(failed));
        };
        let case = Case {
            specification,
            dialect: ids.dialect(),
            model,
        };
        Ok(values_found(case, failed))
    }

    /// Puts the lists that are needed into the spool, and lets go of the model.
    pub(super) fn store(&mut self, needs: Needs, spool: &Spool) {
        let Some(model) = &self.model.take() else {
            return;
        };
        let checks = std::mem::take(&mut self.checks);
        let mut store = |list, json| self.stored.insert(list, spool.store(json));
        if needs.global_ids {
            store(List::GlobalIds, json(GlobalIds::of(model)));
        }
        if needs.keys {
            let classes = selectable(&checks, model);
            store(List::Keys, json(Elements::of(model, classes)));
        }
        if needs.structure {
            store(List::Structure, json(Structure::of(model, &checks)));
        }
        for check in checks.iter().filter(|_| needs.names || needs.structure) {
            if needs.names {
                let entries = roster::entries(model, check.listed(), needs.storeys_and_types);
                store(List::roster_of(&check.analysis), json(entries));
            }
            for (case, failed) in check.failed(model) {
                store(List::failures_of(failed.failures), json(failed.failures));
                if needs.values {
                    store(List::values_of(&failed), json(values_found(case, &failed)));
                }
            }
        }
    }

    fn load<T: DeserializeOwned>(&self, list: List) -> io::Result<T> {
        let stored = self.stored.get(&list);
        let stored = stored.ok_or_else(|| io::Error::other(sentences::KEPT_FOR_OTHER_REPORT))?;
        Ok(serde_json::from_slice(&stored.read()?)?)
    }
}

fn json(list: impl Serialize) -> Vec<u8> {
    serde_json::to_vec(&list).expect("texts and numbers can be written as JSON")
}

/// What a prohibited specification selects fails by no value.
fn values_found(case: Case, failed: &Failed) -> Vec<String> {
    let mut elements: Vec<_> = failed.failures.elements().collect();
    elements.sort_unstable();
    match failed.facet {
        Some(facet) => ids_check::values_found(case, facet, &elements),
        None => vec![String::new(); elements.len()],
    }
}
