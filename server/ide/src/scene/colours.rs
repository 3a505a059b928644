//! Which elements fail, pass, are waived, or are only just left out.

use ids_check::{Case, Failures, NoteKind, Outcome};
use ids_model::{Entity, Model};
use rustc_hash::FxHashMap;

/// Where specifications differ about an element, the later colour here wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Colour {
    Passing,
    Waived,
    NearMiss,
    Failing,
}

#[derive(Default)]
pub struct Colours(FxHashMap<Entity, Colour>);

impl Colours {
    /// Adds a specification's outcome, or only that of the requirement with this index.
    pub fn add(&mut self, case: Case, outcome: &Outcome, requirement: Option<usize>) {
        let mut failures: Vec<_> = match requirement {
            Some(index) => outcome.requirements.get(index).into_iter().collect(),
            None => outcome.requirements.iter().collect(),
        };
        failures.push(&outcome.prohibited);
        // An outcome does not keep the elements that pass, so they are selected again.
        if failures.iter().all(|some| some.count < outcome.applicable) {
            self.paint(ids_check::select(case), Colour::Passing);
        }
        self.paint(
            failures.into_iter().flat_map(Failures::elements),
            Colour::Failing,
        );
        for waived in &outcome.waived {
            if requirement.is_none() || [requirement, None].contains(&waived.requirement) {
                self.paint(waived.failures.elements(), Colour::Waived);
            }
        }
        for note in outcome.notes.iter().filter(|note| leaves_out(note.kind)) {
            self.paint(note.elements.elements(), Colour::NearMiss);
        }
    }

    /// The STEP ids of the elements with a colour, in rising order.
    pub fn ids(&self, model: &Model, wanted: Colour) -> Vec<u64> {
        let painted = self.0.iter().filter(|&(_, &colour)| colour == wanted);
        let mut ids: Vec<_> = painted.map(|(&element, _)| model.id(element)).collect();
        ids.sort_unstable();
        ids
    }

    fn paint(&mut self, elements: impl IntoIterator<Item = Entity>, colour: Colour) {
        for element in elements {
            let known = self.0.entry(element).or_insert(colour);
            *known = colour.max(*known);
        }
    }
}

fn leaves_out(kind: NoteKind) -> bool {
    matches!(
        kind,
        NoteKind::NothingSelected | NoteKind::SubclassesLeftOut | NoteKind::ElementsLeftOut
    )
}
