//! Reads numbers, points and references from the records of geometry, within a budget.

use std::cell::Cell;

use glam::DVec3;

use crate::entity::Entity;
use crate::model::Model;
use crate::step::Field;

/// How deep shapes, curves or profiles may lie within one another.
pub(super) const MAX_NESTING: usize = 100;

/// Records may refer to one another so that a small file describes endless work. So we stop
/// reading shapes after this many times the size of the records.
const READINGS: usize = 50;

pub(super) struct Records<'a> {
    pub model: &'a Model,
    bytes_left: Cell<usize>,
}

impl<'a> Records<'a> {
    pub fn new(model: &'a Model) -> Records<'a> {
        let size: usize = model.records.texts().iter().map(|text| text.len()).sum();
        Records {
            model,
            bytes_left: Cell::new(size.saturating_mul(READINGS)),
        }
    }

    /// Once the budget is spent, all attributes read as null.
    pub fn field(&self, entity: Entity, attribute: &str) -> Field<'a> {
        let attribute = self.model.class(entity).attribute(attribute);
        attribute
            .and_then(|attribute| self.arguments(entity).items().nth(attribute.index))
            .unwrap_or(Field::NULL)
    }

    pub fn arguments(&self, entity: Entity) -> Field<'a> {
        let arguments = self.model.arguments(entity);
        let left = self.bytes_left.get().saturating_sub(arguments.0.len());
        self.bytes_left.set(left);
        if left == 0 { Field::NULL } else { arguments }
    }

    pub fn is_a(&self, entity: Entity, class: &str) -> bool {
        self.model.class(entity).is_a(class)
    }

    pub fn targets(&self, entity: Entity, attribute: &str) -> impl Iterator<Item = Entity> + 'a {
        self.model.targets(self.field(entity, attribute))
    }

    pub fn target(&self, entity: Entity, attribute: &str) -> Option<Entity> {
        self.targets(entity, attribute).next()
    }

    pub fn number(&self, entity: Entity, attribute: &str) -> Option<f64> {
        self.field(entity, attribute).number()
    }

    pub fn is_false(&self, entity: Entity, attribute: &str) -> bool {
        self.field(entity, attribute).enumeration() == Some("F")
    }

    /// An `IfcCartesianPoint` or an `IfcDirection`.
    pub fn vector(&self, entity: Entity) -> Option<DVec3> {
        coordinates(self.arguments(entity).items().next()?)
    }

    pub fn vector_at(&self, entity: Entity, attribute: &str) -> Option<DVec3> {
        self.vector(self.target(entity, attribute)?)
    }

    /// Of length one.
    pub fn direction_at(&self, entity: Entity, attribute: &str) -> Option<DVec3> {
        self.vector_at(entity, attribute)?.try_normalize()
    }

    /// The points of the `IfcCartesianPointList` that an attribute refers to.
    pub fn point_list(&self, entity: Entity, attribute: &str) -> Option<Vec<DVec3>> {
        let list = self.field(self.target(entity, attribute)?, "CoordList");
        list.items().map(coordinates).collect()
    }
}

/// A list of two or three numbers.
pub(super) fn coordinates(list: Field) -> Option<DVec3> {
    let mut numbers = list.items().map(Field::number::<f64>);
    let (x, y) = (numbers.next()??, numbers.next()??);
    Some(DVec3::new(x, y, numbers.next().unwrap_or(Some(0.0))?))
}
