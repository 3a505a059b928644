//! Compares the interval of a bounded property with the values and bounds of an IDS.

use std::cmp::Ordering;

use ids_schema::Scalar;

use crate::bound::Bound;
use crate::lexical;
use crate::literal::Literal;

/// A missing end is open.
#[derive(Clone, Copy)]
pub(crate) struct Interval<'a> {
    pub lower: Option<&'a Scalar<'a>>,
    pub upper: Option<&'a Scalar<'a>>,
}

impl<'a> Interval<'a> {
    pub fn ends(self) -> impl Iterator<Item = &'a Scalar<'a>> {
        self.lower.into_iter().chain(self.upper)
    }

    /// Whether all of the interval lies within a bound. An end that is open towards it does not.
    pub fn keeps(self, bound: &Bound) -> bool {
        let nearer_end = if bound.limit.is_lower() {
            self.lower
        } else {
            self.upper
        };
        nearer_end.is_some() && self.ends().all(|end| bound.allows(end))
    }

    /// Whether a value lies in the interval, which must have at least one end.
    pub fn holds(self, value: &Literal) -> bool {
        let is_at_least = |end| compare(value, end).is_some_and(Ordering::is_ge);
        let is_at_most = |end| compare(value, end).is_some_and(Ordering::is_le);
        let has_end = self.lower.is_some() || self.upper.is_some();
        has_end && self.lower.is_none_or(is_at_least) && self.upper.is_none_or(is_at_most)
    }
}

fn compare(value: &Literal, end: &Scalar) -> Option<Ordering> {
    match end {
        Scalar::Text(text) => lexical::compare_temporal(&value.text, text),
        _ => value.number?.partial_cmp(&end.as_number()?),
    }
}
