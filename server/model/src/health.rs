//! Faults of a file that a check can go on with.

use std::fmt;

use rayon::prelude::*;

use crate::{Entity, Field, Link, Model};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefectKind {
    UnknownClass,
    AttributeCount,
    RepeatedId,
    DanglingReference,
    Cycle,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Defect {
    pub kind: DefectKind,
    pub count: usize,
    pub example: String,
}

impl DefectKind {
    pub fn code(self) -> &'static str {
        ["unknown-class", "attribute-count", "repeated-id", "dangling-reference", "cycle"][self as usize]
    }
}

impl Defect {
    pub(crate) fn tally(defects: &mut Vec<Defect>, kind: DefectKind, count: usize, example: impl FnOnce() -> String) {
        match defects.iter_mut().find(|defect| defect.kind == kind) {
            Some(defect) => defect.count += count,
            None if count > 0 => defects.push(Defect { kind, count, example: example() }),
            None => {}
        }
    }
}

impl fmt::Display for Defect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (noun, what) = match self.kind {
            DefectKind::UnknownClass => ("record", "of a class that its schema lacks, left unchecked"),
            DefectKind::AttributeCount => ("record", "with the wrong number of attributes"),
            DefectKind::RepeatedId => ("record", "with an id that is already taken, passed over"),
            DefectKind::DanglingReference => ("reference", "to an id that the file lacks"),
            DefectKind::Cycle => ("cycle", "of objects that are part of themselves"),
        };
        write!(f, "{} {noun}{} {what} (first: {})", self.count, if self.count == 1 { "" } else { "s" }, self.example)
    }
}

/// References from the kept records. Those inside left-out geometry bear on no verdict.
pub(crate) fn dangling(model: &Model) -> Option<Defect> {
    let is_missing = |id: &u64| !model.ids.exists(*id);
    let suspects = model
        .texts
        .par_iter()
        .map(|text| Field(text))
        .filter(|text| text.possible_references().any(|id| is_missing(&id)));
    let count =
        Some(suspects.map(|text| text.references().filter(is_missing).count()).sum()).filter(|&count| count > 0)?;
    let first_in = |entity| Some((entity, model.arguments(entity).references().find(is_missing)?));
    let (entity, id) = (0..model.records.len() as u32).map(Entity).find_map(first_in)?;
    Some(Defect { kind: DefectKind::DanglingReference, count, example: format!("#{id} in #{}", model.id(entity)) })
}

/// Cycles within any one kind of link that is followed over many steps.
pub(crate) fn cycles(model: &Model) -> Option<Defect> {
    let bit = |link| match link {
        Link::Whole(relation) => 1u8 << relation as u8,
        Link::Source => 1 << 7,
        _ => 0,
    };
    // A depth-first search, with a bit for each kind of link.
    let (mut entered, mut left) = (vec![0u8; model.records.len()], vec![0u8; model.records.len()]);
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
                Defect::tally(&mut defects, DefectKind::Cycle, 1, || format!("#{}", model.id(entity)));
            }
        }
    }
    defects.pop()
}
