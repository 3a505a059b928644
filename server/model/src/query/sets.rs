//! An element's sets and properties, merged with those of its type.
//!
//! Two properties of one owner that have the same set name and name are called twins.

use std::cmp::Reverse;

use crate::entity::Entity;
use crate::index::links::Link;
use crate::index::sets::{Property, SeenNames, Set, Symbol};
use crate::model::Model;

/// Of two properties with one set name and name, that of the higher rank counts.
/// With equal ranks, both do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    is_own: bool,
    overrides: bool,
}

/// Keeps the properties that count among those with one set name and name, and sorts
/// them by these names.
pub fn resolve_ranks(
    ranked: &mut [(Symbol, Property, Rank)],
) -> impl Iterator<Item = (Symbol, Property)> {
    ranked.sort_unstable_by_key(|&(set, property, rank)| {
        (set, property.name, Reverse(rank), property.entity)
    });
    let names = |&(set, property, _): &(Symbol, Property, Rank)| (set, property.name);
    let groups = ranked.chunk_by(move |left, right| names(left) == names(right));
    groups.flat_map(|namesakes| {
        let (.., highest) = namesakes[0];
        let counting = namesakes
            .iter()
            .take_while(move |(.., rank)| *rank == highest);
        counting.map(|&(set, property, _)| (set, property))
    })
}

/// How many letters and digits a name has.
pub fn letter_count(name: &str) -> usize {
    name.chars().filter(|it| it.is_alphanumeric()).count()
}

impl Model {
    /// Every name of a set or a property.
    pub fn symbols(&self) -> &[String] {
        &self.sets.symbols
    }

    /// The [`letter_count`] of each symbol.
    pub fn symbol_lengths(&self) -> &[usize] {
        let count_all = || self.symbols().iter().map(|it| letter_count(it)).collect();
        self.sets.symbol_lengths.get_or_init(count_all)
    }

    pub fn symbol(&self, symbol: Symbol) -> &str {
        &self.sets.symbols[symbol.0 as usize]
    }

    /// An element's sets, those of its type first.
    #[inline]
    pub fn sets_of(&self, element: Entity) -> impl Iterator<Item = &Set> + Clone {
        self.ranked_sets_of(element).map(|(set, _)| set)
    }

    /// The same sets as [`Model::sets_of`], each with the rank that its properties have.
    #[inline]
    pub fn ranked_sets_of(&self, element: Entity) -> impl Iterator<Item = (&Set, Rank)> + Clone {
        let element_type = self.type_of(element);
        let ranked = |owner: Option<Entity>| {
            let is_own = owner == Some(element);
            let links = owner.map_or(&[][..], |owner| self.links(owner));
            self.sets_among(links).map(move |set| {
                let overrides = set.overrides;
                (set, Rank { is_own, overrides })
            })
        };
        ranked(element_type).chain(ranked(Some(element)))
    }

    #[inline]
    fn sets_among<'a>(
        &'a self,
        links: &'a [(Link, Entity)],
    ) -> impl Iterator<Item = &'a Set> + Clone {
        let to_sets = links.iter().filter(|(link, _)| *link == Link::PropertySet);
        to_sets.filter_map(|&(_, entity)| self.sets.as_set(entity))
    }

    #[inline]
    pub fn members(&self, set: &Set) -> &[Property] {
        &self.sets.members[set.members.start as usize..set.members.end as usize]
    }

    /// The properties that count for an element, with the names of their sets.
    /// Twins that say the same stand once.
    pub fn properties(&self, element: Entity) -> Vec<(Symbol, Property)> {
        self.properties_in(self.ranked_sets_of(element))
    }

    /// The same, without those of its type.
    pub(crate) fn own_properties(&self, owner: Entity) -> Vec<(Symbol, Property)> {
        self.properties_in(self.ranked_sets_of(owner).filter(|(_, rank)| rank.is_own))
    }

    fn properties_in<'a>(
        &self,
        sets: impl Iterator<Item = (&'a Set, Rank)>,
    ) -> Vec<(Symbol, Property)> {
        let mut ranked = Vec::new();
        for (set, rank) in sets {
            let members = self.members(set).iter();
            ranked.extend(members.map(|&property| (set.name, property, rank)));
        }
        let mut properties: Vec<_> = resolve_ranks(&mut ranked).collect();
        properties
            .dedup_by_key(|(set, property)| (*set, property.name, self.arguments(property.entity)));
        properties
    }

    /// Whether an owner's own sets may give one property twice.
    /// A wrong yes only costs a closer look.
    pub(crate) fn may_have_twins(&self, owner: Entity) -> bool {
        let mut seen = SeenNames::default();
        self.sets_among(self.links(owner))
            .any(|set| seen.may_repeat(set.name) || set.has_twins)
    }
}
