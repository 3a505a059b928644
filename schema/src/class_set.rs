use std::ops::{BitAnd, BitOr, Sub};

use crate::{Class, ClassId, Version};

/// Some classes of one IFC version.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ClassSet([u64; 16]);

impl ClassSet {
    pub fn insert(&mut self, id: ClassId) {
        self.0[usize::from(id / 64)] |= 1 << (id % 64);
    }

    pub fn contains(&self, id: ClassId) -> bool {
        self.0[usize::from(id / 64)] >> (id % 64) & 1 == 1
    }

    pub fn is_empty(&self) -> bool {
        *self == ClassSet::default()
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn classes(self, version: Version) -> impl Iterator<Item = &'static Class> + Clone {
        let schema = version.schema();
        (0..)
            .zip(self.0)
            .flat_map(move |(index, word): (ClassId, u64)| {
                let rests =
                    std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
                rests
                    .take_while(|&rest| rest != 0)
                    .map(move |rest| schema.by_id(index * 64 + rest.trailing_zeros() as u16))
            })
    }

    fn combine(self, other: ClassSet, operation: fn(u64, u64) -> u64) -> ClassSet {
        ClassSet(std::array::from_fn(|index| {
            operation(self.0[index], other.0[index])
        }))
    }
}

impl<'a> FromIterator<&'a Class> for ClassSet {
    fn from_iter<I: IntoIterator<Item = &'a Class>>(classes: I) -> ClassSet {
        let mut set = ClassSet::default();
        classes.into_iter().for_each(|class| set.insert(class.id));
        set
    }
}

impl BitAnd for ClassSet {
    type Output = ClassSet;
    fn bitand(self, other: ClassSet) -> ClassSet {
        self.combine(other, |a, b| a & b)
    }
}

impl BitOr for ClassSet {
    type Output = ClassSet;
    fn bitor(self, other: ClassSet) -> ClassSet {
        self.combine(other, |a, b| a | b)
    }
}

impl Sub for ClassSet {
    type Output = ClassSet;
    fn sub(self, other: ClassSet) -> ClassSet {
        self.combine(other, |a, b| a & !b)
    }
}
