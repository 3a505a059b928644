//! Reads the facet that one row of our own layout states.

use ids_sheet::fold;

use super::columns::{Column, FACET_TYPES, FacetType, Keywords, SECTIONS, Section, keyword, words};
use crate::cells::{Expected, Record, cardinality, data_type, relation};
use crate::draft::{Entity, Facet, FacetKind, Value};
use crate::sentences::own as sentences;
use crate::syntax::{Reader, Role};

const FACET_COLUMNS: [Column; 10] = {
    use Column::*;
    [
        Section,
        Facet,
        Group,
        Name,
        Value,
        Unit,
        DataType,
        Cardinality,
        Instructions,
        Uri,
    ]
};

/// `None` if the row is unreadable, or is only about its specification.
pub(super) fn read(record: Record<Column>, reader: &mut Reader) -> Option<(Section, Facet)> {
    FACET_COLUMNS
        .iter()
        .find_map(|&column| record.get(column))?;
    let mut row = Row { record, reader };
    let section = row.keyword(Column::Section, SECTIONS);
    let facet_type = row.keyword(Column::Facet, FACET_TYPES)?;
    row.refuse_foreign_cells(facet_type)?;

    let main_columns = [Column::Name, Column::Value, Column::Group, Column::Facet];
    let home = main_columns
        .into_iter()
        .find_map(|column| record.get(column))?;
    let mut facet = Facet::new(row.kind(facet_type)?, home.address);
    if let Some(cell) = record.get(Column::Cardinality) {
        facet.cardinality = cardinality(cell, row.reader.notes)?;
    }
    facet.instructions = reader.optional_text(record.get(Column::Instructions))?;
    facet.uri = reader.optional_text(record.get(Column::Uri))?;
    Some((section?, facet))
}

struct Row<'a, 'b> {
    record: Record<'a, Column>,
    reader: &'a mut Reader<'b>,
}

impl Row<'_, '_> {
    fn keyword<T: Copy>(&mut self, column: Column, keywords: &Keywords<T>) -> Option<T> {
        let written = self.record.get(column).map(|cell| fold(cell.text));
        let written = written.unwrap_or_default();
        let spells = |word: &str| {
            word.bytes()
                .filter(|&byte| byte != b' ')
                .eq(written.bytes())
        };
        match keywords
            .iter()
            .find(|(_, word, in_ids)| spells(word) || spells(in_ids))
        {
            Some(&(meaning, ..)) => Some(meaning),
            None => self.refuse(
                column,
                sentences::no_keyword(&column.heading(), &words(keywords)),
            ),
        }
    }

    /// A cell that the facet has no use for would be lost in silence.
    fn refuse_foreign_cells(&mut self, facet_type: FacetType) -> Option<()> {
        use Column::*;
        let foreign: &[Column] = match facet_type {
            FacetType::Entity => &[Group, Unit, DataType],
            FacetType::PartOf => &[Unit, DataType],
            FacetType::Attribute => &[Group, DataType],
            FacetType::Property => &[],
            FacetType::Classification => &[Name, Unit, DataType],
            FacetType::Material => &[Group, Name, Unit, DataType],
        };
        let Some(&column) = foreign.iter().find(|&&it| self.record.get(it).is_some()) else {
            return Some(());
        };
        let facet = keyword(FACET_TYPES, facet_type);
        self.refuse(column, sentences::not_for_facet(&column.heading(), facet))
    }

    fn kind(&mut self, facet_type: FacetType) -> Option<FacetKind> {
        let mut kind = match facet_type {
            FacetType::Entity => return Some(FacetKind::Entity(self.entity()?)),
            FacetType::PartOf => {
                let relation = self.record.get(Column::Group).map(relation);
                let entity = self.entity()?;
                return Some(FacetKind::PartOf { relation, entity });
            }
            FacetType::Attribute => FacetKind::Attribute {
                name: self.needed(Column::Name, Role::TEXT)?,
                value: None,
            },
            FacetType::Property => FacetKind::Property {
                set: self.needed(Column::Group, Role::TEXT)?,
                name: self.needed(Column::Name, Role::TEXT)?,
                data_type: self.record.get(Column::DataType).map(data_type),
                value: None,
            },
            FacetType::Classification => FacetKind::Classification {
                system: self.needed(Column::Group, Role::TEXT)?,
                code: None,
            },
            FacetType::Material => FacetKind::Material { value: None },
        };
        let unit = self.record.get(Column::Unit).map(|cell| cell.text);
        let role = Role::Typed(Expected::of_facet(&kind).in_unit(unit));
        let value = self.reader.optional(self.record.get(Column::Value), role)?;
        kind.set_value(value);
        Some(kind)
    }

    fn entity(&mut self) -> Option<Entity> {
        let predefined_type = self.record.get(Column::Value);
        Some(Entity {
            name: self.needed(Column::Name, Role::Class)?,
            predefined_type: self.reader.optional(predefined_type, Role::TEXT)?,
        })
    }

    fn needed(&mut self, column: Column, role: Role) -> Option<Value> {
        match self.record.get(column) {
            Some(cell) => self.reader.value(cell, role),
            None => self.refuse(column, sentences::needs(&column.heading())),
        }
    }

    fn refuse<T>(&mut self, column: Column, message: String) -> Option<T> {
        let address = self.record.address(column);
        self.reader.notes.unreadable(address, message)
    }
}
