//! One file for each feature. A handler is a function from a snapshot and parameters to a result.

pub(super) mod actions;
pub(super) mod commands;
pub(super) mod completion;
pub(super) mod diagnostics;
mod export;
mod focus;
mod folders;
pub(super) mod hints;
pub(super) mod reading;
pub(super) mod references;
pub(super) mod results;
pub(super) mod scene;
pub(super) mod symbols;
mod unchecked;
mod waivable;
mod waive;
pub(super) mod xml;
