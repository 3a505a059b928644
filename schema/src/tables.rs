//! Compiles the generated tables into the program, and parses each when it is first needed.

use std::sync::OnceLock;

use crate::property_set::PropertySets;
use crate::schema::Schema;
use crate::version::Version;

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
}
