//! Holds the words of every error that this crate reports.

use std::fmt::{self, Display, Formatter};

use crate::encoding::DecodeError;
use crate::error::ErrorKind;
use crate::limits::{MAX_DEPTH, MAX_SIZE};

impl Display for ErrorKind {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::BareLessThan => write!(
                out,
                "this `<` starts no tag; write `&lt;` for a less-than sign"
            ),
            Self::BareAmpersand => write!(
                out,
                "this `&` starts no entity; write `&amp;` for an ampersand"
            ),
            Self::UnknownEntity => write!(
                out,
                "XML knows only `&amp;`, `&lt;`, `&gt;`, `&quot;`, `&apos;` and character \
                 numbers; entities from a DTD are never expanded"
            ),
            Self::ForbiddenCharacter => write!(out, "XML does not allow this character"),
            Self::BareCDataEnd => write!(out, "`]]>` must be written `]]&gt;`"),
            Self::UnfinishedTag => write!(out, "this tag has no closing `>`"),
            Self::JunkInTag => write!(
                out,
                "this does not belong in a tag; write attributes as name=\"value\""
            ),
            Self::MissingValue => write!(
                out,
                "this attribute needs a value in quotes: name=\"value\""
            ),
            Self::UnfinishedValue => write!(out, "this value has no closing quote"),
            Self::MissingSpace => write!(out, "a space must come before this attribute"),
            Self::RepeatedAttribute => write!(out, "this attribute is given twice"),
            Self::TooManyAttributes => write!(
                out,
                "no IDS tag has this many attributes; the rest are not read"
            ),
            Self::Unclosed(name) => write!(out, "`<{name}>` is never closed; add `</{name}>`"),
            Self::StrayEndTag => write!(out, "this closes an element that is not open"),
            Self::MismatchedEndTag(name) => write!(
                out,
                "this does not match the opening tag; write `</{name}>`"
            ),
            Self::UnfinishedMarkup(closer) => write!(out, "this is never closed; add `{closer}`"),
            Self::DashesInComment => write!(out, "a comment cannot hold `--`"),
            Self::MisplacedDeclaration => write!(
                out,
                "the XML declaration must be the first thing in the file"
            ),
            Self::BadDeclaration => write!(
                out,
                "the XML declaration must read like `<?xml version=\"1.0\" encoding=\"UTF-8\"?>`"
            ),
            Self::UnnamedInstruction => write!(
                out,
                "a processing instruction must start with a name and a space"
            ),
            Self::OutsideRoot => write!(out, "this stands outside the root element"),
            Self::TooDeep => write!(
                out,
                "elements are nested deeper than the limit of {MAX_DEPTH}"
            ),
            Self::TooLarge => write!(
                out,
                "the file is larger than the limit of {} MiB",
                MAX_SIZE >> 20
            ),
        }
    }
}

impl Display for DecodeError {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotText => write!(out, "this is not an IDS file: it does not hold XML text"),
            Self::UnknownEncoding(label) => write!(
                out,
                "the file declares the encoding `{label}`, which is not known; save it as UTF-8"
            ),
            Self::Malformed { encoding, line } => write!(
                out,
                "line {line} is not valid {encoding}; save the file as UTF-8, or name its real \
                 encoding in the first line: <?xml version=\"1.0\" encoding=\"windows-1252\"?>"
            ),
        }
    }
}
