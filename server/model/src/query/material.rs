//! An element's materials, through usages, sets and lists.

use std::borrow::Cow;

use ids_schema::Class;
use rustc_hash::{FxBuildHasher, FxHashSet};
use smallvec::SmallVec;

use crate::entity::Entity;
use crate::index::links::Link;
use crate::model::Model;
use crate::step::Field;

/// The attributes that lead from a usage, set, list, layer, profile or constituent
/// toward its materials.
const PARTS: [&str; 8] = [
    "ForLayerSet",
    "ForProfileSet",
    "ForProfileEndSet",
    "MaterialLayers",
    "MaterialProfiles",
    "MaterialConstituents",
    "Materials",
    "Material",
];

/// The attributes that name a material or a part, in the order in which they are listed.
const NAMES: [&str; 3] = ["Name", "Category", "LayerSetName"];

impl Model {
    /// What is associated with an element as its material, or else with its type.
    #[inline]
    pub fn materials(&self, element: Entity) -> impl Iterator<Item = Entity> + Clone {
        let has_own = self.linked(element, Link::Material).next().is_some();
        let owner = if has_own {
            element
        } else {
            self.type_of(element).unwrap_or(element)
        };
        self.linked(owner, Link::Material)
    }

    /// One of [`Model::materials`] with all that it leads to: its sets, layers, profiles and
    /// materials proper.
    pub fn material_parts(&self, material: Entity) -> Vec<Entity> {
        self.walk_parts(material, |_, _, _| {})
    }

    /// Every name and category in one of [`Model::materials`], those of the materials proper first.
    pub fn material_names(&self, material: Entity) -> Vec<Cow<'_, str>> {
        let mut ranked = SmallVec::<[_; 16]>::new();
        self.walk_parts(material, |class, attribute, field| {
            if let Some(place) = NAMES.iter().position(|name| *name == attribute)
                && !field.is_empty()
                && !field.is_null()
            {
                let is_container = class.name != "IfcMaterial";
                ranked.push(((place, is_container), field));
            }
        });
        ranked.sort_by_key(|&(rank, _)| rank);
        let mut seen = FxHashSet::with_capacity_and_hasher(ranked.len(), FxBuildHasher);
        let fields = ranked.into_iter().map(|(_, field)| field);
        fields
            .filter(|&field| seen.insert(field))
            .filter_map(Field::text)
            .collect()
    }

    /// Gives the parts, and shows `visit` the class, name and field of each of their attributes.
    fn walk_parts<'a>(
        &'a self,
        material: Entity,
        mut visit: impl FnMut(&Class, &str, Field<'a>),
    ) -> Vec<Entity> {
        const USUAL_COUNT: usize = 12;
        let mut parts = Vec::with_capacity(USUAL_COUNT);
        let mut seen = FxHashSet::with_capacity_and_hasher(USUAL_COUNT, FxBuildHasher);
        parts.push(material);
        seen.insert(material);
        let mut visited = 0;
        while let Some(&part) = parts.get(visited) {
            let class = self.class(part);
            for (attribute, field) in class.explicit().iter().zip(self.arguments(part).items()) {
                visit(class, attribute.name, field);
                if PARTS.contains(&attribute.name) {
                    parts.extend(self.targets(field).filter(|&part| seen.insert(part)));
                }
            }
            visited += 1;
        }
        parts
    }
}
