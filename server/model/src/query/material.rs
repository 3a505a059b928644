//! An element's materials, through usages, sets and lists.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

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
        let mut parts = vec![material];
        let mut seen = FxHashSet::from_iter([material]);
        let mut visited = 0;
        while let Some(&entity) = parts.get(visited) {
            for (attribute, field) in self.named_fields(entity) {
                if PARTS.contains(&attribute) {
                    parts.extend(self.targets(field).filter(|&part| seen.insert(part)));
                }
            }
            visited += 1;
        }
        parts
    }

    fn named_fields(&self, entity: Entity) -> impl Iterator<Item = (&'static str, Field<'_>)> {
        let attributes = self.class(entity).attributes();
        let names = attributes.into_iter().map(|attribute| attribute.name);
        names.zip(self.arguments(entity).items())
    }

    /// Every name and category in one of [`Model::materials`], those of the materials proper first.
    pub fn material_names(&self, material: Entity) -> Vec<Cow<'_, str>> {
        let mut ranked = Vec::new();
        for part in self.material_parts(material) {
            let is_container = self.class(part).name != "IfcMaterial";
            for (attribute, field) in self.named_fields(part) {
                if let Some(place) = NAMES.iter().position(|name| *name == attribute)
                    && !field.is_empty()
                {
                    ranked.push(((place, is_container), field));
                }
            }
        }
        ranked.sort_by_key(|&(rank, _)| rank);
        let mut seen = FxHashSet::default();
        let fields = ranked.into_iter().map(|(_, field)| field);
        fields
            .filter(|&field| seen.insert(field))
            .filter_map(Field::text)
            .collect()
    }
}
