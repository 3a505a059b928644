//! What users read about their spreadsheets.

pub(crate) mod cells;
pub(crate) mod values;
