//! What an element is: its names, its class and its predefined type.

use std::borrow::Cow;

use ids_schema::{Class, Version};

use crate::entity::Entity;
use crate::model::Model;

/// The attributes that hold the custom name of a `USERDEFINED` type, in different classes.
const LABEL_ATTRIBUTES: [&str; 4] = ["ObjectType", "ElementType", "ProcessType", "ResourceType"];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PredefinedType<'a> {
    pub word: &'a str,
    /// The custom name that goes with `USERDEFINED`.
    pub label: Option<Cow<'a, str>>,
}

impl Model {
    pub fn global_id(&self, entity: Entity) -> Option<Cow<'_, str>> {
        self.attribute(entity, "GlobalId").text()
    }

    pub fn name(&self, entity: Entity) -> Option<Cow<'_, str>> {
        self.attribute(entity, "Name").text()
    }

    /// IDS's name for an IFC2X3 element that only its type tells apart, such as `IfcAirTerminal`.
    pub fn alias(&self, element: Entity) -> Option<&'static Class> {
        if self.version != Version::Ifc2x3 {
            return None;
        }
        let type_class = self.class(self.type_of(element)?);
        let alias_name = type_class.name.strip_suffix("Type")?;
        let alias = self.version.schema().class(alias_name)?;
        let class = self.class(element);
        let fits = alias
            .occurrences()
            .any(|occurrence| class.is_under(occurrence));
        fits.then_some(alias)
    }

    /// The predefined type of the element's type.
    /// If that is null or `NOTDEFINED`, the element's own.
    pub fn predefined_type(&self, element: Entity) -> Option<PredefinedType<'_>> {
        let element_type = self.type_of(element);
        let of_type = element_type.and_then(|entity| self.own_predefined_type(entity));
        let Some(mut inherited) = of_type.filter(|found| found.word != "NOTDEFINED") else {
            return self.own_predefined_type(element);
        };
        // A type may leave the custom name to its occurrences.
        if inherited.word == "USERDEFINED" && inherited.label.is_none() {
            inherited.label = self.own_predefined_type(element).and_then(|own| own.label);
        }
        Some(inherited)
    }

    /// What the record itself says, whatever its type says.
    pub fn own_predefined_type(&self, entity: Entity) -> Option<PredefinedType<'_>> {
        let word = self.attribute(entity, "PredefinedType").enumeration()?;
        let label = match word {
            "USERDEFINED" => self.custom_label(entity),
            _ => None,
        };
        Some(PredefinedType { word, label })
    }

    fn custom_label(&self, entity: Entity) -> Option<Cow<'_, str>> {
        LABEL_ATTRIBUTES
            .iter()
            .find_map(|name| self.attribute(entity, name).text())
            .filter(|label| !label.is_empty())
    }
}
