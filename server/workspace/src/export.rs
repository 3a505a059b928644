//! Writes a report. For BCF, it reads the models again to learn where their elements lie.
//!
//! A checked model keeps no geometry, so no other format pays for it. To keep it would also bring
//! its defects to light, and the verdicts of a BCF report would differ from those of the others.

use std::io::{self, Write};

use ids_model::Layout;
use ids_report::{Extract, Format, Report};

use crate::document::Linked;
use crate::reading::{ReadFault, guarded, read_layout};
use crate::sentences;
use crate::snapshot::Snapshot;

impl Snapshot {
    /// Writes a report on documents of this snapshot, without terminal colours. It gives a warning
    /// for each model whose geometry could not be read.
    pub fn write_report(
        &self,
        report: &Report,
        format: Format,
        out: &mut dyn Write,
    ) -> io::Result<Vec<String>> {
        let mut warnings = Vec::new();
        let mut layout_of = |model: &Extract| {
            let linked = self.link_to(model)?;
            let warn = |fault: ReadFault| {
                warnings.push(sentences::no_layout(
                    linked.link.file_name(),
                    &fault.message,
                ));
            };
            self.layout(linked)?.map_err(warn).ok()
        };
        format.write_with_layouts(report, &mut layout_of, out)?;
        Ok(warnings)
    }

    fn link_to(&self, model: &Extract) -> Option<&Linked> {
        let mut all = self.documents().flat_map(|document| &document.linked);
        all.find(|linked| match &linked.extract {
            Some(own) => std::ptr::eq(&**own, model),
            None => model.model().is_some() && linked.has_model(model.model()),
        })
    }

    fn layout(&self, linked: &Linked) -> Option<Result<Layout, ReadFault>> {
        let path = &linked.key.as_ref()?.path;
        let read = guarded(|| read_layout(&*self.files, path, linked.stamp));
        Some(read.unwrap_or(Err(ReadFault::lasting(sentences::READER_FAILED))))
    }
}
