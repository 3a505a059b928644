//! Reads the tree of a specification into its typed form.

mod cardinality;
mod facets;
mod specification;
mod values;

pub use cardinality::{occurs_cardinality, written_cardinality};
pub use facets::data_type_from_draft;
