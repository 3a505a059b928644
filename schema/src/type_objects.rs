//! Pairs classes such as `IfcWall` with the classes of their type objects, such as `IfcWallType`.

use crate::class::Class;
use crate::data_type::DataType;

impl Class {
    /// The class of this occurrence's type objects: `IfcWallType` for `IfcWall` and its cases.
    pub fn type_class(&'static self) -> Option<&'static Class> {
        let stem = self.general_case().name;
        let with_suffix = |suffix| self.schema().class(format!("{stem}{suffix}"));
        let class = with_suffix("Type").or_else(|| with_suffix("Style"))?;
        class.is_a("IfcTypeObject").then_some(class)
    }

    /// The class that this type object describes: `IfcWall` for `IfcWallType`.
    pub fn occurrence_class(&'static self) -> Option<&'static Class> {
        if !self.is_a("IfcTypeObject") {
            return None;
        }
        self.lineage().find_map(|class| {
            let name = class.name;
            let stem = name.strip_suffix("Type").or(name.strip_suffix("Style"))?;
            self.schema().class(stem)
        })
    }

    /// The predefined types that an element of this class can have, itself or through its type.
    pub fn predefined_types(&'static self) -> Vec<&'static str> {
        let type_classes = self.type_class().map_or(&[][..], Class::family);
        let classes = std::iter::once(self).chain(type_classes);
        let enumerations = classes.filter_map(Class::predefined_type_enumeration);
        let mut values = Vec::new();
        for value in enumerations.flat_map(DataType::values) {
            if !values.contains(&value) {
                values.push(value);
            }
        }
        values
    }

    fn predefined_type_enumeration(&'static self) -> Option<&'static DataType> {
        self.attribute("PredefinedType")?.data_type()
    }
}
