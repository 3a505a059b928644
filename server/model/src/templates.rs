//! A project's own property sets, from `IfcPropertySetTemplate` records.

use ids_schema::{PropertyForm, PropertySet, PropertyTemplate};

use crate::{Entity, Model};

impl Model {
    pub fn property_set_templates(&self) -> Vec<PropertySet> {
        let read = |template| {
            // "IfcWall,IfcSlab/FLOOR"
            let applicable = self
                .attribute(template, "ApplicableEntity")
                .text()
                .unwrap_or_default();
            let words = applicable.split(|c: char| !c.is_ascii_alphanumeric());
            let properties = self.targets(self.attribute(template, "HasPropertyTemplates"));
            Some(PropertySet {
                name: self.name(template)?.into(),
                classes: words
                    .filter(|word| word.to_ascii_uppercase().starts_with("IFC"))
                    .map(String::from)
                    .collect(),
                properties: properties
                    .filter_map(|property| self.property_template(property))
                    .collect(),
                page: "",
            })
        };
        self.family("IfcPropertySetTemplate")
            .filter_map(read)
            .collect()
    }

    fn property_template(&self, template: Entity) -> Option<PropertyTemplate> {
        let kind = self
            .attribute(template, "TemplateType")
            .enumeration()
            .unwrap_or_default();
        let is_complex = self.class(template).name == "IfcComplexPropertyTemplate";
        let named = ["PrimaryMeasureType", "SecondaryMeasureType"]
            .map(|name| self.attribute(template, name).text());
        let of_quantity = kind
            .strip_prefix("Q_")
            .map(|what| format!("IFC{}MEASURE", what.replace("WEIGHT", "MASS")).into());
        let known = named
            .into_iter()
            .chain([of_quantity])
            .flatten()
            .filter_map(|name| self.version.schema().data_type(name.trim()));
        let mut data_types: Vec<String> = known.map(|data_type| data_type.name.into()).collect();
        data_types.dedup();
        let choices = self
            .target(template, "Enumerators")
            .into_iter()
            .flat_map(|each| self.attribute(each, "EnumerationValues").items());
        Some(PropertyTemplate {
            name: self.name(template)?.into(),
            form: if is_complex {
                PropertyForm::Complex
            } else {
                PropertyForm::from_name(kind)
            },
            data_types,
            values: choices
                .filter_map(|choice| choice.text())
                .map(String::from)
                .collect(),
        })
    }
}
