//! These rules are about the file as a whole: its encoding, its XML and its version of IDS.

pub mod draft_syntax;
pub mod invalid_model_link;
pub mod limit_exceeded;
pub mod misplaced_declaration;
pub mod not_ids;
pub mod schema_location;
pub mod set_aside;
pub mod unknown_ignore;
pub mod unreadable_text;
pub mod xml_syntax;
