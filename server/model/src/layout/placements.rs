//! Follows a chain of placements up to the axes of the model.

use glam::DAffine3;
use rustc_hash::FxHashMap;

use super::alignment::Alignments;
use super::records::Records;
use super::{axes, grid};
use crate::entity::Entity;

pub(super) struct Placements<'a> {
    records: Records<'a>,
    grids: FxHashMap<Entity, Entity>,
    alignments: Alignments,
    known: FxHashMap<Entity, Option<DAffine3>>,
}

impl<'a> Placements<'a> {
    pub fn new(records: Records<'a>) -> Placements<'a> {
        Placements {
            grids: grid::placements_by_axis(&records),
            records,
            alignments: Alignments::default(),
            known: FxHashMap::default(),
        }
    }

    /// `None` if the product has no placement, or the chain is broken or runs in a circle.
    pub fn of_product(&mut self, product: Entity) -> Option<DAffine3> {
        let mut placement = self.records.target(product, "ObjectPlacement")?;
        let mut chain = Vec::new();
        let mut whole = loop {
            if let Some(&known) = self.known.get(&placement) {
                break known;
            }
            // This is what a circle finds when it comes round.
            self.known.insert(placement, None);
            let (own, parent) = self.step(placement)?;
            chain.push((placement, own));
            match parent {
                Some(parent) => placement = parent,
                None => break Some(DAffine3::IDENTITY),
            }
        }?;
        for (placement, own) in chain.into_iter().rev() {
            whole *= own;
            self.known.insert(placement, Some(whole));
        }
        Some(whole)
    }

    /// One placement, and the one that it is relative to.
    fn step(&mut self, placement: Entity) -> Option<(DAffine3, Option<Entity>)> {
        let records = &self.records;
        let relative = records.target(placement, "RelativePlacement");
        let own = match records.model.class(placement).name {
            "IfcLocalPlacement" => axes::of_placement(records, relative?)?,
            // An exporter may have worked out the place for those who cannot.
            "IfcLinearPlacement" => match records.target(placement, "CartesianPosition") {
                Some(position) => axes::of_placement(records, position)?,
                None => self.alignments.placement(records, relative?)?,
            },
            _ => {
                let (own, axis) = grid::placement(records, placement)?;
                return Some((own, Some(*self.grids.get(&axis)?)));
            }
        };
        let parent = match records
            .field(placement, "PlacementRelTo")
            .references()
            .next()
        {
            Some(id) => Some(records.model.entity(id)?),
            None => None,
        };
        Some((own, parent))
    }
}
