//! The first lines of notes.

use ids_model::Unread;
use ids_schema::{Class, Version};
use ids_spec::lexical::{round, write_number};
use ids_spec::words::{count, counted, list, short};
use ids_spec::{Facet, Specification, Value, describe};

use super::phrase::Phrase::Have;

/// The noun for elements that no facet has narrowed down yet.
pub(crate) const ANY_OBJECT: &str = "object";

/// `before` is the number of elements that reach the facet.
pub(crate) fn nothing_selected(
    specification: &Specification,
    facet: &Facet,
    before: usize,
    noun: &str,
) -> String {
    let found = counted(before, noun);
    let reason = match facet.as_entity() {
        Some(entity) if before == 0 => {
            format!("the model has no {}", describe::names(&entity.name))
        }
        Some(entity) => format!("{found}, but no {}", describe::entity(entity)),
        None => format!(
            "{found}, but none {}",
            describe::condition(specification, facet)
        ),
    };
    format!("nothing is selected: {reason}")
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
    let subject = if facet.is_requirement {
        "the result for"
    } else {
        "the selection of"
    };
    format!(
        "{subject} {} rests on a guess about the model",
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
        "\"{limit}\" is far out of scale for the model's values; \
         IDS values are in {si_unit}, and this seems to be in {symbol}"
    )
}

pub(crate) fn lengths_inflated(value: &Value) -> String {
    let limit = describe::constraint(value, Some("m"));
    format!(
        "the model's values are about 1,000 times \"{limit}\"; \
         one of the two seems to be in the wrong unit"
    )
}

pub(crate) fn range_of_values(elements: usize, least: f64, most: f64, si_unit: &str) -> String {
    let [least, most] =
        [least, most].map(|size| format!("{} {si_unit}", write_number(round(size, 4))));
    if least == most {
        return Have(least).counted(elements);
    }
    Have(format!("values from {least} to {most}")).counted(elements)
}
