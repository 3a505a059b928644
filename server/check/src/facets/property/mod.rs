//! Judges the property facet: `lookup` finds properties by name, and `terms` compares their values.

mod doubt;
mod explanation;
mod judge;
mod lookup;
mod near_miss;
mod terms;

pub(super) use judge::PropertyJudge;
