//! Holds the messages about patterns.
//!
//! A parameter named `versions` is a list in words, such as "IFC2X3 and IFC4".

pub const PATTERN_IN_SIMPLE_VALUE: &str =
    "a simpleValue is one exact text, not a pattern; use a restriction";

// Habits from other kinds of patterns.

pub const FOREIGN_SYNTAX: &str = "XSD patterns do not have this, and mean the same without it";
pub const LEADING_STAR: &str = "`*` repeats what comes before it; write `.*` for any text";
pub const WILDCARD: &str = "`*` repeats only the character before it; write `.*` for any text";
pub const ANCHOR: &str =
    "`^` and `$` are plain characters in an XSD pattern, which always covers the whole value";
pub const LOOSE_DASH: &str =
    r"checkers differ on a dash in the middle of brackets; write `\-` for the character";
pub const NEEDLESS_ESCAPE: &str =
    "XSD patterns take no backslash before this character, and strict tools refuse it";
pub const WORD_CLASS: &str =
    r"in an XSD pattern `\w` does not match `_`; write `[\w_]` if it should";

// Lookaround, and the advice that follows the message.

pub const LOOKAROUND: &str = "XSD patterns have no lookaround";
pub const DESCRIBE_WHOLE_TEXT: &str = "write what the whole text must look like";
pub const DESCRIBE_SELECTED_VALUES: &str = "list or describe the values that are to be selected";

// Patterns that match nothing.

/// Stands for `versions` where a specification lists none that is known.
pub const ANY_VERSION: &str = "IFC";

pub fn matches_no_class(versions: &str) -> String {
    format!("this matches no class in {versions}")
}

pub fn matches_no_predefined_type(versions: &str) -> String {
    format!("this matches no predefined type of this class in {versions}")
}

pub fn matches_no_attribute(versions: &str) -> String {
    format!("this matches no attribute in {versions}")
}

pub fn matches_no_attribute_of_class(versions: &str) -> String {
    format!("this matches no attribute of this class in {versions}")
}
