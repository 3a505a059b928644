//! Property and quantity sets, with their names interned so that a check compares numbers.

use std::ops::Range;
use std::sync::OnceLock;

use crate::entity::Entity;

/// The name of a set or a property: an index into [`Model::symbols`](crate::Model::symbols).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub u32);

/// A property set or a quantity set.
#[derive(Clone, Debug)]
pub struct Set {
    pub name: Symbol,
    /// Where its properties stand in [`Sets::members`].
    pub(crate) members: Range<u32>,
    /// Whether two of its members have one name.
    pub(crate) has_twins: bool,
    /// Whether it holds IFC2X3's overriding properties, which come before those of
    /// the set with its name.
    pub(crate) overrides: bool,
}

/// A property or a quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Property {
    pub name: Symbol,
    /// Its own record, or that of a predefined set such as `IfcDoorPanelProperties`, which has it
    /// as an attribute.
    pub entity: Entity,
}

#[derive(Default)]
pub(crate) struct Sets {
    pub symbols: Vec<String>,
    /// How many letters and digits each symbol has, counted on first use.
    pub symbol_lengths: OnceLock<Vec<usize>>,
    /// One for each record of the model.
    pub roles: Vec<Role>,
    pub sets: Vec<Set>,
    /// The properties of all sets, set after set.
    pub members: Vec<Property>,
}

impl Sets {
    #[inline]
    pub fn as_set(&self, entity: Entity) -> Option<&Set> {
        let index = self.roles[entity.index()].set_index()?;
        Some(&self.sets[index])
    }

    #[inline]
    pub fn as_property(&self, entity: Entity) -> Option<Property> {
        let name = self.roles[entity.index()].property_name()?;
        Some(Property { name, entity })
    }
}

/// What a record is, packed into 32 bits: a property with its name, a set with its
/// index, or neither.
#[derive(Clone, Copy, Default)]
pub(crate) struct Role(u32);

impl Role {
    const IS_SET: u32 = 1 << 31;

    pub fn of_property(name: Symbol) -> Role {
        Role(name.0 + 1)
    }

    pub fn of_set(index: usize) -> Role {
        Role(index as u32 | Role::IS_SET)
    }

    fn property_name(self) -> Option<Symbol> {
        (1..Role::IS_SET)
            .contains(&self.0)
            .then(|| Symbol(self.0 - 1))
    }

    fn set_index(self) -> Option<usize> {
        self.0.checked_sub(Role::IS_SET).map(|index| index as usize)
    }
}

/// Remembers names as bits. Several names share a bit, so it can only prove that a name is new.
#[derive(Default)]
pub(crate) struct SeenNames([u64; 8]);

impl SeenNames {
    /// Notes a name, and tells whether it may have been noted before.
    #[inline]
    pub fn may_repeat(&mut self, name: Symbol) -> bool {
        let word = &mut self.0[name.0 as usize / 64 % 8];
        let bit = 1 << (name.0 % 64);
        let was_set = *word & bit != 0;
        *word |= bit;
        was_set
    }
}
