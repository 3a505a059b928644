//! What users read about their spreadsheets.

pub(crate) mod cells;
pub(crate) mod help;
pub(crate) mod own;
pub(crate) mod plain;
pub(crate) mod syntax;
pub(crate) mod templates;
pub(crate) mod values;
