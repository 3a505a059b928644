//! Knows the columns of the table, and finds its header.

use ids_sheet::{Cell, Sheet, Workbook};

use crate::cells::Header;
use crate::layouts::written::{Field, Kind, Slot};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Column {
    Applicability(Field),
    Requirement(Field),
    /// An index into `TAGS`.
    Tag(usize),
    Name,
    Cardinality,
    Versions,
}

/// The columns that say when and for whom a row holds.
pub(super) const TAGS: [&str; 3] = ["Phase", "Role", "Usecase"];

impl Column {
    pub fn applicability(self) -> Option<Field> {
        match self {
            Column::Applicability(field) => Some(field),
            _ => None,
        }
    }

    pub fn requirement(self) -> Option<Field> {
        match self {
            Column::Requirement(field) => Some(field),
            _ => None,
        }
    }
}

/// The header on the sheet that the settings name.
pub(super) fn header_on<'a>(
    workbook: &'a Workbook,
    name: Cell,
    notes: &mut Notes,
) -> Option<Header<'a, Column>> {
    let Some(sheet) = workbook.sheet(name.text) else {
        return notes.unreadable(name.address, sentences::no_such_sheet(name.text));
    };
    header(sheet).or_else(|| notes.unreadable(name.address, sentences::no_header_on(name.text)))
}

/// The first header with rows below it, for a workbook that does not say where its table is.
pub(super) fn any_header<'a>(
    workbook: &'a Workbook,
    notes: &mut Notes,
) -> Option<Header<'a, Column>> {
    let headers = (workbook.sheets.iter()).filter_map(|sheet| Some((sheet, header(sheet)?)));
    let (mut filled, empty): (Vec<_>, Vec<_>) = headers.partition(|it| it.1.has_rows());
    for (sheet, _) in filled.drain(filled.len().min(1)..) {
        notes.ambiguous(sheet.address(0, 0), sentences::SECOND_TABLE);
    }
    Some(filled.into_iter().chain(empty).next()?.1)
}

fn header(sheet: &Sheet) -> Option<Header<'_, Column>> {
    let selects = |it: &Header<Column>| it.columns().find_map(Column::applicability).is_some();
    Header::find(sheet, column_named, selects)
}

pub(super) fn tag_named(name: &str) -> Option<usize> {
    TAGS.iter().position(|tag| tag.eq_ignore_ascii_case(name))
}

fn column_named(name: &str) -> Option<Column> {
    match name {
        "specificationname" => return Some(Column::Name),
        "specificationcardinality" => return Some(Column::Cardinality),
        "specificationifcversion" => return Some(Column::Versions),
        _ => {}
    }
    let applicability = name.strip_prefix('a').and_then(facet_field);
    let requirement = name.strip_prefix('r').and_then(requirement_field);
    (tag_named(name).map(Column::Tag))
        .or(applicability.map(Column::Applicability))
        .or(requirement.map(Column::Requirement))
}

fn facet_field(name: &str) -> Option<Field> {
    let (kind, slot) = match name {
        "entity" => (Kind::Entity, Slot::Name),
        "predefinedtype" => (Kind::Entity, Slot::Value),
        "propertyset" => (Kind::Property, Slot::Set),
        "property" => (Kind::Property, Slot::Name),
        "propertydatatype" => (Kind::Property, Slot::Type),
        "propertyvalue" => (Kind::Property, Slot::Value),
        "material" => (Kind::Material, Slot::Name),
        "attribute" => (Kind::Attribute, Slot::Name),
        "attributevalue" => (Kind::Attribute, Slot::Value),
        "classificationsystem" => (Kind::Classification, Slot::Name),
        "classification" => (Kind::Classification, Slot::Value),
        "partofentity" => (Kind::PartOf, Slot::Name),
        "partofpredefinedtype" => (Kind::PartOf, Slot::Value),
        "partofrelation" => (Kind::PartOf, Slot::Type),
        _ => return None,
    };
    Some(Field::Of(kind, slot))
}

fn requirement_field(name: &str) -> Option<Field> {
    Some(match name {
        "cardinality" => Field::Shared(Slot::Cardinality),
        "propertyuri" => Field::Of(Kind::Property, Slot::Uri),
        "materialuri" => Field::Of(Kind::Material, Slot::Uri),
        "classificationuri" => Field::Of(Kind::Classification, Slot::Uri),
        "descriptionproperty" => Field::Of(Kind::Property, Slot::Instructions),
        "descriptionentity" => Field::Of(Kind::Entity, Slot::Instructions),
        _ => return facet_field(name),
    })
}
