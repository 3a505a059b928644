//! Describes the elements and attributes of IDS 1.0, for validation, completion, hover and fixes.

mod builders;
mod document;
mod facets;
mod lookup;
mod shape;
mod values;

pub use document::{IDS, SPECIFICATION};
pub use lookup::named_children;
pub use shape::{AttributeShape, Child, Content, Format, Shape};
