//! Reads an XML tree as typed specifications, facets and values, and gives each its one meaning.

mod bound;
mod cardinality;
pub mod describe;
mod dialect;
pub mod edits;
mod everyday;
mod facet;
pub mod grammar;
mod interval;
mod layout;
pub mod lexical;
mod limit;
mod link;
mod literal;
pub mod lookalike;
pub mod markdown;
pub mod pattern;
mod read;
mod sentences;
pub mod similar;
mod specification;
mod value;
pub mod words;
mod writer;
mod xml;

pub use bound::Bound;
pub use cardinality::Cardinality;
pub use dialect::{Dialect, IDS_NAMESPACE, SCHEMA_LOCATION, XS_NAMESPACE, XSI_NAMESPACE};
pub use facet::{Attribute, Classification, Entity, Facet, FacetKind, Material, PartOf, Property};
pub use limit::Limit;
pub use link::{ModelLink, model_link_edit, model_links};
pub use literal::Literal;
pub use read::{data_type_from_draft, occurs_cardinality, written_cardinality};
pub use specification::Specification;
pub use value::Value;
pub use xml::{Slot, Xml};
