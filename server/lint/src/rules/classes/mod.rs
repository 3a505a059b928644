//! These rules hold classes, predefined types and attributes against the IFC schema.

pub mod abstract_class;
pub mod attribute_case;
pub mod class_case;
mod class_lists;
pub mod invalid_part_of;
pub mod missing_standard_case;
pub mod misspelt_predefined_type;
pub mod predefined_type_attribute;
pub mod unknown_attribute;
pub mod unknown_class;
pub mod unknown_predefined_type;
