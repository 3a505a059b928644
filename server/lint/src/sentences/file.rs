//! Holds the messages about the file as a whole, and about the syntax of the drafts.

use ids_spec::words::all_of;
use ids_spec::{Cardinality, IDS_NAMESPACE, words};
use ids_syntax::{DecodeError, Guess};

pub const ROOT_IS_MISSPELT: &str = "the root element of an IDS is written `<ids>`";
pub const ROOT_IS_NOT_IDS: &str = "this is not an IDS file: its root element is not `<ids>`";
pub const FILE_IS_EMPTY: &str = "this is not an IDS file: it is empty";
pub const FILE_HAS_NO_ROOT: &str = "this is not an IDS file: it has no `<ids>` element";

pub const LINK_WITHOUT_HREF: &str = "a model link reads <?ids-model href=\"model.ifc\"?>";
pub const LINK_IS_LATE: &str = "a model link must come before `<ids>`";

pub const SPACE_BEFORE_DECLARATION: &str =
    "other XML readers refuse blank space before the declaration";
pub const WRONG_SCHEMA_LOCATION: &str =
    "`schemaLocation` does not name the schema of IDS 1.0, so other tools may refuse the file";
pub const SET_ASIDE: &str =
    "IDS 1.0 has no place for this, so it is kept as a comment and not checked";
pub const REPLACEMENT_CHARACTER: &str = "\
    this mark (U+FFFD) stands for a letter that could not be read; before you save, reopen the \
    file in its own encoding, such as Windows-1252, or else type the letter again";

pub fn wrong_encoding(error: &DecodeError, guess: &Guess) -> String {
    let fault = match error {
        DecodeError::Malformed { encoding, line } => format!("line {line} is not valid {encoding}"),
        _ => "the file declares an encoding that is not known".into(),
    };
    let code_page = &guess.code_page;
    let samples = all_of(guess.samples().into_iter().map(words::quoted));
    format!(
        "{fault}, so nothing is checked; it looks like {code_page}, which gives {samples}\n\
         if that is wrong, name the real encoding in the first line: \
         <?xml version=\"1.0\" encoding=\"…\"?>"
    )
}

pub fn pattern_too_large(limit_in_bytes: usize) -> String {
    let mebibytes = limit_in_bytes >> 20;
    format!("compiled, this pattern passes the limit of {mebibytes} MiB; use smaller counts")
}

pub fn patterns_too_large(limit_in_bytes: usize) -> String {
    let mebibytes = limit_in_bytes >> 20;
    format!(
        "compiled, the patterns of this file together pass the limit of {mebibytes} MiB, so none \
         is used; use smaller counts or fewer patterns, or split the file"
    )
}

// What differs between the drafts and IDS 1.0.

pub const LOCATION_NEEDS_PREFIX: &str = "`schemaLocation` needs the prefix `xsi`";
pub const NAME_IS_NOW_BASE_NAME: &str = "a property's `name` is now `baseName`";
pub const URL_IS_GONE: &str = "a classification no longer has a `url` element";
pub const WHOLE_IS_NOW_ENTITY: &str = "the whole is now an `entity` with a `name`";

/// `first` is the message for the first place that the upgrade mends.
pub fn draft_summary(first: &str, other_places: usize) -> String {
    let others = match other_places {
        0 => String::new(),
        count => format!(" and {}", words::counted(count, "other place")),
    };
    format!("this file is not in the syntax of IDS 1.0: {first}. The upgrade mends this{others}")
}

pub fn wrong_root_namespace() -> String {
    format!("the namespace must be {IDS_NAMESPACE}")
}

pub fn version_renamed(old: &str, new: &str) -> String {
    format!("{} is now written {new}", words::name(old))
}

pub fn relation_renamed(new: &str) -> String {
    format!("this relation is now written {new}")
}

pub fn is_now_data_type(attribute: &str) -> String {
    format!("`{attribute}` is now `dataType`")
}

pub fn occurs_moved(attribute: &str) -> String {
    format!("`{attribute}` now belongs on the applicability")
}

pub fn occurs_replaced(attribute: &str) -> String {
    format!("a facet now has `cardinality` in place of `{attribute}`")
}

pub fn occurs_dropped(attribute: &str) -> String {
    format!("this facet no longer takes `{attribute}`")
}

pub fn cardinality_has_no_form(cardinality: Cardinality) -> String {
    format!(
        "IDS 1.0 has no way to make this facet {}",
        cardinality.name()
    )
}
