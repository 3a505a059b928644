//! Holds the levels that a project gives to rules.

use rustc_hash::FxHashMap;

use crate::rule::Rule;
use crate::sentences::settings;
use crate::severity::Severity;

/// The levels that a project gives to rules. `None` turns a rule off.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Levels(FxHashMap<&'static str, Option<Severity>>);

impl Levels {
    pub fn set(&mut self, code: &str, level: &str) -> Result<(), String> {
        let rule = Rule::named(code)?;
        let severity = Severity::ALL
            .into_iter()
            .find(|severity| severity.name() == level);
        if severity.is_none() && level != "off" {
            return Err(settings::unknown_level(level));
        }
        self.0.insert(rule.code, severity);
        Ok(())
    }

    /// These levels, and where they are silent those of `fallback`.
    pub fn or(&self, fallback: &Levels) -> Levels {
        let mut levels = fallback.0.clone();
        levels.extend(&self.0);
        Levels(levels)
    }

    /// The level of a rule, or `None` if it is turned off.
    pub(crate) fn of(&self, rule: &Rule, default: Severity) -> Option<Severity> {
        self.0.get(rule.code).copied().unwrap_or(Some(default))
    }
}
