//! The reading view: an IDS as a document for people who do not read XML.
//!
//! `input` is cut into a `part` for each specification. `head`, `section` and `term` put those into
//! words, once for all three outputs: the `page`, the `markdown`, and the `live` view.

mod head;
mod input;
mod live;
mod markdown;
mod note;
mod page;
mod part;
mod phrase;
mod prose;
mod section;
mod sentences;
mod summary;
mod term;

pub use input::{Reading, ReadingModel};
pub use live::{Update, Viewers};
pub use page::LivePage;
