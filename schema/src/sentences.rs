//! Holds the words that messages use for the facts of this crate.

use crate::relation::Relation;

impl Relation {
    /// Completes "a wall is … a storey".
    pub fn verb(self) -> &'static str {
        match self {
            Relation::Aggregates => "aggregated into",
            Relation::Group => "grouped in",
            Relation::Contained => "contained in",
            Relation::Nests => "nested in",
            Relation::VoidsFills => "set into",
        }
    }
}
