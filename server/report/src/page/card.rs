//! The head of a model's results: what was checked, and the totals.

use askama::Template;
use ids_check::Unchecked;

use super::marks::{Badge, Bar};
use super::sentences;
use crate::extract::Provenance;
use crate::totals::Totals;

#[derive(Template)]
#[template(path = "card.html")]
pub(crate) struct Card {
    pub name: String,
    pub badge: Badge,
    pub facts: Vec<(&'static str, String)>,
    pub bar: Option<Bar>,
}

impl askama::filters::HtmlSafe for Card {}

impl Card {
    pub const BAR_TITLE: &str = sentences::CHECKS_OF_ELEMENTS;

    /// For a model that has no results, or not all of them yet.
    pub fn unchecked(name: &str, model: Option<&Provenance>, badge: Badge) -> Card {
        Card {
            name: name.into(),
            badge,
            facts: model.map(origin).unwrap_or_default(),
            bar: None,
        }
    }

    pub fn new(
        name: &str,
        model: &Provenance,
        badge: Badge,
        totals: &Totals,
        unchecked: &Unchecked,
    ) -> Card {
        let mut card = Card::unchecked(name, Some(model), badge);
        card.facts.push((sentences::RESULT, totals.tally()));
        card.bar = Bar::new(totals.applicable, totals.failed, totals.waived);
        card.facts
            .push((sentences::UNCHECKED, unchecked.sentence()));
        card
    }
}

fn origin(model: &Provenance) -> Vec<(&'static str, String)> {
    let stated = |fact: Option<String>| fact.unwrap_or(sentences::NOT_STATED.into());
    let time = model.export_time.as_deref().map(readable_time);
    vec![
        (sentences::SCHEMA, model.version.name().into()),
        (sentences::EXPORTER, stated(model.exporter.clone())),
        (sentences::EXPORT_DATE, stated(time)),
    ]
}

/// ISO 8601 has a `T` between the day and the time.
fn readable_time(written: &str) -> String {
    match written.split_once('T') {
        Some((day, time)) if day.len() == "2025-03-31".len() => format!("{day} {time}"),
        _ => written.into(),
    }
}
