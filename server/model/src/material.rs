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
        while let Some(&entity) = all.get(next) {
            let parts = PARTS.iter().flat_map(|part| self.targets(self.attribute(entity, part)));
            all.extend(parts.filter(|&part| seen.insert(part)));
            next += 1;
        }
        all.sort_by_key(|&entity| self.class(entity).name != "IfcMaterial");
        let texts = ["Name", "Category", "LayerSetName"]
            .iter()
            .flat_map(|name| all.iter().filter_map(|&entity| self.attribute(entity, name).text()));
        let mut distinct = FxHashSet::default();
        texts.filter(|text| !text.is_empty() && distinct.insert(text.clone())).collect()
    }
}
