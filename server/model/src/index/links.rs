//! The links from each entity to its type, sets, materials, classifications and wholes.

use ids_schema::Relation;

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

/// Each entity's edges lie together, from `starts[entity]` up to the next entity's start.
#[derive(Default)]
pub(crate) struct Links {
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
        // This counting sort fills each entity's run from its end, and so leaves its start behind.
        let mut starts = vec![0u32; entity_count + 1];
        for batch in batches {
            for (from, _) in &batch.edges {
                starts[from.index()] += 1;
            }
        }
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut edges = vec![(Link::Type, Entity(0)); total as usize];
        for batch in batches.iter().rev() {
            for &(from, to) in batch.edges.iter().rev() {
                starts[from.index()] -= 1;
                edges[starts[from.index()] as usize] = (batch.link, to);
            }
        }
        Links { starts, edges }
    }

    pub fn all(&self) -> &[(Link, Entity)] {
        &self.edges
    }

    #[inline]
    pub fn starting_at(&self, entity: Entity) -> &[(Link, Entity)] {
        let start = self.starts[entity.index()] as usize;
        let end = self.starts[entity.index() + 1] as usize;
        &self.edges[start..end]
    }
}
