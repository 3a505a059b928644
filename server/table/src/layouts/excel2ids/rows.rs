//! Reads a row of requirements for each column that it crosses.

use ids_sheet::{Cell, Row};
use rustc_hash::FxHashMap;

use super::matrix::{SWITCH_COLUMN, crossings};
use super::purposes::Purposes;
use super::syntax::{facets, is_cross, is_on, is_placeholder};
use crate::cells::truth;
use crate::draft::Facet;
use crate::layouts::allowance::Allowance;
use crate::layouts::written::{Field, Kind, Slot};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

/// The purposes and the requirements of each column that is switched on.
pub(super) type Assigned<'a> = FxHashMap<u32, (Purposes<'a>, Vec<Facet>)>;

/// The columns from A.
const REQUIREMENT: [Field; 15] = [
    Field::Shared(Slot::Instructions),
    Field::Shared(Slot::Cardinality),
    Field::Of(Kind::Entity, Slot::Name),
    Field::Of(Kind::Entity, Slot::Value),
    Field::Of(Kind::Property, Slot::Set),
    Field::Of(Kind::Property, Slot::Name),
    Field::Of(Kind::Property, Slot::Value),
    Field::Of(Kind::Property, Slot::Type),
    Field::Of(Kind::Property, Slot::Uri),
    Field::Of(Kind::Classification, Slot::Name),
    Field::Of(Kind::Classification, Slot::Value),
    Field::Of(Kind::Classification, Slot::Uri),
    Field::Of(Kind::Attribute, Slot::Name),
    Field::Of(Kind::Attribute, Slot::Value),
    Field::Of(Kind::Material, Slot::Name),
];

/// Gives the facets of a row to the columns that it crosses.
pub(super) fn assign(
    row: Row,
    assigned: &mut Assigned,
    allowance: &mut Allowance,
    notes: &mut Notes,
) -> Option<()> {
    let fields = REQUIREMENT.into_iter().zip(0..);
    let mut cells: Vec<_> = (fields.filter_map(|(it, at)| Some((it, row.cell(at)?)))).collect();
    let is_wanted = |cell: &Cell| assigned.contains_key(&cell.address.column);
    let crossings: Vec<_> = crossings(row).filter(is_wanted).collect();
    let is_switched_on = is_on(row.cell(SWITCH_COLUMN).and_then(|it| notes.sound(it)));
    let Some(&(_, first)) = cells.iter().find(|it| matches!(it.0, Field::Of(..))) else {
        if let Some(remark) = crossings.first().copied().or(row.cell(0)) {
            notes.unused(remark.address, sentences::NO_FACET);
        }
        return None;
    };
    if !is_switched_on {
        notes.unused(first.address, sentences::ROW_OFF);
        return None;
    }
    for &(_, cell) in &cells {
        notes.sound(cell)?;
    }

    let gap = cells.iter().position(|it| is_placeholder(it.1.text));
    let mut is_used = false;
    for crossing in crossings {
        notes.sound(crossing)?;
        match (gap, truth(crossing.text)) {
            (Some(_), _) if is_cross(crossing) => {
                notes.unreadable::<()>(crossing.address, sentences::CROSS_FOR_PLACEHOLDER);
            }
            (None, None) => {
                notes.unreadable::<()>(crossing.address, sentences::no_cross(crossing.text));
            }
            (None, Some(false)) => continue,
            _ => {
                if let Some(gap) = gap {
                    cells[gap].1 = crossing;
                }
                let (purposes, requirements) = assigned.get_mut(&crossing.address.column)?;
                let copied = cells.iter().map(|it| it.1);
                allowance.spend(purposes.len(), copied, crossing.address, notes)?;
                requirements.extend(facets(&cells, notes));
            }
        }
        is_used = true;
    }
    if !is_used {
        notes.unused(first.address, sentences::ROW_UNASSIGNED);
    }
    Some(())
}
