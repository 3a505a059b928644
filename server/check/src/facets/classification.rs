use ids_model::{Classified, Entity, Link};
use ids_spec::words::{list, quoted};
use ids_spec::{Classification, similar};
use smallvec::SmallVec;

use crate::judge::{Judge, Match};
use crate::{Case, NearMiss, Phrase, near};

pub(super) struct ClassificationJudge<'a> {
    pub case: Case<'a>,
    pub facet: &'a Classification,
}

impl ClassificationJudge<'_> {
    fn has_system(&self, found: &Classified) -> bool {
        self.facet.system.as_ref().is_none_or(|wanted| wanted.matches_text(&found.system))
    }

    fn has_code(&self, found: &Classified) -> bool {
        self.facet.value.as_ref().is_none_or(|wanted| found.codes.iter().any(|code| wanted.matches_text(code)))
    }

    /// The same system with or without its edition, as in "Uniclass" and "Uniclass 2015", or spelt otherwise.
    fn other_system(&self, found: &Classified) -> Option<NearMiss> {
        let wanted = self.facet.system.as_ref()?;
        let without_edition =
            |name: &str| similar::fold(name).trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
        near::spelling(self.case, wanted, &found.system).or_else(|| {
            let stem = Some(without_edition(&found.system)).filter(|stem| stem.len() > 2)?;
            wanted.options.iter().find(|option| without_edition(&option.text) == stem)?;
            let phrase = Phrase::Have(format!("the system under the name {}", quoted(&found.system)));
            Some(near::accept(self.case, wanted, &found.system, phrase))
        })
    }
}

impl Judge for ClassificationJudge<'_> {
    type Key = [SmallVec<[Entity; 2]>; 2];

    fn key(&self, element: Entity) -> Self::Key {
        let model = self.case.model;
        [Some(element), model.type_of(element)]
            .map(|owner| owner.into_iter().flat_map(|owner| model.linked(owner, Link::Classification)).collect())
    }

    fn compare(&self, element: Entity) -> Match {
        match self.case.model.classifications(element) {
            all if all.iter().any(|each| self.has_system(each) && self.has_code(each)) => Match::Yes,
            all if all.is_empty() => Match::Absent,
            // An optional facet with no value demands nothing.
            _ if self.facet.value.is_none() => Match::Hollow,
            _ => Match::Other,
        }
    }

    fn found(&self, element: Entity) -> Phrase {
        let show = |found: &Classified| {
            let code = found.codes.first().map_or("with no code".into(), |code| format!("as {}", quoted(code)));
            format!(
                "{code} in {}",
                if found.system.is_empty() { "no named system".into() } else { quoted(&found.system) }
            )
        };
        match self.case.model.classifications(element) {
            all if all.is_empty() => Phrase::Have("no classification".into()),
            all => Phrase::Are(format!("classified {}", list(all.iter().map(show), "and"))),
        }
    }

    fn near_miss(&self, element: Entity) -> Option<NearMiss> {
        self.case.model.classifications(element).iter().find_map(|found| {
            match (self.has_system(found), self.has_code(found)) {
                (false, true) => self.other_system(found),
                (true, false) => found
                    .codes
                    .iter()
                    .find_map(|code| near::case_or_spaces(self.case, self.facet.value.as_ref()?, code)),
                _ => None,
            }
        })
    }
}
