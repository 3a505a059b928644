//! Works out which project or project library each record belongs to.
//!
//! That matters where a file has several such contexts, each with units of its own.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::entity::Entity;
use crate::index::links::Link;
use crate::model::Model;

/// The projects, and the libraries that declare units.
/// The first is the file's own, which all else belongs to.
pub(super) fn all(model: &Model) -> Vec<Entity> {
    let has_units = |context: &Entity| model.target(*context, "UnitsInContext").is_some();
    let mut contexts: Vec<_> = model.family("IfcProject").collect();
    contexts.sort_by_key(|project| !has_units(project));
    contexts.extend(model.family("IfcProjectLibrary").filter(has_units));
    contexts
}

/// The records that belong to another context than the first, each with the index of its own.
pub(super) fn members(model: &Model, contexts: &[Entity]) -> FxHashMap<Entity, u32> {
    if contexts.len() < 2 {
        return FxHashMap::default();
    }
    let children = children(model);
    let mut owners: FxHashMap<Entity, u32> = contexts.iter().copied().zip(0..).collect();
    let mut claimed = contexts.to_vec();
    // What a context declares is its own, whoever uses it. Only then does use count.
    claim(&mut owners, &mut claimed, |entity| {
        children.get(&entity).cloned().unwrap_or_default()
    });
    claim(&mut owners, &mut claimed, |entity| used_by(model, entity));
    owners.retain(|_, context| *context != 0);
    owners
}

/// Gives each record that can be reached, and has no owner yet, the owner of the one
/// that leads to it.
fn claim(
    owners: &mut FxHashMap<Entity, u32>,
    claimed: &mut Vec<Entity>,
    next: impl Fn(Entity) -> Vec<Entity>,
) {
    let mut visited = 0;
    while let Some(&entity) = claimed.get(visited) {
        let owner = owners[&entity];
        for reached in next(entity) {
            if let Entry::Vacant(unowned) = owners.entry(reached) {
                unowned.insert(owner);
                claimed.push(reached);
            }
        }
        visited += 1;
    }
}

/// What each context declares, and the parts of each whole.
fn children(model: &Model) -> FxHashMap<Entity, Vec<Entity>> {
    let mut children = FxHashMap::<_, Vec<_>>::default();
    for relation in model.family("IfcRelDeclares") {
        let Some(context) = model.target(relation, "RelatingContext") else {
            continue;
        };
        let declared = model.targets(model.attribute(relation, "RelatedDefinitions"));
        children.entry(context).or_default().extend(declared);
    }
    for part in model.family("IfcObjectDefinition") {
        for &(link, whole) in model.links(part) {
            if matches!(link, Link::Whole(_)) {
                children.entry(whole).or_default().push(part);
            }
        }
    }
    children
}

/// An object's type, sets and materials, a set's properties, and a material's layers.
fn used_by(model: &Model, entity: Entity) -> Vec<Entity> {
    let mut used = Vec::new();
    for &(link, target) in model.links(entity) {
        if matches!(link, Link::Type | Link::PropertySet | Link::Material) {
            used.push(target);
        }
    }
    used.extend(model.targets(model.arguments(entity)));
    used
}
