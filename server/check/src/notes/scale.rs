//! Limits that are about 1,000 times off for the model's values, and so tell no element from another.

use ids_model::Entity;
use ids_spec::words::EVERYDAY_UNITS;
use ids_spec::{Cardinality, Facet};
use rayon::prelude::*;

use crate::case::Case;
use crate::judge::{Judge, Task};
use crate::outcome::{Failures, Note, NoteKind, Remedy};
use crate::select::{self, Selection};
use crate::tasks::Survey;
use crate::{facets, near, sentences};

/// One value within this factor of a limit shows that the limit is in SI.
const IN_SCALE: f64 = 30.0;

pub(super) fn notes(
    case: Case,
    selection: &Selection,
    left_out: &[Failures],
    requirements: &[Failures],
) -> Vec<Note> {
    let blames_unit = |failures: &Failures| {
        failures.causes.iter().any(|cause| {
            cause
                .near_miss
                .as_ref()
                .is_some_and(|near_miss| near_miss.is_about_unit)
        })
    };
    let specification = case.specification;
    let mut notes = Vec::new();
    for (index, (facet, failures)) in specification
        .facets()
        .zip(left_out.iter().chain(requirements))
        .enumerate()
    {
        if limits(facet).is_empty() || blames_unit(failures) {
            continue;
        }
        notes.extend(match index {
            _ if facet.is_requirement => note(case, facet, &selection.elements),
            0 => note(case, facet, &select::candidates(case, Some(facet)).0),
            _ => note(case, facet, &select::select_before(case, index)),
        });
    }
    notes
}

/// The sizes of a facet's limits. A prohibited value counts too, as it is never found if it is in another unit.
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
    let limits = limits(facet);
    let measures = facets::with_judge(
        case,
        facet,
        AllOutOfScale {
            elements,
            limits: &limits,
        },
    )?;
    let si_unit = measures.first()?.si_unit;
    let mut sizes: Vec<_> = measures
        .iter()
        .filter(|measure| measure.si_unit == si_unit)
        .map(|measure| measure.size)
        .collect();
    sizes.sort_by(f64::total_cmp);
    let usual = sizes[sizes.len() / 2];

    let (headline, remedy) = match meant_unit(&limits, usual, si_unit) {
        Some((symbol, factor)) => {
            let edits = near::conversion(case, facet.value()?, factor, 0.0);
            let remedy = Remedy::new(sentences::convert(symbol, si_unit), edits);
            (
                sentences::limit_in_other_unit(facet.value()?, si_unit, symbol),
                remedy,
            )
        }
        None if are_lengths_inflated(&limits, &sizes, si_unit) => {
            (sentences::lengths_inflated(facet.value()?), None)
        }
        None => return None,
    };
    let mut measured: Vec<_> = measures.iter().map(|measure| measure.element).collect();
    measured.dedup();
    let range =
        sentences::range_of_values(measured.len(), sizes[0], sizes[sizes.len() - 1], si_unit);
    Some(Note {
        remedies: Vec::from_iter(remedy),
        elements: facets::with_judge(case, facet, Survey(&measured)).into(),
        ..Note::new(
            NoteKind::LimitOutOfScale,
            facet.head,
            format!("{headline}\n{range}"),
        )
    })
}

/// The unit in which the limits would be of the size of the usual value, and how many of it make one SI unit.
fn meant_unit(limits: &[f64], usual: f64, si_unit: &str) -> Option<(&'static str, f64)> {
    let fits = |limit: f64, factor: f64| {
        let share = limit / factor / usual;
        match factor > 1.0 {
            // No one asks for less than two millimetres or litres.
            true => limit >= 2.0 && (0.2..50.0).contains(&share),
            // "At least 1" and its like only ask for some value.
            false => !is_token(limit) && (0.1..5.0).contains(&share),
        }
    };
    let is_by_thousands = |factor: f64| factor >= 1000.0 || factor <= 0.001;
    let units = EVERYDAY_UNITS
        .into_iter()
        .filter(|&(of, symbol, factor, _)| {
            of == si_unit && symbol != "km" && is_by_thousands(factor)
        });
    let all_on_one_side =
        limits.iter().all(|&limit| limit > usual) || limits.iter().all(|&limit| limit < usual);
    let mut units = units
        .filter(|_| all_on_one_side)
        .map(|(_, symbol, factor, _)| (symbol, factor));
    // A narrow range that still lies far from the values is about something else, such as a height above the sea.
    let surrounds = |factor: f64| {
        let converted = || limits.iter().map(move |limit| limit / factor);
        limits.len() == 1
            || (converted().any(|limit| limit <= usual * 2.0)
                && converted().any(|limit| limit >= usual / 2.0))
    };
    units.find(|&(_, factor)| surrounds(factor) && limits.iter().any(|&limit| fits(limit, factor)))
}

/// The lengths are 1,000 times the limits: the model has millimetres for metres, or the limits were converted twice.
fn are_lengths_inflated(limits: &[f64], sizes: &[f64], si_unit: &str) -> bool {
    let is_thousandth = |&limit: &f64| {
        let is_odd = sizes[0] >= 50.0 || limit < 0.005;
        is_odd && !is_token(limit) && (300.0..3000.0).contains(&(sizes[sizes.len() / 2] / limit))
    };
    si_unit == "m"
        && limits.iter().all(|&limit| limit < sizes[0])
        && limits.iter().any(is_thousandth)
}

/// Whether a limit is 1, 0.1, 0.01 or the like.
fn is_token(limit: f64) -> bool {
    limit <= 1.0 && (limit.log10() - limit.log10().round()).abs() < 1e-9
}

struct Measure {
    element: Entity,
    size: f64,
    si_unit: &'static str,
}

/// Gives the elements' measures, unless one of them is of the size of a limit.
struct AllOutOfScale<'a> {
    elements: &'a [Entity],
    limits: &'a [f64],
}

impl Task for AllOutOfScale<'_> {
    type Output = Option<Vec<Measure>>;

    fn run(self, judge: impl Judge) -> Option<Vec<Measure>> {
        let measures_of = |&element: &Entity| {
            judge.values(element).into_iter().filter_map(move |datum| {
                let size = datum
                    .value
                    .as_number()
                    .map(f64::abs)
                    .filter(|&size| size > 0.0)?;
                Some(Measure {
                    element,
                    size,
                    si_unit: datum.data_type?.si_unit?,
                })
            })
        };
        let is_in_scale = |measure: &Measure| {
            self.limits
                .iter()
                .any(|limit| (1.0 / IN_SCALE..IN_SCALE).contains(&(limit / measure.size)))
        };
        // Nearly always the first value settles it, so one thread looks at a few before all look at the rest.
        let (first, _) = self.elements.split_at(self.elements.len().min(64));
        if first
            .iter()
            .flat_map(measures_of)
            .any(|measure| is_in_scale(&measure))
        {
            return None;
        }
        let all = self
            .elements
            .par_iter()
            .with_min_len(1024)
            .flat_map_iter(measures_of);
        all.map(|measure| (!is_in_scale(&measure)).then_some(measure))
            .collect()
    }
}
