//! Property and quantity sets, with their names interned so that a check compares numbers.

use std::ops::Range;

use ids_schema::Class;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::{Entity, Field, Link, Model};

/// The name of a set or a property: an index into [`Model::symbols`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub u32);

#[derive(Clone, Debug)]
pub struct Set {
    pub name: Symbol,
    members: Range<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Property {
    pub name: Symbol,
    /// Its own record, or that of a predefined set such as `IfcDoorPanelProperties`, which has it as an attribute.
    pub entity: Entity,
}

#[derive(Default)]
pub(crate) struct Sets {
    symbols: Vec<String>,
    /// For each record: a property's name, or a set's index.
    notes: Vec<Note>,
    sets: Vec<Set>,
    members: Vec<Property>,
}

#[derive(Clone, Copy, Default)]
struct Note(u32);

impl Note {
    const IS_SET: u32 = 1 << 31;

    fn of_property(name: Symbol) -> Note {
        Note(name.0 + 1)
    }

    fn of_set(index: usize) -> Note {
        Note(index as u32 | Note::IS_SET)
    }

    fn property_name(self) -> Option<Symbol> {
        (1..Note::IS_SET).contains(&self.0).then(|| Symbol(self.0 - 1))
    }

    fn set_index(self) -> Option<usize> {
        self.0.checked_sub(Note::IS_SET).map(|index| index as usize)
    }
}

#[derive(Default)]
struct Interner<'a> {
    by_field: FxHashMap<Field<'a>, Symbol>,
    by_text: FxHashMap<String, Symbol>,
    symbols: Vec<String>,
}

impl<'a> Interner<'a> {
    fn field(&mut self, field: Field<'a>) -> Symbol {
        if let Some(&symbol) = self.by_field.get(&field) {
            return symbol;
        }
        let symbol = self.text(&field.text().unwrap_or_default());
        self.by_field.insert(field, symbol);
        symbol
    }

    fn text(&mut self, text: &str) -> Symbol {
        *self.by_text.entry(text.into()).or_insert_with(|| {
            self.symbols.push(text.into());
            Symbol(self.symbols.len() as u32 - 1)
        })
    }
}

impl Sets {
    pub fn of(model: &Model) -> Sets {
        let (mut all, mut names) =
            (Sets { notes: vec![Note::default(); model.records.len()], ..Sets::default() }, Interner::default());
        for property in model.family("IfcProperty").chain(model.family("IfcPhysicalQuantity")) {
            all.notes[property.index()] = Note::of_property(names.field(model.field(property, 0)));
        }
        let roots = ["IfcPropertySetDefinition", "IfcMaterialProperties", "IfcProfileProperties"];
        for class in model.version.schema().families(&roots).classes(model.version) {
            let Some(name) = class.attribute("Name") else { continue };
            let lists = ["HasProperties", "Quantities", "Properties", "ExtendedProperties"];
            match lists.iter().find_map(|list| class.attribute(list)) {
                Some(list) => all.add_listed(model, class, [name.index, list.index], &mut names),
                None => all.add_predefined(model, class, name.index, &mut names),
            }
        }
        Sets { symbols: names.symbols, ..all }
    }

    fn add_listed<'a>(&mut self, model: &'a Model, class: &Class, [name, list]: [usize; 2], names: &mut Interner<'a>) {
        let read = |entities: &[Entity]| {
            let (mut heads, mut members) = (Vec::with_capacity(entities.len()), Vec::new());
            for &entity in entities {
                let fields: SmallVec<[_; 6]> = model.arguments(entity).items().collect();
                let field = |index: usize| fields.get(index).copied().unwrap_or(Field::NULL);
                let before = members.len();
                let named =
                    |entity: Entity| Some(Property { name: self.notes[entity.index()].property_name()?, entity });
                members.extend(model.targets(field(list)).filter_map(named));
                heads.push((entity, field(name), (members.len() - before) as u32));
            }
            (heads, members)
        };
        let chunks: Vec<_> = model.instances(class.id).par_chunks(2048).map(read).collect();
        self.members.reserve(chunks.iter().map(|(_, members)| members.len()).sum());
        for (heads, members) in chunks {
            let mut start = self.members.len() as u32;
            self.members.extend(members);
            for (entity, name, count) in heads {
                self.add(entity, Set { name: names.field(name), members: start..start + count });
                start += count;
            }
        }
    }

    fn add_predefined<'a>(&mut self, model: &'a Model, class: &'static Class, name: usize, names: &mut Interner<'a>) {
        const ROOT_ATTRIBUTES: usize = 4;
        for &entity in model.instances(class.id) {
            let start = self.members.len() as u32;
            let given = class
                .attributes()
                .into_iter()
                .skip(ROOT_ATTRIBUTES)
                .filter(|each| !model.field(entity, each.index).is_null());
            self.members.extend(given.map(|attribute| Property { name: names.text(attribute.name), entity }));
            self.add(
                entity,
                Set { name: names.field(model.field(entity, name)), members: start..self.members.len() as u32 },
            );
        }
    }

    fn add(&mut self, entity: Entity, set: Set) {
        self.notes[entity.index()] = Note::of_set(self.sets.len());
        self.sets.push(set);
    }
}

impl Model {
    /// Every name of a set or a property.
    pub fn symbols(&self) -> &[String] {
        &self.sets.symbols
    }

    pub fn symbol(&self, symbol: Symbol) -> &str {
        &self.sets.symbols[symbol.0 as usize]
    }

    /// An element's sets, those of its type first. Of two properties with one set name and name, the later counts.
    #[inline]
    pub fn sets_of(&self, element: Entity) -> impl Iterator<Item = &Set> + Clone {
        let owners = self.type_of(element).into_iter().chain([element]);
        let entities = owners.flat_map(|owner| self.linked(owner, Link::PropertySet));
        entities.filter_map(|entity| Some(&self.sets.sets[self.sets.notes[entity.index()].set_index()?]))
    }

    #[inline]
    pub fn members(&self, set: &Set) -> &[Property] {
        &self.sets.members[set.members.start as usize..set.members.end as usize]
    }

    /// The properties that count for an element, with the names of their sets.
    pub fn properties(&self, element: Entity) -> Vec<(Symbol, Property)> {
        let mut all: Vec<_> =
            self.sets_of(element).flat_map(|set| self.members(set).iter().map(|&each| (set.name, each))).collect();
        all.reverse();
        all.sort_by_key(|(set, property)| (*set, property.name));
        all.dedup_by_key(|(set, property)| (*set, property.name));
        all
    }
}
