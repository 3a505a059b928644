//! The physical elements and spaces of a model that no specification selects.

use std::cmp::Reverse;

use ids_model::{Entity, Model};
use ids_schema::{Class, ClassId};
use rustc_hash::FxHashMap;

use crate::outcome::{Outcome, Share};
use crate::sentences;

#[derive(Clone, Debug)]
pub struct Unchecked {
    /// How many physical elements and spaces the model has.
    pub total: usize,
    pub count: usize,
    /// The most frequent first.
    pub classes: Vec<(&'static Class, usize)>,
    selected: FxHashMap<ClassId, Share>,
}

impl Unchecked {
    /// The outcomes must all be those of this model.
    pub fn of<'a>(model: &Model, outcomes: impl IntoIterator<Item = &'a Outcome>) -> Unchecked {
        let mut unchecked = Unchecked {
            total: 0,
            count: 0,
            classes: Vec::new(),
            selected: FxHashMap::default(),
        };
        for outcome in outcomes {
            for (class, share) in outcome.selected.shares() {
                let known = unchecked.selected.entry(*class);
                known
                    .and_modify(|known| known.add(share))
                    .or_insert_with(|| share.clone());
            }
        }
        for class in physical_classes(model) {
            let count = unchecked.elements(model, class).count();
            unchecked.total += model.instances(class.id).len();
            unchecked.count += count;
            unchecked
                .classes
                .extend((count > 0).then_some((class, count)));
        }
        (unchecked.classes).sort_by_key(|&(class, count)| (Reverse(count), &class.upper));
        unchecked
    }

    /// The unchecked elements of one of its classes, in the order of the file.
    pub fn elements(&self, model: &Model, class: &Class) -> impl Iterator<Item = Entity> {
        let share = self.selected.get(&class.id);
        let instances = model.instances(class.id).iter().enumerate();
        instances
            .filter(move |&(place, _)| !share.is_some_and(|share| share.has(place)))
            .map(|(_, &element)| element)
    }

    /// "212 of 1,480 elements are checked by nothing"
    pub fn headline(&self) -> String {
        sentences::unchecked(self.count, self.total)
    }

    /// The headline, and the most frequent classes.
    pub fn sentence(&self) -> String {
        sentences::with_classes(self.headline(), &self.classes)
    }
}

/// The classes of the physical elements and spaces that a model has. An opening is only a hole in
/// something else, and a virtual element only a boundary.
pub fn physical_classes(model: &Model) -> impl Iterator<Item = &'static Class> {
    let classes = model.version().schema().classes().iter();
    let present = classes.filter(|class| !model.instances(class.id).is_empty());
    present.filter(|class| {
        let is_void = class.is_a("IfcFeatureElementSubtraction") || class.is_a("IfcVirtualElement");
        class.is_a("IfcSpace") || (class.is_a("IfcElement") && !is_void)
    })
}
