//! Markdown pages to read beside the IDS, as editors cannot open large or zipped models.

mod element;
mod facts;
mod results;

pub use element::element_page;
pub use facts::{FactGroup, element_facts};
pub use results::results_page;
