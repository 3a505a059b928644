//! What is said about the rows of a plain table.

use ids_spec::words::quoted;

pub const NO_CLASS: &str = "this row does not say what it is about; enter a class, such as IfcWall";
pub const TAKEN_FROM_ABOVE: &str =
    "a row with no class or no property set, as here, takes that of the row above";
pub const SET_WITHOUT_PROPERTY: &str = "no property is named for this property set";
pub const ONLY_A_CLASS: &str = "nothing is required of this class; add a property, an attribute, \
    a material or a classification, or write yes in a column \"Must exist\"";
pub const NO_SUBJECT: &str =
    "this cell needs a property or an attribute in its row, to say what it is about";
pub const TWO_SUBJECTS: &str =
    "this row has both a property and an attribute; give each a row of its own";
pub const SEVERAL_PROPERTIES: &str = "an element needs only one of these properties; if it needs \
    all, give each a row of its own";
pub const NO_SYSTEM: &str = "this code needs its system, such as Uniclass 2015, in a column \
    \"Classification system\"";
pub const EMPTY_AMONG_YESES: &str = "an empty cell in this column, as here, counts as required; \
    write no where a requirement is optional";

pub fn no_set(property: &str, likely: Option<&str>) -> String {
    let hint = likely.map(|set| format!("; did you mean {set}?"));
    format!(
        "the property {} needs a property set{}",
        quoted(property),
        hint.unwrap_or_default()
    )
}

pub fn taken_for_heading(text: &str) -> String {
    format!(
        "{} is taken for a heading or a remark, so its row is not used",
        quoted(text)
    )
}

pub fn one_text_or_list(text: &str) -> String {
    let text = quoted(text);
    format!(
        "{text} is taken as one text; write a list with | between its values, or put it in quotes"
    )
}

pub fn text_has_no_order(text: &str) -> String {
    let text = quoted(text);
    format!("{text} is taken as one text, as only numbers and dates have an order; list the values")
}
