//! Finds the objects and types that share a GlobalId, by which people and reports tell them apart.

use std::borrow::Cow;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::piece::{Piece, present_family};
use crate::defect::{Defect, DefectKind};
use crate::entity::Entity;
use crate::model::Model;
use crate::sentences;

/// Objects with the hashes of their GlobalIds.
/// Short hashes take far less room than a table of the texts, and are quick to sort.
pub(super) type Hashed = Vec<(u32, Entity)>;

/// Relationships and sets are left out, as no report names them.
pub(super) fn hashes(piece: &Piece) -> Hashed {
    let hashed = |&object| {
        let hash = FxBuildHasher.hash_one(global_id(piece.model, object)?);
        Some((hash as u32, object))
    };
    let classes = present_family(piece.model, "IfcObjectDefinition");
    let objects = classes.flat_map(|class| piece.instances(class.id));
    objects.filter_map(hashed).collect()
}

/// Counts each object whose GlobalId an earlier one has.
pub(super) fn repeated(model: &Model, pieces: Vec<Hashed>) -> Option<Defect> {
    let mut repeats = Vec::new();
    let mut hashed = pieces.concat();
    hashed.sort_unstable_by_key(|&(hash, _)| hash);
    for alike in hashed.chunk_by_mut(|left, right| left.0 == right.0) {
        if alike.len() == 1 {
            continue;
        }
        alike.sort_unstable_by_key(|&(_, object)| (global_id(model, object), object));
        for pair in alike.windows(2) {
            let (earlier, later) = (pair[0].1, pair[1].1);
            if global_id(model, earlier) == global_id(model, later) {
                repeats.push((earlier, later));
            }
        }
    }
    let &(earlier, later) = repeats.iter().min_by_key(|(_, later)| later)?;
    let shared = global_id(model, earlier)?;
    Some(Defect {
        kind: DefectKind::RepeatedGlobalId,
        count: repeats.len(),
        example: sentences::text_in_both(&shared, model.id(earlier), model.id(later)),
    })
}

/// It is the first argument of every object, which spares a search for the attribute.
fn global_id(model: &Model, object: Entity) -> Option<Cow<'_, str>> {
    let text = model.field(object, 0).text();
    text.filter(|text| !text.trim().is_empty())
}
