//! Makes the viewpoints of one model's topics, and words them as BCF's `VisualizationInfo`.

use std::collections::BTreeSet;
use std::io;

use glam::DVec3;
use ids_check::Failures;
use ids_model::{Entity, Layout};
use uuid::Uuid;

use super::camera::{Camera, FIELD_OF_VIEW};
use super::picture::Pictures;
use super::scene::Scene;
use crate::extract::Extract;
use crate::spool::{Spool, Stored};
use crate::xml::Tag;

/// Without opacity, as tools disagree on which end of the number that goes.
const RED: &str = "E53935";

pub(crate) struct Viewpoints {
    scene: Scene,
    pictures: Pictures,
}

pub(crate) struct Viewpoint {
    pub id: Uuid,
    pub visualization: Stored,
    pub png: Stored,
    pub selected: usize,
    /// How many of its elements the camera and the picture leave out, as they have no place.
    pub missing: usize,
}

impl Viewpoints {
    pub fn new(model: &Extract, layout: Layout) -> io::Result<Viewpoints> {
        let structure = model.details.structure()?;
        Ok(Viewpoints {
            scene: Scene::new(model.provenance.version, structure, layout),
            pictures: Pictures::default(),
        })
    }

    /// At least one of the elements must have a sound GlobalId.
    pub fn of(&mut self, topic: Uuid, failures: &Failures, spool: &Spool) -> io::Result<Viewpoint> {
        let mut elements: Vec<_> = failures.elements().collect();
        elements.sort_unstable();
        elements.dedup();

        let scene = &self.scene;
        let found = scene.find(&elements);
        let target = found.focus.or(scene.bounds).unwrap_or_default();
        let camera = Camera::aimed_at(target, scene.offset_of(&found));
        let content = Tag::new("VisualizationInfo")
            .children([components(scene, &elements), perspective(&camera)]);

        // In BCF a viewpoint never changes, so another content must have another id.
        let mut text = Vec::new();
        content.write_document(&mut text)?;
        let id = Uuid::new_v5(&topic, &text);
        text.clear();
        content.with("Guid", id).write_document(&mut text)?;
        Ok(Viewpoint {
            id,
            visualization: spool.store(text),
            png: spool.store(self.pictures.png(scene, &found)?),
            selected: elements.len(),
            missing: found.missing,
        })
    }
}

fn components(scene: &Scene, elements: &[Entity]) -> Tag {
    // A type or an assembly has no shape to colour.
    let mut coloured = elements.to_vec();
    for &element in elements {
        let class = scene.class(element);
        if class.is_a("IfcTypeObject") || class.is_a("IfcElement") {
            coloured.extend(scene.members(element));
        }
    }
    // Tools hide spaces and openings unless they are asked to show them.
    let has = |class| {
        coloured
            .iter()
            .any(|&element| scene.class(element).is_a(class))
    };
    let (has_spaces, has_openings) = (has("IfcSpace"), has("IfcOpeningElement"));
    let hints = (has_spaces || has_openings).then(|| {
        Tag::new("ViewSetupHints")
            .with("SpacesVisible", has_spaces)
            .with("OpeningsVisible", has_openings)
    });
    let colour = Tag::new("Color")
        .with("Color", RED)
        .children(listed(scene, &coloured));
    Tag::new("Components").children(hints).children([
        Tag::new("Selection").children(listed(scene, elements)),
        Tag::new("Visibility").with("DefaultVisibility", true),
        Tag::new("Coloring").children([colour]),
    ])
}

fn listed(scene: &Scene, elements: &[Entity]) -> impl Iterator<Item = Tag> {
    let sound: BTreeSet<_> = (elements.iter())
        .filter_map(|&element| scene.global_id(element))
        .collect();
    sound
        .into_iter()
        .map(|id| Tag::new("Component").with("IfcGuid", id))
}

fn perspective(camera: &Camera) -> Tag {
    let vector = |name, vector: DVec3, decimals: usize| {
        let axes = [("X", vector.x), ("Y", vector.y), ("Z", vector.z)];
        let numbers = axes.map(|(axis, value)| Tag::new(axis).text(format!("{value:.decimals$}")));
        Tag::new(name).children(numbers)
    };
    Tag::new("PerspectiveCamera").children([
        vector("CameraViewPoint", camera.position, 3),
        vector("CameraDirection", camera.direction, 6),
        vector("CameraUpVector", camera.up, 6),
        Tag::new("FieldOfView").text(FIELD_OF_VIEW),
    ])
}
