//! Says what an element has in a facet's place.

use std::borrow::Cow;

use ids_model::{Classified, Oddity, PredefinedType};
use ids_schema::{Class, DataType, Relation};
use ids_spec::words::{all_of, name, quoted, short, with_article};
use ids_spec::{Property, describe};

use super::phrase::Phrase::{self, Are, Have};

pub(crate) fn no(thing: &str) -> Phrase {
    Have(format!("no {thing}"))
}

pub(crate) fn no_property(facet: &Property) -> Phrase {
    let name = describe::property_name(facet);
    no(name.trim_start_matches("a ").trim_start_matches("any "))
}

pub(crate) fn no_such_property() -> Phrase {
    no("such property")
}

pub(crate) fn no_material() -> Phrase {
    no("material")
}

/// The words for a value, with the name of its property or attribute and without.
pub(crate) struct ValueInWords {
    pub full: String,
    pub brief: String,
}

pub(crate) fn labelled(label: &str, value: String) -> ValueInWords {
    ValueInWords {
        full: [label, &value].join(" "),
        brief: value,
    }
}

pub(crate) fn empty(label: &str) -> ValueInWords {
    ValueInWords {
        full: format!("an empty {label}"),
        brief: "an empty value".into(),
    }
}

pub(crate) fn unsupported_property(label: &str) -> ValueInWords {
    let kind = "a complex or reference property, which IDS cannot check";
    ValueInWords {
        full: format!("{label} as {kind}"),
        brief: kind.into(),
    }
}

pub(crate) fn no_value(oddity: &Oddity) -> Option<String> {
    match oddity {
        Oddity::Unknown => Some("UNKNOWN, which counts as no value".into()),
        Oddity::NotANumber(written) => Some(format!(
            "{}, which is no number and counts as no value",
            short(written)
        )),
        Oddity::NoUnit(_) => None,
    }
}

/// The ends are the lower bound, the upper bound and the set point.
pub(crate) fn interval(ends: [Option<String>; 3]) -> String {
    let mut parts = Vec::new();
    for (words, end) in ["from", "up to", "with the set point"]
        .into_iter()
        .zip(ends)
    {
        if let Some(end) = end {
            parts.push(format!("{words} {end}"));
        }
    }
    parts.join(" ")
}

pub(crate) fn as_type(value: &str, data_type: Option<&DataType>) -> String {
    let type_name = data_type.map_or("no type", |data_type| &data_type.upper);
    format!("{value} as {type_name}")
}

pub(crate) fn lacking_in_one_set(found: &str, lacking: &str) -> Phrase {
    Have(format!(
        "{found}, but no such property in {}",
        name(lacking)
    ))
}

pub(crate) fn class_lacks_attribute(class: &Class, attribute: &str) -> Phrase {
    Are(format!(
        "{}, which has no attribute {attribute}",
        class.upper
    ))
}

pub(crate) fn class_with_type(class: &str, kind: Option<PredefinedType>) -> String {
    match kind {
        Some(PredefinedType {
            label: Some(label), ..
        }) => format!("{class} with the custom type {}", quoted(&label)),
        Some(kind) => format!("{class} with the predefined type {}", name(kind.word)),
        None => format!("{class} with no predefined type"),
    }
}

pub(crate) fn materials(names: &[Cow<str>]) -> Phrase {
    if names.is_empty() {
        return Have("a material with no name".into());
    }
    let names = all_of(names.iter().map(|name| quoted(name)));
    Have(format!("the material {names}"))
}

pub(crate) fn classified(classifications: &[Classified]) -> Phrase {
    if classifications.is_empty() {
        return no("classification");
    }
    let places = all_of(classifications.iter().map(code_in_system));
    Are(format!("classified {places}"))
}

fn code_in_system(classified: &Classified) -> String {
    let code = match classified.codes.first() {
        Some(code) => format!("as {}", quoted(code)),
        None => "with no code".into(),
    };
    if classified.system.is_empty() {
        return format!("{code} in no named system");
    }
    format!("{code} in {}", quoted(&classified.system))
}

pub(crate) fn part_of_nothing(relation: Option<Relation>) -> Phrase {
    let verb = Relation::verb_or_general(relation);
    Are(format!("not {verb} anything"))
}

/// "contained in an IFCSPACE"
pub(crate) fn related_to(relation: Relation, whole: &str) -> String {
    format!("{} {}", relation.verb(), with_article(whole))
}

/// "aggregated into an IFCELEMENTASSEMBLY that is contained in an IFCBUILDINGSTOREY"
pub(crate) fn chain_of_wholes(steps: &[String]) -> Phrase {
    Are(steps.join(" that is "))
}

pub(crate) fn selected_though_prohibited() -> Phrase {
    Are("selected by a prohibited specification".into())
}
