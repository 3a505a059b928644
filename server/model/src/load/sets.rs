//! Builds the table of a model's property and quantity sets, and interns their names.

use ids_schema::Class;
use rustc_hash::FxHashMap;

use super::piece::by_column;
use super::set_records::{ListedSets, Names, Properties, SetReader};
use crate::entity::Entity;
use crate::index::sets::{Property, Role, SeenNames, Set, Sets, Symbol};
use crate::model::{Fields, Model};
use crate::step::Field;

/// Takes what the reader found in each piece. Also gives the properties that may have odd values.
pub(super) fn build<'a>(
    model: &'a Model,
    reader: &SetReader,
    properties: Vec<Vec<Properties<'a>>>,
    sets: Vec<Vec<ListedSets<'a>>>,
) -> (Sets, Vec<Entity>) {
    let mut builder = Builder {
        model,
        names: Interner::default(),
        table: empty_table(model, reader, &sets),
    };
    let mut suspects = Vec::new();
    let by_class = by_column(properties, reader.property_classes.len());
    for found in by_class.into_iter().flatten() {
        builder.add_properties(&found);
        suspects.extend(found.suspects);
    }
    let by_class = by_column(sets, reader.set_classes.len());
    for (kind, pieces) in reader.set_classes.iter().zip(by_class) {
        match kind.list {
            Some(_) => pieces.into_iter().for_each(|it| builder.add_listed(&it)),
            None => builder.add_predefined(kind.class, kind.name),
        }
    }
    builder.add_overrides();
    builder.table.symbols = builder.names.symbols;
    (builder.table, suspects)
}

/// It has room for all the sets, as a table that grows is held twice for a while.
fn empty_table(model: &Model, reader: &SetReader, listed: &[Vec<ListedSets>]) -> Sets {
    let mut set_count = 0;
    let mut member_count = listed.iter().flatten().map(|it| it.members.len()).sum();
    for kind in &reader.set_classes {
        let count = model.instances(kind.class.id).len();
        set_count += count;
        if kind.list.is_none() {
            member_count += count * kind.class.attribute_count();
        }
    }
    Sets {
        roles: vec![Role::default(); model.entity_count()],
        sets: Vec::with_capacity(set_count),
        members: Vec::with_capacity(member_count),
        ..Sets::default()
    }
}

struct Builder<'a> {
    model: &'a Model,
    names: Interner<'a>,
    table: Sets,
}

impl<'a> Builder<'a> {
    fn add_properties(&mut self, found: &Properties<'a>) {
        let symbols = self.names.all(&found.names);
        for &(record, name) in &found.records {
            self.table.roles[record.index()] = Role::of_property(symbols[name as usize]);
        }
    }

    fn add_listed(&mut self, found: &ListedSets<'a>) {
        let symbols = self.names.all(&found.names);
        let mut members = found.members.iter().copied();
        for listed in &found.sets {
            let own = members.by_ref().take(listed.member_count as usize);
            let set = self.new_set(symbols[listed.name as usize], own);
            self.add(listed.entity, set);
        }
    }

    /// What is listed but is no property is left out.
    fn new_set(&mut self, name: Symbol, listed: impl Iterator<Item = Entity>) -> Set {
        let start = self.table.members.len();
        for entity in listed {
            if let Some(property) = self.table.as_property(entity) {
                self.table.members.push(property);
            }
        }
        Set {
            name,
            members: start as u32..self.table.members.len() as u32,
            has_twins: has_twins(&self.table.members[start..]),
            overrides: false,
        }
    }

    /// Adds the sets of a class such as `IfcDoorPanelProperties`, whose attributes are its members.
    fn add_predefined(&mut self, class: &'static Class, name_index: usize) {
        const ROOT_ATTRIBUTES: usize = 4;
        let model = self.model;
        for &entity in model.instances(class.id) {
            let start = self.table.members.len() as u32;
            let fields = Fields::of(model, entity);
            for attribute in class.explicit().iter().skip(ROOT_ATTRIBUTES) {
                if !fields.at(attribute.index).is_null() {
                    let name = self.names.text(attribute.name);
                    self.table.members.push(Property { name, entity });
                }
            }
            let set = Set {
                name: self.names.field(fields.at(name_index)),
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
            let listed = model.targets(model.attribute(relation, "OverridingProperties"));
            let set = Set {
                overrides: true,
                ..self.new_set(overridden.name, listed)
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
    fn all(&mut self, names: &Names<'a>) -> Vec<Symbol> {
        names.iter().map(|&name| self.field(name)).collect()
    }

    fn field(&mut self, field: Field<'a>) -> Symbol {
        if let Some(&symbol) = self.by_field.get(&field) {
            return symbol;
        }
        let symbol = self.text(&field.text().unwrap_or_default());
        self.by_field.insert(field, symbol);
        symbol
    }

    fn text(&mut self, text: &str) -> Symbol {
        if let Some(&symbol) = self.by_text.get(text) {
            return symbol;
        }
        let symbol = Symbol(self.symbols.len() as u32);
        self.symbols.push(text.into());
        self.by_text.insert(text.into(), symbol);
        symbol
    }
}
