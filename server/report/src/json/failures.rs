//! Lists of failures, which are written as they are made, so that a million take no memory.

use ids_check::{Failures, Waived};
use ids_model::Model;
use serde::ser::SerializeSeq;
use serde::{Serialize, Serializer};

use crate::comparison::RowSince;
use crate::element::Element;

pub(super) struct FailureList<'a> {
    pub model: &'a Model,
    pub failures: &'a Failures,
    /// The comparison of their specification, and the index of their requirement.
    pub since: Option<(&'a RowSince, Option<usize>)>,
    pub waived: Option<&'a Waived>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Failure<'a> {
    #[serde(flatten)]
    element: Element<'a>,
    reason: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    is_new: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    justification: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    until: Option<&'a str>,
}

impl<'a> FailureList<'a> {
    pub fn plain(model: &'a Model, failures: &'a Failures) -> FailureList<'a> {
        FailureList {
            model,
            failures,
            since: None,
            waived: None,
        }
    }

    pub fn waived(model: &'a Model, waived: Option<&'a Waived>) -> FailureList<'a> {
        static NONE: Failures = Failures {
            count: 0,
            causes: Vec::new(),
        };
        FailureList {
            waived,
            ..FailureList::plain(model, waived.map_or(&NONE, |waived| &waived.failures))
        }
    }
}

impl Serialize for FailureList<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let causes = &self.failures.causes;
        let reasons: Vec<_> = causes.iter().map(|cause| cause.reason()).collect();
        let in_order = self.failures.in_order();
        let mut list = serializer.serialize_seq(Some(in_order.len()))?;
        for (entity, cause) in in_order {
            let waiver = self.waived.map(|waived| waived.waiver(entity));
            list.serialize_element(&Failure {
                element: Element::of(self.model, entity),
                reason: &reasons[cause],
                is_new: self.since.map(|(since, index)| since.is_new(index, entity)),
                justification: waiver.map(|waiver| waiver.justification.as_str()),
                until: waiver.and_then(|waiver| waiver.until.as_deref()),
            })?;
        }
        list.end()
    }
}
