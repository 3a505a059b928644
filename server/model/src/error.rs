//! Why a model is refused, and the limits on its size.

/// The most bytes that a model may have, unzipped.
pub const MAX_SIZE: u64 = 16 << 30;
/// How many times its own size a zip may expand to.
pub const MAX_ZIP_RATIO: u64 = 200;
/// How deep lists may nest.
pub const MAX_DEPTH: usize = 256;
pub(crate) const MAX_RECORD_SIZE: usize = 1 << 30;

/// Why a file cannot be checked. No message repeats anything of a file that is not IFC.
#[derive(Debug, thiserror::Error)]
pub enum LoadError {
    Io(#[from] std::io::Error),
    Empty,
    NotIfc,
    Xml,
    LfsPointer,
    /// This is never given, because files in UTF-16 are read.
    Utf16,
    NoSchema,
    /// The header names this schema, which IDS does not cover.
    OtherSchema(String),
    CutOff,
    /// The line counts from zero.
    Malformed {
        line: usize,
    },
    /// The line counts from zero.
    TooDeep {
        line: usize,
    },
    TooLarge,
    RecordTooLarge,
    ZipRatio,
    Zip(#[from] zip::result::ZipError),
    /// The zip holds this many `.ifc` files, and not exactly one.
    ZipContent(usize),
}
