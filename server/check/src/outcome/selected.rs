//! The elements that a specification selects, in little memory.

use ids_model::{Entity, Model};
use ids_schema::ClassId;

/// Each class that has selected elements, in the order of the schema.
#[derive(Debug, Default)]
pub struct Selected(Vec<(ClassId, Share)>);

/// Which of a class's instances are selected.
#[derive(Clone, Debug)]
pub(crate) enum Share {
    All,
    /// One bit for each instance.
    Some(Vec<u64>),
}

impl Selected {
    /// The elements must come class by class, and within a class in the order of the file.
    pub(crate) fn of(model: &Model, mut elements: &[Entity]) -> Selected {
        let mut shares = Vec::new();
        while let Some(&first) = elements.first() {
            let class = model.class_id(first);
            let count = elements.partition_point(|&element| model.class_id(element) == class);
            let (of_class, rest) = elements.split_at(count);
            shares.push((class, Share::of(model.instances(class), of_class)));
            elements = rest;
        }
        Selected(shares)
    }

    pub fn contains(&self, model: &Model, element: Entity) -> bool {
        let class = model.class_id(element);
        let place = model.instances(class).binary_search(&element);
        place.is_ok_and(|place| self.has_instance(class, place))
    }

    /// The same for the instance at this place among those of its class, without the model.
    pub fn has_instance(&self, class: ClassId, place: usize) -> bool {
        let index = self.0.binary_search_by_key(&class, |(class, _)| *class);
        index.is_ok_and(|index| self.0[index].1.has(place))
    }

    pub(crate) fn shares(&self) -> &[(ClassId, Share)] {
        &self.0
    }
}

impl Share {
    fn of(instances: &[Entity], selected: &[Entity]) -> Share {
        if selected.len() == instances.len() {
            return Share::All;
        }
        let mut bits = vec![0; instances.len().div_ceil(64)];
        let mut place = 0;
        for &element in selected {
            if instances[place] != element {
                place += instances[place..].partition_point(|&other| other < element);
            }
            bits[place / 64] |= 1 << (place % 64);
            place += 1;
        }
        Share::Some(bits)
    }

    /// Whether the instance at this place among those of its class is selected.
    pub fn has(&self, place: usize) -> bool {
        match self {
            Share::All => true,
            Share::Some(bits) => bits[place / 64] & (1 << (place % 64)) != 0,
        }
    }

    pub fn add(&mut self, more: &Share) {
        match (&mut *self, more) {
            (Share::All, _) => {}
            (_, Share::All) => *self = Share::All,
            (Share::Some(bits), Share::Some(more)) => {
                for (word, more) in bits.iter_mut().zip(more) {
                    *word |= more;
                }
            }
        }
    }
}
