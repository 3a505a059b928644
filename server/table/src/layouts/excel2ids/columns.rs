//! Reads the head of a column as a specification.

use ids_schema::Version;
use ids_spec::Cardinality;

use super::matrix::{
    CARDINALITY_ROW, CLASS_ROW, DESCRIPTION_ROW, IDENTIFIER_ROW, IFC_VERSION_ROW, INFO_COLUMN,
    INSTRUCTIONS_ROW, Matrix, NAME_ROW, PURPOSE_ROW,
};
use super::syntax::facets;
use crate::cells;
use crate::draft::{Facet, Specification, Text};
use crate::layouts::written::{Field, Kind, Slot};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

/// The rows from `CLASS_ROW` down.
const APPLICABILITY: [Field; 11] = [
    Field::Of(Kind::Entity, Slot::Name),
    Field::Of(Kind::Entity, Slot::Value),
    Field::Of(Kind::Property, Slot::Set),
    Field::Of(Kind::Property, Slot::Name),
    Field::Of(Kind::Property, Slot::Value),
    Field::Of(Kind::Property, Slot::Type),
    Field::Of(Kind::Classification, Slot::Name),
    Field::Of(Kind::Classification, Slot::Value),
    Field::Of(Kind::Attribute, Slot::Name),
    Field::Of(Kind::Attribute, Slot::Value),
    Field::Of(Kind::Material, Slot::Name),
];

/// `requirements` is `None` for a column that is switched off.
pub(super) fn read(
    matrix: Matrix,
    column: u32,
    requirements: Option<Vec<Facet>>,
    notes: &mut Notes,
) -> Option<Specification> {
    let home = matrix.address(NAME_ROW, column);
    let is_filled = |row| matrix.is_filled(row, column);
    let selects = (CLASS_ROW..PURPOSE_ROW).any(is_filled);
    let is_blank = !selects && !is_filled(NAME_ROW);
    let Some(requirements) = requirements else {
        if !is_blank {
            notes.unused(home, sentences::COLUMN_OFF);
        }
        return None;
    };
    let cardinality = matrix.cell(CARDINALITY_ROW, column, notes);
    let cardinality = cardinality.and_then(|cell| cells::cardinality(cell, notes));
    let is_ban = selects && cardinality.is_some_and(|it| it.value == Cardinality::Prohibited);
    if requirements.is_empty() && !is_ban {
        if !is_blank {
            notes.unused(home, sentences::COLUMN_UNASSIGNED);
        }
        return None;
    }
    if !selects {
        return notes.unreadable(home, sentences::COLUMN_SELECTS_NOTHING);
    }

    let mut text = |row| matrix.cell(row, column, notes).map(Text::from);
    let unnamed = || Text::new(sentences::unnamed(home.column_letters()), home);
    let name = text(NAME_ROW).unwrap_or_else(unnamed);
    let mut specification = Specification::new(name, Cardinality::Required);
    specification.description = text(DESCRIPTION_ROW);
    specification.instructions = text(INSTRUCTIONS_ROW);
    specification.identifier = text(IDENTIFIER_ROW);
    specification.cardinality = cardinality.unwrap_or(specification.cardinality);
    specification.versions = match matrix.cell(IFC_VERSION_ROW, INFO_COLUMN, notes) {
        Some(cell) => cells::versions(cell),
        None => Text::new(Version::Ifc4x3.name(), home),
    };
    let rows = APPLICABILITY.into_iter().zip(CLASS_ROW..);
    let cells = rows.filter_map(|(field, row)| Some((field, matrix.cell(row, column, notes)?)));
    specification.applicability = facets(&cells.collect::<Vec<_>>(), notes);
    specification.requirements = requirements;
    Some(specification)
}
