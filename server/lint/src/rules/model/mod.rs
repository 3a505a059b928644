//! These rules get their findings from a check against a model, so they are only declared here.

pub mod elements_left_out;
pub mod failure_waived;
pub mod limit_out_of_scale;
pub mod model_defects;
pub mod model_stale;
pub mod model_unreadable;
pub mod nothing_selected;
pub mod requirement_failed;
pub mod schema_not_listed;
pub mod specification_failed;
pub mod subclasses_left_out;
pub mod verdict_in_doubt;
pub mod waiver_ambiguous;
pub mod waiver_expired;
pub mod waiver_refused;
pub mod waiver_unused;
