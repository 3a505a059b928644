//! Diagnostics and outcomes as text, JSON, HTML, BCF and more. One file for each format.

mod bcf;
mod csv;
mod element;
mod fingerprint;
mod format;
mod github;
mod html;
mod input;
mod json;
mod junit;
mod message;
mod names;
mod overview;
mod page;
mod printable;
mod reading;
mod report;
mod sarif;
mod sentences;
mod summary;
mod text;
mod topics;
mod totals;
mod verdict;
mod viewpoint;
mod xml;

pub use element::Element;
pub use format::Format;
pub use input::{FileReport, ModelReport, Stop};
pub use printable::printable;
pub use reading::{LivePage, Reading, ReadingModel, Update, Viewers};
pub use report::Report;
pub use verdict::{Failed, Remark, Status, Verdict, defects_finding};
