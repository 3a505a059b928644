//! Knows what IFC says about classes, attributes, data types and property sets, in each version.
//!
//! The facts are the tables that `generate.py` writes. Each is parsed on first use.
//!
//! `class.rs` holds only what one row says of a class. The methods that look at other classes too
//! are in `hierarchy.rs`, `attributes.rs` and `type_objects.rs`.

mod attributes;
mod base;
mod carriers;
mod class;
mod class_set;
mod data_type;
mod hierarchy;
mod materials;
mod property_set;
mod relation;
mod row;
mod scalar;
mod schema;
mod sentences;
mod tables;
mod type_objects;
mod version;

pub use base::Base;
pub use class::{Attribute, Class, ClassId};
pub use class_set::ClassSet;
pub use data_type::DataType;
pub use materials::MATERIAL_CATEGORIES;
pub use property_set::{PropertyForm, PropertySet, PropertySets, PropertyTemplate, is_reserved};
pub use relation::Relation;
pub use scalar::Scalar;
pub use schema::Schema;
pub use version::Version;
