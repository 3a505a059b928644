//! Says whether a specification or a requirement must, may or must not be met.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cardinality {
    Required,
    Optional,
    Prohibited,
}

impl Cardinality {
    pub const ALL: [Cardinality; 3] = [
        Cardinality::Required,
        Cardinality::Optional,
        Cardinality::Prohibited,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Cardinality::Required => "required",
            Cardinality::Optional => "optional",
            Cardinality::Prohibited => "prohibited",
        }
    }

    /// `minOccurs` and `maxOccurs` of a specification.
    pub fn occurs(self) -> (&'static str, &'static str) {
        match self {
            Cardinality::Required => ("1", "unbounded"),
            Cardinality::Optional => ("0", "unbounded"),
            Cardinality::Prohibited => ("0", "0"),
        }
    }
}
