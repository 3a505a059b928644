//! Takes the names of properties, and the names and members of sets, from their records.

use ids_schema::{Class, ClassId};
use rustc_hash::FxHashMap;

use super::piece::{Piece, present_family};
use super::screen::Screen;
use crate::entity::Entity;
use crate::model::{Fields, Model};
use crate::step::Field;

const PROPERTY_CLASSES: [&str; 2] = ["IfcProperty", "IfcPhysicalQuantity"];

const SET_CLASSES: [&str; 3] = [
    "IfcPropertySetDefinition",
    "IfcMaterialProperties",
    "IfcProfileProperties",
];

/// The attributes in which a set lists its members.
const MEMBER_LISTS: [&str; 4] = [
    "HasProperties",
    "Quantities",
    "Properties",
    "ExtendedProperties",
];

pub(super) struct SetReader {
    pub property_classes: Vec<ClassId>,
    pub set_classes: Vec<SetClass>,
    screen: Screen,
}

/// A class of sets, with the places of their arguments.
pub(super) struct SetClass {
    pub class: &'static Class,
    pub name: usize,
    /// A class such as `IfcDoorPanelProperties` has none, as its attributes are its members.
    pub list: Option<usize>,
}

/// The properties of one class in one piece.
#[derive(Default)]
pub(super) struct Properties<'a> {
    pub names: Names<'a>,
    /// Each with the number of its name.
    pub records: Vec<(Entity, u32)>,
    /// Those that may have an odd value.
    pub suspects: Vec<Entity>,
}

/// The sets of one class in one piece.
#[derive(Default)]
pub(super) struct ListedSets<'a> {
    pub names: Names<'a>,
    pub sets: Vec<ListedSet>,
    /// What all these sets list, set after set.
    pub members: Vec<Entity>,
}

pub(super) struct ListedSet {
    pub entity: Entity,
    /// The number of its name.
    pub name: u32,
    pub member_count: u32,
}

/// Distinct names, numbered in the order in which they were met.
/// Each thread numbers its own, so that only these are interned in turn.
pub(super) type Names<'a> = Vec<Field<'a>>;

impl SetReader {
    pub fn new(model: &Model) -> SetReader {
        let families = PROPERTY_CLASSES.map(|root| present_family(model, root));
        let all_sets = model.version.schema().families(&SET_CLASSES);
        let present = all_sets
            .classes(model.version)
            .filter(|class| !model.instances(class.id).is_empty());
        SetReader {
            property_classes: families
                .into_iter()
                .flatten()
                .map(|class| class.id)
                .collect(),
            set_classes: present.filter_map(SetClass::of).collect(),
            screen: Screen::new(model),
        }
    }

    /// One for each of `property_classes`.
    pub fn properties<'a>(&self, piece: &Piece<'a>) -> Vec<Properties<'a>> {
        let read = |&class| self.read_properties(piece.model, piece.instances(class));
        self.property_classes.iter().map(read).collect()
    }

    /// One for each of `set_classes`.
    pub fn sets<'a>(&self, piece: &Piece<'a>) -> Vec<ListedSets<'a>> {
        let read = |class: &SetClass| class.read(piece);
        self.set_classes.iter().map(read).collect()
    }

    fn read_properties<'a>(&self, model: &'a Model, records: &[Entity]) -> Properties<'a> {
        let mut found = Properties::default();
        let mut numbers = FxHashMap::default();
        found.records.reserve_exact(records.len());
        for &record in records {
            let name = number_of(model.field(record, 0), &mut found.names, &mut numbers);
            found.records.push((record, name));
            if !self.screen.is_plain(model, record) {
                found.suspects.push(record);
            }
        }
        found.names.shrink_to_fit();
        found
    }
}

impl SetClass {
    fn of(class: &'static Class) -> Option<SetClass> {
        let list = MEMBER_LISTS.iter().find_map(|list| class.attribute(list));
        Some(SetClass {
            class,
            name: class.attribute("Name")?.index,
            list: list.map(|list| list.index),
        })
    }

    fn read<'a>(&self, piece: &Piece<'a>) -> ListedSets<'a> {
        let (model, records) = (piece.model, piece.instances(self.class.id));
        let mut found = ListedSets::default();
        let Some(list) = self.list else {
            return found;
        };
        let mut numbers = FxHashMap::default();
        found.sets.reserve_exact(records.len());
        for &entity in records {
            let fields = Fields::of(model, entity);
            let start = found.members.len();
            found.members.extend(model.targets(fields.at(list)));
            found.sets.push(ListedSet {
                entity,
                name: number_of(fields.at(self.name), &mut found.names, &mut numbers),
                member_count: (found.members.len() - start) as u32,
            });
        }
        found.members.shrink_to_fit();
        found
    }
}

#[inline]
fn number_of<'a>(
    name: Field<'a>,
    names: &mut Names<'a>,
    numbers: &mut FxHashMap<Field<'a>, u32>,
) -> u32 {
    *numbers.entry(name).or_insert_with(|| {
        names.push(name);
        names.len() as u32 - 1
    })
}
