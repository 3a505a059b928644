//! The handle by which a model names one of its records.

use serde::{Deserialize, Serialize};

/// A record that the model keeps. Entities order as they stand in the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Entity(pub(crate) u32);

impl Entity {
    /// Its place among a model's entities, below `Model::entity_count`.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}
