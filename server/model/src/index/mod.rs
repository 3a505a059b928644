//! The tables in which a model looks things up. They are plain data, which `load` fills.

pub(crate) mod ids;
pub(crate) mod links;
pub(crate) mod sets;
mod subset;
pub(crate) mod units;
