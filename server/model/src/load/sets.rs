//! Reads the property and quantity sets of a model, and interns their names.

use ids_schema::Class;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::entity::Entity;
use crate::index::sets::{Property, Role, SeenNames, Set, Sets, Symbol};
use crate::model::Model;
use crate::step::Field;

/// How many properties, and how many sets, a thread takes at a time.
const PROPERTY_CHUNK: usize = 4096;
const SET_CHUNK: usize = 2048;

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

/// Also gives the properties that `is_suspect` picks.
/// Asking while a record is at hand spares fetching it again.
pub(super) fn read(
    model: &Model,
    is_suspect: impl Fn(Entity) -> bool + Sync,
) -> (Sets, Vec<Entity>) {
    let mut builder = Builder {
        model,
        names: Interner::default(),
        table: Sets {
            roles: vec![Role::default(); model.entity_count()],
            ..Sets::default()
        },
    };
    let suspects = builder.add_properties(is_suspect);
    let set_classes = model.version.schema().families(&SET_CLASSES);
    for class in set_classes.classes(model.version) {
        let Some(name) = class.attribute("Name") else {
            continue;
        };
        match MEMBER_LISTS.iter().find_map(|list| class.attribute(list)) {
            Some(list) => builder.add_listed(class, name.index, list.index),
            None => builder.add_predefined(class, name.index),
        }
    }
    builder.add_overrides();
    builder.table.symbols = builder.names.symbols;
    (builder.table, suspects)
}

struct Builder<'a> {
    model: &'a Model,
    names: Interner<'a>,
    table: Sets,
}

/// The names of a chunk of properties.
/// Each thread numbers the names that it meets, so that only the distinct ones are
/// interned in turn.
struct PropertyChunk<'a> {
    distinct_names: Vec<Field<'a>>,
    /// Each property with the place of its name in `distinct_names`.
    properties: Vec<(Entity, u32)>,
    suspects: Vec<Entity>,
}

/// A chunk of sets that list their members.
struct SetChunk<'a> {
    sets: Vec<ListedSet<'a>>,
    /// The members of all these sets, set after set.
    members: Vec<Property>,
}

struct ListedSet<'a> {
    entity: Entity,
    name: Field<'a>,
    member_count: u32,
    has_twins: bool,
}

impl<'a> Builder<'a> {
    fn add_properties(&mut self, is_suspect: impl Fn(Entity) -> bool + Sync) -> Vec<Entity> {
        let quantities = self.model.family("IfcPhysicalQuantity");
        let records: Vec<_> = self.model.family("IfcProperty").chain(quantities).collect();
        let chunks: Vec<_> = records
            .par_chunks(PROPERTY_CHUNK)
            .map(|records| self.read_properties(records, &is_suspect))
            .collect();

        let mut suspects = Vec::new();
        for chunk in chunks {
            let names = chunk.distinct_names.into_iter();
            let symbols: Vec<_> = names.map(|name| self.names.field(name)).collect();
            for (record, place) in chunk.properties {
                self.table.roles[record.index()] = Role::of_property(symbols[place as usize]);
            }
            suspects.extend(chunk.suspects);
        }
        suspects
    }

    fn read_properties(
        &self,
        records: &[Entity],
        is_suspect: impl Fn(Entity) -> bool,
    ) -> PropertyChunk<'a> {
        let mut places = FxHashMap::default();
        let mut distinct_names = Vec::new();
        let mut properties = Vec::with_capacity(records.len());
        let mut suspects = Vec::new();
        for &record in records {
            let name = self.model.field(record, 0);
            let place = *places.entry(name).or_insert_with(|| {
                distinct_names.push(name);
                distinct_names.len() - 1
            });
            properties.push((record, place as u32));
            if is_suspect(record) {
                suspects.push(record);
            }
        }
        PropertyChunk {
            distinct_names,
            properties,
            suspects,
        }
    }

    /// Adds the sets of a class that lists its members in an attribute.
    fn add_listed(&mut self, class: &Class, name_index: usize, list_index: usize) {
        let entities = self.model.instances(class.id);
        let chunks: Vec<_> = entities
            .par_chunks(SET_CHUNK)
            .map(|entities| self.read_listed(entities, name_index, list_index))
            .collect();

        let member_count = chunks.iter().map(|chunk| chunk.members.len()).sum();
        self.table.members.reserve(member_count);
        for chunk in chunks {
            let mut start = self.table.members.len() as u32;
            self.table.members.extend(chunk.members);
            for listed in chunk.sets {
                let set = Set {
                    name: self.names.field(listed.name),
                    members: start..start + listed.member_count,
                    has_twins: listed.has_twins,
                    overrides: false,
                };
                self.add(listed.entity, set);
                start += listed.member_count;
            }
        }
    }

    fn read_listed(
        &self,
        entities: &[Entity],
        name_index: usize,
        list_index: usize,
    ) -> SetChunk<'a> {
        let mut sets = Vec::with_capacity(entities.len());
        let mut members = Vec::new();
        for &entity in entities {
            let fields: SmallVec<[_; 6]> = self.model.arguments(entity).items().collect();
            let field = |index: usize| fields.get(index).copied().unwrap_or(Field::NULL);
            let start = members.len();
            let listed = self.model.targets(field(list_index));
            members.extend(listed.filter_map(|member| self.table.as_property(member)));
            sets.push(ListedSet {
                entity,
                name: field(name_index),
                member_count: (members.len() - start) as u32,
                has_twins: has_twins(&members[start..]),
            });
        }
        SetChunk { sets, members }
    }

    /// Adds the sets of a class such as `IfcDoorPanelProperties`, whose attributes are its members.
    fn add_predefined(&mut self, class: &'static Class, name_index: usize) {
        const ROOT_ATTRIBUTES: usize = 4;
        let model = self.model;
        for &entity in model.instances(class.id) {
            let start = self.table.members.len() as u32;
            for attribute in class.attributes().into_iter().skip(ROOT_ATTRIBUTES) {
                if !model.field(entity, attribute.index).is_null() {
                    let name = self.names.text(attribute.name);
                    self.table.members.push(Property { name, entity });
                }
            }
            let set = Set {
                name: self.names.field(model.field(entity, name_index)),
                members: start..self.table.members.len() as u32,
                has_twins: false,
                overrides: false,
            };
            self.add(entity, set);
        }
    }

    /// Adds each of IFC2X3's overriding relations as a set with the name of the one
    /// that it overrides.
    fn add_overrides(&mut self) {
        let model = self.model;
        for relation in model.family("IfcRelOverridesProperties") {
            let definition = model.target(relation, "RelatingPropertyDefinition");
            let Some(overridden) = definition.and_then(|entity| self.table.as_set(entity)) else {
                continue;
            };
            let name = overridden.name;
            let start = self.table.members.len();
            for entity in model.targets(model.attribute(relation, "OverridingProperties")) {
                let property = self.table.as_property(entity);
                self.table.members.extend(property);
            }
            let set = Set {
                name,
                members: start as u32..self.table.members.len() as u32,
                has_twins: has_twins(&self.table.members[start..]),
                overrides: true,
            };
            self.add(relation, set);
        }
    }

    fn add(&mut self, entity: Entity, set: Set) {
        self.table.roles[entity.index()] = Role::of_set(self.table.sets.len());
        self.table.sets.push(set);
    }
}

/// Whether two of the members have one name.
fn has_twins(members: &[Property]) -> bool {
    // The bits spare most members the search.
    let mut seen = SeenNames::default();
    for (index, member) in members.iter().enumerate() {
        let is_namesake = |earlier: &Property| earlier.name == member.name;
        if seen.may_repeat(member.name) && members[..index].iter().any(is_namesake) {
            return true;
        }
    }
    false
}

/// Gives each distinct name one symbol, however the file escapes it.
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
