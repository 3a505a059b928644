//! The short facts of a checked model, which always stay in memory.

use std::sync::Arc;

use ids_check::Unchecked;
use ids_model::{Defect, Entity, Model};
use rustc_hash::FxHashMap;

use super::check::Check;
use super::details::{Details, Needs};
use super::provenance::Provenance;
use crate::element::Element;
use crate::spool::Spool;

/// What reports need of one model. All IDS files of a run share it.
pub struct Extract {
    pub(crate) provenance: Provenance,
    pub(crate) defects: Vec<Defect>,
    /// The GlobalId of its `IfcProject`.
    pub(crate) project_id: String,
    /// What no specification of the whole run selects.
    pub(crate) unchecked: Unchecked,
    /// The examples of each warning, as a message names them.
    pub(crate) examples: FxHashMap<Entity, String>,
    pub(crate) details: Details,
}

impl Extract {
    /// `checks` are all that the run makes of this model.
    pub fn new(model: Arc<Model>, checks: Vec<Check>) -> Extract {
        let verdicts = || checks.iter().flat_map(|check| &check.verdicts);
        let outcomes = verdicts().filter_map(|verdict| verdict.outcome.as_ref());
        let remarks = verdicts().flat_map(|verdict| &verdict.remarks);
        let warnings = remarks.filter(|remark| remark.elements.count > 0);
        let examples = warnings.flat_map(|warning| &warning.examples);
        let named = |&element| (element, Element::of(&model, element).to_string());
        Extract {
            provenance: Provenance::of(&model),
            defects: model.defects().to_vec(),
            project_id: project_id(&model),
            unchecked: Unchecked::of(&model, outcomes),
            examples: examples.map(named).collect(),
            details: Details::new(model, checks),
        }
    }

    /// Lets go of the model. Afterwards, it serves only a report with these needs.
    pub fn without_model(mut self, needs: Needs, spool: &Spool) -> Extract {
        self.details.store(needs, spool);
        self
    }

    /// `None` if it was let go.
    pub fn model(&self) -> Option<&Arc<Model>> {
        self.details.model()
    }
}

fn project_id(model: &Model) -> String {
    let mut projects = model.family("IFCPROJECT");
    let global_id = projects.find_map(|project| model.global_id(project));
    global_id.unwrap_or_default().into()
}
