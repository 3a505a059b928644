use std::borrow::Cow;

use rustc_hash::FxHashSet;

use crate::{Entity, Link, Model};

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
        self.linked(if has_own { element } else { self.type_of(element).unwrap_or(element) }, Link::Material)
    }

    /// Every name and category in one of [`Model::materials`], those of the materials proper first.
    pub fn material_names(&self, material: Entity) -> Vec<Cow<'_, str>> {
        let (mut all, mut seen, mut next) = (vec![material], FxHashSet::from_iter([material]), 0);
        let mut names = Vec::new();
        while let Some(&entity) = all.get(next) {
            let class = self.class(entity);
            for (attribute, field) in class.attributes().into_iter().zip(self.arguments(entity).items()) {
                if PARTS.contains(&attribute.name) {
                    all.extend(self.targets(field).filter(|&part| seen.insert(part)));
                } else if let Some(rank) = NAMES.iter().position(|name| *name == attribute.name) {
                    names.extend((!field.is_empty()).then_some((rank, class.name != "IfcMaterial", field)));
                }
            }
            next += 1;
        }
        names.sort_by_key(|&(rank, is_part, _)| (rank, is_part));
        let mut distinct = FxHashSet::default();
        names.into_iter().filter(|&(.., field)| distinct.insert(field)).filter_map(|(.., field)| field.text()).collect()
    }
}
