//! The `rule` command: lists the rules, or explains one.

use ids_lint::Rule;

use super::{Exit, output};

#[derive(clap::Args)]
pub struct Arguments {
    /// The rule to explain
    code: Option<String>,
    /// Print the whole rule reference
    #[arg(long, conflicts_with = "code")]
    markdown: bool,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    let text = match &arguments.code {
        Some(code) => Rule::named(code).map(|rule| {
            format!(
                "{} ({})\n\n{}",
                rule.code,
                rule.level.name(),
                rule.explanation()
            )
        })?,
        None if arguments.markdown => ids_lint::reference(),
        None => Rule::all()
            .map(|rule| {
                format!(
                    "{:29} {:7} {}\n",
                    rule.code,
                    rule.level.name(),
                    rule.summary()
                )
            })
            .collect(),
    };
    output(None, |out| out.write_all(text.as_bytes())).map(|()| Exit::Clean)
}
