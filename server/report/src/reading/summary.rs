//! A specification's result in one model, in a line.

use ids_spec::{Cardinality, Specification};

use super::part::{Checked, Parts};
use super::sentences;
use crate::page::{Badge, Bar};
use crate::verdict::Status;

pub(super) struct Summary {
    /// How the editor names the model.
    pub path: String,
    /// `None` if it is the only one.
    pub model: Option<String>,
    pub badge: Badge,
    pub bar: Option<Bar>,
    /// Why there is no bar.
    pub remark: Option<&'static str>,
}

impl Summary {
    pub fn new(parts: &Parts, specification: &Specification, checked: &Checked) -> Summary {
        let models = &parts.reading.models;
        let linked = &models[checked.index];
        let (applicable, failed) = checked.verdict.map_or((0, 0), |verdict| verdict.counts());
        let waived = checked
            .verdict
            .map_or(0, |verdict| verdict.waived_elements());
        let status = checked.verdict.map(|verdict| verdict.status());
        let is_prohibited = specification.cardinality == Cardinality::Prohibited;
        Summary {
            path: linked.path.clone(),
            model: (models.len() > 1).then(|| parts.model_names[checked.index].clone()),
            badge: match status {
                None => Badge::waiting(sentences::CHECKING),
                Some(status) if linked.is_unreadable => Badge::waiting(&sentences::stale(status)),
                Some(status) => Badge::new(status, checked.warnings(), waived),
            },
            bar: Bar::new(applicable, failed, waived),
            remark: match status {
                Some(Status::Invalid) => Some(sentences::CANNOT_BE_CHECKED),
                Some(_) if applicable == 0 && is_prohibited => Some(sentences::NONE_FOUND),
                Some(_) if applicable == 0 => Some(sentences::NOTHING_APPLIES),
                _ => None,
            },
        }
    }
}
