//! Judges the classification facet by an element's systems and codes.

use std::borrow::Cow;

use ids_model::{Classified, Entity, Link, Model};
use ids_spec::{Classification, Literal, similar};
use smallvec::SmallVec;

use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match};
use crate::near::Wanted;
use crate::outcome::NearMiss;
use crate::sentences::{self, Phrase};

pub(super) struct ClassificationJudge<'a> {
    model: &'a Model,
    system: Option<Wanted<'a>>,
    code: Option<Wanted<'a>>,
}

impl<'a> ClassificationJudge<'a> {
    pub fn new(case: Case<'a>, facet: &'a Classification) -> ClassificationJudge<'a> {
        ClassificationJudge {
            model: case.model,
            system: facet.system.as_ref().map(Wanted::new),
            code: facet.value.as_ref().map(Wanted::new),
        }
    }

    fn has_system(&self, found: &Classified) -> bool {
        self.system
            .as_ref()
            .is_none_or(|wanted| wanted.matches_text(&found.system))
    }

    fn has_code(&self, found: &Classified) -> bool {
        self.code
            .as_ref()
            .is_none_or(|wanted| found.codes.iter().any(|code| wanted.matches_text(code)))
    }

    /// The same system spelt otherwise, or with another edition, as in "Uniclass" and
    /// "Uniclass 2015".
    fn system_named_otherwise(&self, found: &Classified, inquiry: Inquiry) -> Option<NearMiss> {
        let wanted = self.system.as_ref()?;
        if let Some(near_miss) = wanted.near_name(inquiry, &found.system) {
            return Some(near_miss);
        }
        let stem = without_edition(&found.system);
        if stem.len() <= 2 {
            return None;
        }
        let mut options = wanted.options.iter();
        let meant = options.find(|option| without_edition(&option.text) == stem)?;
        let near_miss = NearMiss::new(sentences::other_name_of_system(&meant.text));
        Some(near_miss.with_remedy(wanted.accept(inquiry, &found.system)))
    }

    fn code_in_other_system(&self, found: &Classified, inquiry: Inquiry) -> Option<NearMiss> {
        let code = self.code.as_ref()?;
        // A pattern that takes any code, or any number, does not make one the right code.
        if code.options.is_empty() && (code.matches_text("?") || code.matches_text("00")) {
            return None;
        }
        let remedy = match &self.system {
            Some(system) if !found.system.is_empty() => system.accept(inquiry, &found.system),
            _ => None,
        };
        Some(NearMiss::elsewhere(sentences::code_in_other_system()).with_remedy(remedy))
    }

    fn near_code(&self, found: &Classified, inquiry: Inquiry) -> Option<NearMiss> {
        let wanted = self.code.as_ref()?;
        let mut codes = found.codes.iter();
        codes.find_map(|code| wanted.near_text(inquiry, code))
    }

    fn doubt_about(&self, found: &Classified) -> Option<Phrase> {
        if let Some(system) = &self.system
            && let Some(doubt) = system.doubt_about(self.model, &found.system)
        {
            return Some(doubt);
        }
        let wanted = self.code.as_ref()?;
        if !self.has_system(found) {
            return None;
        }
        let mut codes = found.codes.iter();
        codes.find_map(|code| wanted.doubt_about(self.model, code))
    }
}

impl Judge for ClassificationJudge<'_> {
    /// The references of the element, and those of its type.
    type Key = [SmallVec<[Entity; 2]>; 2];

    fn key(&self, element: Entity) -> Self::Key {
        let references = |owner| self.model.linked(owner, Link::Classification);
        [Some(element), self.model.type_of(element)]
            .map(|owner| owner.into_iter().flat_map(references).collect())
    }

    fn compare(&self, element: Entity) -> Match {
        let classifications = self.model.classifications(element);
        let is_wanted = |found: &Classified| self.has_system(found) && self.has_code(found);
        if classifications.iter().any(is_wanted) {
            Match::Yes
        } else if classifications.is_empty() {
            Match::Absent
        } else if self.code.is_none() {
            // An optional facet with no value demands nothing.
            Match::Incomplete
        } else {
            Match::Different
        }
    }

    fn found(&self, element: Entity) -> Found {
        sentences::classified(&self.model.classifications(element)).into()
    }

    fn bare_values(&self, element: Entity) -> Vec<String> {
        let mut classifications = self.model.classifications(element);
        classifications.retain(|found| self.has_system(found));
        let codes = classifications
            .iter()
            .filter_map(|found| found.codes.first());
        codes.map(ToString::to_string).collect()
    }

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        let classifications = self.model.classifications(element).into_iter();
        let (in_system, mut elsewhere): (Vec<_>, Vec<_>) =
            classifications.partition(|found| self.has_system(found));
        for found in &in_system {
            if let Some(near_miss) = self.near_code(found, inquiry) {
                return Some(near_miss);
            }
        }
        elsewhere.retain(|found| self.has_code(found));
        for found in &elsewhere {
            if let Some(near_miss) = self.system_named_otherwise(found, inquiry) {
                return Some(near_miss);
            }
        }
        // An element with another code in the right system is plainly another thing.
        if !in_system.is_empty() {
            return None;
        }
        elsewhere
            .iter()
            .find_map(|found| self.code_in_other_system(found, inquiry))
    }

    fn may_doubt(&self) -> bool {
        self.model.has_guessed_texts()
    }

    fn doubt(&self, element: Entity) -> Option<Phrase> {
        let classifications = self.model.classifications(element);
        classifications
            .iter()
            .find_map(|found| self.doubt_about(found))
    }

    fn texts(&self, element: Entity) -> Option<Vec<Cow<'_, str>>> {
        let classifications = self.model.classifications(element).into_iter();
        Some(classifications.flat_map(|found| found.codes).collect())
    }

    fn listed_texts(&self) -> Option<&[Literal]> {
        Some(&self.code.as_ref()?.options)
    }
}

fn without_edition(system: &str) -> String {
    let folded = similar::fold(system);
    let stem = folded.trim_end_matches(|character: char| character.is_ascii_digit());
    stem.to_owned()
}
