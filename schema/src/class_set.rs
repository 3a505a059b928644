//! Holds a set of classes as one bit for each, so that sets are cheap to copy and to combine.

use std::ops::{BitAnd, BitOr, Range, Sub};

use crate::class::{Class, ClassId};
use crate::version::Version;

/// Some classes of one IFC version.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ClassSet([u64; 16]);

impl ClassSet {
    pub fn insert(&mut self, id: ClassId) {
        self.0[usize::from(id / 64)] |= 1 << (id % 64);
    }

    /// A family's ids follow one another, so they are set a word at a time.
    pub(crate) fn insert_all(&mut self, ids: Range<ClassId>) {
        for (word, first_id) in self.0.iter_mut().zip((0..).step_by(64)) {
            let below = |id: ClassId| ((1_u128 << id.saturating_sub(first_id).min(64)) - 1) as u64;
            *word |= below(ids.end) & !below(ids.start);
        }
    }

    pub fn contains(&self, id: ClassId) -> bool {
        self.0[usize::from(id / 64)] & (1 << (id % 64)) != 0
    }

    pub fn is_empty(&self) -> bool {
        *self == ClassSet::default()
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn classes(self, version: Version) -> impl Iterator<Item = &'static Class> + Clone {
        let schema = version.schema();
        self.ids().map(move |id| schema.by_id(id))
    }

    fn ids(self) -> impl Iterator<Item = ClassId> + Clone {
        let words = (0..).step_by(64).zip(self.0);
        words.flat_map(|(first_id, word)| set_bits(word).map(move |bit| first_id + bit))
    }

    fn combine(self, other: ClassSet, operation: fn(u64, u64) -> u64) -> ClassSet {
        ClassSet(std::array::from_fn(|index| {
            operation(self.0[index], other.0[index])
        }))
    }
}

/// The places of the bits that are set in a word, lowest first.
fn set_bits(mut word: u64) -> impl Iterator<Item = ClassId> + Clone {
    std::iter::from_fn(move || {
        if word == 0 {
            return None;
        }
        let lowest = word.trailing_zeros();
        word &= !(1 << lowest);
        Some(lowest as ClassId)
    })
}

impl<'a> FromIterator<&'a Class> for ClassSet {
    fn from_iter<I: IntoIterator<Item = &'a Class>>(classes: I) -> ClassSet {
        let mut set = ClassSet::default();
        for class in classes {
            set.insert(class.id);
        }
        set
    }
}

impl BitAnd for ClassSet {
    type Output = ClassSet;
    fn bitand(self, other: ClassSet) -> ClassSet {
        self.combine(other, |left, right| left & right)
    }
}

impl BitOr for ClassSet {
    type Output = ClassSet;
    fn bitor(self, other: ClassSet) -> ClassSet {
        self.combine(other, |left, right| left | right)
    }
}

impl Sub for ClassSet {
    type Output = ClassSet;
    fn sub(self, other: ClassSet) -> ClassSet {
        self.combine(other, |left, right| left & !right)
    }
}
