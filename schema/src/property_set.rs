use rustc_hash::FxHashMap;

use crate::{Class, ClassSet, Version, columns};

/// Property and quantity sets: those of one IFC version, or a project's own.
#[derive(Debug, Default)]
pub struct PropertySets {
    sets: Vec<PropertySet>,
    by_name: FxHashMap<String, usize>,
}

#[derive(Clone, Debug, Default)]
pub struct PropertySet {
    pub name: String,
    /// The classes that it is meant for. None means any.
    pub classes: Vec<String>,
    pub properties: Vec<PropertyTemplate>,
    pub page: &'static str,
}

#[derive(Clone, Debug)]
pub struct PropertyTemplate {
    pub name: String,
    pub form: PropertyForm,
    /// One type, two for a table, or none where the template does not say.
    pub data_types: Vec<String>,
    /// The allowed values of an enumerated property.
    pub values: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PropertyForm {
    Single,
    Enumerated,
    Bounded,
    List,
    Table,
    Quantity,
    Reference,
    Complex,
}

impl PropertyForm {
    /// Reads our tables' words (`bounded`) and IFC's template types (`P_BOUNDEDVALUE`, `Q_AREA`).
    pub fn from_name(name: &str) -> PropertyForm {
        match name.trim_start_matches("P_").trim_end_matches("VALUE").to_ascii_lowercase().as_str() {
            "enumerated" => PropertyForm::Enumerated,
            "bounded" => PropertyForm::Bounded,
            "list" => PropertyForm::List,
            "table" => PropertyForm::Table,
            "reference" => PropertyForm::Reference,
            "complex" => PropertyForm::Complex,
            other if other.starts_with('q') => PropertyForm::Quantity,
            _ => PropertyForm::Single,
        }
    }

    /// Whether IDS can ask about a property of this form.
    pub fn is_supported(self) -> bool {
        !matches!(self, PropertyForm::Reference | PropertyForm::Complex)
    }
}

impl PropertySets {
    pub(crate) fn parse(table: &'static str) -> PropertySets {
        let words = |cell: &str| cell.split_ascii_whitespace().map(String::from).collect();
        let mut sets = Vec::<PropertySet>::new();
        for row in table.lines() {
            match (columns(row), sets.last_mut()) {
                (["", name, form, types, values], Some(set)) => set.properties.push(PropertyTemplate {
                    name: name.into(),
                    form: PropertyForm::from_name(form),
                    data_types: words(types),
                    values: words(values),
                }),
                ([name, classes, page, ..], _) => {
                    sets.push(PropertySet { name: name.into(), classes: words(classes), properties: Vec::new(), page });
                }
            }
        }
        sets.into_iter().collect()
    }

    pub fn get(&self, name: &str) -> Option<&PropertySet> {
        self.by_name.get(name).map(|&index| &self.sets[index])
    }

    pub fn iter(&self) -> impl Iterator<Item = &PropertySet> {
        self.sets.iter()
    }
}

impl FromIterator<PropertySet> for PropertySets {
    fn from_iter<I: IntoIterator<Item = PropertySet>>(sets: I) -> PropertySets {
        let sets: Vec<_> = sets.into_iter().collect();
        PropertySets { by_name: sets.iter().map(|set| set.name.clone()).zip(0..).collect(), sets }
    }
}

impl PropertySet {
    pub fn property(&self, name: &str) -> Option<&PropertyTemplate> {
        self.properties.iter().find(|property| property.name == name)
    }

    /// The classes that may carry this set. A set for an occurrence suits its type, and the other way round.
    pub fn carriers(&self, version: Version) -> ClassSet {
        let schema = version.schema();
        let named: Vec<_> = self.classes.iter().filter_map(|name| schema.class(name)).collect();
        if named.is_empty() {
            return schema.classes().iter().collect();
        }
        let twins = named.iter().flat_map(|class| [class.type_class(), class.occurrence_class()]).flatten();
        let all: Vec<_> = named.iter().copied().chain(twins).collect();
        // An IFC2X3 model holds an air terminal as a plain flow terminal.
        let generic = all.iter().filter(|class| class.is_alias).filter_map(|class| class.parent());
        let generic = generic.flat_map(|class| std::iter::once(class).chain(class.concrete_subclasses()));
        all.iter().copied().flat_map(Class::family).chain(generic).collect()
    }
}
