//! Looks up what IFC and the project know of a row's class, attribute or property.

use ids_schema::{Base, Class, PropertySets, Version};
use ids_sheet::{Cell, fold};
use ids_spec::similar;

use crate::cells::{self, Expected, is_ifc_name};
use crate::draft::{FacetKind, Specification, Value};

pub(super) struct Standard<'a> {
    pub sets: &'a PropertySets,
    pub specification: &'a Specification,
}

impl<'a> Standard<'a> {
    /// The one data type that a property has, in each of the versions.
    pub fn type_of(&self, set: &Value, name: &Value) -> Option<&'a str> {
        let (set, name) = (&set.as_simple()?.value, &name.as_simple()?.value);
        let mut types = self.versions().filter_map(|version| {
            let set = (self.sets.get(set)).or_else(|| version.property_sets().get(set))?;
            // The audit reports a misspelt name, and should not miss its data type as well.
            let names = set.properties.iter().map(|known| known.name.as_str());
            let misspelt = || set.property(similar::near_miss(name, names)?);
            Some(&set.property(name).or_else(misspelt)?.data_types[..])
        });
        match types.next()? {
            first @ [only] if types.all(|other| other == first) => Some(only),
            _ => None,
        }
    }

    pub fn is_attribute(&self, name: &str) -> bool {
        let mut attributes = self.classes().flat_map(Class::attributes);
        attributes.any(|attribute| attribute.name.eq_ignore_ascii_case(name))
    }

    /// A standard set for the class that has this property.
    pub fn set_with(&self, property: &str) -> Option<&'static str> {
        let class = self.classes().next()?;
        let mut sets = class.version.property_sets().iter();
        let found = sets.find(|set| {
            set.property(property).is_some() && set.carriers(class.version).contains(class.id)
        });
        found.map(|set| set.name.as_str())
    }

    /// The first class of the specification, in each version.
    fn classes(&self) -> impl Iterator<Item = &'static Class> {
        let first = match &self.specification.applicability[0].kind.value {
            FacetKind::Entity(entity) => entity.name.parts.first(),
            _ => None,
        };
        let name = first.map_or("", |(_, text)| &text.value);
        let schemas = self.versions().map(Version::schema);
        schemas.filter_map(move |schema| schema.class(name).or_else(|| schema.class("IfcElement")))
    }

    fn versions(&self) -> impl Iterator<Item = Version> {
        let names = self.specification.versions.value.split(' ');
        names.filter_map(Version::from_any_name)
    }
}

/// The data type that a cell names. An everyday word such as "Text" or "Number" gives way to the
/// `implied` type, if that is of its kind.
pub(super) fn data_type<'a>(cell: Cell, implied: impl Fn() -> Option<&'a str>) -> String {
    let written = cells::data_type(cell).value;
    if is_ifc_name(cell.text) {
        return written;
    }
    let general = match fold(cell.text).as_str() {
        "string" | "enum" | "enumeration" | "list" => "IFCLABEL",
        "number" | "numeric" | "float" | "double" | "decimal" | "zahl" => "IFCREAL",
        "int" => "IFCINTEGER",
        "bool" | "yesno" | "truefalse" | "janein" => "IFCBOOLEAN",
        _ => &written,
    };
    let wanted = Expected::of_data_type(general);
    let fits = |name: &&str| {
        let found = Expected::of_data_type(name);
        let is_number = |it: Expected| it.base.is_some_and(Base::is_number);
        (found.base == wanted.base || (is_number(found) && is_number(wanted)))
            && (wanted.si_unit().is_none() || wanted.si_unit() == found.si_unit())
    };
    implied()
        .filter(fits)
        .unwrap_or(general)
        .to_ascii_uppercase()
}
