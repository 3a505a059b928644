//! What a check is given.

use ids_model::{Entity, Model};
use ids_schema::ClassSet;
use ids_spec::{Dialect, Specification};
use ids_syntax::Tree;

/// One specification against one model.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub specification: &'a Specification,
    /// How the file writes its XML, for the edits that near misses offer.
    pub dialect: &'a Dialect,
    pub model: &'a Model,
}

impl<'a> Case<'a> {
    pub(crate) fn tree(self) -> &'a Tree {
        &self.specification.tree
    }

    /// The model's elements of exactly these classes, class by class.
    pub(crate) fn instances(self, classes: ClassSet) -> Vec<Entity> {
        let by_class: Vec<_> = classes
            .classes(self.model.version())
            .map(|class| self.model.instances(class.id))
            .collect();
        by_class.concat()
    }

    pub(crate) fn all_classes(self) -> ClassSet {
        self.model.version().schema().all_classes()
    }
}
