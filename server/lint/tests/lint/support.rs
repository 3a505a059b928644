//! Fixtures in a short form. `{name:IFCWALL}` is a parameter with a simple value, and
//! `{value:@double minInclusive=1 maxInclusive=2}` one with a restriction.

use ids_lint::{Analysis, Levels, Selection, Severity};

pub const ROOT: &str = r#"<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">"#;
pub const INFO: &str = "<info><title>Test</title></info>";

pub fn expand(short: &str) -> String {
    let mut pieces = short.split('{');
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |text, piece| {
        let parameter = piece
            .split_once('}')
            .and_then(|(inside, rest)| Some((inside.split_once(':')?, rest)));
        let Some(((tag, value), rest)) = parameter else {
            return format!("{text}{{{piece}");
        };
        let content = match value.strip_prefix('@') {
            None => format!("<simpleValue>{value}</simpleValue>"),
            Some(restriction) => {
                let parts = restriction
                    .split(' ')
                    .filter_map(|part| part.split_once('='));
                let parts: String = parts
                    .map(|(part, value)| format!("<xs:{part} value=\"{value}\"/>"))
                    .collect();
                format!(
                    "<xs:restriction base=\"xs:{}\">{parts}</xs:restriction>",
                    restriction.split(' ').next().unwrap()
                )
            }
        };
        format!("{text}<{tag}>{content}</{tag}>{rest}")
    })
}

pub fn file(specifications: &str) -> String {
    expand(&format!(
        "{ROOT}{INFO}<specifications>{specifications}</specifications></ids>"
    ))
}

pub fn specification(versions: &str, applicability: &str, requirements: &str) -> String {
    format!(
        "<specification name=\"Test\" ifcVersion=\"{versions}\"><applicability>{applicability}</applicability>\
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

/// The codes of the errors and warnings, a warning's with `?` after it.
pub fn codes_at(analysis: &Analysis, levels: &Levels) -> String {
    let grave = analysis
        .diagnostics(levels)
        .into_iter()
        .filter(|each| each.severity <= Severity::Warning);
    let mark = |severity| {
        if severity == Severity::Warning {
            "?"
        } else {
            ""
        }
    };
    grave
        .map(|each| format!("{}{}", each.code(), mark(each.severity)))
        .collect::<Vec<_>>()
        .join(" ")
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
        .map(|(_, each)| each.obstacle.is_none())
        .collect()
}

pub fn without_layout(text: String) -> String {
    text.lines().map(str::trim).collect()
}
