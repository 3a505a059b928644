//! Finds the properties of an element that a facet names, or that come closest to its names.

use std::sync::OnceLock;

use ids_model::{Entity, Model, Property, Symbol, resolve_ranks};
use smallvec::SmallVec;

use crate::near::Wanted;

pub(super) struct Lookup<'a> {
    model: &'a Model,
    pub set: Wanted<'a>,
    pub name: Wanted<'a>,
    /// By symbol.
    sets: Vec<bool>,
    names: Vec<bool>,
    /// By symbol: whether it is the property's name or another spelling of it. `None` if the model has neither.
    names_alike: OnceLock<Option<Vec<bool>>>,
    materials_may_have_it: OnceLock<bool>,
}

/// An element's properties that the names match, each with its set.
pub(super) struct Matches {
    pub properties: SmallVec<[(Symbol, Property); 2]>,
    /// The matching sets, with or without such a property.
    pub sets: SmallVec<[Symbol; 4]>,
}

impl<'a> Lookup<'a> {
    pub fn new(model: &'a Model, facet: &'a ids_spec::Property) -> Lookup<'a> {
        let [sets, names] = [&facet.set, &facet.name].map(|wanted| {
            model
                .symbols()
                .iter()
                .map(|symbol| wanted.matches_text(symbol))
                .collect()
        });
        Lookup {
            model,
            set: Wanted::new(&facet.set),
            name: Wanted::new(&facet.name),
            sets,
            names,
            names_alike: OnceLock::new(),
            materials_may_have_it: OnceLock::new(),
        }
    }

    pub fn is_set(&self, symbol: Symbol) -> bool {
        self.sets[symbol.0 as usize]
    }

    pub fn is_name(&self, symbol: Symbol) -> bool {
        self.names[symbol.0 as usize]
    }

    #[inline]
    pub fn matches(&self, element: Entity) -> Matches {
        let (mut ranked, mut sets) = (SmallVec::<[_; 2]>::new(), SmallVec::new());
        for (set, rank) in self
            .model
            .ranked_sets_of(element)
            .filter(|(set, _)| self.is_set(set.name))
        {
            sets.push(set.name);
            for &property in self
                .model
                .members(set)
                .iter()
                .filter(|property| self.is_name(property.name))
            {
                ranked.push((set.name, property, rank));
            }
        }
        if sets.len() > 1 {
            sets.sort_unstable();
            sets.dedup();
        }
        let mut properties = SmallVec::new();
        match ranked[..] {
            [] => {}
            [(set, only, _)] => properties.push((set, only)),
            _ => properties.extend(resolve_ranks(&mut ranked)),
        }
        Matches { properties, sets }
    }

    /// The property most like the wanted one: best in the right set, then with the right name, then the element's own.
    pub fn most_alike(&self, element: Entity) -> Option<(Symbol, Property)> {
        let names_alike = self.names_alike()?;
        let mut best = None;
        for (set, rank) in self.model.ranked_sets_of(element) {
            for &property in self
                .model
                .members(set)
                .iter()
                .filter(|property| names_alike[property.name.0 as usize])
            {
                let merit = (self.is_set(set.name), self.is_name(property.name), rank);
                if best.is_none_or(|(best_merit, _)| merit > best_merit) {
                    best = Some((merit, (set.name, property)));
                }
            }
        }
        best.map(|(_, found)| found)
    }

    fn names_alike(&self) -> Option<&[bool]> {
        let letters = |name: &str| {
            name.chars()
                .filter(|character| character.is_alphanumeric())
                .count()
        };
        let is_alike = |(symbol, &is_name): (&String, &bool)| {
            // A slip or a look-alike hardly changes a name's length, which rules out most names cheaply.
            let length = letters(symbol);
            let is_of_length = self
                .name
                .options
                .iter()
                .any(|option| letters(&option.text).abs_diff(length) <= 1);
            let is_misspelt = || {
                self.name.slight_difference(symbol).is_some()
                    || self.name.other_spelling(symbol).is_some()
            };
            is_name
                || (is_of_length && is_misspelt())
                || self.name.doubt_about(self.model, symbol).is_some()
        };
        let mark_all = || {
            let marks: Vec<_> = self
                .model
                .symbols()
                .iter()
                .zip(&self.names)
                .map(is_alike)
                .collect();
            marks.contains(&true).then_some(marks)
        };
        self.names_alike.get_or_init(mark_all).as_deref()
    }

    /// The element's materials, or none if no material of the model has such a property.
    pub fn materials_to_search(&self, element: Entity) -> SmallVec<[Entity; 2]> {
        let has_it = |material| !self.matches(material).properties.is_empty();
        let any_has_it = || {
            self.model
                .family("IfcMaterialDefinition")
                .chain(self.model.family("IfcMaterial"))
                .any(has_it)
        };
        match self.materials_may_have_it.get_or_init(any_has_it) {
            true => self.model.materials(element).collect(),
            false => SmallVec::new(),
        }
    }

    pub fn may_find_odd_values(&self) -> bool {
        (0..)
            .zip(&self.names)
            .any(|(symbol, &is_name)| is_name && self.model.has_odd_values(Symbol(symbol)))
    }
}
