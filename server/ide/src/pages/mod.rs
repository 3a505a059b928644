//! Markdown pages to read beside the IDS, as editors cannot open large or zipped models.

mod element;
mod results;

pub use element::element_page;
pub use results::results_page;
