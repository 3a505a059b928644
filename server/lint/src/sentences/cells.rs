//! Holds the messages that stand for those about XML, where the author wrote a spreadsheet.

/// `None` if a rule's own message serves there too.
pub fn in_spreadsheet(code: &str) -> Option<&'static str> {
    Some(match code {
        "value-without-datatype" => {
            "a property with a value needs a data type; enter one, such as IfcLabel, in a column \
            for the data type"
        }
        "optional-without-datatype" => {
            "an optional property needs a data type, or it demands nothing; enter one, such as \
            IfcLabel, in a column for the data type"
        }
        "list-in-simple-value" => "this is one exact text; write a list with | between its values",
        "pattern-in-simple-value" => {
            "this is one exact text; to make it a pattern, write it as your table's layout spells \
            one, such as \"pattern: EI.*\""
        }
        _ => return None,
    })
}
