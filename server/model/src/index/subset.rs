//! Numbers some of a model's entities in the order of the file, in two bits for each record.

use crate::entity::Entity;

#[derive(Default)]
pub(super) struct Subset {
    words: Vec<Word>,
    count: usize,
}

/// It is for 32 consecutive entities.
#[derive(Clone, Copy, Default)]
struct Word {
    members: u32,
    /// How many members the earlier words have.
    before: u32,
}

impl Subset {
    pub fn new(entity_count: usize, members: impl Iterator<Item = Entity>) -> Subset {
        let mut words = vec![Word::default(); entity_count.div_ceil(32)];
        members.for_each(|member| words[member.index() / 32].members |= bit_of(member));
        let mut count = 0;
        for word in &mut words {
            word.before = count as u32;
            count += word.members.count_ones() as usize;
        }
        Subset { words, count }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    #[inline]
    pub fn contains(&self, entity: Entity) -> bool {
        self.words[entity.index() / 32].members & bit_of(entity) != 0
    }

    /// How many members stand before an entity, which for a member is its number.
    #[inline]
    pub fn count_before(&self, entity: Entity) -> usize {
        let word = self.words[entity.index() / 32];
        (word.before + (word.members & (bit_of(entity) - 1)).count_ones()) as usize
    }
}

#[inline]
fn bit_of(entity: Entity) -> u32 {
    1 << (entity.index() % 32)
}
