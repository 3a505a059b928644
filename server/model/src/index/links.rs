//! The links from each entity to its type, sets, materials, classifications and wholes.

use ids_schema::Relation;

use super::subset::Subset;
use crate::entity::Entity;

/// What a link leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Link {
    Type,
    PropertySet,
    Material,
    Classification,
    /// From a classification reference to the reference or system above it.
    Source,
    Whole(Relation),
}

/// Each origin's edges lie together, from its start up to the next origin's.
#[derive(Default)]
pub(crate) struct Links {
    /// The entities that have any link. Most records are properties, and have none.
    origins: Subset,
    starts: Vec<u32>,
    edges: Vec<(Link, Entity)>,
}

/// Links of one kind, each with the entity that it starts at and the one that it leads to.
pub(crate) struct Batch {
    pub link: Link,
    pub edges: Vec<(Entity, Entity)>,
}

impl Links {
    /// Groups the edges by the entity that they start at, and keeps their order.
    pub fn new(entity_count: usize, batches: &[Batch]) -> Links {
        let froms = || batches.iter().flat_map(|it| &it.edges).map(|edge| edge.0);
        let origins = Subset::new(entity_count, froms());
        // This counting sort fills each origin's run from its end, and so leaves its start behind.
        let mut starts = vec![0u32; origins.count() + 1];
        froms().for_each(|from| starts[origins.count_before(from)] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut edges = vec![(Link::Type, Entity(0)); total as usize];
        for batch in batches.iter().rev() {
            for &(from, to) in batch.edges.iter().rev() {
                let start = &mut starts[origins.count_before(from)];
                *start -= 1;
                edges[*start as usize] = (batch.link, to);
            }
        }
        Links {
            origins,
            starts,
            edges,
        }
    }

    pub fn all(&self) -> &[(Link, Entity)] {
        &self.edges
    }

    #[inline]
    pub fn starting_at(&self, entity: Entity) -> &[(Link, Entity)] {
        if !self.origins.contains(entity) {
            return &[];
        }
        let origin = self.origins.count_before(entity);
        &self.edges[self.starts[origin] as usize..self.starts[origin + 1] as usize]
    }
}
