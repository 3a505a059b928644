//! Reads an IFC classification library.

use std::io::Cursor;

use ids_model::{Entity, Link, Model, Options};
use rustc_hash::FxHashMap;

use super::faults::Faults;
use crate::code::{Code, MAX_DEPTH, tidy};
use crate::part::{Extent, Part};
use crate::sentences;

pub(super) fn read(bytes: &[u8], _: &str, faults: &mut Faults) -> Result<Vec<Part>, String> {
    let loaded = Model::load(Cursor::new(bytes), &Options::default());
    let model = &loaded.map_err(|error| error.to_string())?;
    let systems: Vec<_> = model.family("IfcClassification").collect();
    let mut codes = FxHashMap::<_, Vec<_>>::default();
    for reference in model.family("IfcClassificationReference") {
        let chain = std::iter::successors(Some(reference), |&below| source(model, below));
        let top = chain.take(MAX_DEPTH).last();
        let only = (systems.len() == 1).then(|| systems[0]);
        let place = |fault| sentences::at_line(model.line(reference) + 1, fault);
        match (
            only.or(top.filter(|top| systems.contains(top))),
            code(model, reference),
        ) {
            _ if is_garbled(model, reference) => faults.add(|| place(sentences::GARBLED)),
            // A heading only gathers codes.
            (_, code) if code.text.is_empty() && !code.title.is_empty() => {}
            (_, code) if code.text.is_empty() => faults.add(|| place(sentences::NO_IDENTIFICATION)),
            (Some(system), code) => codes.entry(system).or_default().push(code),
            (None, _) => faults.add(|| place(sentences::NO_SYSTEM)),
        }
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
