//! These rules hold data types, property sets and materials against what IFC defines.

pub mod datatype_case;
pub mod datatype_mismatch;
pub mod misspelt_set;
pub mod reserved_prefix;
pub mod set_not_applicable;
pub mod unknown_datatype;
pub mod unknown_material_category;
pub mod unknown_property;
pub mod unsupported_property;
