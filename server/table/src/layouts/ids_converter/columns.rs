//! Knows the columns of the three tables.

use ids_sheet::Sheet;

use crate::cells::Header;
use crate::layouts::written::{Field, Kind, Slot};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Column {
    Specification,
    Description,
    Optionality,
    Facet(Field),
    /// Later templates have a second group of property columns, filled from bSDD's lists.
    Bsdd(Slot),
}

pub(super) fn header(
    sheet: &Sheet,
    column_named: fn(&str) -> Option<Column>,
) -> Option<Header<'_, Column>> {
    Header::find(sheet, column_named, |it| it.has(Column::Specification))
}

pub(super) fn specification_column(name: &str) -> Option<Column> {
    match name {
        "specification" => Some(Column::Specification),
        "specificationdescription" => Some(Column::Description),
        "specificationoptionality" | "specificationcardinality" => Some(Column::Optionality),
        _ => None,
    }
}

pub(super) fn applicability_column(name: &str) -> Option<Column> {
    let (kind, slot) = match name {
        "specification" => return Some(Column::Specification),
        "entityname" => (Kind::Entity, Slot::Name),
        "predefinedtype" => (Kind::Entity, Slot::Value),
        "attributename" => (Kind::Attribute, Slot::Name),
        "attributevalue" => (Kind::Attribute, Slot::Value),
        "classificationsystem" => (Kind::Classification, Slot::Name),
        "classificationreference" => (Kind::Classification, Slot::Value),
        "propertyset" => (Kind::Property, Slot::Set),
        "propertyname" => (Kind::Property, Slot::Name),
        "datatype" => (Kind::Property, Slot::Type),
        "propertyvalue" => (Kind::Property, Slot::Value),
        "materialname" => (Kind::Material, Slot::Name),
        "partofentity" => (Kind::PartOf, Slot::Name),
        "relation" => (Kind::PartOf, Slot::Type),
        _ => return None,
    };
    Some(Column::Facet(Field::Of(kind, slot)))
}

pub(super) fn requirement_column(name: &str) -> Option<Column> {
    let shared = match name {
        "cardinality" | "optionality" => Slot::Cardinality,
        "instructions" => Slot::Instructions,
        "uri" => Slot::Uri,
        _ => {
            return match name.strip_suffix("bsdd").and_then(applicability_column) {
                Some(Column::Facet(Field::Of(Kind::Property, slot))) => Some(Column::Bsdd(slot)),
                _ => applicability_column(name),
            };
        }
    };
    Some(Column::Facet(Field::Shared(shared)))
}
