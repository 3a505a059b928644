//! Finds the class that a record names. This runs once for every record of a file.

use ids_schema::{Class, Schema};

use super::words;

/// A name of up to 32 bytes, with zeros after it.
type Key = [u128; 2];

/// How many bits of a name's hash choose its place among the recent names.
const HASH_BITS: u32 = 10;

/// Remembers the recent names.
/// A file uses few of the classes, so nearly every record finds its own here.
pub(super) struct ClassNames {
    schema: &'static Schema,
    recent: Vec<Option<(Key, &'static Class)>>,
}

impl ClassNames {
    pub fn new(schema: &'static Schema) -> ClassNames {
        ClassNames {
            schema,
            recent: vec![None; 1 << HASH_BITS],
        }
    }

    pub fn get(&self, name: &[u8]) -> Option<&'static Class> {
        self.schema.class(name).filter(|class| !class.is_alias)
    }

    /// The class that `bytes` names before its first `(`, and where that stands.
    #[inline]
    pub fn leading(&mut self, bytes: &[u8]) -> Option<(&'static Class, usize)> {
        let Some((key, length)) = key(bytes) else {
            // The name is very long, or stands at the very end of the block.
            let length = bytes.iter().take(64).position(|&byte| byte == b'(')?;
            return Some((self.get(&bytes[..length])?, length));
        };
        let place = hash(key);
        if let Some((known, class)) = self.recent[place]
            && known == key
            && class.name.len() == length
        {
            return Some((class, length));
        }
        let class = self.get(&bytes[..length])?;
        self.recent[place] = Some((key, class));
        Some((class, length))
    }
}

/// The key and the length of the name before a `(` in the first 32 bytes.
#[inline]
fn key(bytes: &[u8]) -> Option<(Key, usize)> {
    let (first, rest) = bytes.split_first_chunk()?;
    let second = rest.first_chunk()?;
    let up_to =
        |half: &[u8; 16], length: usize| u128::from_le_bytes(*half) & ((1 << (8 * length)) - 1);
    if let Some(length) = words::find(b'(', first) {
        return Some(([up_to(first, length), 0], length));
    }
    let length_in_second = words::find(b'(', second)?;
    let key = [u128::from_le_bytes(*first), up_to(second, length_in_second)];
    Some((key, 16 + length_in_second))
}

/// Folds a key into 64 bits, and mixes those by Fibonacci hashing.
#[inline]
fn hash(key: Key) -> usize {
    let folded = key[0] ^ key[1].rotate_left(8);
    let word = (folded >> 64) as u64 ^ folded as u64;
    (word.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - HASH_BITS)) as usize
}
