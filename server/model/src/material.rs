//! An element's materials, through usages, sets and lists.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use crate::{Entity, Field, Link, Model};

/// The attributes that lead from a usage, set, list, layer, profile or constituent toward its materials.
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

const NAMES: [&str; 3] = ["Name", "Category", "LayerSetName"];

impl Model {
    /// What is associated with an element as its material, or else with its type.
    #[inline]
    pub fn materials(&self, element: Entity) -> impl Iterator<Item = Entity> + Clone {
        let has_own = self.linked(element, Link::Material).next().is_some();
        self.linked(
            if has_own {
                element
            } else {
                self.type_of(element).unwrap_or(element)
            },
            Link::Material,
        )
    }

    /// One of [`Model::materials`] with all that it leads to: its sets, layers, profiles and materials proper.
    pub fn material_parts(&self, material: Entity) -> Vec<Entity> {
        let (mut parts, mut seen, mut next) = (vec![material], FxHashSet::from_iter([material]), 0);
        while let Some(&entity) = parts.get(next) {
            for (_, field) in self
                .named_fields(entity)
                .filter(|(name, _)| PARTS.contains(name))
            {
                parts.extend(self.targets(field).filter(|&part| seen.insert(part)));
            }
            next += 1;
        }
        parts
    }

    fn named_fields(&self, entity: Entity) -> impl Iterator<Item = (&'static str, Field<'_>)> {
        let names = self
            .class(entity)
            .attributes()
            .into_iter()
            .map(|attribute| attribute.name);
        names.zip(self.arguments(entity).items())
    }

    /// Every name and category in one of [`Model::materials`], those of the materials proper first.
    pub fn material_names(&self, material: Entity) -> Vec<Cow<'_, str>> {
        let mut names = Vec::new();
        for part in self.material_parts(material) {
            let is_part = self.class(part).name != "IfcMaterial";
            for (attribute, field) in self
                .named_fields(part)
                .filter(|(_, field)| !field.is_empty())
            {
                names.extend(
                    NAMES
                        .iter()
                        .position(|name| *name == attribute)
                        .map(|rank| (rank, is_part, field)),
                );
            }
        }
        names.sort_by_key(|&(rank, is_part, _)| (rank, is_part));
        let mut distinct = FxHashSet::default();
        names
            .into_iter()
            .filter(|&(.., field)| distinct.insert(field))
            .filter_map(|(.., field)| field.text())
            .collect()
    }
}
