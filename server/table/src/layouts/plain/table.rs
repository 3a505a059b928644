//! Walks down a plain table, and gives each row to the specification that it belongs to.

use ids_schema::PropertySets;
use ids_sheet::{Address, Cell};
use ids_spec::Cardinality;
use rustc_hash::FxHashMap;

use super::columns::Column;
use super::requirements::Requirements;
use super::selection::Selection;
use super::standard::Standard;
use crate::cells::{Header, Record, cardinality, is_ifc_name, settle, truth};
use crate::draft::{Facet, FacetKind, Sourced, Specification};
use crate::sentences::plain as sentences;
use crate::syntax::Reader;

pub(super) fn read<'a>(
    header: &'a Header<Column>,
    sets: &'a PropertySets,
    reader: &mut Reader,
) -> Vec<Specification> {
    let records = header.records(reader.notes);
    note_empty_among_yeses(&records, reader);
    let mut table = Table {
        header,
        sets,
        all: Vec::new(),
        indices: FxHashMap::default(),
        above: None,
        set_above: None,
        idle_set: None,
        has_continued: false,
    };
    for record in records {
        table.add(record, reader);
    }
    table.end_set(reader);
    let all = table.all.into_iter();
    all.filter_map(|gathered| gathered?.finish(reader))
        .collect()
}

struct Table<'a> {
    header: &'a Header<'a, Column>,
    sets: &'a PropertySets,
    /// `None` where the selection is unreadable.
    all: Vec<Option<Gathered>>,
    indices: FxHashMap<(String, [Option<&'a str>; 3]), usize>,
    above: Option<Selection<'a>>,
    set_above: Option<Cell<'a>>,
    /// The same, until a row names a property in it.
    idle_set: Option<Cell<'a>>,
    has_continued: bool,
}

struct Gathered {
    specification: Specification,
    must_exist: Option<Sourced<Cardinality>>,
    /// Whether a row has tried to state a requirement.
    has_rows: bool,
}

impl<'a> Table<'a> {
    fn add(&mut self, record: Record<'a, Column>, reader: &mut Reader) -> Option<()> {
        if let Some(remark) = remark(record) {
            // What follows a heading in the place of a class is no part of what stood above it.
            self.above = self.above.filter(|_| record.get(Column::Class).is_none());
            reader
                .notes
                .ambiguous(remark.address, sentences::taken_for_heading(remark.text));
            return None;
        }
        let place_of_class = record.address(Column::Class);
        let Some(selection) = Selection::of(record, self.above) else {
            return reader.notes.unreadable(place_of_class, sentences::NO_CLASS);
        };
        let has_class = record.get(Column::Class).is_some();
        let same_class = self
            .above
            .is_some_and(|above| above.class.text == selection.class.text);
        let own_set = record.get(Column::Set);
        if own_set.is_some() || !same_class {
            self.end_set(reader);
            self.set_above = own_set;
            self.idle_set = own_set;
        }
        self.above = Some(selection);

        let all = &mut self.all;
        let index = *self.indices.entry(selection.key()).or_insert_with(|| {
            all.push(selection.specification(reader).map(Gathered::new));
            all.len() - 1
        });
        let gathered = self.all[index].as_mut()?;
        if let Some(cell) = record.get(Column::MustExist) {
            let must_exist = cardinality(cell, reader.notes)?;
            settle(&mut gathered.must_exist, must_exist, reader.notes)?;
        }
        let row = Requirements {
            header: self.header,
            record,
            set: self.set_above,
            standard: Standard {
                sets: self.sets,
                specification: &gathered.specification,
            },
        };
        let facets = row.read(reader);
        let uses_set = record
            .get(Column::Property)
            .or(record.get(Column::Attribute))
            .is_some();
        self.idle_set = self.idle_set.filter(|_| !uses_set && facets.is_some());
        let is_property = |facet: &Facet| matches!(facet.kind.value, FacetKind::Property { .. });
        let takes_set = own_set.is_none()
            && self.set_above.is_some()
            && facets.iter().flatten().any(is_property);
        if (!has_class || takes_set) && !std::mem::replace(&mut self.has_continued, true) {
            let empty = if has_class {
                Column::Set
            } else {
                Column::Class
            };
            reader
                .notes
                .assumed(record.address(empty), sentences::TAKEN_FROM_ABOVE);
        }
        gathered.has_rows |= facets.as_ref().is_none_or(|facets| !facets.is_empty());
        gathered.specification.requirements.extend(facets?);
        Some(())
    }

    fn end_set(&mut self, reader: &mut Reader) {
        if let Some(set) = self.idle_set.take() {
            reader
                .notes
                .unreadable::<()>(set.address, sentences::SET_WITHOUT_PROPERTY);
        }
    }
}

impl Gathered {
    fn new(specification: Specification) -> Gathered {
        Gathered {
            specification,
            must_exist: None,
            has_rows: false,
        }
    }

    fn finish(mut self, reader: &mut Reader) -> Option<Specification> {
        let specification = &mut self.specification;
        if let Some(must_exist) = self.must_exist {
            specification.cardinality = must_exist;
        }
        let asks_nothing = specification.requirements.is_empty()
            && specification.cardinality.value == Cardinality::Optional;
        if asks_nothing && !self.has_rows {
            let class = specification.applicability[0].kind.cell;
            return reader.notes.unreadable(class, sentences::ONLY_A_CLASS);
        }
        (!asks_nothing).then_some(self.specification)
    }
}

/// The one cell of a row that is a heading or a footnote.
fn remark<'a>(record: Record<'a, Column>) -> Option<Cell<'a>> {
    let mut cells = record.cells();
    let ((column, cell), None) = (cells.next()?, cells.next()) else {
        return None;
    };
    let is_apart =
        matches!(column, Column::Class | Column::Specification) || record.row.spans_columns(cell);
    let is_name = is_ifc_name(cell.text) || (column == Column::Set && cell.text.contains('_'));
    (is_apart && !is_name).then_some(cell)
}

/// An empty cell means "required". In a column of only yeses, it may be meant as the no.
fn note_empty_among_yeses(records: &[Record<Column>], reader: &mut Reader) {
    let mut first_empty: Option<Address> = None;
    let mut has_yes = false;
    for record in records {
        match record.get(Column::Required) {
            Some(cell) if truth(cell.text) == Some(true) => has_yes = true,
            Some(_) => return,
            None if Column::SUBJECTS.iter().any(|&it| record.get(it).is_some()) => {
                first_empty = first_empty.or(Some(record.address(Column::Required)));
            }
            None => {}
        }
    }
    if let Some(empty) = first_empty.filter(|_| has_yes) {
        reader.notes.ambiguous(empty, sentences::EMPTY_AMONG_YESES);
    }
}
