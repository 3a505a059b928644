//! These rules are about what is required, optional or prohibited.

mod banned_value;
mod data_types;
pub mod empty_applicability;
mod idle_facet;
pub mod invalid_occurs;
pub mod nothing_required;
pub mod optional_without_datatype;
pub mod optional_without_value;
pub mod prohibited_with_datatype;
pub mod prohibited_with_requirements;
pub mod value_without_datatype;
