//! Makes facets of the rows of a template that has a group of columns for each kind of facet.

use std::ops::{Index, IndexMut};

use ids_schema::Base;
use ids_sheet::{Address, Cell};
use ids_spec::Cardinality;
use rustc_hash::FxHashSet;

use crate::cells::{self, Expected};
use crate::draft::{Entity, Facet, FacetKind, Part, Text, Value};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

/// The kinds of facet, in the order that IDS has for them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Kind {
    Entity,
    PartOf,
    Classification,
    Attribute,
    Property,
    Material,
}

/// What a cell is to its facet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Slot {
    Set,
    /// A class, a classification system, an attribute, a property or a material.
    Name,
    /// A data type or a relation.
    Type,
    /// A predefined type, a code or a value.
    Value,
    Uri,
    Instructions,
    Cardinality,
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Field {
    Of(Kind, Slot),
    /// It holds for every facet of its row.
    Shared(Slot),
}

/// A facet as the cells that state it.
#[derive(Clone, Copy)]
pub(super) struct Written<'a> {
    pub kind: Kind,
    pub cells: [Option<Cell<'a>>; 7],
}

/// Reads a template's own way to write lists, patterns and bounds in a cell.
pub(super) type Syntax = fn(Cell, Expected, &mut Notes) -> Option<Value>;

/// The facets of one row, in the order of their kinds.
pub(super) fn gather<'a>(
    row: impl IntoIterator<Item = (Field, Cell<'a>)>,
    notes: &mut Notes,
) -> Vec<Written<'a>> {
    let mut facets: Vec<Written> = Vec::new();
    let mut shared = [None; 7];
    for (field, cell) in row {
        match field {
            Field::Shared(slot) => shared[slot as usize] = Some(cell),
            Field::Of(kind, slot) => {
                let known = facets.iter().position(|facet| facet.kind == kind);
                let index = known.unwrap_or(facets.len());
                if known.is_none() {
                    let cells = [None; 7];
                    facets.push(Written { kind, cells });
                }
                facets[index][slot] = Some(cell);
            }
        }
    }
    for facet in facets.iter_mut().filter(|it| it[Slot::Name].is_none()) {
        let remarks = [facet[Slot::Uri].take(), facet[Slot::Instructions].take()];
        for cell in remarks.into_iter().flatten() {
            notes.unused(cell.address, sentences::OF_NO_FACET);
        }
    }
    facets.retain(|facet| facet.cells.iter().any(Option::is_some));
    for facet in &mut facets {
        for (own, shared) in facet.cells.iter_mut().zip(shared) {
            *own = own.or(shared);
        }
    }
    facets.sort_by_key(|facet| facet.kind);
    facets
}

/// Any one of these items of a cell.
pub(super) fn options<'a>(
    items: impl Iterator<Item = &'a str>,
    cell: Cell,
    expected: Expected,
    notes: &mut Notes,
) -> Option<Value> {
    let mut parts = Vec::with_capacity(1);
    for item in items.map(str::trim).filter(|item| !item.is_empty()) {
        let mut option = expected.read(item, cell, notes)?;
        if expected.base != Some(Base::String) && is_boolean(item) {
            option.value.make_ascii_lowercase();
        }
        parts.push((Part::Option, option));
    }
    if parts.is_empty() {
        return notes.unreadable(cell.address, sentences::EMPTY_LIST);
    }
    let is_list = false;
    Some(Value { parts, is_list })
}

pub(super) fn is_boolean(text: &str) -> bool {
    text.eq_ignore_ascii_case("true") || text.eq_ignore_ascii_case("false")
}

impl Kind {
    /// Whether its name is a class, and its value a predefined type.
    pub fn has_class(self) -> bool {
        matches!(self, Kind::Entity | Kind::PartOf)
    }
}

impl Written<'_> {
    /// The cell that stands for the whole facet.
    pub fn home(&self) -> Address {
        let first = self[Slot::Name].or(self.cells.into_iter().flatten().next());
        first.map(|cell| cell.address).unwrap_or_default()
    }

    /// `more_options` are cells of other rows, whose values are allowed too.
    pub fn read(&self, more_options: &[Cell], syntax: Syntax, notes: &mut Notes) -> Option<Facet> {
        let mut kind = self.read_names(syntax, notes)?;
        if let Some(cell) = self[Slot::Value].filter(|_| !self.kind.has_class()) {
            let expected = Expected::of_facet(&kind);
            let mut value = syntax(cell, expected, notes)?;
            for &cell in more_options {
                value.parts.extend(syntax(cell, expected, notes)?.parts);
            }
            drop_repeats(&mut value);
            kind.set_value(Some(value));
        }
        let mut facet = Facet::new(kind, self.home());
        facet.instructions = self[Slot::Instructions].map(Text::from);
        if let Kind::Classification | Kind::Property | Kind::Material = self.kind {
            facet.uri = self[Slot::Uri].map(Text::from);
        }
        if let Some(cell) = self[Slot::Cardinality] {
            let cardinality = cells::cardinality(cell, notes)?;
            match (self.kind, cardinality.value) {
                (Kind::Entity, Cardinality::Optional) => {
                    notes.ambiguous(cell.address, sentences::OPTIONAL_CLASS);
                }
                _ => facet.cardinality = cardinality,
            }
        }
        Some(facet)
    }

    /// The facet without its `<value>`.
    fn read_names(&self, syntax: Syntax, notes: &mut Notes) -> Option<FacetKind> {
        let name = self.needed(Slot::Name, syntax, notes)?;
        Some(match self.kind {
            Kind::Entity => FacetKind::Entity(self.entity(name, syntax, notes)?),
            Kind::PartOf => FacetKind::PartOf {
                relation: self[Slot::Type].map(cells::relation),
                entity: self.entity(name, syntax, notes)?,
            },
            Kind::Classification => FacetKind::Classification {
                system: name,
                code: None,
            },
            Kind::Attribute => FacetKind::Attribute { name, value: None },
            Kind::Property => FacetKind::Property {
                set: self.needed(Slot::Set, syntax, notes)?,
                name,
                data_type: self[Slot::Type].map(cells::data_type),
                value: None,
            },
            Kind::Material => FacetKind::Material { value: Some(name) },
        })
    }

    fn needed(&self, slot: Slot, syntax: Syntax, notes: &mut Notes) -> Option<Value> {
        if let Some(cell) = self[slot] {
            return syntax(cell, Expected::TEXT, notes);
        }
        let missing = match (self.kind, slot) {
            (_, Slot::Set) => sentences::NO_SET,
            (Kind::Entity, _) => sentences::NO_CLASS,
            (Kind::PartOf, _) => sentences::NO_WHOLE,
            (Kind::Classification, _) => sentences::NO_SYSTEM,
            (Kind::Attribute, _) => sentences::NO_ATTRIBUTE,
            (Kind::Property | Kind::Material, _) => sentences::NO_PROPERTY,
        };
        notes.unreadable(self.home(), missing)
    }

    /// A class may bring its predefined type along, as in `IfcWall.SOLIDWALL`.
    fn entity(&self, mut name: Value, syntax: Syntax, notes: &mut Notes) -> Option<Entity> {
        let mut types = Vec::new();
        for (_, class) in name.parts.iter_mut().filter(|it| it.0 == Part::Option) {
            if let Some((bare, predefined_type)) = class.value.split_once('.') {
                types.push(Text::new(predefined_type.trim(), class.cell));
                class.value = bare.trim().into();
            }
            class.value.make_ascii_uppercase();
        }
        let all_have_types = types.len() == name.parts.len();
        drop_repeats(&mut name);
        let is_clear = all_have_types && name.parts.len() == 1 && self[Slot::Value].is_none();
        if !types.is_empty() && !is_clear {
            return notes.unreadable(self.home(), sentences::MIXED_TYPES);
        }
        let predefined_type = match self[Slot::Value] {
            Some(cell) => Some(syntax(cell, Expected::TEXT, notes)?),
            None => (!types.is_empty()).then(|| Value::list(types)),
        };
        Some(Entity {
            name,
            predefined_type,
        })
    }
}

fn drop_repeats(value: &mut Value) {
    if value.parts.len() > 1 {
        let mut seen = FxHashSet::with_capacity_and_hasher(value.parts.len(), Default::default());
        let is_first: Vec<_> = value.parts.iter().map(|part| seen.insert(part)).collect();
        let mut is_first = is_first.into_iter();
        value.parts.retain(|_| is_first.next() == Some(true));
    }
}

impl<'a> Index<Slot> for Written<'a> {
    type Output = Option<Cell<'a>>;

    fn index(&self, slot: Slot) -> &Self::Output {
        &self.cells[slot as usize]
    }
}

impl IndexMut<Slot> for Written<'_> {
    fn index_mut(&mut self, slot: Slot) -> &mut Self::Output {
        &mut self.cells[slot as usize]
    }
}
