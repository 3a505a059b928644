//! IFC's facts on classes, attributes, sets, properties and data types, in Markdown.

use ids_schema::{
    Attribute, Base, Class, DataType, PropertyForm, PropertySet, PropertyTemplate, Version,
};
use ids_spec::markdown;
use ids_spec::words::{counted, list};

pub fn in_versions(versions: impl Iterator<Item = Version>) -> String {
    format!("In {}.", list(versions, "and"))
}

pub fn official_page(url: &str) -> String {
    format!("[Official page]({url})")
}

// Classes

pub const IN_IFC2X3: &str = "In IFC2X3";
pub const ANCESTORS: &str = "Inherits from";
pub const SUBCLASSES: &str = "Subclasses, which it does not match";
pub const PREDEFINED_TYPES: &str = "Predefined types";
pub const ATTRIBUTES: &str = "Attributes";

pub fn class_heading(class: &Class) -> String {
    let kind = if class.is_abstract {
        "an abstract class, which no element has"
    } else {
        "a class"
    };
    format!("**{}**, {kind}", class.name)
}

/// How IFC2X3 expresses a class that it lacks.
pub fn named_by_type(class: &Class, parent: &Class) -> String {
    format!("an {} whose type is an {}Type", parent.name, class.name)
}

pub fn predefined_type_heading(name: &str, class: &Class) -> String {
    format!("**{name}**, a predefined type of {}", class.name)
}

pub fn attribute_heading(name: &str, attribute: &Attribute, owner: &Class) -> String {
    let need = if attribute.optional {
        "an optional"
    } else {
        "a mandatory"
    };
    format!("**{name}**, {need} attribute of {}", owner.name)
}

// Sets and properties

fn member_noun(set: &PropertySet) -> &'static str {
    if set.name.starts_with("Qto_") {
        "quantity"
    } else {
        "property"
    }
}

pub fn set_heading(set: &PropertySet) -> String {
    let name = markdown::name(&set.name);
    let classes = if set.classes.is_empty() {
        "any class".into()
    } else {
        markdown::text(&list(&set.classes, "and"))
    };
    format!("**{name}**, a {} set for {classes}", member_noun(set))
}

/// "2 properties: Reference, Status."
pub fn set_members(set: &PropertySet) -> String {
    let names: Vec<_> = set.properties.iter().map(|member| &*member.name).collect();
    let number = counted(names.len(), member_noun(set));
    markdown::text(&format!("{number}: {}.", names.join(", ")))
}

pub fn property_heading(template: &PropertyTemplate, set: &PropertySet) -> String {
    let form = match template.form {
        PropertyForm::Single => "a property",
        PropertyForm::Enumerated => "an enumerated property",
        PropertyForm::Bounded => "a bounded property",
        PropertyForm::List => "a list property",
        PropertyForm::Table => "a table property",
        PropertyForm::Quantity => "a quantity",
        PropertyForm::Reference => "a reference property, which IDS cannot check,",
        PropertyForm::Complex => "a complex property, which IDS cannot check,",
    };
    let name = markdown::name(&template.name);
    format!("**{name}**, {form} in {}", markdown::name(&set.name))
}

pub fn one_of(values: &[String]) -> String {
    format!("One of {}.", markdown::text(&values.join(", ")))
}

// Data types

pub fn data_type_heading(data_type: &DataType) -> String {
    format!("**{}**, a data type", data_type.name)
}

pub fn has_type(name: &str) -> String {
    format!("Type: {name}.")
}

pub fn has_data_type(data_type: &DataType) -> String {
    format!("{} {}", has_type(&data_type.upper), values_of(data_type))
}

/// What a data type holds.
pub fn values_of(data_type: &DataType) -> String {
    let values = match (data_type.base, data_type.si_unit) {
        _ if data_type.is_enumeration() => {
            let words: Vec<_> = data_type.values().collect();
            &format!("One of {}", words.join(", "))
        }
        (_, Some(unit)) => &format!("A number in {unit}, whatever unit the model uses"),
        (Some(Base::String), _) => "Text",
        (Some(Base::Boolean | Base::Logical), _) => "Either true or false",
        (Some(Base::Integer), _) => "A whole number",
        (Some(Base::Double), _) => "A number",
        (Some(Base::Date), _) => "A date, as in 2025-03-31",
        (Some(Base::DateTime), _) => "A date and time, as in 2025-03-31T14:30:00",
        (Some(Base::Time), _) => "A time, as in 14:30:00",
        (Some(Base::Duration), _) => "A duration, as in P1Y6M",
        (None, _) => "A list or binary data, which IDS cannot compare",
    };
    markdown::text(values) + "."
}
