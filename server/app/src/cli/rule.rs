//! The `rule` command: lists the rules, or explains one.

use ids_lint::Rule;

use super::console::{self, Exit};
use crate::arguments;

pub(super) fn run(arguments: &arguments::Rule) -> Result<Exit, String> {
    let text = match &arguments.code {
        Some(code) => explanation(Rule::named(code)?),
        None if arguments.markdown => ids_lint::reference(),
        None => Rule::all().map(summary_line).collect(),
    };
    console::output(None, |out| out.write_all(text.as_bytes()))?;
    Ok(Exit::Clean)
}

fn explanation(rule: &Rule) -> String {
    format!(
        "{} ({})\n\n{}",
        rule.code,
        rule.level.name(),
        rule.explanation()
    )
}

fn summary_line(rule: &Rule) -> String {
    format!(
        "{:29} {:7} {}\n",
        rule.code,
        rule.level.name(),
        rule.summary()
    )
}
