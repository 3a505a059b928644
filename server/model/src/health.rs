//! Finds the faults of a file's structure: dangling references and cycles.

use rayon::prelude::*;

use crate::defect::{Defect, DefectKind};
use crate::{Entity, Field, Link, Model};

/// References from the kept records. Those inside left-out geometry bear on no verdict.
pub(crate) fn dangling(model: &Model) -> Option<Defect> {
    let is_missing = |id: &u64| !model.ids.exists(*id);
    let suspects = model
        .texts
        .par_iter()
        .map(|text| Field(text))
        .filter(|text| text.possible_references().any(|id| is_missing(&id)));
    let count = Some(
        suspects
            .map(|text| text.references().filter(is_missing).count())
            .sum(),
    )
    .filter(|&count| count > 0)?;
    let first_in = |entity| {
        Some((
            entity,
            model.arguments(entity).references().find(is_missing)?,
        ))
    };
    let (entity, id) = (0..model.records.len() as u32)
        .map(Entity)
        .find_map(first_in)?;
    Some(Defect {
        kind: DefectKind::DanglingReference,
        count,
        example: format!("#{id} in #{}", model.id(entity)),
    })
}

/// Cycles within any one kind of link that is followed over many steps.
pub(crate) fn cycles(model: &Model) -> Option<Defect> {
    let bit = |link| match link {
        Link::Whole(relation) => 1u8 << relation as u8,
        Link::Source => 1 << 7,
        _ => 0,
    };
    // A depth-first search, with a bit for each kind of link.
    let (mut entered, mut left) = (
        vec![0u8; model.records.len()],
        vec![0u8; model.records.len()],
    );
    let (mut defects, mut stack) = (Vec::new(), Vec::new());
    for &(link, start) in model.links.all().iter().filter(|(link, _)| bit(*link) != 0) {
        stack.push((start, false));
        while let Some((entity, is_leaving)) = stack.pop() {
            let index = entity.index();
            if is_leaving {
                left[index] |= bit(link);
            } else if entered[index] & bit(link) == 0 {
                entered[index] |= bit(link);
                stack.push((entity, true));
                stack.extend(model.linked(entity, link).map(|next| (next, false)));
            } else if left[index] & bit(link) == 0 {
                Defect::tally(&mut defects, DefectKind::Cycle, 1, || {
                    format!("#{}", model.id(entity))
                });
            }
        }
    }
    defects.pop()
}
