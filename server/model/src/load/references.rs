//! Finds the faults in how a file's records refer to one another: dangling references and cycles.

use super::piece::Piece;
use crate::defect::{Defect, DefectKind};
use crate::entity::Entity;
use crate::index::links::Link;
use crate::model::Model;
use crate::sentences;
use crate::step::Field;

/// Looks only at the kept records, as references inside left-out geometry bear on no verdict.
pub(super) fn count_dangling(piece: &Piece) -> usize {
    let is_missing = |id: &u64| !piece.model.ids.exists(*id);
    // The quick search rules out nearly every block.
    let is_suspect = |text: &Field| text.may_refer_to(|id| is_missing(&id));
    let references = piece.texts().filter(is_suspect).flat_map(Field::references);
    references.filter(is_missing).count()
}

pub(super) fn dangling(model: &Model, count: usize) -> Option<Defect> {
    let is_missing = |id: &u64| !model.ids.exists(*id);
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
    // Each entity has a bit here for each kind of link.
    let mut entered = vec![0u8; model.entity_count()];
    let mut finished = vec![0u8; model.entity_count()];
    let mut defects = Vec::new();
    let mut stack = Vec::new();
    for &(link, start) in model.links.all() {
        let bit = match link {
            Link::Whole(relation) => 1u8 << relation as u8,
            Link::Source => 1 << 7,
            _ => continue,
        };
        stack.push((start, false));
        while let Some((entity, is_leaving)) = stack.pop() {
            let index = entity.index();
            if is_leaving {
                finished[index] |= bit;
            } else if entered[index] & bit == 0 {
                entered[index] |= bit;
                stack.push((entity, true));
                stack.extend(model.linked(entity, link).map(|next| (next, false)));
            } else if finished[index] & bit == 0 {
                let example = || sentences::record(model.id(entity));
                Defect::tally(&mut defects, DefectKind::Cycle, 1, example);
            }
        }
    }
    defects.pop()
}
