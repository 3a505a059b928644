//! Warns of a model whose schema the specification was not written for.

use ids_schema::Version;
use ids_spec::edits;

use crate::case::Case;
use crate::outcome::{Note, NoteKind, Remedy};
use crate::sentences;

pub(super) fn not_listed(case: Case) -> Option<Note> {
    let listed = &case.specification.versions;
    let of_model = case.model.version();
    if listed.contains(&of_model) {
        return None;
    }
    let node = case.specification.node();
    let span = node.attribute("ifcVersion")?.value_span();

    let mut names = Vec::new();
    for version in Version::ALL {
        if version == of_model || listed.contains(&version) {
            names.push(version.name());
        }
    }
    let edit = edits::set_attribute(node, "ifcVersion", &names.join(" "));
    let remedy = Remedy::new(sentences::add_version(of_model), [edit]);

    let message = sentences::schema_not_listed(of_model);
    let mut note = Note::new(NoteKind::SchemaNotListed, span, message);
    note.remedies.extend(remedy);
    Some(note)
}
