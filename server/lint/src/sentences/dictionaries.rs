//! Holds the messages about the codes and properties of dictionaries.

use std::collections::BTreeSet;

use ids_dictionary::{Code, Definition, Entry, Nearest, System};
use ids_spec::words::{self, any_of, counted, short};

fn names_of(systems: &[&System]) -> String {
    any_of(systems.iter().map(|system| short(system.name())))
}

/// "EF_25_10 (Walls)"
fn titled(entry: &Entry) -> String {
    let code = words::name(&entry.code.text);
    match entry.code.title.as_str() {
        "" => code,
        title => format!("{code} ({})", short(title)),
    }
}

pub fn unknown_code(systems: &[&System], written: &str) -> String {
    format!("{} has no code {}", names_of(systems), words::name(written))
}

pub fn nearest(nearest: &Nearest) -> String {
    format!(
        "did you mean {}?",
        any_of(nearest.entries.iter().map(titled))
    )
}

pub fn pattern_matches_no_code(systems: &[&System]) -> String {
    format!("this pattern matches no code of {}", names_of(systems))
}

pub fn withdrawn_code(system: &System, code: &Code) -> String {
    let withdrawn = titled(&Entry { system, code });
    format!(
        "{} has withdrawn {withdrawn}{}",
        short(system.name()),
        use_instead(system, code)
    )
}

fn use_instead(system: &System, code: &Code) -> String {
    if code.replacements.is_empty() {
        return String::new();
    }
    let named = |text: &String| {
        system
            .entry(text)
            .map_or(words::name(text), |new| titled(&new))
    };
    format!("; use {}", any_of(code.replacements.iter().map(named)))
}

// A model's codes.

pub fn model_has_codes(model: &str, system: &System, count: usize, lines: Vec<String>) -> String {
    let (codes, system) = (counted(count, "code"), short(system.name()));
    let more = match count - lines.len() {
        0 => String::new(),
        more => format!("\nand {more} more"),
    };
    format!(
        "{model} uses {codes} that {system} lacks or has withdrawn\n{}{more}",
        lines.join("\n")
    )
}

pub fn unknown_in_model(code: &str, element: &str, guesses: &Nearest) -> String {
    let line = format!("{} is unknown, as on {element}", words::name(code));
    match guesses.entries.first() {
        Some(first) => format!("{line}; the nearest is {}", titled(first)),
        None => line,
    }
}

pub fn withdrawn_in_model(system: &System, code: &Code, element: &str) -> String {
    let advice = use_instead(system, code);
    format!(
        "{} is withdrawn, as on {element}{advice}",
        words::name(&code.text)
    )
}

// Properties.

pub fn called(names: BTreeSet<&str>) -> String {
    format!("the dictionary {}", any_of(names.into_iter().map(short)))
}

pub fn value_outside(definitions: &[&Definition]) -> String {
    let name = words::name(definitions.first().map_or("", |first| &first.name));
    let dictionary = called(definitions.iter().map(|one| &*one.dictionary).collect());
    let mut limits: Vec<_> = definitions.iter().map(|one| one.limits()).collect();
    limits.dedup();
    match &limits[..] {
        [only] => format!("{dictionary} says that {name} is {only}"),
        _ => format!(
            "no class of {dictionary} allows this for {name}; one says {}",
            limits[0]
        ),
    }
}
