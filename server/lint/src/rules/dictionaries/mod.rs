//! These rules hold codes and values against the project's dictionaries.

pub mod unknown_classification_code;
pub mod value_outside_dictionary;
