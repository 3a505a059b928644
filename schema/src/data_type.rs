//! Describes one data type of IFC, such as `IfcLengthMeasure`.

use crate::base::Base;
use crate::row::columns;

/// A defined type or an enumeration.
#[derive(Debug)]
pub struct DataType {
    /// The name as the schema writes it: `IfcLengthMeasure`.
    pub name: &'static str,
    /// The name as IDS writes it: `IFCLENGTHMEASURE`.
    pub upper: String,
    /// `None` for lists and binary data.
    pub base: Option<Base>,
    /// The kind of project unit that a measure is given in: `LENGTHUNIT`.
    pub unit_type: Option<&'static str>,
    /// The symbol of the unit that IDS writes a measure in.
    pub si_unit: Option<&'static str>,
    /// The end of the address of its official page.
    pub page: &'static str,
    /// The values of an enumeration, with spaces between them.
    values: &'static str,
}

impl DataType {
    pub(crate) fn parse(row: &'static str) -> DataType {
        let [name, base, unit_type, si_unit, values, page] = columns(row);
        let unless_empty = |cell: &'static str| (!cell.is_empty()).then_some(cell);
        DataType {
            name,
            upper: name.to_ascii_uppercase(),
            base: Base::from_table(base),
            unit_type: unless_empty(unit_type),
            si_unit: unless_empty(si_unit),
            page,
            values,
        }
    }

    pub fn is_enumeration(&self) -> bool {
        !self.values.is_empty()
    }

    pub fn values(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.values.split_ascii_whitespace()
    }
}
