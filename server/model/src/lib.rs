//! Reads the bytes of an IFC file into a compact, immutable, indexed model.
//!
//! A model keeps the text of the records that are not geometry, and decodes one only when asked.
//! `step` reads the records, `load` builds the tables of `index` from them, and `query` answers
//! questions about the finished model. `layout` reads the geometry, for those who need it.

mod code_page;
mod defect;
mod entity;
mod error;
mod index;
mod layout;
mod load;
mod model;
mod options;
mod query;
mod sentences;
mod step;

pub use code_page::CodePage;
pub use defect::{Defect, DefectKind};
pub use entity::Entity;
pub use error::{LoadError, MAX_DEPTH, MAX_SIZE, MAX_ZIP_RATIO};
pub use index::links::Link;
pub use index::sets::{Property, Set, Symbol};
pub use layout::{Layout, Place};
pub use model::Model;
pub use options::Options;
pub use query::classification::Classified;
pub use query::element::PredefinedType;
pub use query::sets::{Rank, letter_count, resolve_ranks};
pub use query::value::{Datum, Oddity, PropertyValue};
pub use step::{Field, Flaw, Unread};
