//! Merges the requirements of a specification, so that repeated rows become one list of values.

use ids_sheet::Cell;
use rustc_hash::{FxHashMap, FxHashSet};

use super::key::{Key, Shapes};
use super::syntax::{self, restriction_in};
use crate::cells;
use crate::draft::Part;
use crate::layouts::written::{Kind, Slot, Written};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

#[derive(Clone)]
pub(super) struct Requirement<'a> {
    pub written: Written<'a>,
    /// The values that other rows allow too.
    pub more_options: Vec<Cell<'a>>,
    pub key: Key<'a>,
}

#[derive(Default)]
pub(super) struct Requirements<'a> {
    pub all: Vec<Requirement<'a>>,
    places: FxHashMap<Key<'a>, usize>,
    shapes: Shapes,
}

impl<'a> Requirement<'a> {
    pub fn new(written: Written<'a>, notes: &mut Notes) -> Option<Requirement<'a>> {
        let has = |slot: Slot| written[slot].is_some();
        let is_whole = has(Slot::Name) && (has(Slot::Set) || written.kind != Kind::Property);
        let is_heading =
            has(Slot::Set) && ![Slot::Name, Slot::Type, Slot::Value].into_iter().any(has);
        if !is_whole && !is_heading {
            // Reading it says what is missing, before another row can hide the gap.
            written.read(&[], syntax::value, notes);
            return None;
        }
        let mut key = Key::of(&written);
        if let Some(cell) = written[Slot::Cardinality].filter(|_| is_whole) {
            key.cardinality = cells::cardinality(cell, notes)?.value;
        }
        let mut requirement = Requirement {
            key,
            written,
            more_options: Vec::new(),
        };
        if requirement.lists_options() {
            requirement.key = requirement.key.with_any_options();
        }
        Some(requirement)
    }

    /// Only the plain values of properties and attributes add up to a list.
    pub fn lists_options(&self) -> bool {
        self.value().is_some() && self.restriction().is_none()
    }

    pub fn options(&self) -> impl Iterator<Item = Cell<'a>> {
        let first = self.written[Slot::Value].into_iter();
        first.chain(self.more_options.iter().copied())
    }

    pub fn value(&self) -> Option<Cell<'a>> {
        let has_values = matches!(self.written.kind, Kind::Property | Kind::Attribute);
        self.written[Slot::Value].filter(|_| has_values)
    }

    pub fn restriction(&self) -> Option<Part> {
        Some(restriction_in(self.value()?)?.0)
    }

    /// Takes in one that says the same or more.
    fn absorb(&mut self, other: &Requirement<'a>, notes: &mut Notes) {
        let mut incoming = other.written;
        if self.lists_options() {
            self.more_options.extend(other.options());
            incoming[Slot::Value] = None;
        } else {
            self.more_options.clone_from(&other.more_options);
        }
        if let Some(old) = self.written[Slot::Instructions]
            && let Some(new) = incoming[Slot::Instructions].filter(|new| new.text != old.text)
        {
            notes.unused(old.address, sentences::description_replaced(new.address));
        }
        for (own, new) in self.written.cells.iter_mut().zip(incoming.cells) {
            if new.is_some_and(|new| own.is_none_or(|own| own.text != new.text)) {
                *own = new;
            }
        }
        self.key = other.key;
    }
}

/// Leaves out those that another one spells out further, such as the heading of a property set.
pub(super) fn drop_vaguer(requirements: &mut Vec<Requirement>, is_entity_based: bool) {
    let adds_nothing = |it: &Requirement| it.value().or(it.written[Slot::Instructions]).is_none();
    let mut shapes = Shapes::default();
    for requirement in requirements.iter().filter(|it| adds_nothing(it)) {
        shapes.add(&requirement.key);
    }
    let mut vaguer = FxHashSet::default();
    for requirement in requirements.iter() {
        // Then a row with no value may be for other elements, which the restriction must spare.
        let key = match is_entity_based && requirement.restriction().is_some() {
            true => requirement.key.without_value(),
            false => requirement.key,
        };
        vaguer.extend(key.vaguer(shapes));
    }
    requirements.retain(|it| !(adds_nothing(it) && vaguer.contains(&it.key)));
}

impl<'a> Requirements<'a> {
    pub fn add(&mut self, new: &Requirement<'a>, notes: &mut Notes) {
        let shapes = match new.restriction() {
            Some(_) => Shapes::default(),
            None => self.shapes,
        };
        let keys = new.key.vaguer(shapes).chain([new.key]);
        let earliest = keys.filter_map(|key| self.places.get(&key).copied()).min();
        let place = earliest.unwrap_or(self.all.len());
        match self.all.get_mut(place) {
            Some(old) if old.key == new.key => return old.absorb(new, notes),
            Some(old) => {
                self.places.remove(&old.key);
                old.absorb(new, notes);
            }
            None => self.all.push(new.clone()),
        }
        self.places.insert(new.key, place);
        self.shapes.add(&new.key);
    }
}
