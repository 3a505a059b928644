//! Cuts a model into pieces that fit the processor's cache.
//!
//! To fetch a record from memory takes longer than to read it. So every index takes what it needs
//! of one piece before a thread moves on to the next.

use std::ops::Range;

use ids_schema::{Class, ClassId};

use crate::entity::Entity;
use crate::model::Model;
use crate::step::Field;

const BLOCKS_PER_PIECE: usize = 16;

/// The records of a few neighbouring blocks.
pub(super) struct Piece<'a> {
    pub model: &'a Model,
    texts: &'a [Box<[u8]>],
    entities: Range<Entity>,
}

impl<'a> Piece<'a> {
    /// In the order of the file.
    pub fn all(model: &'a Model) -> Vec<Piece<'a>> {
        let piece = |(number, texts): (usize, _)| {
            let first = number * BLOCKS_PER_PIECE;
            let places = model.records.places_in(first..first + BLOCKS_PER_PIECE);
            Piece {
                model,
                texts,
                entities: Entity(places.start as u32)..Entity(places.end as u32),
            }
        };
        let runs = model.records.texts().chunks(BLOCKS_PER_PIECE);
        runs.enumerate().map(piece).collect()
    }

    /// The arguments of its records, block by block.
    pub fn texts(&self) -> impl Iterator<Item = Field<'a>> {
        self.texts.iter().map(|text| Field(text))
    }

    /// Its entities of exactly this class.
    pub fn instances(&self, class: ClassId) -> &'a [Entity] {
        let all = self.model.instances(class);
        let place = |bound| all.partition_point(|&entity| entity < bound);
        &all[place(self.entities.start)..place(self.entities.end)]
    }
}

/// A class and its subclasses, as far as the model has them.
pub(super) fn present_family(model: &Model, root: &str) -> impl Iterator<Item = &'static Class> {
    let family = (model.version.schema().class(root)).map_or(&[][..], Class::family);
    (family.iter()).filter(|class| !model.instances(class.id).is_empty())
}

/// Turns a row of findings for each piece into a column for each class, in the order of the file.
pub(super) fn by_column<T>(rows: Vec<Vec<T>>, width: usize) -> Vec<Vec<T>> {
    let mut columns: Vec<_> = (0..width).map(|_| Vec::new()).collect();
    for row in rows {
        for (column, finding) in columns.iter_mut().zip(row) {
            column.push(finding);
        }
    }
    columns
}
