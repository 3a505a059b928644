//! Reads a project's own property sets from its `IfcPropertySetTemplate` records.

use ids_schema::{PropertyForm, PropertySet, PropertyTemplate};

use crate::entity::Entity;
use crate::model::Model;

impl Model {
    pub fn property_set_templates(&self) -> Vec<PropertySet> {
        self.family("IfcPropertySetTemplate")
            .filter_map(|template| self.set_template(template))
            .collect()
    }

    fn set_template(&self, template: Entity) -> Option<PropertySet> {
        let applicable = self.attribute(template, "ApplicableEntity").text();
        let members = self.targets(self.attribute(template, "HasPropertyTemplates"));
        let properties = members.filter_map(|member| self.property_template(member));
        Some(PropertySet {
            name: self.name(template)?.into(),
            classes: class_names(&applicable.unwrap_or_default()),
            properties: properties.collect(),
            page: "",
        })
    }

    fn property_template(&self, template: Entity) -> Option<PropertyTemplate> {
        let template_type = self.attribute(template, "TemplateType").enumeration();
        let template_type = template_type.unwrap_or_default();
        let form = match self.class(template).name {
            "IfcComplexPropertyTemplate" => PropertyForm::Complex,
            _ => PropertyForm::from_name(template_type),
        };
        Some(PropertyTemplate {
            name: self.name(template)?.into(),
            form,
            data_types: self.template_data_types(template, template_type),
            values: self.template_choices(template),
        })
    }

    fn template_data_types(&self, template: Entity, template_type: &str) -> Vec<String> {
        let mut names = Vec::new();
        for attribute in ["PrimaryMeasureType", "SecondaryMeasureType"] {
            names.extend(self.attribute(template, attribute).text());
        }
        // A type such as `Q_LENGTH` implies its measure.
        if let Some(quantity) = template_type.strip_prefix("Q_") {
            names.push(format!("IFC{}MEASURE", quantity.replace("WEIGHT", "MASS")).into());
        }
        let schema = self.version.schema();
        let known = names
            .iter()
            .filter_map(|name| schema.data_type(name.trim()));
        let mut data_types: Vec<String> = known.map(|data_type| data_type.name.into()).collect();
        data_types.dedup();
        data_types
    }

    fn template_choices(&self, template: Entity) -> Vec<String> {
        let Some(enumeration) = self.target(template, "Enumerators") else {
            return Vec::new();
        };
        let choices = self.attribute(enumeration, "EnumerationValues").items();
        choices
            .filter_map(|choice| choice.text())
            .map(String::from)
            .collect()
    }
}

/// The classes in a list such as `IfcWall,IfcSlab/FLOOR`.
fn class_names(list: &str) -> Vec<String> {
    list.split(|character: char| !character.is_ascii_alphanumeric())
        .filter(|word| word.to_ascii_uppercase().starts_with("IFC"))
        .map(String::from)
        .collect()
}
