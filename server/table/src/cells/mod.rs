//! What all layouts need to read cells: headers, keywords, and values as people type them.

mod expected;
mod header;
mod heading_rows;
mod keywords;
mod numbers;
mod record;

pub(crate) use expected::{Expected, VERSIONS};
pub(crate) use header::Header;
pub(crate) use keywords::{cardinality, data_type, is_ifc_name, relation, truth, versions};
pub(crate) use numbers::unit_in;
pub(crate) use record::{Record, settle};
