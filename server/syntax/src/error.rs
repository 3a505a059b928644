use crate::{MAX_DEPTH, MAX_SIZE, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub span: Span,
    pub kind: ErrorKind,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ErrorKind {
    #[error("this `<` starts no tag; write `&lt;` for a less-than sign")]
    BareLessThan,
    #[error("this `&` starts no entity; write `&amp;` for an ampersand")]
    BareAmpersand,
    #[error(
        "XML knows only `&amp;`, `&lt;`, `&gt;`, `&quot;`, `&apos;` and character numbers; entities from a DTD are never expanded"
    )]
    UnknownEntity,
    #[error("XML does not allow this character")]
    ForbiddenCharacter,
    #[error("`]]>` must be written `]]&gt;`")]
    BareCDataEnd,
    #[error("this tag has no closing `>`")]
    UnfinishedTag,
    #[error("this does not belong in a tag; write attributes as name=\"value\"")]
    JunkInTag,
    #[error("this attribute needs a value in quotes: name=\"value\"")]
    MissingValue,
    #[error("this value has no closing quote")]
    UnfinishedValue,
    #[error("a space must come before this attribute")]
    MissingSpace,
    #[error("this attribute is given twice")]
    RepeatedAttribute,
    #[error("no IDS tag has this many attributes; the rest are not read")]
    TooManyAttributes,
    #[error("`<{0}>` is never closed; add `</{0}>`")]
    Unclosed(String),
    #[error("this closes an element that is not open")]
    StrayEndTag,
    #[error("this does not match the opening tag; write `</{0}>`")]
    MismatchedEndTag(String),
    #[error("this is never closed; add `{0}`")]
    UnfinishedMarkup(&'static str),
    #[error("a comment cannot hold `--`")]
    DashesInComment,
    #[error("the XML declaration must be the first thing in the file")]
    MisplacedDeclaration,
    #[error("the XML declaration must read like `<?xml version=\"1.0\" encoding=\"UTF-8\"?>`")]
    BadDeclaration,
    #[error("a processing instruction must start with a name and a space")]
    UnnamedInstruction,
    #[error("this stands outside the root element")]
    OutsideRoot,
    #[error("elements are nested deeper than the limit of {MAX_DEPTH}")]
    TooDeep,
    #[error("the file is larger than the limit of {} MiB", MAX_SIZE >> 20)]
    TooLarge,
}

impl ErrorKind {
    pub fn is_limit(&self) -> bool {
        matches!(self, ErrorKind::TooDeep | ErrorKind::TooLarge)
    }
}
