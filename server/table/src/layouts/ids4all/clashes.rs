//! Deals with a pattern or a bound for which another row has other values, as no list can hold it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::requirements::{Requirement, Requirements, drop_vaguer};
use crate::draft::Part;
use crate::layouts::written::Slot;
use crate::notes::Notes;
use crate::sentences::templates as sentences;

/// Both are required, unless the applicability is entity-based. The rows may then be meant for
/// different elements, so the restriction is left out.
pub(super) fn settle(requirements: &mut Requirements, is_entity_based: bool, notes: &mut Notes) {
    let mut dropped = FxHashSet::default();
    for rivals in rivals(&requirements.all) {
        let valued = rivals.iter().filter_map(|it| Some((it, it.value()?)));
        let are_bounds =
            (valued.clone()).all(|it| matches!(it.0.restriction(), Some(Part::Bound(_))));
        let is_clear = are_bounds || valued.clone().count() == 1;
        for (restricted, cell) in valued.filter(|it| it.0.restriction().is_some()) {
            if is_entity_based {
                notes.ambiguous(cell.address, sentences::RESTRICTION_DROPPED);
                dropped.insert(restricted.key);
            } else if !is_clear {
                notes.ambiguous(cell.address, sentences::RESTRICTION_AS_WELL);
            }
        }
    }
    if dropped.is_empty() {
        return;
    }
    let mut all = std::mem::take(requirements).all;
    for requirement in all.iter_mut().filter(|it| dropped.contains(&it.key)) {
        requirement.written[Slot::Value] = None;
        requirement.key = requirement.key.without_value();
    }
    drop_vaguer(&mut all, is_entity_based);
    for requirement in &all {
        requirements.add(requirement, notes);
    }
}

/// Each group is from several rows that differ only in their values, and has a restriction.
fn rivals<'r, 'a>(all: &'r [Requirement<'a>]) -> Vec<Vec<&'r Requirement<'a>>> {
    let restricted = all.iter().filter(|it| it.restriction().is_some());
    let keys = restricted.map(|it| it.key.without_value());
    let mut groups: FxHashMap<_, Vec<_>> = keys.map(|key| (key, Vec::new())).collect();
    for requirement in all {
        if let Some(group) = groups.get_mut(&requirement.key.without_value()) {
            group.push(requirement);
        }
    }
    let row_of = |it: &Requirement| it.value().map(|cell| cell.address.row);
    groups.retain(|_, group| group.iter().any(|it| row_of(it) != row_of(group[0])));
    groups.into_values().collect()
}
