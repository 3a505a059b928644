//! Holds the messages about elements and XML attributes that do not follow the IDS grammar.

use ids_schema::Version;
use ids_spec::words::{all_of, any_of};
use ids_spec::{Cardinality, words};

// Namespaces.

pub fn undeclared_prefix(prefix: &str) -> String {
    format!("the prefix `{prefix}` is not declared")
}

pub fn wrong_prefix(right_tag: &str) -> String {
    format!("this element must be written `{right_tag}` here")
}

pub fn wrong_namespace(tag: &str) -> String {
    format!("`{tag}` is in the wrong namespace")
}

// An unknown element, and the advice that follows the message.

pub const LOOSE_SPECIFICATIONS: &str = "specifications must stand in `<specifications>`";
pub const NEEDS_NOTHING_AROUND: &str = "what it holds needs nothing around it";
pub const HOLDS_ONLY_TEXT: &str = "it holds only text";

pub fn unknown_element(parent: &str, child: &str) -> String {
    format!("`<{parent}>` has no `<{}>`", words::short(child))
}

pub fn belongs_in_tag(attribute: &str) -> String {
    format!("IDS writes it in the tag, as `{attribute}=\"…\"`")
}

pub fn belongs_in(element: &str) -> String {
    format!("it belongs in `<{element}>`")
}

pub fn did_you_mean_element(name: &str) -> String {
    format!("did you mean `<{name}>`?")
}

pub fn takes_children<'a>(names: impl Iterator<Item = &'a str>) -> String {
    format!("it takes {}", all_of(names))
}

// Elements that are repeated, missing or out of order.

pub fn repeated_value(parameter: &str) -> String {
    format!(
        "`<{parameter}>` takes one simpleValue or one restriction; \
         list several values in an enumeration"
    )
}

pub fn repeated_entity(parent: &str) -> String {
    format!("`<{parent}>` takes one `<entity>`; list several classes in an enumeration")
}

pub fn repeated_element(parent: &str, child: &str) -> String {
    format!("`<{parent}>` takes only one `<{child}>`")
}

pub fn missing_value(parameter: &str) -> String {
    format!("`<{parameter}>` needs a simpleValue or a restriction")
}

pub fn missing_element(parent: &str, child: &str) -> String {
    format!("`<{parent}>` needs `<{child}>`")
}

pub fn must_come_before(late: &str, early: &str) -> String {
    format!("`<{late}>` must come before `<{early}>`")
}

// Text in the wrong place.

pub fn bare_value(home: &str) -> String {
    format!("a value must stand in `<{home}>`")
}

pub fn value_between_tags(element: &str) -> String {
    format!("`<{element}>` takes its value in the tag, as `value=\"…\"`")
}

pub fn cannot_hold_text(element: &str) -> String {
    format!("`<{element}>` cannot hold text")
}

// XML attributes that are missing or unknown, and the advice that follows the message.

/// The name that a fix gives to a specification which has none.
pub const UNNAMED: &str = "Unnamed";
pub const CANNOT_SELECT_BY_LACK: &str = "IDS cannot select elements by what they lack";

pub fn missing_attribute(element: &str, attribute: &str) -> String {
    format!("`<{element}>` needs the attribute `{attribute}`")
}

pub fn unknown_attribute(element: &str, attribute: &str) -> String {
    format!(
        "`<{element}>` has no attribute `{}`",
        words::short(attribute)
    )
}

pub fn unknown_attribute_in_applicability(facet: &str, attribute: &str) -> String {
    let attribute = words::short(attribute);
    format!("`<{facet}>` in the applicability has no attribute `{attribute}`")
}

pub fn did_you_mean_attribute(name: &str) -> String {
    format!("did you mean `{name}`?")
}

pub fn misplaced_cardinality(element: &str, attribute: &str) -> String {
    format!(
        "`<{element}>` cannot have `{}` here",
        words::short(attribute)
    )
}

pub fn written_as_occurs(cardinality: Cardinality) -> String {
    let (least, most) = cardinality.occurs();
    format!("IDS writes minOccurs=\"{least}\" maxOccurs=\"{most}\" on the applicability")
}

pub fn written_as_cardinality(cardinality: Cardinality) -> String {
    format!("IDS writes cardinality=\"{}\"", cardinality.name())
}

/// `form` is one of the three phrases below.
pub fn written_as(form: &str) -> String {
    format!("IDS writes it as {form}")
}

pub const TEXT_FORM: &str = "the text between the tags";

pub fn element_form(name: &str) -> String {
    format!("the element `<{name}>`")
}

pub fn info_form(name: &str) -> String {
    format!("`<{name}>` in `<info>`")
}

// Values that XML or IDS does not allow.

pub const AUTHOR_IS_NO_EMAIL: &str = "the author must be an email address";
pub const DATE_IS_NO_DAY: &str = "the date must be a real day, written like 2025-03-31";

pub fn must_be_one_of(attribute: &str, element: &str, allowed: &[&str]) -> String {
    format!("`{attribute}` of `<{element}>` must be {}", any_of(allowed))
}

pub fn invalid_versions() -> String {
    let versions = all_of(Version::ALL);
    format!("`ifcVersion` lists one or more of {versions}, with spaces between")
}

/// `form` is one of the three phrases below.
pub fn must_have_form(attribute: &str, form: &str) -> String {
    format!("`{}` must be {form}", words::short(attribute))
}

pub const ID_FORM: &str = "a name that starts with a letter";
pub const LANGUAGE_FORM: &str = "a language such as en-GB";
pub const NAMESPACE_FORM: &str = "a namespace";
