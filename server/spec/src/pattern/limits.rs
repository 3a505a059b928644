//! Sets the limits that keep a huge pattern from taking much time or memory.

/// The most memory that a compiled pattern may take.
pub const MAX_COMPILED_SIZE: usize = 10 << 20;

/// The most that the sizes of the different patterns in one file may add up to.
pub const MAX_TOTAL_SIZE: usize = 256 << 20;

/// The most memory that one thread keeps of what it has learnt in matching, for all patterns.
pub(super) const MAX_CACHES_SIZE: usize = 32 << 20;

/// A pattern that takes more memory than this is compiled in an alphabet of its own.
pub(super) const MAX_PLAIN_SIZE: usize = 32 << 10;

/// A pattern with more bytes would pass the size limit while it is still being parsed.
pub(super) const MAX_LENGTH: usize = 256 << 10;

/// So would a pattern with more sets such as `\w`.
pub(super) const MAX_NAMED_SETS: usize = 1000;

/// How deep groups and brackets may nest in a pattern.
pub(super) const MAX_NESTING: usize = 100;

/// How deep the translated regex may nest. One level of a pattern can become several there.
pub(super) const MAX_REGEX_NESTING: u32 = 1000;
