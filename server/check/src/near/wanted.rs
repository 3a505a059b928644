//! A facet's parameter, made ready for holding many values against it.

use std::ops::Deref;
use std::sync::OnceLock;

use ids_model::{Datum, Model};
use ids_schema::{Base, Scalar};
use ids_spec::{Literal, Value, edits, lexical, lookalike, similar};
use rustc_hash::FxHashMap;

use super::{number, pattern, text};
use crate::judge::Inquiry;
use crate::outcome::{NearMiss, Remedy};
use crate::sentences::{self, Phrase};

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

    /// A text that is off by case, spaces or a look-alike.
    pub fn near_text(&self, inquiry: Inquiry, found: &str) -> Option<NearMiss> {
        if self.options.is_empty() {
            if self.patterns.is_empty() || self.matches_text(found) {
                return None;
            }
            return pattern::near_miss(inquiry, self, found);
        }
        let difference = self.slight_difference(found)?;
        if self.matches_text(found) {
            return None;
        }
        let near_miss = NearMiss::new(Phrase::Plain(difference));
        // A look-alike of a plain text is the model's fault, and does not belong in the IDS.
        if self.is_imitated_by(found) {
            return Some(near_miss);
        }
        Some(near_miss.with_remedy(self.accept(inquiry, found)))
    }

    fn is_imitated_by(&self, found: &str) -> bool {
        let is_imitated = |option: &Literal| {
            lookalike::is_plain(&option.text)
                && lookalike::difference(found, &option.text).is_some()
        };
        !lookalike::is_plain(found) && self.options.iter().any(is_imitated)
    }

    /// A name that may also have a slip in it, such as that of a material.
    pub fn near_name(&self, inquiry: Inquiry, found: &str) -> Option<NearMiss> {
        if let Some(near_miss) = self.near_text(inquiry, found) {
            return Some(near_miss);
        }
        let meant = self.other_spelling(found)?;
        if self.matches_text(found) {
            return None;
        }
        let near_miss = NearMiss::new(sentences::other_spelling(&meant.text));
        Some(near_miss.with_remedy(self.accept(inquiry, found)))
    }

    /// Whether a name is one of the options, but for case, spaces, look-alikes or a slip.
    pub fn is_misspelt_as(&self, found: &str) -> bool {
        self.slight_difference(found).is_some() || self.other_spelling(found).is_some()
    }

    /// How a text differs from an option, if only in case, spaces or look-alikes.
    fn slight_difference(&self, found: &str) -> Option<String> {
        let by_loose_form = self.by_loose_form.get_or_init(|| self.file_options());
        text::loose_forms(found).find_map(|form| {
            let option = by_loose_form.get(&form)?;
            text::difference(found, &option.text)
        })
    }

    /// Of two options with one loose form, the first counts.
    fn file_options(&self) -> FxHashMap<String, &'a Literal> {
        let mut by_loose_form = FxHashMap::default();
        for option in &self.value.options {
            for form in text::loose_forms(&option.text) {
                by_loose_form.entry(form).or_insert(option);
            }
        }
        by_loose_form
    }

    /// The option that a name is another spelling of.
    fn other_spelling(&self, found: &str) -> Option<&Literal> {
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
        if let Some(truth) = truth_value(&written)
            && (wants_truth_value || self.lists_truth_value())
        {
            let would_match = self.matches(&Scalar::Boolean(truth));
            return would_match.then(|| NearMiss::new(sentences::not_a_truth_value(truth)));
        }
        let has_limits = self.range().next().is_some();
        if !has_limits || found.value.as_number().is_some() {
            return None;
        }
        let number = lexical::number(&written.replace(',', "."))?;
        let would_match = self.matches(&Scalar::Number(number));
        would_match.then(|| NearMiss::new(sentences::number_as_text()))
    }

    /// Whether [`Wanted::near_in_kind`] can find anything, if there are options.
    pub fn may_be_near_in_kind(&self) -> bool {
        let is_truth_value = |option: &Literal| lexical::boolean(&option.text).is_some();
        self.range().next().is_some() || self.options.iter().any(is_truth_value)
    }

    fn lists_truth_value(&self) -> bool {
        let mut options = self.options.iter();
        options.any(|option| matches!(&*option.text, "true" | "false"))
    }

    /// The edit that accepts the model's text.
    /// It replaces a single value that no element has, and else stands beside the other values.
    pub fn accept(&self, inquiry: Inquiry, found: &str) -> Option<Remedy> {
        if !self.allows(&Scalar::Text(found.into())) {
            return None;
        }
        let tree = inquiry.case.tree();
        if let Some(literal) = self.single()
            && !inquiry.others_match
        {
            let edit = edits::set_literal(tree, literal, found);
            return Remedy::new(sentences::change_to(found), [edit]);
        }
        let edit = edits::add_options(tree, self, [found], Base::String, inquiry.case.dialect);
        Remedy::new(sentences::allow_too(found, inquiry.is_strict), edit)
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

fn truth_value(word: &str) -> Option<bool> {
    if YES.contains(&word) {
        Some(true)
    } else if NO.contains(&word) {
        Some(false)
    } else {
        None
    }
}
