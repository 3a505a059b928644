//! Reads the classes and data types of one IFC version, and finds them by name.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use crate::class::{Attribute, Class, ClassId};
use crate::data_type::DataType;
use crate::row::columns;
use crate::version::Version;

/// The classes and data types of one IFC version.
#[derive(Debug)]
pub struct Schema {
    classes: Vec<Class>,
    data_types: Vec<DataType>,
    class_ids: NameIndex<ClassId>,
    data_type_ids: NameIndex<usize>,
}

impl Schema {
    pub(crate) fn parse(
        version: Version,
        class_table: &'static str,
        type_table: &'static str,
    ) -> Schema {
        let mut schema = Schema {
            classes: Vec::new(),
            data_types: type_table.lines().map(DataType::parse).collect(),
            class_ids: NameIndex::default(),
            data_type_ids: NameIndex::default(),
        };
        for (index, data_type) in schema.data_types.iter().enumerate() {
            schema.data_type_ids.insert(data_type.name, index);
        }
        for row in class_table.lines() {
            schema.add_class(version, row);
        }
        schema
    }

    /// The table lists a class after its parent, so the parent is here already.
    fn add_class(&mut self, version: Version, row: &'static str) {
        let [name, parent, kind, attributes, derived, inverse, page] = columns(row);
        let id = self.classes.len() as ClassId;
        let parent = self.class_ids.get(parent.as_bytes());
        let inherited_count = parent.map_or(0, |parent| self.by_id(parent).attribute_count);
        let own_attributes = parse_attributes(version, attributes, inherited_count);
        self.join_families(id, parent);
        self.class_ids.insert(name, id);
        self.classes.push(Class {
            id,
            version,
            name,
            upper: name.to_ascii_uppercase(),
            is_abstract: kind == "abstract",
            is_alias: kind == "typed",
            page,
            parent,
            family: id..id + 1,
            attribute_count: inherited_count + own_attributes.len(),
            own_attributes,
            explicit: OnceLock::new(),
            derived,
            inverse,
        });
    }

    /// Makes the newest class the last member in the family of each class above it.
    fn join_families(&mut self, newest: ClassId, parent: Option<ClassId>) {
        let mut next_ancestor = parent;
        while let Some(id) = next_ancestor {
            let ancestor = &mut self.classes[usize::from(id)];
            ancestor.family.end = newest + 1;
            next_ancestor = ancestor.parent;
        }
    }

    pub fn classes(&self) -> &[Class] {
        &self.classes
    }

    pub fn data_types(&self) -> &[DataType] {
        &self.data_types
    }

    pub fn by_id(&self, id: ClassId) -> &Class {
        &self.classes[usize::from(id)]
    }

    /// The class of that name, in any case.
    pub fn class(&self, name: impl AsRef<[u8]>) -> Option<&Class> {
        self.class_ids.get(name.as_ref()).map(|id| self.by_id(id))
    }

    /// The data type of that name, in any case.
    pub fn data_type(&self, name: impl AsRef<[u8]>) -> Option<&DataType> {
        self.data_type_ids
            .get(name.as_ref())
            .map(|index| &self.data_types[index])
    }
}

/// Reads a cell such as `GlobalId:IfcGloballyUniqueId Name:IfcLabel?`, where `?` means optional.
fn parse_attributes(version: Version, cell: &'static str, first_index: usize) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    let entries = cell.split_ascii_whitespace();
    for (name, written_type) in entries.filter_map(|entry| entry.split_once(':')) {
        attributes.push(Attribute {
            name,
            index: first_index + attributes.len(),
            type_name: written_type.trim_end_matches('?'),
            optional: written_type.ends_with('?'),
            version,
        });
    }
    attributes
}

/// Finds a name in any case. The spellings of the schema and of STEP need no conversion.
#[derive(Debug, Default)]
struct NameIndex<T> {
    ids: FxHashMap<Box<[u8]>, T>,
}

impl<T: Copy> NameIndex<T> {
    fn insert(&mut self, name: &str, id: T) {
        let name = name.as_bytes();
        self.ids.insert(name.into(), id);
        self.ids.insert(name.to_ascii_uppercase().into(), id);
    }

    fn get(&self, name: &[u8]) -> Option<T> {
        let in_capitals = || self.ids.get(&*name.to_ascii_uppercase());
        self.ids.get(name).or_else(in_capitals).copied()
    }
}
