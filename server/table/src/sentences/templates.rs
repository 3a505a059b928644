//! What is said about the templates of IDS4ALL, the IDS Converter and Excel2IDS.

use std::fmt::Display;

use ids_sheet::Address;
use ids_spec::words::{counted, quoted};

pub const NO_FACET: &str = "this row is not used, as it names no class, property or the like";
pub const OF_NO_FACET: &str = "this cell is not used, as its row does not name what it belongs to";
pub const NO_CLASS: &str = "this predefined type needs a class beside it";
pub const NO_WHOLE: &str = "this needs the class of the whole beside it, such as IfcBuildingStorey";
pub const NO_SYSTEM: &str = "this code needs a classification system beside it";
pub const NO_ATTRIBUTE: &str = "this value needs the name of an attribute beside it";
pub const NO_PROPERTY: &str = "this needs the name of a property beside it";
pub const NO_SET: &str = "this property needs a property set beside it";
pub const EMPTY_LIST: &str = "this cell holds only separators; write a value, or empty it";
pub const OPTIONAL_CLASS: &str =
    "IDS cannot make a class optional, so the class of this row is required";
pub const MIXED_TYPES: &str = "IDS cannot tell which predefined type goes with which class here; \
    write one class, and either give each of its items a type or none";

pub fn unnamed(number: impl Display) -> String {
    format!("Specification {number}")
}

pub fn too_large(megabytes: usize) -> String {
    format!(
        "from here on, the lists of this table multiply to more than {megabytes} MB of IDS; \
        shorten them, or split the table"
    )
}

// IDS4ALL

pub const SECOND_TABLE: &str = "this sheet is not used, as an earlier one has an IDS4ALL table \
    too; to choose, give its name as \"Sheet name\" on the sheet IDS4ALL";
pub const NO_VERSION_SETTING: &str = "IFC4 is taken where a row names no IFC version; to choose, \
    fill in \"IFC version\" on the sheet IDS4ALL, or the column SpecificationIfcVersion";
pub const ROW_SELECTS_NOTHING: &str = "this row does not say which elements it is about; fill in \
    A.Entity, as a row takes nothing from the rows above it";
pub const SET_AS_HEADING: &str =
    "this property set has no property beside it, so it is taken for a heading";
pub const NOT_ENTITY_BASED: &str =
    "this column is not used, as \"Entity-based applicability\" is switched on";
pub const RESTRICTION_IN_LIST: &str =
    "a pattern, a bound or a length cannot be one of a list; write one pattern for all the values";
pub const RESTRICTION_AS_WELL: &str = "another row gives other values for this, and an element \
    must meet both; to allow either, write one pattern for all the values";
pub const RESTRICTION_DROPPED: &str = "this restriction is left out, as \"Entity-based \
    applicability\" merges it with another row, and a list cannot hold it";
pub const NAME_NOT_USED: &str = "this name is not used, as these rows merge into earlier ones that \
    have none; name those rows too";

pub fn no_such_sheet(name: &str) -> String {
    format!("the workbook has no sheet {}", quoted(name))
}

pub fn no_header_on(name: &str) -> String {
    let name = quoted(name);
    format!("the sheet {name} has no header row with a column such as \"A.Entity\"")
}

pub fn no_yes_or_no(text: &str) -> String {
    format!("{} is neither Yes nor No", quoted(text))
}

pub fn no_tag(name: &str) -> String {
    let name = quoted(name);
    format!("{name} cannot separate files; write Phase, Role or Usecase")
}

pub fn no_version(name: &str) -> String {
    let name = quoted(name);
    format!("{name} is no IFC version; write IFC2X3, IFC4 or IFC4X3_ADD2")
}

pub fn uneven(own: usize, most: usize) -> String {
    format!(
        "this cell has {}, but another of its facet has {most}; put as many \\& into each",
        counted(own, "part")
    )
}

pub fn description_replaced(later: Address) -> String {
    let later = later.in_sheet();
    format!("this description gives way to that in {later}, as the two rows merge")
}

// IDS Converter

pub const NO_VERSION_SHEET: &str = "this template names no IFC version, so IFC4 is taken; to \
    choose, add a sheet IDS_INFORMATION with \"IFC Version\" in A1 and the version in B1";
pub const NO_SPECIFICATION_NAME: &str = "this row does not name its specification";

pub fn no_joined_table(is_requirement: bool) -> String {
    let sheet = match is_requirement {
        true => "REQUIREMENTS",
        false => "APPLICABILITY",
    };
    format!("these specifications need a sheet {sheet} with a column \"specification\"")
}

pub fn listed_twice(name: &str) -> String {
    let name = quoted(name);
    format!("an earlier specification is named {name} too; give each a name of its own")
}

pub fn not_listed(name: &str) -> String {
    let name = quoted(name);
    format!("the sheet SPECIFICATIONS has no specification {name}")
}

pub fn class_borrowed(class: &str) -> String {
    let class = quoted(class);
    format!("this predefined type has no class beside it, so {class} of the applicability is taken")
}

pub fn no_limit(text: &str) -> String {
    let text = quoted(text);
    format!("{text} is no limit; write one such as minInclusive=1 or maxLength=4")
}

// Excel2IDS

pub const COLUMN_OFF: &str = "this specification is not used, as it is not switched on";
pub const COLUMN_UNASSIGNED: &str =
    "this specification is not used, as no requirement is assigned to it";
pub const COLUMN_SELECTS_NOTHING: &str =
    "this specification does not say which elements it is about; fill in its entity";
pub const ROW_OFF: &str = "this requirement is not used, as it is not switched on";
pub const ROW_UNASSIGNED: &str =
    "this requirement is not used, as it is assigned to no specification that is switched on";
pub const MILESTONES: &str = "the column of milestones is not used";
pub const CROSS_FOR_PLACEHOLDER: &str =
    "this row holds REPLACEME; write the text that replaces it here, and not X";
pub const ONE_PATTERN: &str =
    "all between the outer quotes is one pattern; write a list without quotes";
pub const UNFILLED_PLACEHOLDER: &str =
    "nothing replaces this REPLACEME; a crossing fills in only the first one of its row";

pub fn no_cross(text: &str) -> String {
    let text = quoted(text);
    format!("{text} has no REPLACEME to fill in its row; write X to assign the row as it is")
}

pub fn decimal_or_list(text: &str) -> String {
    let (decimal, list) = (text.replace(',', "."), text.replace(',', "; "));
    format!("{text} is read as the number {decimal}; if you mean two numbers, write {list}")
}
