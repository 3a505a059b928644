//! The page of one element of a model.

use ids_model::Entity;
use ids_spec::markdown::{self, bullets, table};

use super::facts;
use crate::linked::Linked;
use crate::sentences::pages as sentences;

/// All that an IDS can ask of an element.
pub fn element_page(linked: Linked, element: Entity) -> String {
    let model = linked.model;
    let line = model.line(element) + 1;
    let mut blocks = vec![
        format!("# {}", markdown::text(&linked.label(element))),
        sentences::place_in_model(&markdown::name(linked.name), model.version(), line),
    ];
    let attributes = table(
        sentences::ATTRIBUTE_COLUMNS,
        facts::attributes(model, element),
    );
    let properties = match facts::properties(model, element) {
        rows if rows.is_empty() => String::new(),
        rows => table(sentences::PROPERTY_COLUMNS, rows),
    };
    for (title, body) in [
        (sentences::ATTRIBUTES, attributes),
        (sentences::TYPE, bullets(&facts::types(linked, element))),
        (sentences::PROPERTIES, properties),
        (
            sentences::MATERIALS,
            bullets(&facts::materials(model, element)),
        ),
        (
            sentences::CLASSIFICATIONS,
            bullets(&facts::classifications(model, element)),
        ),
        (sentences::PART_OF, bullets(&facts::wholes(linked, element))),
    ] {
        blocks.push(format!("## {title}"));
        if body.is_empty() {
            blocks.push(sentences::EMPTY_SECTION.into());
        } else {
            blocks.push(body);
        }
    }
    blocks.join("\n\n") + "\n"
}
