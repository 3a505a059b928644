//! Warns of limits that are about 1,000 times off for the model's values.
//!
//! Such a limit tells no element from another.

use ids_model::{Datum, Entity};
use ids_spec::{Cardinality, Facet};
use rayon::prelude::*;

use crate::case::Case;
use crate::judge::{Judge, Task};
use crate::near::{self, EverydayUnit};
use crate::outcome::{Failures, Note, NoteKind, Remedy};
use crate::select::Selection;
use crate::tasks::Survey;
use crate::{facets, sentences};

/// One value within this factor of a limit shows that the limit is in SI.
const IN_SCALE: f64 = 30.0;

pub(super) fn notes(
    case: Case,
    selection: &Selection,
    left_out: &[Failures],
    requirements: &[Failures],
) -> Vec<Note> {
    let all_failures = left_out.iter().chain(requirements);
    let mut notes = Vec::new();
    for (index, (facet, failures)) in case.specification.facets().zip(all_failures).enumerate() {
        if limits(facet).is_empty() || blames_unit(failures) {
            continue;
        }
        if facet.is_requirement {
            notes.extend(note(case, facet, &selection.elements));
        } else {
            notes.extend(note(case, facet, &selection.reaching(case, index)));
        }
    }
    notes
}

/// Whether a near miss says already that the unit is wrong.
fn blames_unit(failures: &Failures) -> bool {
    let causes = failures.causes.iter();
    let mut near_misses = causes.filter_map(|cause| cause.near_miss.as_ref());
    near_misses.any(|near_miss| near_miss.is_about_unit)
}

/// The sizes of a facet's limits.
/// A prohibited value counts too, as it is never found if it is in another unit.
fn limits(facet: &Facet) -> Vec<f64> {
    let Some(value) = facet.value() else {
        return Vec::new();
    };
    let prohibited = value
        .options
        .iter()
        .filter(|_| facet.cardinality == Cardinality::Prohibited);
    let literals = value.range().map(|bound| &bound.literal).chain(prohibited);
    literals
        .filter_map(|literal| literal.number)
        .map(f64::abs)
        .filter(|&size| size > 0.0)
        .collect()
}

fn note(case: Case, facet: &Facet, elements: &[Entity]) -> Option<Note> {
    let value = facet.value()?;
    let limits = &limits(facet);
    let measures = facets::with_judge(case, facet, AllOutOfScale { elements, limits })?;
    let si_unit = measures.first()?.si_unit;
    let sizes = sorted_sizes(&measures, si_unit);

    let mut remedies = Vec::new();
    let headline = if let Some(unit) = meant_unit(limits, median(&sizes), si_unit) {
        let edits = near::conversion(case, value, unit);
        remedies.extend(Remedy::new(sentences::convert(unit.symbol, si_unit), edits));
        sentences::limit_in_other_unit(value, si_unit, unit.symbol)
    } else if si_unit == "m" && are_lengths_inflated(limits, &sizes) {
        sentences::lengths_inflated(value)
    } else {
        return None;
    };

    let mut measured: Vec<_> = measures.iter().map(|measure| measure.element).collect();
    measured.dedup();
    let (least, most) = (sizes[0], sizes[sizes.len() - 1]);
    let range = sentences::range_of_values(measured.len(), least, most, si_unit);
    let survey = Survey {
        elements: &measured,
    };
    Some(Note {
        kind: NoteKind::LimitOutOfScale,
        span: facet.head,
        message: format!("{headline}\n{range}"),
        remedies,
        elements: facets::with_judge(case, facet, survey).into(),
    })
}

fn sorted_sizes(measures: &[Measure], si_unit: &str) -> Vec<f64> {
    let in_unit = measures.iter().filter(|measure| measure.si_unit == si_unit);
    let mut sizes: Vec<_> = in_unit.map(|measure| measure.size).collect();
    sizes.sort_by(f64::total_cmp);
    sizes
}

fn median(sorted_sizes: &[f64]) -> f64 {
    sorted_sizes[sorted_sizes.len() / 2]
}

/// The unit in which the limits would be of the size of the usual value.
fn meant_unit(limits: &[f64], usual: f64, si_unit: &str) -> Option<EverydayUnit> {
    let are_all_above = limits.iter().all(|&limit| limit > usual);
    let are_all_below = limits.iter().all(|&limit| limit < usual);
    if !are_all_above && !are_all_below {
        return None;
    }
    near::everyday_units(si_unit).find(|&EverydayUnit { factor, .. }| {
        let is_by_thousands = factor >= 1000.0 || factor <= 0.001;
        is_by_thousands
            && would_surround(limits, factor, usual)
            && limits.iter().any(|&limit| would_fit(limit, factor, usual))
    })
}

/// Whether a limit is a plausible one for the usual value, once it is divided by the factor.
fn would_fit(limit: f64, factor: f64, usual: f64) -> bool {
    let share = limit / factor / usual;
    if factor > 1.0 {
        // No one asks for less than two millimetres or litres.
        limit >= 2.0 && (0.2..50.0).contains(&share)
    } else {
        !is_token(limit) && (0.1..5.0).contains(&share)
    }
}

/// A narrow range that still lies far from the values is about something else, such
/// as a height above the sea.
fn would_surround(limits: &[f64], factor: f64, usual: f64) -> bool {
    let converted = || limits.iter().map(|limit| limit / factor);
    let reaches_down = converted().any(|limit| limit <= usual * 2.0);
    let reaches_up = converted().any(|limit| limit >= usual / 2.0);
    limits.len() == 1 || (reaches_down && reaches_up)
}

/// Whether the lengths are 1,000 times the limits.
/// Then the model has millimetres for metres, or the limits were converted twice.
fn are_lengths_inflated(limits: &[f64], sizes: &[f64]) -> bool {
    let least = sizes[0];
    let is_thousandth = |&limit: &f64| {
        let is_implausible = least >= 50.0 || limit < 0.005;
        is_implausible && !is_token(limit) && (300.0..3000.0).contains(&(median(sizes) / limit))
    };
    limits.iter().all(|&limit| limit < least) && limits.iter().any(is_thousandth)
}

/// Whether a limit is 1, 0.1, 0.01 or the like. Such a limit only asks that there is some value.
fn is_token(limit: f64) -> bool {
    limit <= 1.0 && (limit.log10() - limit.log10().round()).abs() < 1e-9
}

struct Measure {
    element: Entity,
    size: f64,
    si_unit: &'static str,
}

impl Measure {
    /// `None` if the value is zero, or no number with a unit.
    fn of(element: Entity, datum: &Datum) -> Option<Measure> {
        let size = datum.value.as_number()?.abs();
        let si_unit = datum.data_type?.si_unit?;
        (size > 0.0).then_some(Measure {
            element,
            size,
            si_unit,
        })
    }
}

/// Gives the elements' measures, unless one of them is of the size of a limit.
struct AllOutOfScale<'a> {
    elements: &'a [Entity],
    limits: &'a [f64],
}

impl Task for AllOutOfScale<'_> {
    type Output = Option<Vec<Measure>>;

    fn run(self, judge: impl Judge) -> Option<Vec<Measure>> {
        const SAMPLE_SIZE: usize = 64;
        const MIN_ELEMENTS_PER_THREAD: usize = 1024;
        let measures_of = |&element: &Entity| {
            let values = judge.values(element).into_iter();
            values.filter_map(move |datum| Measure::of(element, &datum))
        };
        let is_in_scale = |measure: &Measure| {
            let mut ratios = self.limits.iter().map(|limit| limit / measure.size);
            ratios.any(|ratio| (1.0 / IN_SCALE..IN_SCALE).contains(&ratio))
        };
        // Nearly always the first value settles it, so one thread looks at a few
        // before all look at the rest.
        let mut sample = self.elements.iter().take(SAMPLE_SIZE).flat_map(measures_of);
        if sample.any(|measure| is_in_scale(&measure)) {
            return None;
        }
        self.elements
            .par_iter()
            .with_min_len(MIN_ELEMENTS_PER_THREAD)
            .flat_map_iter(measures_of)
            .map(|measure| (!is_in_scale(&measure)).then_some(measure))
            .collect()
    }
}
