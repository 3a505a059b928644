//! Finds the classes that a property set is meant for.

use crate::class::Class;
use crate::class_set::ClassSet;
use crate::property_set::PropertySet;
use crate::version::Version;

impl PropertySet {
    /// The classes that may carry this set.
    ///
    /// A set for an occurrence also suits its type, and the other way round.
    pub fn carriers(&self, version: Version) -> ClassSet {
        let schema = version.schema();
        let mut carriers = ClassSet::default();
        for class in self.classes.iter().filter_map(|name| schema.class(name)) {
            let suited = [Some(class), class.type_class(), class.occurrence_class()];
            for suited_class in suited.into_iter().flatten() {
                add_family(&mut carriers, suited_class);
            }
        }
        // A set that names no class of this version may stand on any.
        if carriers.is_empty() {
            return schema.all_classes();
        }
        carriers
    }
}

/// Adds a class, the classes below it, and the classes that stand for it in a model.
fn add_family(carriers: &mut ClassSet, class: &Class) {
    for member in class.family() {
        carriers.insert(member.id);
    }
    // An IFC2X3 model holds an air terminal as a plain flow terminal.
    for occurrence in class.occurrences() {
        carriers.insert(occurrence.id);
        for subclass in occurrence.concrete_subclasses() {
            carriers.insert(subclass.id);
        }
    }
}
