//! A model's schema, and which program wrote it when.

use ids_model::Model;
use ids_schema::Version;

pub(crate) struct Provenance {
    pub version: Version,
    pub exporter: Option<String>,
    pub export_time: Option<String>,
}

impl Provenance {
    pub fn of(model: &Model) -> Provenance {
        Provenance {
            version: model.version(),
            exporter: model.exporter(),
            export_time: model.export_time(),
        }
    }
}
