//! What an element is: its names, its class and its predefined type.

use std::borrow::Cow;

use ids_schema::{Class, Version};

use crate::{Entity, Model};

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
        let kind = self
            .type_of(element)
            .filter(|_| self.version == Version::Ifc2x3)?;
        let alias = self
            .version
            .schema()
            .class(self.class(kind).name.strip_suffix("Type")?)?;
        alias
            .occurrences()
            .any(|occurrence| self.class(element).is_under(occurrence))
            .then_some(alias)
    }

    /// That of the element's type, unless that is null or `NOTDEFINED`.
    pub fn predefined_type(&self, element: Entity) -> Option<PredefinedType<'_>> {
        let from_type = self
            .type_of(element)
            .and_then(|kind| self.own_predefined_type(kind));
        match from_type.filter(|found| found.word != "NOTDEFINED") {
            // A type may leave the custom name to its occurrences.
            Some(PredefinedType {
                word: "USERDEFINED",
                label: None,
            }) => {
                let label = self.own_predefined_type(element).and_then(|own| own.label);
                Some(PredefinedType {
                    word: "USERDEFINED",
                    label,
                })
            }
            Some(found) => Some(found),
            None => self.own_predefined_type(element),
        }
    }

    /// What the record itself says, whatever its type says.
    pub fn own_predefined_type(&self, entity: Entity) -> Option<PredefinedType<'_>> {
        let word = self.attribute(entity, "PredefinedType").enumeration()?;
        let holders = ["ObjectType", "ElementType", "ProcessType", "ResourceType"];
        let label = || {
            holders
                .iter()
                .find_map(|holder| self.attribute(entity, holder).text())
                .filter(|label| !label.is_empty())
        };
        Some(PredefinedType {
            word,
            label: (word == "USERDEFINED").then(label).flatten(),
        })
    }
}
