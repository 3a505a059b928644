//! What IFC says: classes, attributes, data types and property sets, for each version that IDS knows.
//!
//! The facts are the tables that `generate.py` writes. Each is parsed on first use.

mod class;
mod class_set;
mod data_type;
mod property_set;
mod relation;
mod scalar;
mod schema;
mod version;

pub use class::{Attribute, Class, ClassId};
pub use class_set::ClassSet;
pub use data_type::{Base, DataType};
pub use property_set::{PropertyForm, PropertySet, PropertySets, PropertyTemplate};
pub use relation::Relation;
pub use scalar::Scalar;
pub use schema::Schema;
pub use version::Version;

/// The values that IFC recommends for a material's `Category`.
pub const MATERIAL_CATEGORIES: [&str; 11] = [
    "concrete",
    "steel",
    "aluminium",
    "block",
    "brick",
    "stone",
    "wood",
    "glass",
    "gypsum",
    "plastic",
    "earth",
];

/// The first `N` columns of a table row. Tables leave out trailing empty columns.
fn columns<const N: usize>(row: &'static str) -> [&'static str; N] {
    let mut cells = row.split('\t');
    std::array::from_fn(|_| cells.next().unwrap_or(""))
}
