//! Says how an element nearly meets a facet.

use std::cmp::Ordering;

use ids_model::PredefinedType;
use ids_schema::Class;
use ids_spec::words::{counted, name, quoted};

use super::phrase::Phrase::{self, Have, Plain};

pub(crate) const CASE_DIFFERS: &str = "upper and lower case differ";
pub(crate) const CASE_AND_SPACES_DIFFER: &str = "spaces and upper and lower case differ";

pub(crate) fn joined_differences(differences: &[String]) -> String {
    differences.join(", and ")
}

pub(crate) fn spaces_differ(found: &str, wanted: &str) -> String {
    let found_spaces = found.matches(char::is_whitespace).count();
    let wanted_spaces = wanted.matches(char::is_whitespace).count();
    let spaces = match found_spaces.abs_diff(wanted_spaces) {
        1 => "a space".into(),
        difference => counted(difference, "space"),
    };
    let is_at_start = found.starts_with(' ') && !wanted.starts_with(' ');
    let is_at_end = found.ends_with(' ') && !wanted.ends_with(' ');
    let place = match (is_at_start, is_at_end) {
        (true, false) => ", at the start",
        (false, true) => ", at the end",
        _ => "",
    };
    match found_spaces.cmp(&wanted_spaces) {
        Ordering::Greater => format!("{spaces} too many{place}"),
        Ordering::Less => format!("{spaces} too few"),
        Ordering::Equal => "a space in another place".into(),
    }
}

pub(crate) fn other_spelling(wanted: &str) -> Phrase {
    Plain(format!("another spelling of {}", name(wanted)))
}

pub(crate) fn pattern_covers_all(widened: &str) -> Phrase {
    Plain(format!(
        "a pattern must cover the whole value, as {} would",
        quoted(widened)
    ))
}

pub(crate) fn misses_by_rounding() -> Phrase {
    Plain("it misses only by rounding, and a limit has no tolerance".into())
}

pub(crate) fn matches_in_unit(symbol: &str, si_unit: &str) -> Phrase {
    Plain(format!(
        "the number matches in {symbol}, but IDS values are in {si_unit}"
    ))
}

pub(crate) fn model_may_mean_unit(symbol: &str) -> Phrase {
    Plain(format!(
        "the number would match if the model meant {symbol} by it"
    ))
}

pub(crate) fn not_a_truth_value(truth: bool) -> Phrase {
    Plain(format!(
        "that is not the IFCBOOLEAN {truth}, though it means the same"
    ))
}

pub(crate) fn number_as_text() -> Phrase {
    Plain("the number is in range, but is written as a text".into())
}

pub(crate) fn other_data_type(wanted: &str) -> Phrase {
    Plain(format!("only the data type differs from {}", name(wanted)))
}

/// `unseen` is a difference in the names that the eye cannot see.
pub(crate) fn property_in(property: &str, set: &str, unseen: Option<String>) -> Phrase {
    let unseen = unseen.map_or(String::new(), |difference| format!("; {difference}"));
    Have(format!("{} in {}{unseen}", name(property), name(set)))
}

pub(crate) fn only_in_one_set(set: &str) -> Phrase {
    Plain(format!(
        "IDS asks for it in every set that matches, not only in {}",
        name(set)
    ))
}

pub(crate) fn only_on_material(material: Option<&str>) -> Phrase {
    let material = material.map_or(String::new(), |material| format!(" {}", quoted(material)));
    Plain(format!(
        "the material{material} has it, but an element does not inherit from its material"
    ))
}

pub(crate) fn only_on_type(attribute: &str) -> Phrase {
    Plain(format!(
        "only the type has this {attribute}, and attributes are not inherited"
    ))
}

pub(crate) fn other_name_of_system(wanted: &str) -> Phrase {
    Plain(format!(
        "the system seems to be {} under another name",
        quoted(wanted)
    ))
}

pub(crate) fn code_in_other_system() -> Phrase {
    Plain("the code is right, but stands in another system".into())
}

pub(crate) fn subclass_of(class: &Class) -> Phrase {
    Plain(format!(
        "a subclass of {}, which IDS never matches",
        class.upper
    ))
}

pub(crate) fn type_overrides(own: &PredefinedType) -> Phrase {
    Plain(format!(
        "the element itself says {}, but its type overrides that",
        name(own.label.as_deref().unwrap_or(own.word))
    ))
}

pub(crate) fn only_as_object_type(label: &str) -> Phrase {
    Have(format!(
        "the ObjectType {}, which counts only where the predefined type is USERDEFINED",
        quoted(label)
    ))
}
