//! The words of causes, near misses, remedies and notes.

use std::borrow::Cow;

use ids_model::{Classified, Oddity, PredefinedType, Unread};
use ids_schema::{Class, DataType, Relation, Version};
use ids_spec::lexical::{round, write_number};
use ids_spec::words::{count, counted, list, name, quoted, short};
use ids_spec::{Facet, Property, Specification, Value, describe};

use crate::outcome::Phrase::{self, Are, Have, Plain};

// What an element has.

pub(crate) fn no(thing: &str) -> Phrase {
    Have(format!("no {thing}"))
}

pub(crate) fn no_property(facet: &Property) -> Phrase {
    no(describe::property_name(facet)
        .trim_start_matches("a ")
        .trim_start_matches("any "))
}

/// With the label and without.
pub(crate) fn empty(label: &str) -> [String; 2] {
    [format!("an empty {label}"), "an empty value".into()]
}

/// With the label and without.
pub(crate) fn unsupported_property(label: &str) -> [String; 2] {
    let kind = "a complex or reference property, which IDS cannot check";
    [format!("{label} as {kind}"), kind.into()]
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

pub(crate) fn interval(ends: [Option<String>; 3]) -> String {
    let parts = ["from", "up to", "with the set point"]
        .into_iter()
        .zip(ends);
    parts
        .filter_map(|(word, end)| Some(format!("{word} {}", end?)))
        .collect::<Vec<_>>()
        .join(" ")
}

pub(crate) fn as_type(value: &str, data_type: Option<&DataType>) -> String {
    format!(
        "{value} as {}",
        data_type.map_or("no type", |data_type| &data_type.upper)
    )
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
    match names {
        [] => Have("a material with no name".into()),
        _ => Have(format!(
            "the material {}",
            list(names.iter().map(|name| quoted(name)), "and")
        )),
    }
}

pub(crate) fn classified(all: &[Classified]) -> Phrase {
    let show = |found: &Classified| {
        let code = found
            .codes
            .first()
            .map_or("with no code".into(), |code| format!("as {}", quoted(code)));
        let system = if found.system.is_empty() {
            "no named system".into()
        } else {
            quoted(&found.system)
        };
        format!("{code} in {system}")
    };
    if all.is_empty() {
        no("classification")
    } else {
        Are(format!("classified {}", list(all.iter().map(show), "and")))
    }
}

pub(crate) fn part_of_nothing(relation: Option<Relation>) -> Phrase {
    Are(format!(
        "not {} anything",
        relation.map_or("part of", Relation::verb)
    ))
}

// Near misses.

pub(crate) const CASE_DIFFERS: &str = "upper and lower case differ";
pub(crate) const CASE_AND_SPACES_DIFFER: &str = "spaces and upper and lower case differ";

pub(crate) fn spaces_differ(found: &str, wanted: &str) -> String {
    let spaces = |text: &str| text.matches(char::is_whitespace).count();
    let how_many = |number| {
        if number == 1 {
            "a space".into()
        } else {
            counted(number, "space")
        }
    };
    let (found_spaces, wanted_spaces) = (spaces(found), spaces(wanted));
    let place = match (
        found.starts_with(' ') && !wanted.starts_with(' '),
        found.ends_with(' ') && !wanted.ends_with(' '),
    ) {
        (true, false) => ", at the start",
        (false, true) => ", at the end",
        _ => "",
    };
    match found_spaces.cmp(&wanted_spaces) {
        std::cmp::Ordering::Greater => {
            format!("{} too many{place}", how_many(found_spaces - wanted_spaces))
        }
        std::cmp::Ordering::Less => format!("{} too few", how_many(wanted_spaces - found_spaces)),
        std::cmp::Ordering::Equal => "a space in another place".into(),
    }
}

pub(crate) fn other_spelling(wanted: &str) -> Phrase {
    Plain(format!("another spelling of {}", name(wanted)))
}

pub(crate) fn pattern_covers_all(widened: &str) -> Phrase {
    Plain(format!(
        "a pattern must cover the whole value, as {} would",
        quoted(widened)
    ))
}

pub(crate) fn misses_by_rounding() -> Phrase {
    Plain("it misses only by rounding, and a limit has no tolerance".into())
}

pub(crate) fn matches_in_unit(symbol: &str, si_unit: &str) -> Phrase {
    Plain(format!(
        "the number matches in {symbol}, but IDS values are in {si_unit}"
    ))
}

pub(crate) fn model_may_mean_unit(symbol: &str) -> Phrase {
    Plain(format!(
        "the number would match if the model meant {symbol} by it"
    ))
}

pub(crate) fn not_a_truth_value(truth: bool) -> Phrase {
    Plain(format!(
        "that is not the IFCBOOLEAN {truth}, though it means the same"
    ))
}

pub(crate) fn number_as_text() -> Phrase {
    Plain("the number is in range, but is written as a text".into())
}

pub(crate) fn other_data_type(wanted: &str) -> Phrase {
    Plain(format!("only the data type differs from {}", name(wanted)))
}

/// `unseen` is a difference in the names that the eye cannot see.
pub(crate) fn property_in(property: &str, set: &str, unseen: Option<String>) -> Phrase {
    let unseen = unseen.map_or(String::new(), |difference| format!("; {difference}"));
    Have(format!("{} in {}{unseen}", name(property), name(set)))
}

pub(crate) fn only_in_one_set(set: &str) -> Phrase {
    Plain(format!(
        "IDS asks for it in every set that matches, not only in {}",
        name(set)
    ))
}

pub(crate) fn only_on_material(material: Option<&str>) -> Phrase {
    let material = material.map_or(String::new(), |material| format!(" {}", quoted(material)));
    Plain(format!(
        "the material{material} has it, but an element does not inherit from its material"
    ))
}

pub(crate) fn only_on_type(attribute: &str) -> Phrase {
    Plain(format!(
        "only the type has this {attribute}, and attributes are not inherited"
    ))
}

pub(crate) fn other_name_of_system(wanted: &str) -> Phrase {
    Plain(format!(
        "the system seems to be {} under another name",
        quoted(wanted)
    ))
}

pub(crate) fn code_in_other_system() -> Phrase {
    Plain("the code is right, but stands in another system".into())
}

pub(crate) fn subclass_of(class: &Class) -> Phrase {
    Plain(format!(
        "a subclass of {}, which IDS never matches",
        class.upper
    ))
}

pub(crate) fn type_overrides(own: &PredefinedType) -> Phrase {
    Plain(format!(
        "the element itself says {}, but its type overrides that",
        name(own.label.as_deref().unwrap_or(own.word))
    ))
}

pub(crate) fn only_as_object_type(label: &str) -> Phrase {
    Have(format!(
        "the ObjectType {}, which counts only where the predefined type is USERDEFINED",
        quoted(label)
    ))
}

// Remedies.

pub(crate) const FOLLOW_ANY_RELATION: &str = "Follow any relation";

pub(crate) fn change_to(text: &str) -> String {
    format!("Change to {}", quoted(text))
}

pub(crate) fn allow_too(text: &str, is_selection: bool) -> String {
    format!(
        "{} {} too",
        if is_selection { "Select" } else { "Allow" },
        quoted(text)
    )
}

pub(crate) fn allow_class_too(class: &Class) -> String {
    format!("Allow {} too", class.upper)
}

pub(crate) fn add_classes<'a>(classes: impl Iterator<Item = &'a str>) -> String {
    format!("Add {}", list(classes, "and"))
}

pub(crate) fn add_version(version: Version) -> String {
    format!("Add {version} to ifcVersion")
}

pub(crate) fn convert(symbol: &str, si_unit: &str) -> String {
    format!("Convert the value from {symbol} to {si_unit}")
}

pub(crate) fn change_data_type(data_type: &DataType) -> String {
    format!("Change dataType to {}", data_type.upper)
}

pub(crate) fn ask_for(property: &str, set: &str) -> String {
    format!("Ask for {} in {}", name(property), name(set))
}

pub(crate) fn ask_only_in(set: &str) -> String {
    format!("Ask only in {}", name(set))
}

pub(crate) fn use_relation(relation: Relation) -> String {
    format!("Use {}", relation.name())
}

// Guesses about the model.

pub(crate) fn twins_disagree(label: &str, fitting: &str, other: &str) -> Phrase {
    Have(format!(
        "{label} twice under one set name, as {fitting} and as {other}; both must fit"
    ))
}

pub(crate) fn not_a_number(label: &str, written: &str) -> Phrase {
    Have(format!(
        "{label} {}, which is no number and is read as no value",
        short(written)
    ))
}

pub(crate) fn no_unit(label: &str, measure: &DataType) -> Phrase {
    Have(format!(
        "{label} in a unit that the model does not declare; it is read as {}",
        measure.si_unit.unwrap_or("SI")
    ))
}

pub(crate) fn in_raw_bytes(found: &str, reading: &str, code_page: &str) -> Phrase {
    let (found, reading) = (quoted(found), quoted(reading));
    Have(format!(
        "{found}, which is {reading} if the model is in {code_page}; set `model-encoding` in ids-lsp.toml"
    ))
}

pub(crate) fn record_too_short() -> Phrase {
    Have("a record that ends before this attribute, which is read as not given".into())
}

// The first lines of notes.

pub(crate) fn nothing_selected(
    specification: &Specification,
    facet: &Facet,
    before: usize,
    noun: &str,
) -> String {
    let found = counted(before, noun);
    let why = match facet.as_entity() {
        Some(entity) if before == 0 => {
            format!("the model has no {}", describe::names(&entity.name))
        }
        Some(entity) => format!("{found}, but no {}", describe::entity(entity)),
        None => format!(
            "{found}, but none {}",
            describe::condition(specification, facet)
        ),
    };
    format!("nothing is selected: {why}")
}

pub(crate) fn left_out(specification: &Specification, facet: &Facet, elements: usize) -> String {
    let verb = if elements == 1 { "is" } else { "are" };
    let elements = counted(elements, &describe::noun(specification));
    format!(
        "{elements} {verb} left out by a near miss, and never checked: {}",
        describe::selects(specification, facet)
    )
}

pub(crate) fn subclasses_left_out<'a>(found: impl Iterator<Item = (&'a str, usize)>) -> String {
    let counts = list(
        found.map(|(class, elements)| format!("{} {class}", count(elements))),
        "and",
    );
    format!("the model has {counts}, left out because IDS never matches a subclass")
}

pub(crate) fn schema_not_listed(version: Version) -> String {
    format!("the model is {version}, which `ifcVersion` does not list; it is checked all the same")
}

pub(crate) fn in_doubt(specification: &Specification, facet: &Facet, elements: usize) -> String {
    let what = if facet.is_requirement {
        "the result for"
    } else {
        "the selection of"
    };
    format!(
        "{what} {} rests on a guess about the model",
        counted(elements, &describe::noun(specification))
    )
}

pub(crate) fn unread_records(unread: &[&Unread]) -> String {
    let show = |unread: &&Unread| {
        format!(
            "{} {} (first: #{})",
            count(unread.count),
            unread.class,
            unread.first_id
        )
    };
    format!(
        "the model has records that cannot be judged, and so are never checked: {}",
        list(unread.iter().map(show), "and")
    )
}

pub(crate) fn pre_release(schema: &str, class: &Class) -> String {
    format!(
        "the model is in the pre-release schema {}, where {} may have had another form",
        short(schema),
        class.upper
    )
}

pub(crate) fn limit_in_other_unit(value: &Value, si_unit: &str, symbol: &str) -> String {
    let limit = describe::constraint(value, Some(si_unit));
    format!(
        "\"{limit}\" is far out of scale for the model's values; IDS values are in {si_unit}, and this seems to be in {symbol}"
    )
}

pub(crate) fn lengths_inflated(value: &Value) -> String {
    let limit = describe::constraint(value, Some("m"));
    format!(
        "the model's values are about 1,000 times \"{limit}\"; one of the two seems to be in the wrong unit"
    )
}

pub(crate) fn range_of_values(elements: usize, least: f64, most: f64, si_unit: &str) -> String {
    let [least, most] =
        [least, most].map(|size| format!("{} {si_unit}", write_number(round(size, 4))));
    Have(if least == most {
        least
    } else {
        format!("values from {least} to {most}")
    })
    .counted(elements)
}
