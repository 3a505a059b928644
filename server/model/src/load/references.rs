//! Finds the faults in how a file's records refer to one another: dangling references and cycles.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::piece::Piece;
use crate::defect::{Defect, DefectKind};
use crate::entity::Entity;
use crate::index::ids::Present;
use crate::index::links::Link;
use crate::model::Model;
use crate::sentences;
use crate::step::Field;

/// Looks only at the kept records, as references inside left-out geometry bear on no verdict.
pub(super) fn count_dangling(piece: &Piece, present: &Present) -> usize {
    let is_missing = |id: &u64| !piece.model.ids.is_in(present, *id);
    // The quick search rules out nearly every block.
    let is_suspect = |text: &Field| text.may_refer_to(|id| is_missing(&id));
    let references = piece.texts().filter(is_suspect).flat_map(Field::references);
    references.filter(is_missing).count()
}

pub(super) fn dangling(model: &Model, present: &Present, count: usize) -> Option<Defect> {
    let is_missing = |id: &u64| !model.ids.is_in(present, *id);
    if count == 0 {
        return None;
    }
    let example = (0..model.entity_count() as u32)
        .map(Entity)
        .find_map(|entity| {
            let missing_id = model.arguments(entity).references().find(is_missing)?;
            Some(sentences::reference_in(missing_id, model.id(entity)))
        })?;
    Some(Defect {
        kind: DefectKind::DanglingReference,
        count,
        example,
    })
}

/// Searches depth first for cycles within any one kind of link that is followed over many steps.
pub(super) fn cycles(model: &Model) -> Option<Defect> {
    // Few records are wholes. For each that was entered, this tells whether it was left again.
    let mut is_left = FxHashMap::default();
    let mut defects = Vec::new();
    let mut stack = Vec::new();
    let all = model.links.all().iter();
    for &(link, start) in all.filter(|(link, _)| matches!(link, Link::Whole(_) | Link::Source)) {
        stack.push((start, false));
        while let Some((entity, is_leaving)) = stack.pop() {
            match is_left.entry((link, entity)) {
                Entry::Vacant(unseen) => {
                    unseen.insert(false);
                    stack.push((entity, true));
                    stack.extend(model.linked(entity, link).map(|next| (next, false)));
                }
                Entry::Occupied(mut entered) if is_leaving => *entered.get_mut() = true,
                Entry::Occupied(entered) if *entered.get() => {}
                Entry::Occupied(_) => {
                    let example = || sentences::record(model.id(entity));
                    Defect::tally(&mut defects, DefectKind::Cycle, 1, example);
                }
            }
        }
    }
    defects.pop()
}
