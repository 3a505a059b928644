//! Reads an IFC classification library.

use std::io::Cursor;

use ids_model::{Entity, Link, Model};
use rustc_hash::FxHashMap;

use super::faults::Faults;
use crate::code::{Code, MAX_DEPTH, has_word, tidy};
use crate::part::{Extent, Part};
use crate::sentences;

const MAX_UNZIPPED: u64 = 256 << 20;

pub(super) fn read(bytes: &[u8], _: &str, faults: &mut Faults) -> Result<Vec<Part>, String> {
    let loaded = Model::load_sound_records(Cursor::new(bytes), MAX_UNZIPPED);
    let (model, flaws) = &loaded.map_err(|error| error.to_string())?;
    let mut by_line: Vec<_> = flaws
        .iter()
        .map(|&(line, flaw)| (line, sentences::flaw(flaw)))
        .collect();
    let systems: Vec<_> = model.family("IfcClassification").collect();
    let mut codes = FxHashMap::<_, Vec<_>>::default();
    for reference in model.family("IfcClassificationReference") {
        let chain = std::iter::successors(Some(reference), |&below| source(model, below));
        let top = chain.take(MAX_DEPTH).last();
        let only = (systems.len() == 1).then(|| systems[0]);
        let mut note = |fault| by_line.push((model.line(reference), fault));
        match (
            only.or(top.filter(|top| systems.contains(top))),
            code(model, reference),
        ) {
            (_, code) if is_garbled(model, reference) || is_shifted(model, reference, &code) => {
                note(sentences::GARBLED)
            }
            // A heading only gathers codes.
            (_, code) if code.text.is_empty() && !code.title.is_empty() => {}
            (_, code) if code.text.is_empty() => note(sentences::NO_IDENTIFICATION),
            (Some(system), code) => codes.entry(system).or_default().push(code),
            (None, _) => note(sentences::NO_SYSTEM),
        }
    }
    by_line.sort_unstable();
    for (line, fault) in by_line {
        faults.add(|| sentences::at_line(line + 1, fault));
    }

    let mut parts = Vec::new();
    for system in systems {
        let name = text(model, system, &["Name"]);
        if let Some(codes) = codes.remove(&system).filter(|_| !name.is_empty()) {
            parts.push(Part {
                other_names: vec![
                    format!("{name} {}", text(model, system, &["Edition"]))
                        .trim()
                        .into(),
                ],
                name,
                extent: Extent::of_listed(&codes),
                codes,
                ..Part::default()
            });
        }
    }
    if parts.is_empty() {
        return Err(sentences::NO_CLASSIFICATION.into());
    }
    Ok(parts)
}

fn code(model: &Model, reference: Entity) -> Code {
    let identification = |entity| text(model, entity, &["Identification", "ItemReference"]);
    let location = text(model, reference, &["Location"]);
    Code {
        text: identification(reference),
        title: text(model, reference, &["Name"]),
        description: text(model, reference, &["Description"]),
        uri: if location.contains("://") {
            location
        } else {
            String::new()
        },
        parent: source(model, reference)
            .map(identification)
            .unwrap_or_default(),
        ..Code::default()
    }
}

/// If a value is missing or not in quotes, the others are not what they seem.
fn is_garbled(model: &Model, reference: Entity) -> bool {
    let names = ["Location", "Identification", "ItemReference", "Name"];
    let fields = names.map(|name| model.attribute(reference, name));
    fields
        .iter()
        .any(|field| !field.is_null() && !field.is_empty() && field.text().is_none())
}

/// Whether the texts stand one place too far to the right or to the left.
fn is_shifted(model: &Model, reference: Entity, code: &Code) -> bool {
    let source = model.attribute(reference, "ReferencedSource");
    let location = text(model, reference, &["Location"]);
    let is_address = location.contains(['/', '\\']) || has_word(&location);
    let has_code_as_location = !location.is_empty() && !is_address && location != code.text;
    (source.text().is_some() && !source.is_empty())
        || (has_code_as_location && code.title.is_empty() && has_word(&code.text))
}

fn source(model: &Model, reference: Entity) -> Option<Entity> {
    model.linked(reference, Link::Source).next()
}

/// The text of the first of these attributes that the entity has.
fn text(model: &Model, entity: Entity, names: &[&str]) -> String {
    let text = names
        .iter()
        .find_map(|name| model.attribute(entity, name).text());
    tidy(&text.unwrap_or_default())
}
