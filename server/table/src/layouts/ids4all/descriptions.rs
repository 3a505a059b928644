//! Lets one row describe a property for all rows that require it.

use ids_sheet::Cell;
use rustc_hash::FxHashMap;

use super::blocks::Block;
use super::requirements::Requirement;
use crate::layouts::allowance::Allowance;
use crate::layouts::written::{Kind, Slot, Written};
use crate::notes::Notes;

/// By a property's set and name, and by its name alone.
pub(super) struct Descriptions<'a>(FxHashMap<(Option<&'a str>, &'a str), Cell<'a>>);

impl<'a> Descriptions<'a> {
    pub fn of(blocks: &[Block<'a>]) -> Descriptions<'a> {
        let mut descriptions = FxHashMap::default();
        for requirement in blocks.iter().flat_map(|block| &block.requirements) {
            if let Some(description) = requirement.written[Slot::Instructions] {
                descriptions.extend(keys_of(&requirement.written).map(|key| (key, description)));
            }
        }
        Descriptions(descriptions)
    }

    /// Describes the properties whose own rows do not.
    pub fn fill_in(
        &self,
        requirements: &mut [Requirement<'a>],
        allowance: &mut Allowance,
        notes: &mut Notes,
    ) {
        for Requirement { written, .. } in requirements {
            if written[Slot::Instructions].is_none()
                && let Some(&description) = keys_of(written).find_map(|key| self.0.get(&key))
                && allowance
                    .spend(1, [description], written.home(), notes)
                    .is_some()
            {
                written[Slot::Instructions] = Some(description);
            }
        }
    }
}

/// The more exact key comes first.
fn keys_of<'a>(
    written: &Written<'a>,
) -> impl Iterator<Item = (Option<&'a str>, &'a str)> + use<'a> {
    let name = written[Slot::Name].filter(|_| written.kind == Kind::Property);
    let set = written[Slot::Set].map(|cell| cell.text);
    (name.into_iter()).flat_map(move |name| [(set, name.text), (None, name.text)])
}
