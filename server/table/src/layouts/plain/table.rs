//! Walks down a plain table, and gives each row to the specification that it belongs to.

use ids_schema::PropertySets;
use ids_sheet::{Address, Cell};
use ids_spec::Cardinality;
use rustc_hash::FxHashMap;

use super::above::Above;
use super::columns::Column;
use super::requirements::Requirements;
use super::standard::Standard;
use crate::cells::{Header, Record, cardinality, is_ifc_name, settle, truth};
use crate::draft::{Sourced, Specification};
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
        above: Above::default(),
    };
    for record in records {
        table.add(record, reader);
    }
    table.above.end_set(reader.notes);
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
    above: Above<'a>,
}

struct Gathered {
    specification: Specification,
    must_exist: Option<Sourced<Cardinality>>,
    /// Whether a row has tried to state a requirement.
    has_rows: bool,
}

impl<'a> Table<'a> {
    fn add(&mut self, record: Record<'a, Column>, reader: &mut Reader) {
        if let Some(remark) = remark(record) {
            if record.get(Column::Class).is_some() {
                self.above.end_class();
            }
            let message = sentences::taken_for_heading(remark.text);
            return reader.notes.ambiguous(remark.address, message);
        }
        let Some(selection) = self.above.enter(record, reader.notes) else {
            return;
        };
        let all = &mut self.all;
        let index = *self.indices.entry(selection.key()).or_insert_with(|| {
            all.push(selection.specification(reader).map(Gathered::new));
            all.len() - 1
        });
        let Some(gathered) = &mut self.all[index] else {
            return self.above.leave(record, None, reader.notes);
        };
        let stated = record.get(Column::MustExist);
        if let Some(must_exist) = stated.and_then(|cell| cardinality(cell, reader.notes)) {
            settle(&mut gathered.must_exist, must_exist, reader.notes);
        }
        let row = Requirements {
            header: self.header,
            record,
            set: self.above.set,
            standard: Standard {
                sets: self.sets,
                specification: &gathered.specification,
            },
        };
        let facets = row.read(reader);
        self.above.leave(record, facets.as_deref(), reader.notes);
        gathered.has_rows |= facets.as_ref().is_none_or(|facets| !facets.is_empty());
        (gathered.specification.requirements).extend(facets.unwrap_or_default());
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
