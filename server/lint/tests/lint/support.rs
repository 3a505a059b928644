//! Writes the files for tests from a short form, and reads their diagnostics.
//!
//! `{name:IFCWALL}` is a parameter with a simple value, and
//! `{value:@double minInclusive=1 maxInclusive=2}` is one with a restriction.

use std::path::Path;
use std::sync::Arc;

use ids_dictionary::{Dictionaries, Dictionary};
use ids_lint::{Analysis, Levels, Selection, Severity};

pub const ROOT: &str = concat!(
    r#"<ids xmlns="http://standards.buildingsmart.org/IDS""#,
    r#" xmlns:xs="http://www.w3.org/2001/XMLSchema">"#,
);
pub const INFO: &str = "<info><title>Test</title></info>";

/// Writes out each parameter that is in the short form.
pub fn expand(short: &str) -> String {
    let mut pieces = short.split('{');
    let mut text = pieces.next().unwrap().to_owned();
    for piece in pieces {
        if let Some((parameter, rest)) = piece.split_once('}')
            && let Some((tag, value)) = parameter.split_once(':')
        {
            text += &format!("<{tag}>{}</{tag}>{rest}", expand_value(value));
        } else {
            text += &format!("{{{piece}");
        }
    }
    text
}

fn expand_value(short: &str) -> String {
    let Some(restriction) = short.strip_prefix('@') else {
        return format!("<simpleValue>{short}</simpleValue>");
    };
    let base = restriction.split(' ').next().unwrap();
    let mut parts = String::new();
    for part in restriction.split(' ') {
        if let Some((tag, value)) = part.split_once('=') {
            parts += &format!("<xs:{tag} value=\"{value}\"/>");
        }
    }
    format!("<xs:restriction base=\"xs:{base}\">{parts}</xs:restriction>")
}

pub fn file(specifications: &str) -> String {
    expand(&format!(
        "{ROOT}{INFO}<specifications>{specifications}</specifications></ids>"
    ))
}

pub fn specification(versions: &str, applicability: &str, requirements: &str) -> String {
    format!(
        "<specification name=\"Test\" ifcVersion=\"{versions}\">\
         <applicability>{applicability}</applicability>\
         <requirements>{requirements}</requirements></specification>"
    )
}

pub fn entity(class: &str) -> String {
    format!("<entity>{{name:{class}}}</entity>")
}

/// A file that demands something of one class.
pub fn of_class(versions: &str, class: &str, requirements: &str) -> String {
    file(&specification(versions, &entity(class), requirements))
}

pub fn of_walls(requirements: &str) -> String {
    of_class("IFC4X3_ADD2", "IFCWALL", requirements)
}

/// `name` reads `Set.Property`. The type and the value may be empty.
pub fn property(name: &str, data_type: &str, value: &str) -> String {
    let (set, name) = name.rsplit_once('.').unwrap();
    let data_type = if data_type.is_empty() {
        String::new()
    } else {
        format!(" dataType=\"{data_type}\"")
    };
    format!(
        "<property{data_type}>{{propertySet:{set}}}{{baseName:{name}}}{}</property>",
        optional_value(value)
    )
}

pub fn attribute(name: &str, value: &str) -> String {
    format!(
        "<attribute>{{name:{name}}}{}</attribute>",
        optional_value(value)
    )
}

pub fn material(value: &str) -> String {
    format!("<material>{}</material>", optional_value(value))
}

pub fn optional_value(value: &str) -> String {
    if value.is_empty() {
        String::new()
    } else {
        format!("{{value:{value}}}")
    }
}

pub fn with_cardinality(cardinality: &str, facet: &str) -> String {
    facet.replacen('>', &format!(" cardinality=\"{cardinality}\">"), 1)
}

pub fn analyse(text: &str) -> Analysis {
    Analysis::new(text.into(), Default::default())
}

/// Audits a text with the dictionaries of the examples.
pub fn with_dictionaries(text: &str) -> Analysis {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples/classification");
    let read = |name| Dictionary::read(Path::new(name), &std::fs::read(folder.join(name)).unwrap());
    let dictionaries = Dictionaries::from_iter(["Uniclass 2015.csv", "rooms.json"].map(read));
    let sets = dictionaries.property_sets().into_iter().collect();
    Analysis::with_dictionaries(text.into(), Arc::new(sets), Arc::new(dictionaries))
}

/// The codes of the errors and warnings, a warning's with `?` after it.
pub fn codes_at(analysis: &Analysis, levels: &Levels) -> String {
    let mut codes = Vec::new();
    for diagnostic in analysis.diagnostics(levels) {
        match diagnostic.severity {
            Severity::Error => codes.push(diagnostic.code().to_owned()),
            Severity::Warning => codes.push(format!("{}?", diagnostic.code())),
            Severity::Info | Severity::Hint => {}
        }
    }
    codes.join(" ")
}

pub fn codes(text: &str) -> String {
    codes_at(&analyse(text), &Levels::default())
}

/// Holds each file to its codes, and names all that differ.
#[track_caller]
pub fn assert_codes<'a>(cases: impl IntoIterator<Item = (String, &'a str)>) {
    let differing = cases
        .into_iter()
        .filter(|(text, expected)| codes(text) != *expected);
    let report: String = differing
        .map(|(text, expected)| format!("{:?}, not {expected:?}: {text}\n", codes(&text)))
        .collect();
    assert!(report.is_empty(), "{}", report.replace(ROOT, ""));
}

pub fn fixed(text: &str, selection: Selection) -> String {
    analyse(text).fixed(&Levels::default(), selection).0
}

/// Whether each specification can be checked.
pub fn checkable(text: &str) -> Vec<bool> {
    analyse(text)
        .specifications()
        .map(|(_, audited)| audited.obstacle.is_none())
        .collect()
}

pub fn without_layout(text: String) -> String {
    text.lines().map(str::trim).collect()
}
