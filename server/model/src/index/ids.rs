//! Finds the record of an `#id`. It takes about three bits for each id, left-out geometry included.

use rustc_hash::FxHashMap;

use crate::defect::{Defect, DefectKind};
use crate::entity::Entity;
use crate::sentences;
use crate::step::{IdWord, Record};

/// All that the file says about 64 consecutive ids.
#[derive(Clone, Copy, Default)]
struct Slot {
    present: u64,
    kept: u64,
    /// How many kept ids the slots before this one have.
    rank: u32,
}

pub(crate) struct IdIndex {
    slots: Vec<Slot>,
    /// How many slots stand at their word's number.
    direct: u64,
    /// The places of the slots for huge ids, which stand after the direct ones.
    far: FxHashMap<u64, usize>,
    /// The kept entities, in the order of their bits in the slots.
    by_rank: Vec<Entity>,
}

impl IdIndex {
    /// Also reports the ids that stand more than once.
    pub fn new(words: Vec<IdWord>, records: &[Record]) -> (IdIndex, Option<Defect>) {
        let affordable_slots = 4 * words.len() as u64 + 1024;
        let ends = words.iter().map(|word| word.number + 1);
        let direct = ends
            .filter(|&end| end <= affordable_slots)
            .max()
            .unwrap_or(0);
        let mut index = IdIndex {
            slots: vec![Slot::default(); direct as usize],
            direct,
            far: FxHashMap::default(),
            by_rank: Vec::new(),
        };
        let mut repeated = Vec::new();
        for word in words {
            let slot = index.slot_for_word(word.number);
            let twice = slot.present & word.present;
            let example =
                || sentences::record(word.number * 64 + u64::from(twice.trailing_zeros()));
            let count = twice.count_ones() as usize;
            Defect::tally(&mut repeated, DefectKind::RepeatedId, count, example);
            slot.present |= word.present;
            slot.kept |= word.kept;
        }
        index.rank_records(records);
        (index, repeated.pop())
    }

    /// Adds the slot if it is a far one that does not exist yet.
    fn slot_for_word(&mut self, number: u64) -> &mut Slot {
        let place = if number < self.direct {
            number as usize
        } else {
            *self.far.entry(number).or_insert(self.slots.len())
        };
        if place == self.slots.len() {
            self.slots.push(Slot::default());
        }
        &mut self.slots[place]
    }

    fn rank_records(&mut self, records: &[Record]) {
        let mut total = 0;
        for slot in &mut self.slots {
            slot.rank = total;
            total += slot.kept.count_ones();
        }
        self.by_rank = vec![Entity(0); total as usize];
        // Going backwards leaves the first of two records that have one id.
        for (place, record) in records.iter().enumerate().rev() {
            if let Some(rank) = self.rank(record.id) {
                self.by_rank[rank] = Entity(place as u32);
            }
        }
    }

    #[inline]
    fn slot(&self, id: u64) -> Option<&Slot> {
        let number = id / 64;
        let place = if number < self.direct {
            number as usize
        } else {
            *self.far.get(&number)?
        };
        self.slots.get(place)
    }

    /// The place of a kept id in `by_rank`.
    #[inline]
    fn rank(&self, id: u64) -> Option<usize> {
        let slot = self.slot(id)?;
        let bit = 1u64 << (id % 64);
        if slot.kept & bit == 0 {
            return None;
        }
        let kept_before = (slot.kept & (bit - 1)).count_ones();
        Some((slot.rank + kept_before) as usize)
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
