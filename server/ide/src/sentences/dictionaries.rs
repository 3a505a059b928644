//! The dictionaries' facts on systems, codes and properties, in Markdown.

use ids_dictionary::{Definition, Entry, System};
use ids_spec::markdown::{bullets, name, text};
use ids_spec::words::{any_of, counted};

/// How many codes or definitions a hover lists.
const MOST_LISTED: usize = 10;

fn paragraphs(all: impl IntoIterator<Item = String>) -> String {
    let filled: Vec<_> = all.into_iter().filter(|one| !one.is_empty()).collect();
    filled.join("\n\n")
}

pub fn system(system: &System) -> String {
    let codes = counted(system.codes().len(), "code");
    format!(
        "**{}**, a system with {codes} in the dictionaries",
        name(system.name())
    )
}

pub fn code(entry: &Entry) -> String {
    let code = entry.code;
    let heading = format!(
        "**{}**, in {}",
        text(&entry.label()),
        name(entry.system.name())
    );
    let status = match (code.is_withdrawn, &code.replacements[..]) {
        (false, _) => String::new(),
        (true, []) => "It is withdrawn.".into(),
        (true, new) => text(&format!(
            "It is withdrawn, and replaced by {}.",
            any_of(new)
        )),
    };
    let above: Vec<_> = entry.lineage()[1..].iter().map(Entry::label).collect();
    let place = if above.is_empty() {
        String::new()
    } else {
        format!("It stands under:\n{}", bullets(&above))
    };
    paragraphs([heading, status, text(&code.description), place])
}

pub fn matches(entries: &[Entry]) -> String {
    let mut lines: Vec<_> = entries.iter().take(MOST_LISTED).map(Entry::label).collect();
    if entries.len() > MOST_LISTED {
        lines.push("…".into());
    }
    paragraphs([
        format!("The pattern matches {}.", counted(entries.len(), "code")),
        bullets(&lines),
    ])
}

pub fn definitions(definitions: &[&Definition]) -> String {
    let description = definitions.first().map_or("", |first| &first.description);
    let mut limits: Vec<_> = definitions
        .iter()
        .take(MOST_LISTED)
        .map(|one| one.limits())
        .collect();
    limits.dedup();
    limits.retain(|one| !one.is_empty());
    let allowed = match (&limits[..], definitions.len()) {
        ([], _) => String::new(),
        ([only], 1) => text(&format!("The dictionary says that it is {only}.")),
        _ => format!(
            "In some classes of the dictionary it is:\n{}",
            bullets(&limits)
        ),
    };
    paragraphs([text(description), allowed])
}
