use rustc_hash::FxHashMap;

use crate::{Attribute, Class, ClassId, ClassSet, DataType, Version, columns};

/// The classes and data types of one IFC version.
#[derive(Debug)]
pub struct Schema {
    classes: Vec<Class>,
    data_types: Vec<DataType>,
    class_ids: Names<ClassId>,
    data_type_ids: Names<usize>,
}

/// Finds a name in any case, and fastest as the schema or as STEP writes it.
#[derive(Debug, Default)]
struct Names<T>(FxHashMap<Box<[u8]>, T>);

impl<T: Copy> Names<T> {
    fn insert(&mut self, name: &str, value: T) {
        self.0.insert(name.as_bytes().into(), value);
        self.0
            .insert(name.as_bytes().to_ascii_uppercase().into(), value);
    }

    fn get(&self, name: &[u8]) -> Option<T> {
        self.0
            .get(name)
            .or_else(|| self.0.get(&*name.to_ascii_uppercase()))
            .copied()
    }
}

impl Schema {
    pub(crate) fn parse(
        version: Version,
        class_table: &'static str,
        type_table: &'static str,
    ) -> Schema {
        let (mut classes, mut class_ids) = (Vec::<Class>::new(), Names::<ClassId>::default());
        for (id, row) in (0..).zip(class_table.lines()) {
            let [name, parent, kind, attributes, derived, inverse, page] = columns(row);
            let parent = class_ids.get(parent.as_bytes());
            let inherited = parent.map_or(0, |parent| classes[usize::from(parent)].attribute_count);
            let own_attributes: Vec<_> = (inherited..)
                .zip(
                    attributes
                        .split_ascii_whitespace()
                        .filter_map(|each| each.split_once(':')),
                )
                .map(|(index, (name, written))| {
                    let type_name = written.trim_end_matches('?');
                    Attribute {
                        name,
                        index,
                        type_name,
                        optional: type_name != written,
                        version,
                    }
                })
                .collect();
            let mut ancestor = parent;
            while let Some(class) = ancestor.map(|id| &mut classes[usize::from(id)]) {
                class.family.end = id + 1;
                ancestor = class.parent;
            }
            class_ids.insert(name, id);
            classes.push(Class {
                id,
                version,
                name,
                upper: name.to_ascii_uppercase(),
                is_abstract: kind == "abstract",
                is_alias: kind == "typed",
                page,
                parent,
                family: id..id + 1,
                attribute_count: inherited + own_attributes.len(),
                own_attributes,
                explicit: Default::default(),
                derived,
                inverse,
            });
        }
        let data_types: Vec<_> = type_table.lines().map(DataType::parse).collect();
        let mut data_type_ids = Names::default();
        data_types
            .iter()
            .enumerate()
            .for_each(|(index, data_type)| data_type_ids.insert(data_type.name, index));
        Schema {
            classes,
            data_types,
            class_ids,
            data_type_ids,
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

    /// The named classes with their subclasses. Names that this version lacks are passed over.
    pub fn families(&self, roots: &[impl AsRef<str>]) -> ClassSet {
        roots
            .iter()
            .filter_map(|root| self.class(root.as_ref()))
            .flat_map(Class::family)
            .collect()
    }

    /// The classes that declare or inherit an explicit attribute with a wanted name.
    pub fn classes_with_attribute(&'static self, wanted: impl Fn(&str) -> bool) -> ClassSet {
        let declared = self
            .classes
            .iter()
            .flat_map(|class| class.own_attributes.iter().map(move |each| (class, each)));
        declared
            .filter(|(_, attribute)| wanted(attribute.name))
            .flat_map(|(class, attribute)| {
                class
                    .family()
                    .iter()
                    .filter(|heir| !heir.derives(attribute.name))
            })
            .collect()
    }

    /// Every explicit attribute, once for each class that declares it.
    pub fn attributes(&self) -> impl Iterator<Item = &Attribute> {
        self.classes.iter().flat_map(|class| &class.own_attributes)
    }
}
