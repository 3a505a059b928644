//! From the name in a record to its class, a few million times a second.

use ids_schema::{Class, Schema};

use super::words;

/// A name of up to 32 bytes, with zeros after it.
type Key = [u128; 2];

/// Remembers the recent names. A file uses few of the classes, so nearly every record finds its own here.
pub(super) struct ClassNames {
    schema: &'static Schema,
    recent: Vec<Option<(Key, &'static Class)>>,
}

impl ClassNames {
    pub fn new(schema: &'static Schema) -> ClassNames {
        ClassNames {
            schema,
            recent: vec![None; 1024],
        }
    }

    pub fn get(&self, name: &[u8]) -> Option<&'static Class> {
        self.schema.class(name).filter(|class| !class.is_alias)
    }

    /// The class that `bytes` names before its first `(`, and where that stands.
    #[inline]
    pub fn leading(&mut self, bytes: &[u8]) -> Option<(&'static Class, usize)> {
        let Some((key, length)) = key(bytes) else {
            let length = bytes.iter().take(64).position(|&byte| byte == b'(')?;
            return Some((self.get(&bytes[..length])?, length));
        };
        let folded = key[0] ^ key[1].rotate_left(8);
        let place = (((folded >> 64) as u64 ^ folded as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15)
            >> 54) as usize;
        match self.recent[place] {
            Some((known, class)) if known == key && class.name.len() == length => {
                Some((class, length))
            }
            _ => {
                let class = self.get(&bytes[..length])?;
                self.recent[place] = Some((key, class));
                Some((class, length))
            }
        }
    }
}

#[inline]
fn key(bytes: &[u8]) -> Option<(Key, usize)> {
    let (first, rest) = bytes.split_first_chunk()?;
    let second = rest.first_chunk()?;
    let up_to =
        |half: &[u8; 16], length: usize| u128::from_le_bytes(*half) & ((1 << (8 * length)) - 1);
    match words::find(b'(', first) {
        Some(length) => Some(([up_to(first, length), 0], length)),
        None => words::find(b'(', second).map(|more| {
            (
                [u128::from_le_bytes(*first), up_to(second, more)],
                16 + more,
            )
        }),
    }
}
