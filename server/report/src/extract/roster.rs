//! Names the elements that a report lists, from the model or from what was kept of it.

use std::borrow::Cow;

use ids_model::{Entity, Model};
use ids_schema::{ClassId, Version};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::element::Element;
use crate::identity::Key;

pub(crate) enum Roster<'a> {
    Model(&'a Model),
    /// In the order of the file.
    Entries(Version, Vec<Entry<'static>>),
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Entry<'a> {
    entity: Entity,
    id: u64,
    class: ClassId,
    global_id: Option<Cow<'a, str>>,
    name: Option<Cow<'a, str>>,
    #[serde(default, skip_serializing_if = "str::is_empty")]
    storey: Cow<'a, str>,
    #[serde(default, skip_serializing_if = "str::is_empty")]
    type_name: Cow<'a, str>,
}

/// The elements must be in the order of the file.
pub(super) fn entries(
    model: &Model,
    elements: Vec<Entity>,
    with_storeys_and_types: bool,
) -> Vec<Entry<'_>> {
    let entry = |element: Entity| {
        let (storey, type_name) = match with_storeys_and_types {
            true => (storey_name(model, element), type_name(model, element)),
            false => Default::default(),
        };
        Entry {
            entity: element,
            id: model.id(element),
            class: model.class_id(element),
            global_id: model.global_id(element),
            name: model.name(element),
            storey,
            type_name,
        }
    };
    elements.into_par_iter().map(entry).collect()
}

impl Roster<'_> {
    pub fn element(&self, element: Entity) -> Element<'_> {
        match self {
            Roster::Model(model) => Element::of(model, element),
            Roster::Entries(version, entries) => {
                let entry = entry_of(entries, element);
                Element {
                    id: entry.id,
                    class: &version.schema().by_id(entry.class).upper,
                    global_id: entry.global_id.as_deref().map(Cow::from),
                    name: entry.name.as_deref().map(Cow::from),
                }
            }
        }
    }

    pub fn key(&self, element: Entity) -> Key {
        if let Roster::Model(model) = self {
            return Key::of(model, element);
        }
        let named = self.element(element);
        Key::new(
            named.global_id.as_deref(),
            named.class,
            named.name.as_deref(),
        )
    }

    /// Empty if the element lies on no storey. One with no name is known by its id.
    pub fn storey_name(&self, element: Entity) -> Cow<'_, str> {
        match self {
            Roster::Model(model) => storey_name(model, element),
            Roster::Entries(_, entries) => Cow::from(&*entry_of(entries, element).storey),
        }
    }

    pub fn type_name(&self, element: Entity) -> Cow<'_, str> {
        match self {
            Roster::Model(model) => type_name(model, element),
            Roster::Entries(_, entries) => Cow::from(&*entry_of(entries, element).type_name),
        }
    }
}

fn entry_of<'a>(entries: &'a [Entry<'static>], element: Entity) -> &'a Entry<'static> {
    let place = entries.binary_search_by_key(&element, |entry| entry.entity);
    &entries[place.expect("each element of a verdict has an entry")]
}

fn storey_name(model: &Model, element: Entity) -> Cow<'_, str> {
    let Some(storey) = model.storey_of(element) else {
        return Cow::default();
    };
    let name = model.name(storey).filter(|name| !name.trim().is_empty());
    name.unwrap_or_else(|| format!("#{}", model.id(storey)).into())
}

fn type_name(model: &Model, element: Entity) -> Cow<'_, str> {
    let name = model.type_of(element).and_then(|found| model.name(found));
    name.unwrap_or_default()
}
