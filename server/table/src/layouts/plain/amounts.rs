//! Reads what a row of a plain table says that a value must be, and in which unit.

use ids_schema::Base;
use ids_sheet::{Cell, fold};
use ids_spec::Limit;
use ids_spec::units::Unit;

use super::columns::Column;
use crate::cells::{Expected, Header, Record, unit_in};
use crate::draft::Value;
use crate::sentences::plain as sentences;
use crate::syntax::{Reader, Role};

/// The columns that say what a property or an attribute must be.
pub(super) const AMOUNTS: [Column; 3] = [Column::Value, Column::Minimum, Column::Maximum];

const PLURALS: [&str; 5] = ["values", "materials", "werte", "waarden", "valeurs"];

pub(super) struct Amounts<'a> {
    pub header: &'a Header<'a, Column>,
    pub record: Record<'a, Column>,
}

impl<'a> Amounts<'a> {
    pub fn value(&self, expected: Expected, reader: &mut Reader) -> Option<Option<Value>> {
        let role = |column| Role::Typed(expected.in_unit(self.unit(column)));
        let mut value = self.listed(Column::Value, role(Column::Value), reader)?;
        let ends = [
            (Column::Minimum, Limit::MinInclusive),
            (Column::Maximum, Limit::MaxInclusive),
        ];
        for (column, limit) in ends {
            if let Some(cell) = self.record.get(column) {
                let end = reader.bound(limit, cell.text, cell, role(column))?;
                value.get_or_insert_default().parts.push(end);
            }
        }
        Some(value)
    }

    /// The data type that the row's unit suggests.
    pub fn type_of_unit(&self) -> Option<&'static str> {
        let of_amount = |&column: &Column| {
            let cell = self.record.get(column)?;
            unit_in(cell.text).or_else(|| self.unit(column))
        };
        let unit = AMOUNTS.iter().find_map(of_amount);
        Unit::parse(unit.or_else(|| self.unit(Column::Unit))?)?.measure()
    }

    /// `Oak, Ash` is a list under a header such as "Allowed values", and elsewhere it may be one.
    pub fn listed(&self, column: Column, role: Role, reader: &mut Reader) -> Option<Option<Value>> {
        let Some(cell) = self.record.get(column) else {
            return Some(None);
        };
        let value = reader.value(cell, role)?;
        if value.as_simple().is_none_or(|only| only.value != cell.text) {
            return Some(Some(value));
        }
        if let Some(separator) = [";", ", ", " or "]
            .into_iter()
            .find(|it| cell.text.contains(it))
        {
            let heading = fold(self.header.heading(column)?.text);
            let is_plural = PLURALS.iter().any(|plural| heading.contains(plural));
            if is_plural || role.base().is_some_and(|base| base != Base::String) {
                let text = &cell.text.replace(separator, "|");
                return reader.value(Cell { text, ..cell }, role).map(Some);
            }
            reader
                .notes
                .ambiguous(cell.address, sentences::one_text_or_list(cell.text));
        } else if [">", "<=", "< ", "≥", "≤"]
            .iter()
            .any(|it| cell.text.starts_with(it))
        {
            reader
                .notes
                .ambiguous(cell.address, sentences::text_has_no_order(cell.text));
        }
        Some(Some(value))
    }

    /// The row's unit, or else the one in a header such as `Minimum (mm)`.
    fn unit(&self, column: Column) -> Option<&'a str> {
        let in_header = || {
            let (_, bracketed) = self.header.heading(column)?.text.split_once(['(', '['])?;
            let unit = bracketed.strip_suffix([')', ']'])?.trim();
            // `Value(s)` is not in seconds.
            (unit != "s" && Unit::parse(unit).is_some()).then_some(unit)
        };
        let own = self.record.get(Column::Unit).map(|cell| cell.text);
        own.or_else(in_header)
    }
}
