//! Walks up and down the tree of IFC classes.

use crate::class::Class;
use crate::class_set::ClassSet;
use crate::schema::Schema;

impl Class {
    pub fn schema(&self) -> &'static Schema {
        self.version.schema()
    }

    pub fn parent(&self) -> Option<&'static Class> {
        self.parent.map(|id| self.schema().by_id(id))
    }

    /// This class, then its superclasses, nearest first.
    pub fn lineage(&'static self) -> impl Iterator<Item = &'static Class> {
        std::iter::successors(Some(self), |class| class.parent())
    }

    /// This class and all below it.
    pub fn family(&self) -> &'static [Class] {
        &self.schema().classes()[self.family.start.into()..self.family.end.into()]
    }

    /// The classes below this one that a model can hold.
    pub fn concrete_subclasses(&self) -> impl Iterator<Item = &'static Class> + use<> {
        self.family()[1..]
            .iter()
            .filter(|class| !class.is_abstract && !class.is_alias)
    }

    pub fn is_under(&self, ancestor: &Class) -> bool {
        ancestor.family.contains(&self.id)
    }

    pub fn is_a(&self, ancestor: &str) -> bool {
        self.schema()
            .class(ancestor)
            .is_some_and(|ancestor| self.is_under(ancestor))
    }

    /// `IfcWall` for `IfcWallStandardCase`, which differs only in how its shape is given. Any
    /// other class is its own general case.
    pub fn general_case(&'static self) -> &'static Class {
        let is_special_case =
            self.name.ends_with("StandardCase") || self.name.ends_with("ElementedCase");
        match self.parent() {
            Some(parent) if is_special_case => parent,
            _ => self,
        }
    }

    /// The classes that an alias's elements may have. Any other class has none.
    pub fn occurrences(&self) -> impl Iterator<Item = &'static Class> + use<> {
        let classes = if self.is_alias {
            [self.parent(), self.former_occurrence()]
        } else {
            [None, None]
        };
        classes.into_iter().flatten()
    }

    /// IDS 1.0 was published with these pairs, which buildingSMART has since corrected.
    fn former_occurrence(&self) -> Option<&'static Class> {
        match self.name {
            "IfcSpaceHeater" => self.schema().class("IfcFlowTerminal"),
            "IfcVibrationIsolator" => self.schema().class("IfcElementComponent"),
            _ => None,
        }
    }
}

impl Schema {
    pub fn all_classes(&self) -> ClassSet {
        self.classes().iter().collect()
    }

    /// The named classes with their subclasses. Names that this version lacks are passed over.
    pub fn families(&self, roots: &[impl AsRef<str>]) -> ClassSet {
        let mut families = ClassSet::default();
        for root in roots.iter().filter_map(|root| self.class(root.as_ref())) {
            families.insert_all(root.family.clone());
        }
        families
    }
}
