//! What a caller can choose about how a model is loaded.

use ids_schema::{ClassSet, Version};

pub struct Options<'a> {
    /// The geometry classes to keep all the same, because a specification asks about them.
    pub geometry: &'a (dyn Fn(Version) -> ClassSet + Sync),
    /// Is called with the number of bytes read so far, and the number of bytes in all.
    pub progress: &'a (dyn Fn(u64, u64) + Sync),
    /// How many bytes a thread takes at a time.
    /// A block of the default size stays in the processor's cache between reading and scanning.
    pub block_size: usize,
}

impl Default for Options<'_> {
    fn default() -> Self {
        Options {
            geometry: &|_| ClassSet::default(),
            progress: &|_, _| {},
            block_size: 256 << 10,
        }
    }
}
