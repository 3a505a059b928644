//! Puts a set of classes into words.

use ids_schema::{ClassSet, Version};
use ids_spec::words::any_of;

/// Gives "IFCWALL or IFCSLAB".
pub fn any_class(classes: ClassSet, version: Version) -> String {
    any_of(classes.classes(version).map(|class| &class.upper))
}
