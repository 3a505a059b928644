//! What a model's objects are, and which of them hold others. BCF's viewpoints are made from it.

use ids_model::{Entity, Link, Model};
use ids_schema::{ClassId, Relation};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::check::Check;

#[derive(Serialize, Deserialize)]
pub(crate) struct Structure {
    /// The objects and types, what holds them, and whatever else a verdict is about.
    things: FxHashMap<Entity, Thing>,
    /// The occurrences of each type, and what each whole, group or storey holds.
    members: FxHashMap<Entity, Vec<Entity>>,
    /// The elements that are no openings or other features.
    pub built: Vec<Entity>,
    pub spaces: Vec<Entity>,
    pub storeys: Vec<Entity>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Thing {
    pub id: u64,
    pub class: ClassId,
    /// `None` unless it is sound, as a viewer may refuse the whole file for one that is not.
    pub global_id: Option<Box<str>>,
}

impl Structure {
    pub(super) fn of(model: &Model, checks: &[Check]) -> Structure {
        let mut entities: Vec<_> = model.family("IfcObjectDefinition").collect();
        let mut members = FxHashMap::<_, Vec<_>>::default();
        for (holder, member) in memberships(model) {
            let held = members.entry(holder).or_default();
            entities.extend(held.is_empty().then_some(holder));
            held.push(member);
        }
        entities.extend(checks.iter().flat_map(Check::listed));
        entities.sort_unstable();
        entities.dedup();

        let thing = |entity| (entity, Thing::of(model, entity));
        let is_built = |&element: &Entity| !model.class(element).is_a("IfcFeatureElement");
        let built = model.family("IfcElement").filter(is_built);
        let all_of = |class| model.family(class).collect();
        Structure {
            things: entities.into_iter().map(thing).collect(),
            members,
            built: built.collect(),
            spaces: all_of("IfcSpace"),
            storeys: all_of("IfcBuildingStorey"),
        }
    }

    pub fn thing(&self, entity: Entity) -> &Thing {
        &self.things[&entity]
    }

    pub fn members(&self, entity: Entity) -> &[Entity] {
        self.members.get(&entity).map_or(&[], Vec::as_slice)
    }

    /// Whether a tool could select any of these.
    pub fn can_select(&self, mut elements: impl Iterator<Item = Entity>) -> bool {
        elements.any(|element| self.thing(element).global_id.is_some())
    }
}

impl Thing {
    fn of(model: &Model, entity: Entity) -> Thing {
        let global_id = model.global_id(entity).filter(|id| is_sound(id));
        Thing {
            id: model.id(entity),
            class: model.class_id(entity),
            global_id: global_id.map(Box::from),
        }
    }
}

fn is_sound(global_id: &str) -> bool {
    global_id.len() == 22
        && global_id
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte))
}

/// Each holder with one of its members.
fn memberships(model: &Model) -> Vec<(Entity, Entity)> {
    let mut pairs = Vec::new();
    // A port is nested in its element, but is no part of its shape.
    let is_no_port = |&member: &Entity| !model.class(member).is_a("IfcPort");
    for member in model.family("IfcObjectDefinition").filter(is_no_port) {
        for &(link, holder) in model.links(member) {
            let is_held = matches!(link, Link::Type | Link::Whole(_));
            if is_held && link != Link::Whole(Relation::VoidsFills) {
                pairs.push((holder, member));
            }
        }
    }
    pairs
}
