//! Sets the limits that keep a huge or badly broken file from taking long to parse.

/// The most bytes that an IDS may have.
pub const MAX_SIZE: usize = 64 << 20;

/// How deep elements may nest.
pub const MAX_DEPTH: usize = 256;

/// Past this many errors in one tree, more tell the author nothing.
pub(crate) const MAX_ERRORS: usize = 200;

/// No sound tag has more attributes, and an endless list would make each look-up slow.
pub(crate) const MAX_ATTRIBUTES: usize = 64;
