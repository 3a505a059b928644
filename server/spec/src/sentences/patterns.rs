//! Holds the words for the syntax errors in a pattern.

pub const STRAY_PARENTHESIS: &str = "this `)` closes no group; write `\\)` for the character";
pub const TOO_DEEP: &str = "groups are nested deeper than the limit of 100";
pub const REPEATS_NOTHING: &str =
    "this repeats nothing; a backslash before it makes it a plain character";
pub const STRAY_BRACKET: &str =
    "this bracket closes nothing; a backslash before it makes it a plain character";
pub const FLAGS_OR_NAMED_GROUP: &str = "XSD patterns have no flags or named groups";
pub const UNCLOSED_GROUP: &str = "this `(` is never closed";
pub const FAULTY_COUNT: &str =
    "a count reads `{2}`, `{2,}` or `{2,5}`; write `\\{` for the character";
pub const TRAILING_BACKSLASH: &str =
    "the pattern ends in a backslash; write `\\\\` for the character";
pub const UNKNOWN_CATEGORY: &str = "this names no Unicode category or block";
pub const UNKNOWN_ESCAPE: &str = "XSD patterns do not have this escape";
pub const UNCLOSED_BRACKETS: &str = "this `[` is never closed";
pub const BRACKET_IN_BRACKETS: &str = "between brackets, `[` must be written `\\[`";
pub const EMPTY_BRACKETS: &str = "these brackets hold no character";
pub const FAULTY_RANGE: &str = "a range runs from one character up to a later one";
pub const SUBTRACTION_NOT_LAST: &str = "a subtraction must come last in its brackets";
