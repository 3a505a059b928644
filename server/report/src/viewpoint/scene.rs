//! Finds where a topic's elements lie, and what lies around them.

use std::collections::HashMap;

use glam::DVec3;
use ids_model::{Entity, Layout, Link, Model, Place};
use ids_schema::Relation;

use super::bounds::Bounds;

/// A floor's slab and beams lie a little under the level of their storey, in metres.
const UNDER_STOREY: f64 = 0.5;

pub(super) struct Scene<'a> {
    pub model: &'a Model,
    layout: Layout,
    /// The occurrences of each type, and what each whole, group or storey holds.
    members: HashMap<Entity, Vec<Entity>>,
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

impl<'a> Scene<'a> {
    pub fn new(model: &'a Model, layout: Layout) -> Scene<'a> {
        let is_built = |&element: &Entity| !model.class(element).is_a("IfcFeatureElement");
        let place = |entity| layout.place(model.id(entity));
        let storeys = model.family("IfcBuildingStorey").filter_map(place);
        let mut levels: Vec<_> = storeys.map(|storey| storey.origin[2]).collect();
        levels.sort_by(f64::total_cmp);
        let mut scene = Scene {
            model,
            layout,
            members: members(model),
            built: model.family("IfcElement").filter(is_built).collect(),
            bounds: None,
            levels,
        };
        if scene.surroundings().next().is_none() {
            scene.built = model.family("IfcSpace").collect();
        }
        scene.bounds = Bounds::around_most(&scene.surroundings().collect::<Vec<_>>());
        scene
    }

    pub fn surroundings(&self) -> impl Iterator<Item = &Place> {
        self.built
            .iter()
            .filter_map(|&element| self.own_place(element))
    }

    pub fn members(&self, entity: Entity) -> &[Entity] {
        self.members.get(&entity).map_or(&[], Vec::as_slice)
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
    /// entity has a place.
    fn search<'s>(&'s self, entity: Entity, depth: usize, search: &mut Search<'s>) -> bool {
        if let Some(&has_place) = search.seen.get(&entity) {
            return has_place;
        }
        search.seen.insert(entity, false);
        let mut has_place = false;
        if !self.has_shape(entity) && depth < ids_model::MAX_DEPTH {
            for &member in self.members(entity) {
                has_place |= self.search(member, depth + 1, search);
            }
        }
        if !has_place && let Some(place) = self.own_place(entity) {
            search.places.push(place);
            has_place = true;
        }
        search.seen.insert(entity, has_place);
        has_place
    }

    fn has_shape(&self, entity: Entity) -> bool {
        let place = self.layout.place(self.model.id(entity));
        place.is_some_and(|place| !place.outlines.is_empty())
    }

    /// With no shape, a placement at zero is an exporter's default, and that of an assembly is
    /// often far from its parts.
    fn own_place(&self, entity: Entity) -> Option<&Place> {
        let place = self.layout.place(self.model.id(entity))?;
        let is_by_shape = !place.outlines.is_empty();
        let has_shaped_parts = || {
            self.members(entity)
                .iter()
                .any(|&part| self.has_shape(part))
        };
        (is_by_shape || (place.origin != [0.0; 3] && !has_shaped_parts())).then_some(place)
    }
}

#[derive(Default)]
struct Search<'a> {
    places: Vec<&'a Place>,
    /// Whether each entity that was looked at has a place.
    seen: HashMap<Entity, bool>,
}

fn members(model: &Model) -> HashMap<Entity, Vec<Entity>> {
    let mut members = HashMap::<_, Vec<_>>::new();
    // A port is nested in its element, but is no part of its shape.
    let is_no_port = |&member: &Entity| !model.class(member).is_a("IfcPort");
    for member in model.family("IfcObjectDefinition").filter(is_no_port) {
        for &(link, holder) in model.links(member) {
            let is_held = matches!(link, Link::Type | Link::Whole(_));
            if is_held && link != Link::Whole(Relation::VoidsFills) {
                members.entry(holder).or_default().push(member);
            }
        }
    }
    members
}
