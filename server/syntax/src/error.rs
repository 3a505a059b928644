//! Lists the ways in which a text can fail to be XML. Their words are in `sentences.rs`.

use crate::span::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub span: Span,
    pub kind: ErrorKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    BareLessThan,
    BareAmpersand,
    UnknownEntity,
    ForbiddenCharacter,
    BareCDataEnd,
    UnfinishedTag,
    JunkInTag,
    MissingValue,
    UnfinishedValue,
    MissingSpace,
    RepeatedAttribute,
    TooManyAttributes,
    /// The element with this name has no end tag.
    Unclosed(String),
    StrayEndTag,
    /// An end tag misspells this name.
    MismatchedEndTag(String),
    /// A comment or the like lacks this closing text.
    UnfinishedMarkup(&'static str),
    DashesInComment,
    MisplacedDeclaration,
    BadDeclaration,
    UnnamedInstruction,
    OutsideRoot,
    TooDeep,
    TooLarge,
}

impl std::error::Error for ErrorKind {}

impl ErrorKind {
    pub fn is_limit(&self) -> bool {
        matches!(self, ErrorKind::TooDeep | ErrorKind::TooLarge)
    }
}
