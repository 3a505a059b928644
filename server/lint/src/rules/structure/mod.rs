//! These rules hold elements and XML attributes against the IDS grammar.

pub mod element_order;
mod forms;
pub mod invalid_xml_value;
pub mod missing_element;
pub mod missing_xml_attribute;
mod nesting;
pub mod repeated_element;
pub mod unexpected_text;
pub mod unknown_element;
pub mod unknown_xml_attribute;
pub mod wrong_namespace;
