//! Which program wrote a model, and when.

use crate::model::Model;
use crate::step::Field;

/// Where the header's `FILE_NAME` has these facts.
const TIME_STAMP: usize = 1;
const PREPROCESSOR: usize = 4;
const ORIGINATING_SYSTEM: usize = 5;
const FILE_NAME_FIELDS: usize = 7;

impl Model {
    /// The time of the export, as the header writes it.
    pub fn export_time(&self) -> Option<String> {
        self.header_text(TIME_STAMP)
    }

    /// Revit's header gives only a build number, so the model's own application is named too.
    pub fn exporter(&self) -> Option<String> {
        let in_header = self.header_text(ORIGINATING_SYSTEM);
        let application = self.family("IfcApplication").next();
        let application =
            application.and_then(|record| filled(self.attribute(record, "ApplicationFullName")));
        match (application, in_header) {
            (Some(application), Some(in_header)) if !in_header.contains(&application) => {
                Some(format!("{application}; {in_header}"))
            }
            (application, in_header) => in_header
                .or(application)
                .or_else(|| self.header_text(PREPROCESSOR)),
        }
    }

    /// An apostrophe that is not doubled shifts the fields, and then none of them is trusted.
    fn header_text(&self, index: usize) -> Option<String> {
        let fields: Vec<_> = Field(&self.file_name_record).items().collect();
        (fields.len() == FILE_NAME_FIELDS).then(|| filled(fields[index]))?
    }
}

fn filled(field: Field) -> Option<String> {
    let text = field.text()?;
    (!text.trim().is_empty()).then(|| text.trim().into())
}
