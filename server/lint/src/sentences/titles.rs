//! Holds the titles of all fixes.

use std::fmt::Display;

use ids_spec::{Cardinality, words};

// Titles that rules of several groups use.

pub const REMOVE_IT: &str = "Remove it";
pub const REMOVE_FACET: &str = "Remove the facet";
pub const KEEP_AS_COMMENT: &str = "Keep it as a comment";
pub const KEEP_FACET_AS_COMMENT: &str = "Keep the facet as a comment";
pub const WRITE_AS_IDS_1_0: &str = "Write it as IDS 1.0 does";
pub const BAN_VALUE: &str = "Ban the value in a prohibited specification";

pub fn change_to(word: &str) -> String {
    format!("Change to {word}")
}

/// Unlike a word of IDS, the author's own value may need quotes or shortening.
pub fn change_value_to(value: &str) -> String {
    change_to(&words::name(value))
}

pub fn change_to_element(name: &str) -> String {
    format!("Change to <{name}>")
}

pub fn add(names: &str) -> String {
    format!("Add {names}")
}

pub fn add_element(name: &str) -> String {
    format!("Add <{name}>")
}

pub fn remove_element(name: &str) -> String {
    format!("Remove <{name}>")
}

// Titles for the file.

pub const MAKE_PLAIN_FACET: &str = "Make it a plain facet";
pub const REMOVE_BLANK_SPACE: &str = "Remove the blank space";
pub const NAME_SCHEMA: &str = "Name the schema of IDS 1.0";
pub const DELETE_COMMENT: &str = "Delete the comment";
pub const MOVE_TO_START: &str = "Move it to the start";
pub const ADD_SPACE: &str = "Add a space";
pub const REMOVE_TAG: &str = "Remove the tag";

pub fn read_as(code_page: &str) -> String {
    format!("Read as {code_page}")
}

pub fn write_escaped(escaped: &str) -> String {
    format!("Write {escaped}")
}

pub fn write_end_tag(name: &str) -> String {
    format!("Write </{name}>")
}

pub fn add_end_tag(name: &str) -> String {
    format!("Add </{name}>")
}

// Titles for the structure.

pub const PUT_IN_ORDER: &str = "Put the elements in order";
pub const WRITE_AS_DATE: &str = "Write it as year-month-day";
pub const ADD_SIMPLE_VALUE: &str = "Add a simpleValue";
pub const ALLOW_ANY_SYSTEM: &str = "Allow any system";
pub const WRITE_FOR_ALL_VERSIONS: &str = "Write for all versions";
pub const ADD_NAME: &str = "Add a name";
pub const JOIN_TWO: &str = "Join the two";
pub const MATCH_ANY_ONE: &str = "Match any one of them";
pub const REMOVE_THIS_ONE: &str = "Remove this one";
pub const GATHER_SPECIFICATIONS: &str = "Put <specifications> around them";
pub const MOVE_INTO_INFO: &str = "Move it into <info>";
pub const REMOVE_TWO_TAGS: &str = "Remove its two tags";
pub const DECLARE_PREFIX: &str = "Declare it";
pub const PUT_IN_NAMESPACE: &str = "Put it in the right namespace";

pub fn write_for(version: impl Display) -> String {
    format!("Write for {version}")
}

pub fn put_in(element: &str) -> String {
    format!("Put it in <{element}>")
}

pub fn put_around(element: &str) -> String {
    format!("Put <{element}> around it")
}

pub fn make_attribute(name: &str) -> String {
    format!("Make it the attribute {name}")
}

/// `form` is a phrase from a message. A title is plain text, so it loses its backticks.
pub fn make_it(form: &str) -> String {
    format!("Make it {}", form.replace('`', ""))
}

// Titles for cardinality.

pub const ADD_ENTITY_FACET: &str = "Add an entity facet";
pub const ADD_VALUE: &str = "Add a value";
pub const MAKE_REQUIRED: &str = "Make it required";
pub const MAKE_OPTIONAL: &str = "Make it optional";
pub const REQUIRE_EXISTENCE: &str = "Require that such elements exist";
pub const PROHIBIT_PROPERTY: &str = "Prohibit the whole property";
pub const PROHIBIT_PROPERTY_WITH_ANY_VALUE: &str =
    "Prohibit the whole property, whatever its value";
pub const PROHIBIT_ONLY_MATCHING: &str = "Prohibit only the elements that meet the requirements";
pub const PROHIBIT_ALL_SELECTED: &str =
    "Remove the requirements, and prohibit every selected element";

pub fn make_specification(cardinality: Cardinality) -> String {
    format!("Make the specification {}", cardinality.name())
}

pub fn set_data_type(name: &str) -> String {
    format!("Set dataType to {name}")
}

// Titles for classes, attributes and properties.

pub const LIST_SUBCLASSES: &str = "List its subclasses";
pub const USE_ENTITY_FACET: &str = "Use the entity facet";
pub const SPLIT_IN_TWO: &str = "Split it in two";
pub const REMOVE_PREDEFINED_TYPE: &str = "Remove the predefined type";
pub const DROP_PREFIX: &str = "Drop the prefix";

pub fn use_relation(name: &str) -> String {
    format!("Use {name}")
}

// Titles for values and patterns.

pub const SWAP_LIMITS: &str = "Swap the limits, to match what lies between them";
pub const REQUIRE_VALUE: &str = "Require a value";
pub const PROHIBIT_WITH_ANY_VALUE: &str = "Prohibit it, whatever its value";
pub const MAKE_ENUMERATION: &str = "Make it an enumeration";
pub const MAKE_PATTERN: &str = "Make it a pattern";
pub const REMOVE_THIS_VALUE: &str = "Remove this value";
pub const REMOVE_WHITE_SPACE: &str = "Remove the white space";
pub const ASK_WHETHER_SET: &str = "Ask only whether it is set";

pub fn set_base(base: &str) -> String {
    format!("Set the base to {base}")
}

// Titles for logic.

pub const WIDEN_APPLICABILITY: &str =
    "Also check the elements that the applicability's facet leaves out";
pub const REMOVE_REQUIREMENT: &str = "Remove the requirement";
pub const REMOVE_REPEAT: &str = "Remove the repeat";
