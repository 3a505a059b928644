//! These rules find facets that can never be met, can never fail, or stand twice.

pub mod contradiction;
pub mod impossible_applicability;
pub mod impossible_requirement;
pub mod redundant_requirement;
pub mod repeated_facet;
pub mod repeated_identifier;
