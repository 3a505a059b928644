//! Finds the numbers that would match in another unit, and converts an IDS's numbers to SI.

use ids_schema::Scalar;
use ids_spec::lexical::{round, write_number};
use ids_spec::words::EVERYDAY_UNITS;
use ids_spec::{Literal, Value, edits};
use ids_syntax::Edit;

use crate::case::Case;
use crate::judge::Inquiry;
use crate::outcome::{NearMiss, Remedy};
use crate::sentences;

/// How many digits a conversion keeps. Any further ones are noise from the arithmetic.
const DIGITS: usize = 15;

/// A unit in which people give numbers by mistake, where SI is wanted.
#[derive(Clone, Copy)]
pub(crate) struct EverydayUnit {
    pub symbol: &'static str,
    /// How many of it make one SI unit.
    pub factor: f64,
    /// Where its zero lies in SI.
    pub zero: f64,
}

impl EverydayUnit {
    fn to_si(self, number: f64) -> f64 {
        number / self.factor + self.zero
    }

    fn express(self, in_si: f64) -> f64 {
        (in_si - self.zero) * self.factor
    }
}

/// The units that may be meant in place of an SI unit, the most usual first.
pub(crate) fn everyday_units(si_unit: &str) -> impl Iterator<Item = EverydayUnit> + Clone {
    EVERYDAY_UNITS
        .into_iter()
        .filter(move |&(base, symbol, ..)| base == si_unit && symbol != "km")
        .map(|(_, symbol, factor, zero)| EverydayUnit {
            symbol,
            factor,
            zero,
        })
}

/// The edits that turn a value's numbers into SI.
pub(crate) fn conversion(case: Case, wanted: &Value, unit: EverydayUnit) -> Vec<Edit> {
    let convert = |literal: &Literal| {
        let converted = write_number(round(unit.to_si(literal.number?), DIGITS));
        Some(edits::set_literal(case.tree(), literal, &converted))
    };
    options_and_limits(wanted).filter_map(convert).collect()
}

/// The IDS seems to be in millimetres or the like, or the model is off by such a factor.
pub(super) fn near_miss(
    inquiry: Inquiry,
    wanted: &Value,
    found: f64,
    si_unit: &str,
) -> Option<NearMiss> {
    // Some unit or other would bring most values into a range, so there only the usual one counts.
    let is_range = wanted.options.is_empty();
    let unit_count = if is_range { 1 } else { usize::MAX };
    let mut units = everyday_units(si_unit).take(unit_count);
    if let Some(unit) = units.find(|unit| fits(wanted, unit.express(found))) {
        // One element that matches shows that the IDS is in SI.
        if inquiry.others_match && (is_range || inquiry.is_strict) {
            return None;
        }
        let near_miss = NearMiss::new(sentences::matches_in_unit(unit.symbol, si_unit));
        return Some(near_miss.with_remedy(remedy(inquiry, wanted, unit, si_unit)));
    }
    let usual_unit = everyday_units(si_unit).next()?;
    if is_range || !fits(wanted, usual_unit.to_si(found)) {
        return None;
    }
    let phrase = sentences::model_may_mean_unit(usual_unit.symbol);
    Some(NearMiss::new(phrase))
}

/// Whether a number matches. In a range, it must also be of the same size as the limits.
fn fits(wanted: &Value, number: f64) -> bool {
    let is_range = wanted.options.is_empty();
    let is_of_size = |limit: f64| (0.1..=10.0).contains(&(limit / number));
    if is_range && !nonzero_numbers(wanted).all(is_of_size) {
        return false;
    }
    wanted.matches(&Scalar::Number(round(number, DIGITS)))
}

/// Converts the IDS's numbers, if the IDS is at fault.
fn remedy(inquiry: Inquiry, wanted: &Value, unit: EverydayUnit, si_unit: &str) -> Option<Remedy> {
    // No one asks for a fraction of a millimetre: there it is the model that has the wrong unit.
    let is_plausible = |length: f64| length / unit.factor >= 0.002;
    if inquiry.others_match || (si_unit == "m" && !nonzero_numbers(wanted).any(is_plausible)) {
        return None;
    }
    let edits = conversion(inquiry.case, wanted, unit);
    Remedy::new(sentences::convert(unit.symbol, si_unit), edits)
}

fn options_and_limits(wanted: &Value) -> impl Iterator<Item = &Literal> {
    let limits = wanted.range().map(|bound| &bound.literal);
    wanted.options.iter().chain(limits)
}

fn nonzero_numbers(wanted: &Value) -> impl Iterator<Item = f64> {
    options_and_limits(wanted)
        .filter_map(|literal| literal.number)
        .filter(|&number| number != 0.0)
}
