//! All that the specifications with one address have in common.

use ids_model::Entity;

use super::filed::Filed;

pub(crate) struct Shelf {
    /// The index of the facet in whose place the elements are filed.
    pub facet: usize,
    /// How many elements are left after each facet before it.
    pub remaining: Vec<usize>,
    /// The elements that each facet before it leaves out by a near miss.
    pub near: Vec<Vec<Entity>>,
    /// The elements that the facet is asked about.
    pub reaching: Filed,
    /// For a first facet, those that a user would expect it to choose from.
    pub expected: Option<Filed>,
    /// Those of subclasses that would reach it, if an entity facet before it named them too.
    pub of_subclasses: Option<Filed>,
}

impl Shelf {
    /// About how many bytes it takes.
    pub fn size(&self) -> usize {
        let others = self.expected.iter().chain(&self.of_subclasses);
        let near: usize = self.near.iter().map(|near| size_of_val(&near[..])).sum();
        self.reaching.size() + others.map(Filed::size).sum::<usize>() + near
    }
}
