//! The names that features write into an IDS for the author to replace.

pub const TITLE: &str = "Title";
pub const SPECIFICATION_NAME: &str = "Name";
pub const DRAFT_TITLE: &str = "Draft";
/// The name of a draft's only specification, if the model has no objects.
pub const PROJECTS: &str = "Projects";

pub fn name_of_copy(name: &str) -> String {
    format!("{name} (copy)")
}
