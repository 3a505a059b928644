//! Groups the rows that have the same applicability and specification cells.

use ids_schema::Version;
use ids_sheet::{Address, Cell};
use ids_spec::Cardinality;
use rustc_hash::{FxHashMap, FxHashSet};

use super::columns::Column;
use super::requirements::{Requirement, drop_vaguer};
use super::settings::Settings;
use super::syntax::{self, Versions};
use super::word::Word;
use crate::cells::{self, Record};
use crate::draft::Sourced;
use crate::layouts::written::{Field, Kind, Slot, Written, gather};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

/// What a specification says about itself.
#[derive(Clone, Copy)]
pub(super) struct Head<'a> {
    pub name: Option<Cell<'a>>,
    /// The first cell of its applicability.
    pub home: Address,
    pub cardinality: Sourced<Cardinality>,
    pub versions: Sourced<Versions>,
}

pub(super) struct Block<'a> {
    pub head: Head<'a>,
    pub applicability: Vec<Written<'a>>,
    pub requirements: Vec<Requirement<'a>>,
    /// The cells of each of `TAGS`.
    pub tags: [Vec<Cell<'a>>; 3],
}

type Row<'a> = [(Column, Cell<'a>)];

/// What the converter takes for an empty cell.
const NOTHING: &str = "_none_";

/// In the order of their first rows.
pub(super) fn group<'a>(
    records: Vec<Record<'a, Column>>,
    settings: &Settings,
    notes: &mut Notes,
) -> Vec<Block<'a>> {
    let mut blocks: Vec<Block> = Vec::new();
    let mut places: FxHashMap<Vec<_>, usize> = FxHashMap::default();
    let (mut row, mut key) = (Vec::new(), Vec::new());
    let mut ignored = FxHashMap::default();
    for record in records {
        row.clear();
        for (column, cell) in record.cells().filter(|it| it.1.text != NOTHING) {
            if settings.is_entity_based && narrows_class(column) {
                ignored.entry(column).or_insert(cell.address);
            } else {
                row.push((column, cell));
            }
        }
        key.clear();
        for &(column, cell) in &row {
            key.extend(word(column, cell, settings).map(|word| (column, word)));
        }
        let place = places.get(&key).copied().or_else(|| {
            blocks.push(Block::new(record, &row, settings, notes)?);
            places.insert(key.clone(), blocks.len() - 1);
            Some(blocks.len() - 1)
        });
        if let Some(place) = place {
            blocks[place].add(&row, notes);
        }
    }
    for first in ignored.into_values() {
        notes.unused(first, sentences::NOT_ENTITY_BASED);
    }
    for block in &mut blocks {
        drop_vaguer(&mut block.requirements, settings.is_entity_based);
    }
    drop_headings(&mut blocks, notes);
    blocks
}

/// A row with only a property set may head the rows of other blocks. If no row has a property of
/// that set, it stays, to be reported as half a facet.
fn drop_headings(blocks: &mut [Block], notes: &mut Notes) {
    let facets = || {
        blocks
            .iter()
            .flat_map(|it| &it.requirements)
            .map(|it| &it.written)
    };
    if facets().all(|it| it[Slot::Name].is_some()) {
        return;
    }
    let whole = facets().filter(|it| it[Slot::Name].is_some());
    let sets: FxHashSet<_> = whole.filter_map(|it| Some(it[Slot::Set]?.text)).collect();
    for block in blocks {
        let is_heading = |Requirement { written, .. }: &mut Requirement| {
            written[Slot::Name].is_none()
                && written[Slot::Set].is_some_and(|set| sets.contains(set.text))
        };
        for heading in block.requirements.extract_if(.., is_heading) {
            notes.unused(heading.written.home(), sentences::SET_AS_HEADING);
        }
    }
}

fn narrows_class(column: Column) -> bool {
    match column {
        Column::Applicability(Field::Of(kind, _)) => {
            !matches!(kind, Kind::Entity | Kind::Attribute)
        }
        _ => false,
    }
}

/// The cell as a part of what makes a block, if it is one.
fn word<'a>(column: Column, cell: Cell<'a>, settings: &Settings) -> Option<Word<'a>> {
    match column {
        Column::Applicability(Field::Of(kind, slot)) => Some(Word::of(kind, slot, cell.text)),
        Column::Name => Some(Word::exact(cell.text)),
        Column::Cardinality | Column::Versions => Some(Word::caseless(cell.text)),
        Column::Tag(tag) if settings.separators.contains(&tag) => Some(Word::caseless(cell.text)),
        _ => None,
    }
}

/// The facets in the columns of one side of a row.
fn facets<'a>(
    row: &Row<'a>,
    side: fn(Column) -> Option<Field>,
    notes: &mut Notes,
) -> Vec<Written<'a>> {
    let fields = row.iter().filter_map(|it| Some((side(it.0)?, it.1)));
    syntax::unfold(gather(fields, notes), notes)
}

impl<'a> Block<'a> {
    fn new(
        record: Record<Column>,
        row: &Row<'a>,
        settings: &Settings,
        notes: &mut Notes,
    ) -> Option<Block<'a>> {
        let applicability = facets(row, Column::applicability, notes);
        let Some(home) = applicability.first().map(Written::home) else {
            let place = record.address(Column::Applicability(Field::Of(Kind::Entity, Slot::Name)));
            match facets(row, Column::requirement, notes).is_empty() {
                true => notes.unused(place, sentences::NO_FACET),
                false => notes.unreadable(place, sentences::ROW_SELECTS_NOTHING)?,
            }
            return None;
        };
        let get = |wanted: Column| row.iter().find(|it| it.0 == wanted).map(|it| it.1);
        let cardinality = match get(Column::Cardinality) {
            Some(cell) => cells::cardinality(cell, notes)?,
            None => Sourced::new(Cardinality::Optional, home),
        };
        let versions = match get(Column::Versions) {
            Some(cell) => syntax::versions(cell, notes)?,
            None => settings.versions.unwrap_or_else(|| {
                let corner = Address {
                    sheet: home.sheet,
                    ..Address::default()
                };
                notes.assumed(corner, sentences::NO_VERSION_SETTING);
                Sourced::new(1 << Version::Ifc4 as u8, home)
            }),
        };
        let name = get(Column::Name);
        Some(Block {
            head: Head {
                name,
                home,
                cardinality,
                versions,
            },
            applicability,
            requirements: Vec::new(),
            tags: Default::default(),
        })
    }

    fn add(&mut self, row: &Row<'a>, notes: &mut Notes) {
        let required = facets(row, Column::requirement, notes).into_iter();
        (self.requirements).extend(required.filter_map(|it| Requirement::new(it, notes)));
        for &(column, cell) in row {
            if let Column::Tag(tag) = column
                && self.tags[tag].last().is_none_or(|it| it.text != cell.text)
            {
                self.tags[tag].push(cell);
            }
        }
    }
}
