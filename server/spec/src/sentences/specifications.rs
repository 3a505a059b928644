//! Holds the whole sentences that say what a specification or a facet demands.

use crate::cardinality::Cardinality;
use crate::words::with_article;

/// A longer list of demands is cut short.
const MAX_DEMANDS: usize = 6;

pub fn model_must_have_none(subject: &str) -> String {
    format!("The model must have no {subject}.")
}

pub fn model_must_have_one(subject: &str) -> String {
    format!("The model must have at least one {subject}.")
}

pub fn model_may_have_any(subject: &str) -> String {
    format!("The model may have any {subject}.")
}

/// "Every wall must have a material; and must be classified."
pub fn every(subject: &str, demands: &[String]) -> String {
    if demands.len() > MAX_DEMANDS {
        let (shown, rest) = demands.split_at(MAX_DEMANDS - 1);
        let (shown, count) = (shown.join("; "), rest.len());
        return format!("Every {subject} {shown}; and must meet {count} more requirements.");
    }
    match demands {
        [first @ .., last] if !first.is_empty() => {
            format!("Every {subject} {}; and {last}.", first.join("; "))
        }
        _ => format!("Every {subject} {}.", demands.concat()),
    }
}

pub fn selects_every(subject: &str) -> String {
    format!("Selects every {subject}.")
}

pub fn selects_only(entity: &str) -> String {
    format!("only {} is selected", with_article(entity))
}

pub fn to_be_selected(rule: &str) -> String {
    format!("to be selected, {rule}")
}

/// "each must have a material"
pub fn each_element(demand: &str) -> String {
    format!("each {demand}")
}

/// "Pset_WallCommon.FireRating must be EI60 or EI90"
pub fn value_must(label: &str, cardinality: Cardinality, obligation: &str) -> String {
    match cardinality {
        Cardinality::Required => format!("{label} must {obligation}"),
        Cardinality::Optional => format!("{label} must {obligation}, if it is given"),
        Cardinality::Prohibited => format!("{label} must not {obligation}"),
    }
}
