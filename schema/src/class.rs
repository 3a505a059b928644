use std::ops::Range;
use std::sync::OnceLock;

use crate::{Base, DataType, Schema, Version};

/// A class's place in its version's table, where its subclasses follow it in one run.
pub type ClassId = u16;

#[derive(Debug)]
pub struct Class {
    pub id: ClassId,
    pub version: Version,
    /// `IfcWall`
    pub name: &'static str,
    /// `IFCWALL`
    pub upper: String,
    pub is_abstract: bool,
    /// Not a class of the schema, but IDS's name for an IFC2X3 occurrence with a special type:
    /// `IfcAirTerminal` is an `IfcFlowTerminal` whose type is an `IfcAirTerminalType`.
    pub is_alias: bool,
    pub page: &'static str,
    pub(crate) parent: Option<ClassId>,
    pub(crate) family: Range<ClassId>,
    pub(crate) own_attributes: Vec<Attribute>,
    pub(crate) explicit: OnceLock<Vec<&'static Attribute>>,
    pub(crate) attribute_count: usize,
    pub(crate) derived: &'static str,
    pub(crate) inverse: &'static str,
}

#[derive(Clone, Copy, Debug)]
pub struct Attribute {
    pub name: &'static str,
    /// The place in a STEP record.
    pub index: usize,
    /// A data type, a class, a select, a primitive (`integer`) or `list`.
    pub type_name: &'static str,
    pub optional: bool,
    pub(crate) version: Version,
}

impl Attribute {
    pub fn data_type(&self) -> Option<&'static DataType> {
        self.version.schema().data_type(self.type_name)
    }

    /// `None` for objects, selects and lists, which no value can be compared with.
    pub fn base(&self) -> Option<Base> {
        self.data_type().map_or_else(
            || Base::from_table(self.type_name),
            |data_type| data_type.base,
        )
    }
}

impl Class {
    pub fn schema(&self) -> &'static Schema {
        self.version.schema()
    }

    pub fn parent(&self) -> Option<&'static Class> {
        self.parent.map(|id| self.schema().by_id(id))
    }

    /// The classes that an alias's elements may have. Any other class has none.
    pub fn occurrences(&self) -> impl Iterator<Item = &'static Class> + use<> {
        // IDS 1.0 was published with these pairs, which buildingSMART has since corrected.
        let former = match self.name {
            "IfcSpaceHeater" => Some("IfcFlowTerminal"),
            "IfcVibrationIsolator" => Some("IfcElementComponent"),
            _ => None,
        };
        let former = former.and_then(|name| self.schema().class(name));
        let is_alias = self.is_alias;
        self.parent()
            .into_iter()
            .chain(former)
            .filter(move |_| is_alias)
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

    /// How many values a STEP record of this class has.
    pub fn attribute_count(&self) -> usize {
        self.attribute_count
    }

    /// The explicit attributes, inherited ones first, without those that this class derives instead.
    pub fn attributes(&'static self) -> Vec<&'static Attribute> {
        self.explicit().to_vec()
    }

    #[inline]
    pub fn attribute(&'static self, name: &str) -> Option<&'static Attribute> {
        self.explicit()
            .iter()
            .copied()
            .find(|attribute| attribute.name == name)
    }

    #[inline]
    fn explicit(&'static self) -> &'static [&'static Attribute] {
        self.explicit.get_or_init(|| {
            let mut all: Vec<_> = self
                .lineage()
                .flat_map(|class| &class.own_attributes)
                .collect();
            all.retain(|attribute| !self.derives(attribute.name));
            all.sort_by_key(|attribute| attribute.index);
            all
        })
    }

    pub fn derives(&'static self, name: &str) -> bool {
        self.lineage().any(|class| {
            class
                .derived
                .split_ascii_whitespace()
                .any(|each| each == name)
        })
    }

    pub fn has_inverse(&'static self, name: &str) -> bool {
        self.lineage().any(|class| {
            class
                .inverse
                .split_ascii_whitespace()
                .any(|each| each == name)
        })
    }

    /// The class of this occurrence's type objects: `IfcWallType` for `IfcWall` and `IfcWallStandardCase`.
    pub fn type_class(&'static self) -> Option<&'static Class> {
        let named = |suffix| {
            self.schema()
                .class(format!("{}{suffix}", self.general_case().name))
        };
        named("Type")
            .or_else(|| named("Style"))
            .filter(|class| class.is_a("IfcTypeObject"))
    }

    /// The class that this type object describes: `IfcWall` for `IfcWallType`.
    pub fn occurrence_class(&'static self) -> Option<&'static Class> {
        let stem = |class: &Class| {
            class
                .name
                .strip_suffix("Type")
                .or(class.name.strip_suffix("Style"))
        };
        self.is_a("IfcTypeObject").then(|| {
            self.lineage()
                .find_map(|class| self.schema().class(stem(class)?))
        })?
    }

    /// `IfcWall` for `IfcWallStandardCase`, which differs only in how its shape is given. Otherwise the class itself.
    pub fn general_case(&'static self) -> &'static Class {
        let is_case = ["StandardCase", "ElementedCase"]
            .iter()
            .any(|suffix| self.name.ends_with(suffix));
        self.parent().filter(|_| is_case).unwrap_or(self)
    }

    /// What an element of this class can have as its predefined type, on itself or through its type object.
    pub fn predefined_types(&'static self) -> Vec<&'static str> {
        let own = self.attribute("PredefinedType");
        let types = self.type_class().map_or(&[][..], Class::family);
        let attributes = own.into_iter().chain(
            types
                .iter()
                .filter_map(|class| class.attribute("PredefinedType")),
        );
        let mut values = Vec::new();
        for value in attributes
            .filter_map(Attribute::data_type)
            .flat_map(DataType::values)
        {
            if !values.contains(&value) {
                values.push(value);
            }
        }
        values
    }
}

impl PartialEq for Class {
    fn eq(&self, other: &Class) -> bool {
        (self.version, self.id) == (other.version, other.id)
    }
}
