//! Compares facets by their cells, and finds those that say less, without comparing pairs.

use ids_spec::Cardinality;

use super::syntax::restriction;
use super::word::Word;
use crate::layouts::written::{Kind, Slot, Written};

/// What tells one facet from another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Key<'a> {
    kind: Kind,
    pub cardinality: Cardinality,
    /// For the slots up to `Slot::Uri`.
    words: [Option<Word<'a>>; 5],
}

/// A bit for each word that a key has.
type Shape = u8;

/// The shapes that some keys have, as a bit for each. A table has few, so few need looking up.
#[derive(Clone, Copy, Default)]
pub(super) struct Shapes(u32);

const NAME: usize = Slot::Name as usize;
const VALUE: usize = Slot::Value as usize;

impl<'a> Key<'a> {
    pub fn of(written: &Written<'a>) -> Key<'a> {
        let kind = written.kind;
        let slots = [Slot::Set, Slot::Name, Slot::Type, Slot::Value, Slot::Uri];
        let mut words = slots.map(|slot| Some(Word::of(kind, slot, written[slot]?.text)));
        if let (true, Some(name), None) = (kind.has_class(), words[NAME], words[VALUE])
            && let Some((class, predefined_type)) = name.text.split_once('.')
            && restriction(name.text).is_none()
        {
            words[NAME] = Some(Word::caseless(class.trim()));
            words[VALUE] = Some(Word::exact(predefined_type.trim()));
        }
        Key {
            kind,
            cardinality: Cardinality::Required,
            words,
        }
    }

    /// The key of all facets that differ from this one only in the values that they list.
    pub fn with_any_options(mut self) -> Key<'a> {
        self.words[VALUE] = Some(Word::exact(""));
        self
    }

    pub fn without_value(mut self) -> Key<'a> {
        self.words[VALUE] = None;
        self
    }

    /// The keys of these shapes that leave out some of its words.
    pub fn vaguer(self, shapes: Shapes) -> impl Iterator<Item = Key<'a>> {
        let own = self.shape();
        // To prohibit something in any form says more, and not less, than to prohibit one form.
        let is_ban = self.cardinality == Cardinality::Prohibited;
        let says_less = move |shape: &Shape| !is_ban || shape >> NAME & 1 == 0;
        let is_within = move |shape: &Shape| *shape != own && shape & !own == 0;
        let vaguer = shapes.iter().filter(is_within).filter(says_less);
        vaguer.map(move |shape| {
            let mut key = self;
            for (index, word) in key.words.iter_mut().enumerate() {
                word.take_if(|_| shape >> index & 1 == 0);
            }
            // A row that only names a set heads its properties, whether required or not.
            if key.words[NAME].is_none() {
                key.cardinality = Cardinality::Required;
            }
            key
        })
    }

    fn shape(&self) -> Shape {
        let words = self.words.iter().rev();
        words.fold(0, |shape, word| shape << 1 | Shape::from(word.is_some()))
    }
}

impl Shapes {
    pub fn add(&mut self, key: &Key) {
        self.0 |= 1 << key.shape();
    }

    fn iter(mut self) -> impl Iterator<Item = Shape> {
        std::iter::from_fn(move || {
            let lowest = self.0.trailing_zeros();
            self.0 ^= 1u32.checked_shl(lowest)?;
            Some(lowest as Shape)
        })
    }
}
