//! The versions and classes that features assume, also while a specification is half written.

use ids_lint::Scope;
use ids_schema::{ClassSet, Version};
use ids_spec::Specification;

/// The versions that a specification lists, or IFC4 while it lists none.
pub(crate) fn versions(specification: &Specification) -> &[Version] {
    if specification.versions.is_empty() {
        &[Version::Ifc4]
    } else {
        &specification.versions
    }
}

/// The classes that a specification can select, or all while it names none that exists.
pub(crate) fn classes(scope: &Scope, version: Version) -> ClassSet {
    let selected = scope.selected(version);
    if selected.is_empty() {
        return version.schema().all_classes();
    }
    selected
}
