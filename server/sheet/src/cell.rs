//! Holds what one cell shows, and how the spreadsheet stores it.

use crate::address::Address;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell<'a> {
    /// Never empty, and without the spaces around it.
    pub text: &'a str,
    pub kind: Kind,
    /// For merged cells, that of the first.
    pub address: Address,
}

/// How a cell is stored. A formula counts as its result, and every cell of a CSV file is text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Text,
    /// Its text has a decimal point, and no more digits than it needs.
    Number,
    /// A number whose format adds to it, which its text keeps: `21.10`, `50%` or `12 mm`.
    FormattedNumber,
    /// Its text is `true` or `false`.
    Boolean,
    /// A date, a time or a duration, whose text is as in ISO 8601.
    Date,
    /// Such as `#REF!`.
    Error,
    /// A formula that was saved without its result. Its text is the formula.
    Uncalculated,
}

impl Cell<'_> {
    /// Whether the spreadsheet may have changed what was typed: it stores `21.10` as the number
    /// 21.1, or in some countries as the 21st of October.
    pub fn may_be_retyped(&self) -> bool {
        self.kind == Kind::Date || (self.kind == Kind::Number && self.text.contains('.'))
    }

    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::FormattedNumber)
    }

    /// Whether it has no value that could be used.
    pub fn is_faulty(&self) -> bool {
        matches!(self.kind, Kind::Error | Kind::Uncalculated)
    }
}
