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
    #[error("{0}")]
    Io(#[from] std::io::Error),
    #[error("the file is empty")]
    Empty,
    #[error("this is not an IFC file: it does not start with ISO-10303-21")]
    NotIfc,
    #[error("this is XML; ifcXML is not supported, so export the model as .ifc or .ifczip")]
    Xml,
    #[error("this is a Git LFS pointer, not the model itself; run `git lfs pull`")]
    LfsPointer,
    /// No longer given, as UTF-16 is read.
    #[error("the file is in UTF-16, which IFC does not allow; save it as UTF-8")]
    Utf16,
    #[error("the header names no schema")]
    NoSchema,
    #[error("the schema {0} is not supported; IDS covers IFC2X3, IFC4 and IFC4X3")]
    OtherSchema(String),
    #[error("the file is cut off or still being written: it does not reach END-ISO-10303-21")]
    CutOff,
    #[error("the record on line {} cannot be read", .line + 1)]
    Malformed { line: usize },
    #[error("the lists on line {} are nested deeper than the limit of {MAX_DEPTH}", .line + 1)]
    TooDeep { line: usize },
    #[error("the model is larger than the limit of {} GiB", MAX_SIZE >> 30)]
    TooLarge,
    #[error("one record is larger than the limit of {} GiB", MAX_RECORD_SIZE >> 30)]
    RecordTooLarge,
    #[error("the zip expands to more than the limit of {MAX_ZIP_RATIO} times its size")]
    ZipRatio,
    #[error("the zip is cut off, still being written or damaged ({0})")]
    Zip(#[from] zip::result::ZipError),
    #[error("the zip holds {0} .ifc files, where one is needed")]
    ZipContent(usize),
}
