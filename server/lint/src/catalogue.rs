//! Lists the rules, and looks one up by its code.

use ids_spec::similar;

use crate::rule::Rule;
use crate::rules::groups::{CHECKS, CODES};
use crate::sentences::settings;

impl Rule {
    pub fn all() -> impl Iterator<Item = &'static Rule> {
        CHECKS.iter().map(|&(rule, _)| rule)
    }

    /// The rule with this code, or a message that says what may have been meant.
    pub fn named(code: &str) -> Result<&'static Rule, String> {
        if let Some(rule) = Rule::all().find(|rule| rule.code == code) {
            return Ok(rule);
        }
        let meant = similar::suggestion(code, CODES.iter().copied());
        Err(settings::unknown_rule(code, meant))
    }
}
