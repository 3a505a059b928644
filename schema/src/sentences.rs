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

    /// Like [`Relation::verb`], for a facet that may name no relation and so follows them all.
    pub fn verb_or_general(relation: Option<Relation>) -> &'static str {
        relation.map_or("part of", Relation::verb)
    }
}
