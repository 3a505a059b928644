//! Reads the units that each project and project library declares.

use crate::entity::Entity;
use crate::index::units::Assignment;
use crate::model::Model;

/// Gives one assignment for each context, in the same order.
pub(super) fn assignments(model: &Model, contexts: &[Entity]) -> Vec<Assignment> {
    let mut assignments: Vec<Assignment> = Vec::new();
    for &context in contexts {
        let mut units = Assignment::default();
        // A library that is silent on a kind of unit follows the project.
        if model.class(context).name == "IfcProjectLibrary"
            && let Some(of_project) = assignments.first()
        {
            units.clone_from(of_project);
        }
        units.extend(declared_by(model, context));
        assignments.push(units);
    }
    assignments
}

/// Of two units of one kind, the first counts.
fn declared_by(model: &Model, context: Entity) -> Assignment {
    let mut units = Assignment::default();
    let Some(assignment) = model.target(context, "UnitsInContext") else {
        return units;
    };
    for entity in model.targets(model.attribute(assignment, "Units")) {
        if let Some(kind) = model.attribute(entity, "UnitType").enumeration()
            && let Some(unit) = model.unit(entity)
        {
            units.entry(kind.into()).or_insert(unit);
        }
    }
    units
}
