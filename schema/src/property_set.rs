//! Holds the templates of property and quantity sets.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use crate::row::columns;

/// Property and quantity sets: those of one IFC version, or a project's own.
#[derive(Debug, Default)]
pub struct PropertySets {
    /// Each set with its rows in the table, which are parsed when the set is first asked for.
    sets: Vec<(&'static str, OnceLock<PropertySet>)>,
    by_name: FxHashMap<String, usize>,
}

#[derive(Clone, Debug, Default)]
pub struct PropertySet {
    pub name: String,
    /// The classes that it is meant for. An empty list means any class.
    pub classes: Vec<String>,
    pub properties: Vec<PropertyTemplate>,
    /// The end of the address of its official page.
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
        let word = name.trim_start_matches("P_").trim_end_matches("VALUE");
        match word.to_ascii_lowercase().as_str() {
            "enumerated" => PropertyForm::Enumerated,
            "bounded" => PropertyForm::Bounded,
            "list" => PropertyForm::List,
            "table" => PropertyForm::Table,
            "reference" => PropertyForm::Reference,
            "complex" => PropertyForm::Complex,
            quantity if quantity.starts_with('q') => PropertyForm::Quantity,
            _ => PropertyForm::Single,
        }
    }

    /// Whether IDS can ask about a property of this form.
    pub fn is_supported(self) -> bool {
        !matches!(self, PropertyForm::Reference | PropertyForm::Complex)
    }
}

impl PropertySets {
    pub(crate) fn parse(mut table: &'static str) -> PropertySets {
        let mut parsed = PropertySets::default();
        while let Some((name, _)) = table.split_once('\t') {
            let (rows, rest) = split_first_set(table);
            parsed.by_name.insert(name.into(), parsed.sets.len());
            parsed.sets.push((rows, OnceLock::new()));
            table = rest;
        }
        parsed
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
        let mut collected = PropertySets::default();
        for (index, set) in sets.into_iter().enumerate() {
            collected.by_name.insert(set.name.clone(), index);
            // These sets are whole already, so they have no rows to parse.
            collected.sets.push(("", OnceLock::from(set)));
        }
        collected
    }
}

impl PropertySet {
    fn parse(rows: &'static str) -> PropertySet {
        let mut rows = rows.lines();
        let [name, classes, page] = columns(rows.next().unwrap_or_default());
        PropertySet {
            name: name.into(),
            classes: words(classes),
            properties: rows.map(PropertyTemplate::parse).collect(),
            page,
        }
    }

    pub fn property(&self, name: &str) -> Option<&PropertyTemplate> {
        self.properties
            .iter()
            .find(|property| property.name == name)
    }
}

impl PropertyTemplate {
    fn parse(row: &'static str) -> PropertyTemplate {
        let [_indent, name, form, data_types, values] = columns(row);
        PropertyTemplate {
            name: name.into(),
            form: PropertyForm::from_name(form),
            data_types: words(data_types),
            values: words(values),
        }
    }
}

/// Whether a set's name has a prefix that is kept for the standard's own.
pub fn is_reserved(name: &str) -> bool {
    name.starts_with("Pset_") || name.starts_with("Qto_")
}

/// The rows of a table's first set, and the rest of the table.
///
/// A set's own row is not indented, and those of its properties are.
fn split_first_set(table: &str) -> (&str, &str) {
    let mut row_starts = table.match_indices('\n').map(|(index, _)| index + 1);
    let next_set = row_starts.find(|&start| !table[start..].starts_with('\t'));
    table.split_at(next_set.unwrap_or(table.len()))
}

fn words(cell: &str) -> Vec<String> {
    cell.split_ascii_whitespace().map(String::from).collect()
}
