//! The verdicts of one IDS on a model, and the elements that they are about.

use std::sync::Arc;

use ids_check::{Case, Failures, geometry_needed};
use ids_lint::Analysis;
use ids_model::{Entity, Model};
use ids_schema::ClassSet;
use rustc_hash::FxHashSet;

use crate::verdict::{Failed, Verdict};

#[derive(Clone)]
pub struct Check {
    pub analysis: Arc<Analysis>,
    /// One for each specification.
    pub verdicts: Vec<Arc<Verdict>>,
}

impl Check {
    /// Each element that a report can list, once and in the order of the file.
    pub(super) fn listed(&self) -> Vec<Entity> {
        let lists = self.verdicts.iter().flat_map(|verdict| verdict.lists());
        let distinct: FxHashSet<_> = lists.flat_map(Failures::elements).collect();
        let mut listed = Vec::from_iter(distinct);
        listed.sort_unstable();
        listed
    }

    /// The failures of each requirement, waived ones too.
    pub(super) fn failed<'a>(&'a self, model: &'a Model) -> Vec<(Case<'a>, Failed<'a>)> {
        let mut all = Vec::new();
        for ((_, audited), verdict) in self.analysis.specifications().zip(&self.verdicts) {
            let specification = &audited.specification;
            let case = Case {
                specification,
                dialect: self.analysis.dialect(),
                model,
            };
            let failed = verdict.failed_or_waived(specification);
            all.extend(failed.map(|failed| (case, failed)));
        }
        all
    }
}

/// The classes that any of the specifications can select.
pub(super) fn selectable(checks: &[Check], model: &Model) -> ClassSet {
    let mut classes = ClassSet::default();
    for check in checks {
        for (_, audited) in check.analysis.specifications() {
            classes = classes | geometry_needed(&audited.specification, model.version());
        }
    }
    classes
}
