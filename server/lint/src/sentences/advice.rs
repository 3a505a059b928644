//! Holds the advice that rules of several groups add to a message, after a semicolon.

use ids_spec::words;

pub const HOW_TO_BAN: &str = "to ban a value, select on it in a prohibited specification";

pub fn did_you_mean(value: &str) -> String {
    format!("did you mean {}?", words::name(value))
}

/// Follows a message that names the IFC versions which lack something.
pub fn nearest_there(name: &str) -> String {
    format!("the nearest there is {name}")
}

/// Follows a message that names the IFC versions which lack something.
pub fn called_there(name: &str) -> String {
    format!("there it is called {name}")
}
