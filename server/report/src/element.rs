//! An element of a model as reports name it.

use std::borrow::Cow;
use std::fmt;

use ids_model::{Entity, Model};
use ids_spec::words::{quoted, short};
use serde::Serialize;

/// An element as reports name it.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Element<'a> {
    pub id: u64,
    pub class: &'static str,
    pub global_id: Option<Cow<'a, str>>,
    pub name: Option<Cow<'a, str>>,
}

impl<'a> Element<'a> {
    pub fn of(model: &'a Model, entity: Entity) -> Element<'a> {
        Element {
            id: model.id(entity),
            class: &model.class(entity).upper,
            global_id: model.global_id(entity),
            name: model.name(entity),
        }
    }

    /// Its name, or else its class, after its id.
    pub(crate) fn brief(&self) -> String {
        match self.name.as_deref().filter(|name| !name.is_empty()) {
            Some(name) => format!("#{} {}", self.id, quoted(name)),
            None => format!("#{} {}", self.id, self.class),
        }
    }
}

impl fmt::Display for Element<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{} {}", self.id, self.class)?;
        if let Some(name) = &self.name {
            write!(f, " {}", quoted(name))?;
        }
        if let Some(global_id) = &self.global_id {
            write!(f, " ({})", short(global_id))?;
        }
        Ok(())
    }
}
