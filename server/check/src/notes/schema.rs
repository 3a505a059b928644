//! A model whose schema the specification was not written for.

use ids_schema::Version;
use ids_spec::edits;

use crate::case::Case;
use crate::outcome::{Note, NoteKind, Remedy};
use crate::sentences;

pub(super) fn not_listed(case: Case) -> Option<Note> {
    let (specification, of_model) = (case.specification, case.model.version());
    let written = specification
        .node()
        .attribute("ifcVersion")
        .filter(|_| !specification.versions.contains(&of_model))?;
    let all = Version::ALL
        .into_iter()
        .filter(|version| *version == of_model || specification.versions.contains(version));
    let names: Vec<_> = all.map(Version::name).collect();
    let edit = edits::set_attribute(specification.node(), "ifcVersion", &names.join(" "));
    let note = Note::new(
        NoteKind::SchemaNotListed,
        written.value_span(),
        sentences::schema_not_listed(of_model),
    );
    Some(Note {
        remedies: vec![Remedy {
            title: sentences::add_version(of_model),
            edits: vec![edit],
        }],
        ..note
    })
}
