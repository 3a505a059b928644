//! Finds the class that a record names. This runs once for every record of a file.

use ids_schema::{Class, Schema};

use super::window::{self, Window};

/// How many bits of a name's hash choose its place among the recent names.
const HASH_BITS: u32 = 10;

/// Nearly every name is shorter than this.
const SHORT: usize = 32;

/// Remembers the recent names.
/// A file uses few of the classes, so nearly every record finds its own here.
pub(super) struct ClassNames {
    schema: &'static Schema,
    recent: Box<[Option<Recent>; 1 << HASH_BITS]>,
}

/// A name with its `(` and whatever followed that, and its class.
type Recent = ([u8; SHORT], &'static Class);

impl ClassNames {
    pub fn new(schema: &'static Schema) -> ClassNames {
        ClassNames {
            schema,
            recent: Box::new([None; 1 << HASH_BITS]),
        }
    }

    pub fn get(&self, name: &[u8]) -> Option<&'static Class> {
        self.schema.class(name).filter(|class| !class.is_alias)
    }

    /// The class whose name stands at `start`, and the place of the `(` after it.
    #[inline(always)]
    pub fn at(&mut self, bytes: &[u8], start: usize) -> Option<(&'static Class, usize)> {
        let window = Window::<SHORT>::at(bytes, start)?;
        let Some(length) = window::first(window.any_of([b'('])) else {
            return self.long_name_at(bytes, start);
        };
        let name = &window.0[..length];
        let place = hash(name)?;
        if let Some((known, class)) = &self.recent[place]
            && window.common_start(known) > length
        {
            return Some((class, start + length));
        }
        let class = self.get(name)?;
        self.recent[place] = Some((*window.0, class));
        Some((class, start + length))
    }

    #[cold]
    fn long_name_at(&self, bytes: &[u8], start: usize) -> Option<(&'static Class, usize)> {
        let mut name = bytes[start..].iter().take(2 * SHORT);
        let open = start + name.position(|&byte| byte == b'(')?;
        Some((self.get(&bytes[start..open])?, open))
    }
}

/// Mixes a name's length, its first letters after `IFC`, and its last, by Fibonacci hashing.
/// `None` if it is too short to be a class's.
#[inline(always)]
fn hash(name: &[u8]) -> Option<usize> {
    let first = u32::from_le_bytes(*name.get(3..)?.first_chunk()?);
    let last = u32::from_le_bytes(*name.last_chunk()?);
    let word = (u64::from(first) << 32 | u64::from(last)) ^ name.len() as u64;
    Some((word.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - HASH_BITS)) as usize)
}
