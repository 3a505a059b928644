//! Puts lists into words.

use std::fmt::Display;

use ids_schema::{ClassSet, Version};
use ids_spec::words;

/// Gives "A, B and C".
pub fn all_of(items: impl IntoIterator<Item = impl Display>) -> String {
    words::list(items, "and")
}

/// Gives "A, B or C".
pub fn any_of(items: impl IntoIterator<Item = impl Display>) -> String {
    words::list(items, "or")
}

/// Gives "IFCWALL or IFCSLAB".
pub fn any_class(classes: ClassSet, version: Version) -> String {
    any_of(classes.classes(version).map(|class| &class.upper))
}
