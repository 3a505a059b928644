//! Tests a value against one limit of a restriction, such as "at least 0.9".

use std::cmp::Ordering;

use ids_schema::Scalar;

use crate::lexical;
use crate::limit::Limit;
use crate::literal::Literal;

#[derive(Clone, Debug, Hash)]
pub struct Bound {
    pub limit: Limit,
    pub literal: Literal,
}

impl Bound {
    /// The bound as a number, or as the seconds of a date, time or duration.
    pub fn magnitude(&self) -> Option<f64> {
        let in_seconds = || lexical::temporal(&self.literal.text).map(|(_, seconds)| seconds);
        self.literal.number.or_else(in_seconds)
    }

    /// Bounds have no tolerance.
    pub fn allows(&self, found: &Scalar) -> bool {
        self.compare(found)
            .is_some_and(|order| self.limit.allows(order))
    }

    /// How a value compares with the bound. `None` if this kind of limit cannot measure it.
    fn compare(&self, found: &Scalar) -> Option<Ordering> {
        let measured = match (self.limit, found) {
            (limit, Scalar::Text(text)) if limit.is_range() => {
                return lexical::compare_temporal(text, &self.literal.text);
            }
            (limit, Scalar::Text(text)) if limit.is_length() => text.chars().count() as f64,
            (Limit::TotalDigits, _) => lexical::digits(found.as_number()?).total as f64,
            (Limit::FractionDigits, _) => lexical::digits(found.as_number()?).fraction as f64,
            (limit, _) if limit.is_range() => found.as_number()?,
            _ => return None,
        };
        measured.partial_cmp(&self.literal.number?)
    }
}
