//! The classification facet.

use ids_model::{Classified, Entity, Link, Model};
use ids_spec::{Classification, similar};
use smallvec::SmallVec;

use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match};
use crate::near::Wanted;
use crate::outcome::{NearMiss, Phrase};
use crate::sentences;

pub(super) struct ClassificationJudge<'a> {
    model: &'a Model,
    system: Option<Wanted<'a>>,
    code: Option<Wanted<'a>>,
}

impl<'a> ClassificationJudge<'a> {
    pub fn new(case: Case<'a>, facet: &'a Classification) -> ClassificationJudge<'a> {
        let [system, code] =
            [&facet.system, &facet.value].map(|value| value.as_ref().map(Wanted::new));
        ClassificationJudge {
            model: case.model,
            system,
            code,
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

    /// The same system with or without its edition, as in "Uniclass" and "Uniclass 2015", or spelt otherwise.
    fn system_named_otherwise(&self, found: &Classified, inquiry: Inquiry) -> Option<NearMiss> {
        let wanted = self.system.as_ref()?;
        let without_edition = |name: &str| {
            similar::fold(name)
                .trim_end_matches(|c: char| c.is_ascii_digit())
                .to_owned()
        };
        wanted.near_name(inquiry, &found.system).or_else(|| {
            let stem = Some(without_edition(&found.system)).filter(|stem| stem.len() > 2)?;
            let option = wanted
                .options
                .iter()
                .find(|option| without_edition(&option.text) == stem)?;
            let near_miss = NearMiss::new(sentences::other_name_of_system(&option.text));
            Some(near_miss.with(wanted.accept(inquiry, &found.system)))
        })
    }

    fn code_in_other_system(&self, found: &Classified, inquiry: Inquiry) -> Option<NearMiss> {
        // A pattern that takes any code, or any number, does not make one the right code.
        let takes_any = |code: &Wanted| {
            ["?", "00"]
                .iter()
                .any(|arbitrary| code.matches_text(arbitrary))
        };
        self.code
            .as_ref()
            .filter(|code| !code.options.is_empty() || !takes_any(code))?;
        let remedy = self.system.as_ref().filter(|_| !found.system.is_empty());
        let remedy = remedy.and_then(|system| system.accept(inquiry, &found.system));
        Some(NearMiss::elsewhere(sentences::code_in_other_system()).with(remedy))
    }

    fn near_code(&self, found: &Classified, inquiry: Inquiry) -> Option<NearMiss> {
        found
            .codes
            .iter()
            .find_map(|code| self.code.as_ref()?.near_text(inquiry, code))
    }
}

impl Judge for ClassificationJudge<'_> {
    type Key = [SmallVec<[Entity; 2]>; 2];

    fn key(&self, element: Entity) -> Self::Key {
        let references = |owner| self.model.linked(owner, Link::Classification);
        [Some(element), self.model.type_of(element)]
            .map(|owner| owner.into_iter().flat_map(references).collect())
    }

    fn compare(&self, element: Entity) -> Match {
        match self.model.classifications(element) {
            all if all
                .iter()
                .any(|found| self.has_system(found) && self.has_code(found)) =>
            {
                Match::Yes
            }
            all if all.is_empty() => Match::Absent,
            // An optional facet with no value demands nothing.
            _ if self.code.is_none() => Match::Incomplete,
            _ => Match::Other,
        }
    }

    fn found(&self, element: Entity) -> Found {
        sentences::classified(&self.model.classifications(element)).into()
    }

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        let (in_system, in_others): (Vec<_>, Vec<_>) = self
            .model
            .classifications(element)
            .into_iter()
            .partition(|found| self.has_system(found));
        let with_code = || in_others.iter().filter(|found| self.has_code(found));
        // An element with another code in the right system is plainly another thing.
        let in_other_system = || {
            with_code()
                .filter(|_| in_system.is_empty())
                .find_map(|found| self.code_in_other_system(found, inquiry))
        };
        in_system
            .iter()
            .find_map(|found| self.near_code(found, inquiry))
            .or_else(|| with_code().find_map(|found| self.system_named_otherwise(found, inquiry)))
            .or_else(in_other_system)
    }

    fn may_doubt(&self) -> bool {
        self.model.has_guessed_texts()
    }

    fn doubt(&self, element: Entity) -> Option<Phrase> {
        self.model
            .classifications(element)
            .iter()
            .find_map(|found| {
                let about_system = self
                    .system
                    .as_ref()
                    .and_then(|wanted| wanted.doubt_about(self.model, &found.system));
                about_system.or_else(|| {
                    let wanted = self.code.as_ref().filter(|_| self.has_system(found))?;
                    found
                        .codes
                        .iter()
                        .find_map(|code| wanted.doubt_about(self.model, code))
                })
            })
    }
}
