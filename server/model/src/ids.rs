//! From `#id` to its record, in about three bits for each id, left-out geometry included.

use rustc_hash::FxHashMap;

use crate::step::Record;
use crate::{Defect, DefectKind, Entity};

/// Which of 64 consecutive ids exist, and which of those are kept.
#[derive(Clone, Copy, Default)]
pub(crate) struct IdWord {
    number: u64,
    present: u64,
    kept: u64,
}

#[inline]
pub(crate) fn note_id(words: &mut Vec<IdWord>, id: u64, is_kept: bool) {
    let (number, bit) = (id / 64, 1 << (id % 64));
    let kept = if is_kept { bit } else { 0 };
    match words.last_mut() {
        // A repeated id starts a new word, where merging finds it.
        Some(word) if word.number == number && word.present & bit == 0 => {
            word.present |= bit;
            word.kept |= kept;
        }
        _ => words.push(IdWord {
            number,
            present: bit,
            kept,
        }),
    }
}

#[derive(Clone, Copy, Default)]
struct Slot {
    present: u64,
    kept: u64,
    /// How many kept ids the slots before this one have.
    rank: u32,
}

pub(crate) struct IdIndex {
    /// The first `direct` slots stand at their word's number. Huge ids have theirs after, found through `far`.
    slots: Vec<Slot>,
    direct: u64,
    far: FxHashMap<u64, usize>,
    by_rank: Vec<Entity>,
}

impl IdIndex {
    /// Also reports the ids that stand more than once.
    pub fn new(blocks: Vec<Vec<IdWord>>, records: &[Record]) -> (IdIndex, Option<Defect>) {
        let words = || blocks.iter().flatten();
        let affordable = 4 * words().count() as u64 + 1024;
        let direct = words()
            .map(|word| word.number + 1)
            .filter(|&end| end <= affordable)
            .max()
            .unwrap_or(0);
        let mut index = IdIndex {
            slots: vec![Slot::default(); direct as usize],
            direct,
            far: FxHashMap::default(),
            by_rank: Vec::new(),
        };
        let mut repeated = Vec::new();
        for word in words() {
            let place = if word.number < direct {
                word.number as usize
            } else {
                *index.far.entry(word.number).or_insert(index.slots.len())
            };
            if place == index.slots.len() {
                index.slots.push(Slot::default());
            }
            let slot = &mut index.slots[place];
            let twice = slot.present & word.present;
            let example = || format!("#{}", word.number * 64 + u64::from(twice.trailing_zeros()));
            Defect::tally(
                &mut repeated,
                DefectKind::RepeatedId,
                twice.count_ones() as usize,
                example,
            );
            slot.present |= word.present;
            slot.kept |= word.kept;
        }
        let mut total = 0;
        for slot in &mut index.slots {
            slot.rank = total;
            total += slot.kept.count_ones();
        }
        index.by_rank = vec![Entity(0); total as usize];
        for (place, record) in records.iter().enumerate().rev() {
            if let Some(rank) = index.rank(record.id) {
                index.by_rank[rank] = Entity(place as u32);
            }
        }
        (index, repeated.pop())
    }

    #[inline]
    fn slot(&self, id: u64) -> Option<&Slot> {
        let number = id / 64;
        self.slots.get(if number < self.direct {
            number as usize
        } else {
            *self.far.get(&number)?
        })
    }

    #[inline]
    fn rank(&self, id: u64) -> Option<usize> {
        let (slot, bit) = (self.slot(id)?, 1u64 << (id % 64));
        (slot.kept & bit != 0).then(|| (slot.rank + (slot.kept & (bit - 1)).count_ones()) as usize)
    }

    #[inline]
    pub fn entity(&self, id: u64) -> Option<Entity> {
        self.rank(id).map(|rank| self.by_rank[rank])
    }

    #[inline]
    pub fn exists(&self, id: u64) -> bool {
        self.slot(id)
            .is_some_and(|slot| slot.present >> (id % 64) & 1 == 1)
    }
}
