use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use crate::{Class, ClassSet, Version, columns};

/// Property and quantity sets: those of one IFC version, or a project's own.
#[derive(Debug, Default)]
pub struct PropertySets {
    /// Each with its rows in the table, which are parsed when the set is first asked for.
    sets: Vec<(&'static str, OnceLock<PropertySet>)>,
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
        match name
            .trim_start_matches("P_")
            .trim_end_matches("VALUE")
            .to_ascii_lowercase()
            .as_str()
        {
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
    /// A set's own row is not indented, and those of its properties are.
    pub(crate) fn parse(mut table: &'static str) -> PropertySets {
        let mut all = PropertySets::default();
        while let Some((name, _)) = table.split_once('\t') {
            let mut row_ends = table.match_indices('\n').map(|(at, _)| at + 1);
            let (rows, rest) = table.split_at(
                row_ends
                    .find(|&end| !table[end..].starts_with('\t'))
                    .unwrap_or(table.len()),
            );
            all.by_name.insert(name.into(), all.sets.len());
            all.sets.push((rows, OnceLock::new()));
            table = rest;
        }
        all
    }

    pub fn get(&self, name: &str) -> Option<&PropertySet> {
        self.by_name.get(name).map(|&index| self.at(index))
    }

    pub fn iter(&self) -> impl Iterator<Item = &PropertySet> {
        (0..self.sets.len()).map(|index| self.at(index))
    }

    fn at(&self, index: usize) -> &PropertySet {
        let (rows, set) = &self.sets[index];
        set.get_or_init(|| PropertySet::parse(rows))
    }
}

impl FromIterator<PropertySet> for PropertySets {
    fn from_iter<I: IntoIterator<Item = PropertySet>>(sets: I) -> PropertySets {
        let sets: Vec<_> = sets.into_iter().collect();
        let by_name = sets.iter().map(|set| set.name.clone()).zip(0..).collect();
        PropertySets {
            by_name,
            sets: sets.into_iter().map(|set| ("", set.into())).collect(),
        }
    }
}

impl PropertySet {
    fn parse(rows: &'static str) -> PropertySet {
        let words = |cell: &str| cell.split_ascii_whitespace().map(String::from).collect();
        let mut rows = rows.lines();
        let [name, classes, page] = columns(rows.next().unwrap_or_default());
        let properties = rows
            .map(columns)
            .map(|[_, name, form, types, values]| PropertyTemplate {
                name: name.into(),
                form: PropertyForm::from_name(form),
                data_types: words(types),
                values: words(values),
            });
        PropertySet {
            name: name.into(),
            classes: words(classes),
            properties: properties.collect(),
            page,
        }
    }

    pub fn property(&self, name: &str) -> Option<&PropertyTemplate> {
        self.properties
            .iter()
            .find(|property| property.name == name)
    }

    /// The classes that may carry this set. A set for an occurrence suits its type, and the other way round.
    pub fn carriers(&self, version: Version) -> ClassSet {
        let schema = version.schema();
        let named: Vec<_> = self
            .classes
            .iter()
            .filter_map(|name| schema.class(name))
            .collect();
        if named.is_empty() {
            return schema.classes().iter().collect();
        }
        let twins = named
            .iter()
            .flat_map(|class| [class.type_class(), class.occurrence_class()])
            .flatten();
        let all: Vec<_> = named.iter().copied().chain(twins).collect();
        // An IFC2X3 model holds an air terminal as a plain flow terminal.
        let generic = all.iter().flat_map(|class| class.occurrences());
        let generic =
            generic.flat_map(|class| std::iter::once(class).chain(class.concrete_subclasses()));
        all.iter()
            .copied()
            .flat_map(Class::family)
            .chain(generic)
            .collect()
    }
}
