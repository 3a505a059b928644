//! Finds the record of an `#id`. It takes about three bits for each id, left-out geometry included.

use rustc_hash::FxHashMap;

use crate::defect::{Defect, DefectKind};
use crate::entity::Entity;
use crate::sentences;
use crate::step::{IdWord, Records};

/// Each slot is for 64 consecutive ids.
pub(crate) struct IdIndex {
    /// How many slots stand at their word's number.
    direct: u64,
    /// The places of the slots for huge ids, which stand after the direct ones.
    far: FxHashMap<u64, usize>,
    /// For each slot, which of its ids are kept.
    kept: Vec<u64>,
    /// For each slot, where the entities of its kept ids are.
    starts: Vec<Start>,
    /// The entities of the slots whose records do not follow one another by id.
    scattered: Vec<Entity>,
}

/// For each slot, which of its ids the file has. Only the search for dangling references needs it.
pub(crate) struct Present(Vec<u64>);

/// A slot's first entity, which the others follow in the file, or else its place in `scattered`.
#[derive(Clone, Copy, PartialEq)]
struct Start(u32);

impl Start {
    const IS_SCATTERED: u32 = 1 << 31;

    fn in_scattered(self) -> Option<usize> {
        Some(self.0.checked_sub(Start::IS_SCATTERED)? as usize)
    }
}

impl IdIndex {
    /// Also reports the ids that stand more than once.
    pub fn new(words: Vec<IdWord>, records: &Records) -> (IdIndex, Present, Option<Defect>) {
        let affordable_slots = 4 * words.len() as u64 + 1024;
        let ends = words.iter().map(|word| word.number + 1);
        let direct = ends
            .filter(|&end| end <= affordable_slots)
            .max()
            .unwrap_or(0);
        let mut index = IdIndex {
            direct,
            far: FxHashMap::default(),
            kept: vec![0; direct as usize],
            starts: Vec::new(),
            scattered: Vec::new(),
        };
        let mut present = vec![0; direct as usize];
        let mut repeated = Vec::new();
        for word in words {
            let slot = index.slot_for_word(word.number);
            present.resize(index.kept.len(), 0);
            let twice = present[slot] & word.present;
            if twice != 0 {
                let id = word.number * 64 + u64::from(twice.trailing_zeros());
                let (count, example) = (twice.count_ones() as usize, || sentences::record(id));
                Defect::tally(&mut repeated, DefectKind::RepeatedId, count, example);
            }
            present[slot] |= word.present;
            index.kept[slot] |= word.kept;
        }
        index.place_records(records);
        (index, Present(present), repeated.pop())
    }

    /// Adds the slot if it is a far one that does not exist yet.
    fn slot_for_word(&mut self, number: u64) -> usize {
        if number < self.direct {
            return number as usize;
        }
        *self.far.entry(number).or_insert_with(|| {
            self.kept.push(0);
            self.kept.len() - 1
        })
    }

    fn place_records(&mut self, records: &Records) {
        self.starts = vec![Start(0); self.kept.len()];
        let mut placed = vec![0u64; self.kept.len()];
        for place in 0..records.count() {
            let id = records.id(place);
            let Some((slot, rank)) = self.rank(id) else {
                continue;
            };
            let (placed_before, bit) = (placed[slot], 1 << (id % 64));
            placed[slot] |= bit;
            // Of two records with one id, the first counts.
            if placed_before & bit != 0 {
                continue;
            }
            match place.checked_sub(rank).map(|first| Start(first as u32)) {
                Some(first) if placed_before == 0 => self.starts[slot] = first,
                Some(first) if self.starts[slot] == first => {}
                _ => self.scatter(slot, rank, Entity(place as u32)),
            }
        }
    }

    /// Notes an entity that does not stand where the earlier ones of its slot suggest.
    fn scatter(&mut self, slot: usize, rank: usize, entity: Entity) {
        let start = self.starts[slot].in_scattered().unwrap_or_else(|| {
            let (Start(first), start) = (self.starts[slot], self.scattered.len());
            // This is right for the records that are placed, and each later one corrects its own.
            let in_order = first..first + self.kept[slot].count_ones();
            self.scattered.extend(in_order.map(Entity));
            self.starts[slot] = Start(Start::IS_SCATTERED + start as u32);
            start
        });
        self.scattered[start + rank] = entity;
    }

    #[inline]
    fn slot(&self, id: u64) -> Option<usize> {
        let number = id / 64;
        if number < self.direct {
            return Some(number as usize);
        }
        self.far.get(&number).copied()
    }

    /// The slot of a kept id, and how many kept ids it has before this one.
    #[inline]
    fn rank(&self, id: u64) -> Option<(usize, usize)> {
        let (slot, bit) = (self.slot(id)?, 1u64 << (id % 64));
        let kept = self.kept[slot];
        (kept & bit != 0).then(|| (slot, (kept & (bit - 1)).count_ones() as usize))
    }

    #[inline]
    pub fn entity(&self, id: u64) -> Option<Entity> {
        let (slot, rank) = self.rank(id)?;
        let start = self.starts[slot];
        Some(match start.in_scattered() {
            Some(place) => self.scattered[place + rank],
            None => Entity(start.0 + rank as u32),
        })
    }

    #[inline]
    pub fn is_in(&self, present: &Present, id: u64) -> bool {
        self.slot(id)
            .is_some_and(|slot| present.0[slot] >> (id % 64) & 1 == 1)
    }
}
