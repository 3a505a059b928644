//! Merges the requirements of a specification, so that repeated rows become one list of values.

use ids_sheet::Cell;
use rustc_hash::{FxHashMap, FxHashSet};

use super::key::{Key, Shapes};
use super::syntax::{self, restriction};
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
        let is_plain = |cell| syntax::items(cell).all(|item| restriction(item.text).is_none());
        self.value().is_some_and(is_plain)
    }

    pub fn options(&self) -> impl Iterator<Item = Cell<'a>> {
        let first = self.written[Slot::Value].into_iter();
        first.chain(self.more_options.iter().copied())
    }

    fn value(&self) -> Option<Cell<'a>> {
        let has_values = matches!(self.written.kind, Kind::Property | Kind::Attribute);
        self.written[Slot::Value].filter(|_| has_values)
    }

    fn restriction(&self) -> Option<Part> {
        Some(restriction(self.value()?.text)?.0)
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
        if let (Some(old), Some(new)) = (
            self.written[Slot::Instructions],
            incoming[Slot::Instructions],
        ) && old.text != new.text
        {
            notes.unused(old.address, sentences::description_replaced(new.address));
        }
        if self.written[Slot::Name].is_none() {
            self.written = incoming;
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
pub(super) fn drop_vaguer(requirements: &mut Vec<Requirement>) {
    let adds_nothing = |it: &Requirement| it.value().or(it.written[Slot::Instructions]).is_none();
    let mut shapes = Shapes::default();
    for requirement in requirements.iter().filter(|it| adds_nothing(it)) {
        shapes.add(&requirement.key);
    }
    let vaguer = requirements.iter().flat_map(|it| it.key.vaguer(shapes));
    let vaguer: FxHashSet<_> = vaguer.collect();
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

    /// Deals with a pattern or a bound for which another row has other values, as no list can hold
    /// it. Nothing may be added afterwards.
    pub fn settle_clashes(&mut self, is_entity_based: bool, notes: &mut Notes) {
        let mut rivals: FxHashMap<_, Vec<&Requirement>> = FxHashMap::default();
        for restricted in self.all.iter().filter(|it| it.restriction().is_some()) {
            rivals.entry(restricted.key.without_value()).or_default();
        }
        if rivals.is_empty() {
            return;
        }
        for requirement in &self.all {
            let group = rivals.entry(requirement.key.without_value());
            group.and_modify(|group| group.push(requirement));
        }
        let mut dropped = FxHashSet::default();
        for group in rivals.into_values() {
            let row_of = |it: &Requirement| it.value().map(|cell| cell.address.row);
            if group.iter().all(|it| row_of(it) == row_of(group[0])) {
                continue;
            }
            let is_bound = |it: &&&Requirement| matches!(it.restriction(), Some(Part::Bound(_)));
            let valued = group.iter().filter(|it| it.value().is_some());
            let is_clear = valued.clone().count() == 1 || valued.clone().all(|it| is_bound(&it));
            for restricted in valued.filter(|it| it.restriction().is_some()) {
                let place = restricted.value().map(|it| it.address).unwrap_or_default();
                if is_entity_based {
                    notes.ambiguous(place, sentences::RESTRICTION_DROPPED);
                    dropped.insert(restricted.key);
                } else if !is_clear {
                    notes.ambiguous(place, sentences::RESTRICTION_AS_WELL);
                }
            }
        }
        if !dropped.is_empty() {
            self.drop_values_of(&dropped, notes);
        }
    }

    fn drop_values_of(&mut self, keys: &FxHashSet<Key<'a>>, notes: &mut Notes) {
        let mut all = std::mem::take(self).all;
        for requirement in all.iter_mut().filter(|it| keys.contains(&it.key)) {
            requirement.written[Slot::Value] = None;
            requirement.key = requirement.key.without_value();
        }
        drop_vaguer(&mut all);
        for requirement in &all {
            self.add(requirement, notes);
        }
    }
}
