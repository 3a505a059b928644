use std::fmt;
use std::sync::OnceLock;

use crate::{PropertySets, Schema};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Version {
    Ifc2x3,
    Ifc4,
    Ifc4x3,
}

macro_rules! table {
    ($version:expr, $name:literal) => {
        match $version {
            Version::Ifc2x3 => include_str!(concat!("../tables/ifc2x3-", $name, ".tsv")),
            Version::Ifc4 => include_str!(concat!("../tables/ifc4-", $name, ".tsv")),
            Version::Ifc4x3 => include_str!(concat!("../tables/ifc4x3-", $name, ".tsv")),
        }
    };
}

impl Version {
    pub const ALL: [Version; 3] = [Version::Ifc2x3, Version::Ifc4, Version::Ifc4x3];

    /// The name in `ifcVersion`.
    pub fn name(self) -> &'static str {
        ["IFC2X3", "IFC4", "IFC4X3_ADD2"][self as usize]
    }

    /// Reads the names that drafts of IDS and headers of models use too: `IFC4X3`, `IFC2x3_TC1`, `IFC4_ADD2`.
    pub fn from_any_name(name: &str) -> Option<Version> {
        match name.to_ascii_uppercase().split('_').next()? {
            "IFC2X3" => Some(Version::Ifc2x3),
            "IFC4" => Some(Version::Ifc4),
            "IFC4X3" => Some(Version::Ifc4x3),
            _ => None,
        }
    }

    pub fn schema(self) -> &'static Schema {
        static SCHEMAS: [OnceLock<Schema>; 3] = [const { OnceLock::new() }; 3];
        SCHEMAS[self as usize]
            .get_or_init(|| Schema::parse(self, table!(self, "classes"), table!(self, "types")))
    }

    /// The standard property and quantity sets.
    pub fn property_sets(self) -> &'static PropertySets {
        static SETS: [OnceLock<PropertySets>; 3] = [const { OnceLock::new() }; 3];
        SETS[self as usize].get_or_init(|| PropertySets::parse(table!(self, "sets")))
    }

    /// The address of an official page, from the `page` of a class, data type or set.
    pub fn page_url(self, page: &str) -> Option<String> {
        let root = match self {
            Version::Ifc2x3 => "https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1",
            Version::Ifc4 => "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1",
            Version::Ifc4x3 => "https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3",
        };
        (!page.is_empty()).then(|| format!("{root}/HTML/{page}"))
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
