//! A finding, a warning or a failure, as it stands beside what it is about.

use askama::Template;
use ids_lint::Severity;

use super::sentences;

#[derive(Template)]
#[template(path = "reading/note.html")]
pub(super) struct Note {
    /// Its style: a severity.
    pub look: &'static str,
    /// "Error", or "Warning in office.ifc"
    pub label: String,
    pub headline: String,
    pub details: Vec<String>,
    /// Some of the elements that it is about.
    pub examples: Option<String>,
    /// Its line in the source, counted from the start of its section.
    pub line: usize,
}

impl askama::filters::HtmlSafe for Note {}

impl Note {
    /// The first line of a message stands alone, and further lines give details.
    pub fn new(severity: Severity, message: &str, line: usize) -> Note {
        let mut lines = message.lines().map(String::from);
        Note {
            look: severity.name(),
            label: sentences::severity(severity).into(),
            headline: lines.next().unwrap_or_default(),
            details: lines.collect(),
            examples: None,
            line,
        }
    }
}
