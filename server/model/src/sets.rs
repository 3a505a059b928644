//! Property and quantity sets, with their names interned so that a check compares numbers.

use std::cmp::Reverse;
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
    /// Whether two of its members have one name.
    has_twins: bool,
    /// Whether it holds IFC2X3's overriding properties, which come before those of the set with its name.
    overrides: bool,
}

/// Of two properties with one set name and name, that of the higher rank counts. With equal ranks, both do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    is_own: bool,
    overrides: bool,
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
        (1..Note::IS_SET)
            .contains(&self.0)
            .then(|| Symbol(self.0 - 1))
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
    /// Also gives the properties that `is_suspect` picks. Asking while a record is at hand spares fetching it again.
    pub fn of(model: &Model, is_suspect: impl Fn(Entity) -> bool + Sync) -> (Sets, Vec<Entity>) {
        let mut all = Sets {
            notes: vec![Note::default(); model.records.len()],
            ..Sets::default()
        };
        let mut names = Interner::default();
        let suspects = all.add_properties(model, &mut names, is_suspect);
        let roots = [
            "IfcPropertySetDefinition",
            "IfcMaterialProperties",
            "IfcProfileProperties",
        ];
        for class in model
            .version
            .schema()
            .families(&roots)
            .classes(model.version)
        {
            let Some(name) = class.attribute("Name") else {
                continue;
            };
            let lists = [
                "HasProperties",
                "Quantities",
                "Properties",
                "ExtendedProperties",
            ];
            match lists.iter().find_map(|list| class.attribute(list)) {
                Some(list) => all.add_listed(model, class, [name.index, list.index], &mut names),
                None => all.add_predefined(model, class, name.index, &mut names),
            }
        }
        all.add_overrides(model);
        (
            Sets {
                symbols: names.symbols,
                ..all
            },
            suspects,
        )
    }

    fn add_properties<'a>(
        &mut self,
        model: &'a Model,
        names: &mut Interner<'a>,
        is_suspect: impl Fn(Entity) -> bool + Sync,
    ) -> Vec<Entity> {
        // Each thread numbers the names that it meets, so that only the distinct ones are interned in turn.
        let read = |records: &[Entity]| {
            let (mut distinct, mut places) = (Vec::new(), FxHashMap::default());
            let (mut named, mut suspects) = (Vec::with_capacity(records.len()), Vec::new());
            for &record in records {
                let name = model.field(record, 0);
                let place = *places.entry(name).or_insert_with(|| {
                    distinct.push(name);
                    distinct.len() - 1
                });
                named.push((record, place as u32));
                suspects.extend(is_suspect(record).then_some(record));
            }
            (distinct, named, suspects)
        };
        let records: Vec<_> = model
            .family("IfcProperty")
            .chain(model.family("IfcPhysicalQuantity"))
            .collect();
        let mut all_suspects = Vec::new();
        for (distinct, named, suspects) in records.par_chunks(4096).map(read).collect::<Vec<_>>() {
            let symbols: Vec<_> = distinct.into_iter().map(|name| names.field(name)).collect();
            for (record, place) in named {
                self.notes[record.index()] = Note::of_property(symbols[place as usize]);
            }
            all_suspects.extend(suspects);
        }
        all_suspects
    }

    fn add_listed<'a>(
        &mut self,
        model: &'a Model,
        class: &Class,
        [name, list]: [usize; 2],
        names: &mut Interner<'a>,
    ) {
        let read = |entities: &[Entity]| {
            let (mut heads, mut members) = (Vec::with_capacity(entities.len()), Vec::new());
            for &entity in entities {
                let fields: SmallVec<[_; 6]> = model.arguments(entity).items().collect();
                let field = |index: usize| fields.get(index).copied().unwrap_or(Field::NULL);
                let before = members.len();
                let named = |entity: Entity| {
                    Some(Property {
                        name: self.notes[entity.index()].property_name()?,
                        entity,
                    })
                };
                members.extend(model.targets(field(list)).filter_map(named));
                heads.push((
                    entity,
                    field(name),
                    (members.len() - before) as u32,
                    has_twins(&members[before..]),
                ));
            }
            (heads, members)
        };
        let chunks: Vec<_> = model
            .instances(class.id)
            .par_chunks(2048)
            .map(read)
            .collect();
        self.members
            .reserve(chunks.iter().map(|(_, members)| members.len()).sum());
        for (heads, members) in chunks {
            let mut start = self.members.len() as u32;
            self.members.extend(members);
            for (entity, name, count, has_twins) in heads {
                let (name, members) = (names.field(name), start..start + count);
                self.add(
                    entity,
                    Set {
                        name,
                        members,
                        has_twins,
                        overrides: false,
                    },
                );
                start += count;
            }
        }
    }

    fn add_predefined<'a>(
        &mut self,
        model: &'a Model,
        class: &'static Class,
        name: usize,
        names: &mut Interner<'a>,
    ) {
        const ROOT_ATTRIBUTES: usize = 4;
        for &entity in model.instances(class.id) {
            let start = self.members.len() as u32;
            let given = class
                .attributes()
                .into_iter()
                .skip(ROOT_ATTRIBUTES)
                .filter(|each| !model.field(entity, each.index).is_null());
            self.members.extend(given.map(|attribute| Property {
                name: names.text(attribute.name),
                entity,
            }));
            let (name, members) = (
                names.field(model.field(entity, name)),
                start..self.members.len() as u32,
            );
            self.add(
                entity,
                Set {
                    name,
                    members,
                    has_twins: false,
                    overrides: false,
                },
            );
        }
    }

    fn add_overrides(&mut self, model: &Model) {
        for relation in model.family("IfcRelOverridesProperties") {
            let overridden = model.target(relation, "RelatingPropertyDefinition");
            let Some(index) = overridden.and_then(|set| self.notes[set.index()].set_index()) else {
                continue;
            };
            let start = self.members.len();
            for entity in model.targets(model.attribute(relation, "OverridingProperties")) {
                self.members.extend(
                    self.notes[entity.index()]
                        .property_name()
                        .map(|name| Property { name, entity }),
                );
            }
            let (name, members) = (
                self.sets[index].name,
                start as u32..self.members.len() as u32,
            );
            self.add(
                relation,
                Set {
                    name,
                    members,
                    has_twins: has_twins(&self.members[start..]),
                    overrides: true,
                },
            );
        }
    }

    fn add(&mut self, entity: Entity, set: Set) {
        self.notes[entity.index()] = Note::of_set(self.sets.len());
        self.sets.push(set);
    }
}

fn has_twins(members: &[Property]) -> bool {
    // A bit for each name spares most members the search.
    let mut seen = [0u64; 8];
    members.iter().enumerate().any(|(index, member)| {
        mark(&mut seen, member.name)
            && members[..index]
                .iter()
                .any(|earlier| earlier.name == member.name)
    })
}

/// Sets a name's bit, which other names may share, and tells whether it was set already.
fn mark(seen: &mut [u64; 8], name: Symbol) -> bool {
    let (word, bit) = (&mut seen[name.0 as usize / 64 % 8], 1 << (name.0 % 64));
    let was_set = *word & bit != 0;
    *word |= bit;
    was_set
}

/// Keeps the properties that count among those with one set name and name, and sorts them by these names.
pub fn resolve_ranks(
    ranked: &mut [(Symbol, Property, Rank)],
) -> impl Iterator<Item = (Symbol, Property)> {
    ranked.sort_unstable_by_key(|&(set, property, rank)| {
        (set, property.name, Reverse(rank), property.entity)
    });
    ranked
        .chunk_by(|a, b| (a.0, a.1.name) == (b.0, b.1.name))
        .flat_map(|namesakes| {
            let highest = namesakes
                .iter()
                .take_while(|(.., rank)| *rank == namesakes[0].2);
            highest.map(|&(set, property, _)| (set, property))
        })
}

impl Model {
    /// Every name of a set or a property.
    pub fn symbols(&self) -> &[String] {
        &self.sets.symbols
    }

    pub fn symbol(&self, symbol: Symbol) -> &str {
        &self.sets.symbols[symbol.0 as usize]
    }

    /// An element's sets, those of its type first.
    #[inline]
    pub fn sets_of(&self, element: Entity) -> impl Iterator<Item = &Set> + Clone {
        self.ranked_sets_of(element).map(|(set, _)| set)
    }

    #[inline]
    pub fn ranked_sets_of(&self, element: Entity) -> impl Iterator<Item = (&Set, Rank)> + Clone {
        let owners = self.type_of(element).into_iter().chain([element]);
        owners.flat_map(move |owner| {
            self.own_sets(owner).map(move |set| {
                (
                    set,
                    Rank {
                        is_own: owner == element,
                        overrides: set.overrides,
                    },
                )
            })
        })
    }

    #[inline]
    fn own_sets(&self, owner: Entity) -> impl Iterator<Item = &Set> + Clone {
        self.linked(owner, Link::PropertySet)
            .filter_map(|entity| self.as_set(entity))
    }

    #[inline]
    pub(crate) fn as_set(&self, entity: Entity) -> Option<&Set> {
        Some(&self.sets.sets[self.sets.notes[entity.index()].set_index()?])
    }

    pub(crate) fn as_property(&self, entity: Entity) -> Option<Property> {
        Some(Property {
            name: self.sets.notes[entity.index()].property_name()?,
            entity,
        })
    }

    #[inline]
    pub fn members(&self, set: &Set) -> &[Property] {
        &self.sets.members[set.members.start as usize..set.members.end as usize]
    }

    /// The properties that count for an element, with the names of their sets. Twins that say the same stand once.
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
            ranked.extend(
                self.members(set)
                    .iter()
                    .map(|&property| (set.name, property, rank)),
            );
        }
        let mut all: Vec<_> = resolve_ranks(&mut ranked).collect();
        all.dedup_by_key(|(set, property)| (*set, property.name, self.arguments(property.entity)));
        all
    }

    /// Whether an owner's own sets may give one property twice.
    pub(crate) fn may_have_twins(&self, owner: Entity) -> bool {
        // Unequal bits prove the names unequal, and equal ones only cost a closer look.
        let mut seen = [0u64; 8];
        self.own_sets(owner)
            .any(|set| mark(&mut seen, set.name) || set.has_twins)
    }
}
