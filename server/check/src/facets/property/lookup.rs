//! Finds the properties of an element that a facet names, or that come closest to its names.

use std::sync::OnceLock;

use ids_model::{Entity, Model, Property, Symbol, letter_count, resolve_ranks};
use ids_spec::Value;
use smallvec::SmallVec;

use crate::near::Wanted;

pub(super) struct Lookup<'a> {
    model: &'a Model,
    pub set: Wanted<'a>,
    pub name: Wanted<'a>,
    /// For each symbol, whether it is a wanted set's name.
    sets: Vec<bool>,
    /// A model often lacks a whole set, and then no element need be searched for it.
    has_any_set: bool,
    /// For each symbol, whether it is a wanted property's name.
    names: Vec<bool>,
    /// For each symbol, whether it is the property's name or another spelling of it.
    /// It is `None` if the model has neither.
    names_alike: OnceLock<Option<Vec<bool>>>,
    materials_may_have_it: OnceLock<bool>,
}

/// An element's properties that the names match, each with its set.
#[derive(Default)]
pub(super) struct Matches {
    pub properties: SmallVec<[(Symbol, Property); 2]>,
    /// The matching sets, with or without such a property.
    pub sets: SmallVec<[Symbol; 4]>,
}

impl<'a> Lookup<'a> {
    pub fn new(model: &'a Model, facet: &'a ids_spec::Property) -> Lookup<'a> {
        let mark_symbols = |wanted: &Value| -> Vec<bool> {
            let symbols = model.symbols().iter();
            symbols.map(|symbol| wanted.matches_text(symbol)).collect()
        };
        let sets = mark_symbols(&facet.set);
        Lookup {
            model,
            set: Wanted::new(&facet.set),
            name: Wanted::new(&facet.name),
            has_any_set: sets.contains(&true),
            sets,
            names: mark_symbols(&facet.name),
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
        if !self.has_any_set {
            return Matches::default();
        }
        let mut ranked = SmallVec::<[_; 2]>::new();
        let mut sets = SmallVec::new();
        let all_sets = self.model.ranked_sets_of(element);
        for (set, rank) in all_sets.filter(|(set, _)| self.is_set(set.name)) {
            sets.push(set.name);
            let members = self.model.members(set).iter();
            for &property in members.filter(|property| self.is_name(property.name)) {
                ranked.push((set.name, property, rank));
            }
        }
        if sets.len() > 1 {
            sets.sort_unstable();
            sets.dedup();
        }
        let mut properties = SmallVec::new();
        // Nearly always there is at most one property, which needs no ranking.
        match ranked[..] {
            [] => {}
            [(set, property, _)] => properties.push((set, property)),
            _ => properties.extend(resolve_ranks(&mut ranked)),
        }
        Matches { properties, sets }
    }

    /// The property that is most like the wanted one.
    /// The right set counts most, then the right name, and then being the element's own.
    pub fn most_alike(&self, element: Entity) -> Option<(Symbol, Property)> {
        let names_alike = self.names_alike()?;
        let mut best = None;
        for (set, rank) in self.model.ranked_sets_of(element) {
            let members = self.model.members(set).iter();
            for &property in members.filter(|property| names_alike[property.name.0 as usize]) {
                let merit = (self.is_set(set.name), self.is_name(property.name), rank);
                if best.is_none_or(|(best_merit, _)| merit > best_merit) {
                    best = Some((merit, (set.name, property)));
                }
            }
        }
        best.map(|(_, found)| found)
    }

    fn names_alike(&self) -> Option<&[bool]> {
        self.names_alike
            .get_or_init(|| self.mark_alike())
            .as_deref()
    }

    /// Marks the wanted names, also with a slip in them or in another code page.
    fn mark_alike(&self) -> Option<Vec<bool>> {
        let model = self.model;
        let options = self.name.options.iter();
        let wanted_lengths: Vec<_> = options.map(|it| letter_count(&it.text)).collect();
        // A slip or a look-alike hardly changes a name's length, which rules out most names.
        let is_near = |length: usize| wanted_lengths.iter().any(|it| it.abs_diff(length) <= 1);
        let mut marks = self.names.clone();
        let symbols = model.symbols().iter().zip(model.symbol_lengths());
        for (mark, (symbol, &length)) in marks.iter_mut().zip(symbols) {
            *mark = *mark
                || (is_near(length) && self.name.is_misspelt_as(symbol))
                || (model.has_guessed_texts() && self.name.doubt_about(model, symbol).is_some());
        }
        marks.contains(&true).then_some(marks)
    }

    /// The element's materials, or none if no material of the model has such a property.
    pub fn materials_to_search(&self, element: Entity) -> SmallVec<[Entity; 2]> {
        let any_material_has_it = || {
            let definitions = self.model.family("IfcMaterialDefinition");
            let mut materials = definitions.chain(self.model.family("IfcMaterial"));
            materials.any(|material| !self.matches(material).properties.is_empty())
        };
        if !self.materials_may_have_it.get_or_init(any_material_has_it) {
            return SmallVec::new();
        }
        self.model.materials(element).collect()
    }

    pub fn may_find_odd_values(&self) -> bool {
        let mut symbols = (0..self.names.len() as u32).map(Symbol);
        symbols.any(|symbol| self.is_name(symbol) && self.model.has_odd_values(symbol))
    }
}
