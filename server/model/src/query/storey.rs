//! Where a thing belongs in the building: its whole and its storey.

use ids_schema::Relation;

use crate::entity::Entity;
use crate::index::links::Link;
use crate::model::Model;

/// A faulty model may be part of itself, so the search for a storey ends after so many wholes.
const MOST_STEPS: usize = 32;

/// The relations that lead from a thing towards its storey, the most direct first.
const UPWARDS: [Relation; 4] = [
    Relation::Contained,
    Relation::Aggregates,
    Relation::Nests,
    Relation::VoidsFills,
];

impl Model {
    /// The storey that a thing lies on, through its space, its assembly or its host if it is not
    /// contained there itself. A storey lies on itself.
    pub fn storey_of(&self, entity: Entity) -> Option<Entity> {
        let storeys = self.version.schema().class("IfcBuildingStorey")?;
        std::iter::successors(Some(entity), |&part| self.whole_of(part, &UPWARDS))
            .take(MOST_STEPS)
            .find(|&whole| self.class_id(whole) == storeys.id)
    }

    /// What a thing is a part of, by the first of the relations that it has.
    pub fn whole_of(&self, part: Entity, relations: &[Relation]) -> Option<Entity> {
        relations
            .iter()
            .find_map(|&relation| self.linked(part, Link::Whole(relation)).next())
    }
}
