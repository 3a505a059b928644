//! Reads the facets of a row.

use ids_sheet::Cell;

use super::columns::Column;
use super::syntax::value;
use crate::cells::Record;
use crate::draft::{Facet, FacetKind, Part};
use crate::layouts::written::{Field, Kind, Slot, Written, gather};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

pub(super) fn written_in<'a>(record: Record<'a, Column>, notes: &mut Notes) -> Vec<Written<'a>> {
    let (mut own, mut from_bsdd) = (Vec::new(), Vec::new());
    for (column, cell) in record.cells() {
        match column {
            Column::Facet(field) => own.push((field, cell)),
            Column::Bsdd(slot) => {
                // An item of those lists ends with a remark in square brackets.
                let text = cell.text.split('[').next().unwrap_or_default().trim();
                from_bsdd.push((Field::Of(Kind::Property, slot), Cell { text, ..cell }));
            }
            _ => {}
        }
    }
    let mut facets = gather(own.iter().copied(), notes);
    if !from_bsdd.is_empty() {
        from_bsdd.extend(own.iter().filter(|it| matches!(it.0, Field::Shared(_))));
        facets.extend(gather(from_bsdd, notes));
    }
    facets
}

/// A required predefined type that stands alone is one of the class in `applicability`.
pub(super) fn read_facet(
    written: Written,
    applicability: &[Facet],
    notes: &mut Notes,
) -> Option<Facet> {
    let mut written = written;
    if let (Kind::Entity, None) = (written.kind, written[Slot::Name])
        && let Some(class) = applicability.iter().find_map(only_class)
        && let Some(cell) = written[Slot::Value]
    {
        notes.ambiguous(cell.address, sentences::class_borrowed(class));
        written[Slot::Name] = Some(Cell {
            text: class,
            ..cell
        });
    }
    let mut facet = written.read(&[], value, notes)?;
    if let FacetKind::Entity(entity) = &mut facet.kind.value {
        let types = entity
            .predefined_type
            .iter_mut()
            .flat_map(|it| &mut it.parts);
        for (_, text) in types.filter(|it| it.0 == Part::Option) {
            text.value.make_ascii_uppercase();
        }
    }
    Some(facet)
}

fn only_class(facet: &Facet) -> Option<&str> {
    match &facet.kind.value {
        FacetKind::Entity(entity) => Some(&entity.name.as_simple()?.value),
        _ => None,
    }
}
