//! Names the columns and the keywords of our own layout, for its reader and for the export.

use std::sync::LazyLock;

use ids_sheet::fold;

use crate::draft::Info;

pub(crate) const TABLE_SHEET: &str = "Specifications";
pub(crate) const INFO_SHEET: &str = "Info";
pub(crate) const HELP_SHEET: &str = "Help";
pub(crate) const CHOICES_SHEET: &str = "Choices";
pub(crate) const LIST_SHEET: &str = "List";
pub(crate) const TEXT_SHEET: &str = "Text";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Column {
    Number,
    Specification,
    Section,
    Facet,
    Group,
    Name,
    Value,
    Unit,
    DataType,
    Cardinality,
    Instructions,
    Uri,
    SpecificationCardinality,
    IfcVersion,
    Identifier,
    Description,
    SpecificationInstructions,
    RequirementsDescription,
    /// A tag of `<info>`. A CSV file has no second sheet, so it has these as columns.
    Info(&'static str),
}

/// In the order of the export.
pub(crate) const COLUMNS: [(Column, &str); 18] = [
    (Column::Number, "No."),
    (Column::Specification, "Specification"),
    (Column::Section, "Section"),
    (Column::Facet, "Facet"),
    (Column::Group, "Set, system or relation"),
    (Column::Name, "Name"),
    (Column::Value, "Value"),
    (Column::Unit, "Unit"),
    (Column::DataType, "Data type"),
    (Column::Cardinality, "Cardinality"),
    (Column::Instructions, "Instructions"),
    (Column::Uri, "URI"),
    (
        Column::SpecificationCardinality,
        "Specification cardinality",
    ),
    (Column::IfcVersion, "IFC version"),
    (Column::Identifier, "Identifier"),
    (Column::Description, "Description"),
    (
        Column::SpecificationInstructions,
        "Specification instructions",
    ),
    (Column::RequirementsDescription, "Requirements description"),
];

impl Column {
    pub(super) fn named(folded: &str) -> Option<Column> {
        let info = || Some(Column::Info(info_tag(folded.strip_prefix("file")?)?));
        static FOLDED: LazyLock<[String; COLUMNS.len()]> =
            LazyLock::new(|| COLUMNS.map(|(_, heading)| fold(heading)));
        let index = FOLDED.iter().position(|heading| heading == folded);
        index.map(|index| COLUMNS[index].0).or_else(info)
    }

    pub fn heading(self) -> String {
        match (self, COLUMNS.iter().find(|(known, _)| *known == self)) {
            (Column::Info(tag), _) => format!("File {tag}"),
            (_, found) => found.map_or("", |(_, heading)| heading).into(),
        }
    }
}

pub(super) fn info_tag(folded: &str) -> Option<&'static str> {
    Info::TAGS.into_iter().find(|tag| *tag == folded)
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Section {
    Applicability,
    Requirements,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FacetType {
    Entity,
    Attribute,
    Property,
    Classification,
    Material,
    PartOf,
}

/// Each keyword as the export writes it, and as IDS names the same thing.
pub(crate) type Keywords<T> = [(T, &'static str, &'static str)];

pub(crate) const SECTIONS: &Keywords<Section> = &[
    (Section::Applicability, "applies to", "applicability"),
    (Section::Requirements, "requires", "requirements"),
];

pub(crate) const FACET_TYPES: &Keywords<FacetType> = &[
    (FacetType::Entity, "class", "entity"),
    (FacetType::Attribute, "attribute", "attribute"),
    (FacetType::Property, "property", "property"),
    (
        FacetType::Classification,
        "classification",
        "classification",
    ),
    (FacetType::Material, "material", "material"),
    (FacetType::PartOf, "part of", "partof"),
];

pub(crate) fn keyword<T: PartialEq>(keywords: &Keywords<T>, meaning: T) -> &'static str {
    let found = keywords.iter().find(|(known, ..)| *known == meaning);
    found.map_or("", |(_, word, _)| word)
}

pub(crate) fn words<T>(keywords: &Keywords<T>) -> Vec<&'static str> {
    keywords.iter().map(|&(_, word, _)| word).collect()
}
