//! Finds where a topic's elements lie, and what lies around them.

use glam::DVec3;
use ids_model::{Entity, Layout, Place};
use ids_schema::{Class, Version};
use rustc_hash::FxHashMap;

use super::bounds::Bounds;
use crate::extract::Structure;

/// A floor's slab and beams lie a little under the level of their storey, in metres.
const UNDER_STOREY: f64 = 0.5;

pub(super) struct Scene {
    version: Version,
    structure: Structure,
    layout: Layout,
    /// The elements that a plan shows.
    built: Vec<Entity>,
    /// Around most of those.
    pub bounds: Option<Bounds>,
    /// The levels of the storeys, from the lowest up.
    levels: Vec<f64>,
}

/// Where some elements lie.
pub(super) struct Found<'a> {
    pub places: Vec<&'a Place>,
    /// What to look at: the places, without any strays.
    pub focus: Option<Bounds>,
    /// How many of the elements have no place.
    pub missing: usize,
}

impl Scene {
    pub fn new(version: Version, mut structure: Structure, layout: Layout) -> Scene {
        let place = |&storey: &Entity| layout.place(structure.thing(storey).id);
        let storeys = structure.storeys.iter().filter_map(place);
        let mut levels: Vec<_> = storeys.map(|storey| storey.origin[2]).collect();
        levels.sort_by(f64::total_cmp);
        let mut scene = Scene {
            version,
            built: std::mem::take(&mut structure.built),
            structure,
            layout,
            bounds: None,
            levels,
        };
        if scene.surroundings().next().is_none() {
            scene.built = scene.structure.spaces.clone();
        }
        scene.bounds = Bounds::around_most(&scene.surroundings().collect::<Vec<_>>());
        scene
    }

    pub fn surroundings(&self) -> impl Iterator<Item = &Place> {
        self.built
            .iter()
            .filter_map(|&element| self.own_place(element))
    }

    pub fn class(&self, element: Entity) -> &'static Class {
        let class = self.structure.thing(element).class;
        self.version.schema().by_id(class)
    }

    /// `None` unless it is sound.
    pub fn global_id(&self, element: Entity) -> Option<&str> {
        self.structure.thing(element).global_id.as_deref()
    }

    pub fn members(&self, element: Entity) -> &[Entity] {
        self.structure.members(element)
    }

    /// The number of the storey that a place starts in.
    pub fn storey_of(&self, place: &Place) -> usize {
        let bottom = Bounds::of(place).low.z + UNDER_STOREY;
        self.levels.partition_point(|&level| level <= bottom)
    }

    pub fn find(&self, elements: &[Entity]) -> Found<'_> {
        let mut search = Search::default();
        let mut missing = 0;
        for &element in elements {
            missing += usize::from(!self.search(element, 0, &mut search));
        }
        let places = search.places;
        let is_in_model = |place: &&Place| {
            self.bounds
                .is_some_and(|all| all.is_near(Bounds::of(place)))
        };
        let focus = Bounds::around(places.iter().copied().filter(is_in_model))
            .or_else(|| Bounds::around_most(&places));
        Found {
            places,
            focus,
            missing,
        }
    }

    /// From the middle of the model to the mean of the places. Two walls at a corner span the whole
    /// plan, so the box around them would not tell their side.
    pub fn offset_of(&self, found: &Found) -> DVec3 {
        let (Some(model), Some(focus)) = (self.bounds, found.focus) else {
            return DVec3::ZERO;
        };
        let all = found.places.iter().map(|place| Bounds::of(place));
        let centres: Vec<_> = all
            .filter(|&at| focus.is_near(at))
            .map(Bounds::centre)
            .collect();
        centres.iter().sum::<DVec3>() / centres.len() as f64 - model.centre()
    }

    /// What has no shape lies where its members do, or else at its placement. Says whether the
    /// element has a place.
    fn search<'s>(&'s self, element: Entity, depth: usize, search: &mut Search<'s>) -> bool {
        if let Some(&has_place) = search.seen.get(&element) {
            return has_place;
        }
        search.seen.insert(element, false);
        let mut has_place = false;
        if !self.has_shape(element) && depth < ids_model::MAX_DEPTH {
            for &member in self.members(element) {
                has_place |= self.search(member, depth + 1, search);
            }
        }
        if !has_place && let Some(place) = self.own_place(element) {
            search.places.push(place);
            has_place = true;
        }
        search.seen.insert(element, has_place);
        has_place
    }

    fn has_shape(&self, element: Entity) -> bool {
        let place = self.layout.place(self.structure.thing(element).id);
        place.is_some_and(|place| !place.outlines.is_empty())
    }

    /// With no shape, a placement at zero is an exporter's default, and that of an assembly is
    /// often far from its parts.
    fn own_place(&self, element: Entity) -> Option<&Place> {
        let place = self.layout.place(self.structure.thing(element).id)?;
        let is_by_shape = !place.outlines.is_empty();
        let has_shaped_parts = || {
            self.members(element)
                .iter()
                .any(|&part| self.has_shape(part))
        };
        (is_by_shape || (place.origin != [0.0; 3] && !has_shaped_parts())).then_some(place)
    }
}

#[derive(Default)]
struct Search<'a> {
    places: Vec<&'a Place>,
    /// Whether each element that was looked at has a place.
    seen: FxHashMap<Entity, bool>,
}
