//! Lists the kinds of limit that an `xs:restriction` can set.

use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Limit {
    MinInclusive,
    MinExclusive,
    MaxInclusive,
    MaxExclusive,
    Length,
    MinLength,
    MaxLength,
    TotalDigits,
    FractionDigits,
}

impl Limit {
    pub const ALL: [Limit; 9] = {
        use Limit::*;
        [
            MinInclusive,
            MinExclusive,
            MaxInclusive,
            MaxExclusive,
            Length,
            MinLength,
            MaxLength,
            TotalDigits,
            FractionDigits,
        ]
    };

    pub fn tag(self) -> &'static str {
        match self {
            Limit::MinInclusive => "minInclusive",
            Limit::MinExclusive => "minExclusive",
            Limit::MaxInclusive => "maxInclusive",
            Limit::MaxExclusive => "maxExclusive",
            Limit::Length => "length",
            Limit::MinLength => "minLength",
            Limit::MaxLength => "maxLength",
            Limit::TotalDigits => "totalDigits",
            Limit::FractionDigits => "fractionDigits",
        }
    }

    pub fn is_lower(self) -> bool {
        matches!(self, Limit::MinInclusive | Limit::MinExclusive)
    }

    pub fn is_upper(self) -> bool {
        matches!(self, Limit::MaxInclusive | Limit::MaxExclusive)
    }

    pub fn is_range(self) -> bool {
        self.is_lower() || self.is_upper()
    }

    pub fn is_length(self) -> bool {
        matches!(self, Limit::Length | Limit::MinLength | Limit::MaxLength)
    }

    /// Whether a value that compares so with the limit is allowed.
    pub fn allows(self, order: Ordering) -> bool {
        match self {
            Limit::MinInclusive | Limit::MinLength => order.is_ge(),
            Limit::MinExclusive => order.is_gt(),
            Limit::MaxExclusive => order.is_lt(),
            Limit::Length => order.is_eq(),
            Limit::MaxInclusive | Limit::MaxLength | Limit::TotalDigits | Limit::FractionDigits => {
                order.is_le()
            }
        }
    }
}
