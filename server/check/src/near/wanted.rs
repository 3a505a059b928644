//! A facet's parameter, made ready for holding many values against it.

use std::ops::Deref;
use std::sync::OnceLock;

use ids_model::{Datum, Model};
use ids_schema::{Base, Scalar};
use ids_spec::{Literal, Value, edits, lexical, lookalike, similar};
use rustc_hash::FxHashMap;

use super::{number, pattern, text};
use crate::judge::Inquiry;
use crate::outcome::{NearMiss, Phrase, Remedy};
use crate::sentences;

/// How modelling tools in common languages write the two truth values as texts.
const YES: [&str; 16] = [
    "true", "t", ".t.", "1", "yes", "y", "ja", "oui", "si", "sí", "sì", "sim", "да", "wahr",
    "waar", "vrai",
];
const NO: [&str; 16] = [
    "false", "f", ".f.", "0", "no", "n", "nein", "nee", "nei", "nej", "non", "não", "нет",
    "falsch", "onwaar", "faux",
];

pub(crate) struct Wanted<'a> {
    value: &'a Value,
    /// The options by their loose forms, which spares most texts a comparison with each.
    by_loose_form: OnceLock<FxHashMap<String, &'a Literal>>,
}

impl Deref for Wanted<'_> {
    type Target = Value;

    fn deref(&self) -> &Value {
        self.value
    }
}

impl<'a> Wanted<'a> {
    pub fn new(value: &'a Value) -> Wanted<'a> {
        Wanted {
            value,
            by_loose_form: OnceLock::new(),
        }
    }

    /// A value that is off by case, spaces, a look-alike, rounding or a unit.
    pub fn near_datum(&self, inquiry: Inquiry, found: &Datum) -> Option<NearMiss> {
        match &found.value {
            Scalar::Text(text) => self.near_text(inquiry, text),
            _ => number::near_miss(inquiry, self, found),
        }
    }

    pub fn near_text(&self, inquiry: Inquiry, found: &str) -> Option<NearMiss> {
        if self.options.is_empty() {
            let could_be_near = !self.patterns.is_empty() && !self.matches_text(found);
            return could_be_near.then(|| pattern::near_miss(inquiry, self, found))?;
        }
        let difference = self
            .slight_difference(found)
            .filter(|_| !self.matches_text(found))?;
        // A look-alike of a plain text is the model's fault, and does not belong in the IDS.
        let imitates = |option: &Literal| {
            lookalike::is_plain(&option.text)
                && lookalike::difference(found, &option.text).is_some()
        };
        let is_imitation = !lookalike::is_plain(found) && self.options.iter().any(imitates);
        Some(
            NearMiss::new(Phrase::Plain(difference))
                .with(self.accept(inquiry, found).filter(|_| !is_imitation)),
        )
    }

    /// A name that may also have a slip in it, such as that of a material.
    pub fn near_name(&self, inquiry: Inquiry, found: &str) -> Option<NearMiss> {
        self.near_text(inquiry, found).or_else(|| {
            let option = self
                .other_spelling(found)
                .filter(|_| !self.matches_text(found))?;
            Some(
                NearMiss::new(sentences::other_spelling(&option.text))
                    .with(self.accept(inquiry, found)),
            )
        })
    }

    /// How a text differs from an option, if only in case, spaces or look-alikes.
    pub fn slight_difference(&self, found: &str) -> Option<String> {
        let by_loose_form = self.by_loose_form.get_or_init(|| {
            let filed = |option: &'a Literal| {
                text::loose_forms(&option.text).map(move |form| (form, option))
            };
            self.value.options.iter().rev().flat_map(filed).collect()
        });
        text::loose_forms(found)
            .find_map(|form| text::difference(found, &by_loose_form.get(&form)?.text))
    }

    /// The option that a name is another spelling of.
    pub fn other_spelling(&self, found: &str) -> Option<&Literal> {
        let is_meant = |option: &&Literal| {
            similar::is_other_spelling(&option.text, found)
                && !similar::are_opposites(&option.text, found)
                && text::same_numbers(&option.text, found)
        };
        self.options.iter().find(is_meant)
    }

    /// A truth value or a number that is written as a text, and would match as what it says.
    pub fn near_in_kind(&self, found: &Datum, wants_truth_value: bool) -> Option<NearMiss> {
        let written = match &found.value {
            Scalar::Text(text) => text.trim().to_lowercase(),
            Scalar::Integer(integer @ (0 | 1)) => integer.to_string(),
            _ => return None,
        };
        let lists_truth_value = || {
            self.options
                .iter()
                .any(|option| matches!(&*option.text, "true" | "false"))
        };
        let truth = [(YES, true), (NO, false)]
            .into_iter()
            .find(|(words, _)| words.contains(&&*written));
        if let Some((_, truth)) = truth.filter(|_| wants_truth_value || lists_truth_value()) {
            return self
                .matches(&Scalar::Boolean(truth))
                .then(|| NearMiss::new(sentences::not_a_truth_value(truth)));
        }
        self.range().next()?;
        let number = lexical::number(&written.replace(',', "."))?;
        (found.value.as_number().is_none() && self.matches(&Scalar::Number(number)))
            .then(|| NearMiss::new(sentences::number_as_text()))
    }

    /// The edit that takes the model's text: in place of a single value that nothing has, or else beside the others.
    pub fn accept(&self, inquiry: Inquiry, found: &str) -> Option<Remedy> {
        let (tree, dialect) = (inquiry.case.tree(), inquiry.case.dialect);
        match self.single() {
            _ if !self.allows(&Scalar::Text(found.into())) => None,
            Some(only) if !inquiry.others_match => Remedy::new(
                sentences::change_to(found),
                [edits::set_literal(tree, only, found)],
            ),
            _ => Remedy::new(
                sentences::allow_too(found, inquiry.is_strict),
                edits::add_options(tree, self, [found], Base::String, dialect),
            ),
        }
    }

    /// Says so if a text would get the other result in another code page.
    pub fn doubt_about(&self, model: &Model, found: &str) -> Option<Phrase> {
        let matches = self.matches_text(found);
        // To equal a listed text proves the reading right.
        if matches && !self.options.is_empty() {
            return None;
        }
        let readings = model.other_readings(found);
        let (code_page, reading) = readings
            .iter()
            .find(|(_, reading)| self.matches_text(reading) != matches)?;
        Some(sentences::in_raw_bytes(found, reading, code_page.name()))
    }
}
