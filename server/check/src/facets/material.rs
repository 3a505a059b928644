use std::borrow::Cow;

use ids_model::Entity;
use ids_spec::Material;
use ids_spec::words::{list, quoted};
use smallvec::SmallVec;

use crate::judge::{Judge, Match};
use crate::{Case, NearMiss, Phrase, near};

pub(super) struct MaterialJudge<'a> {
    pub case: Case<'a>,
    pub facet: &'a Material,
}

impl<'a> MaterialJudge<'a> {
    fn names(&self, element: Entity) -> Vec<Cow<'a, str>> {
        self.case.model.materials(element).flat_map(|material| self.case.model.material_names(material)).collect()
    }
}

impl Judge for MaterialJudge<'_> {
    type Key = SmallVec<[Entity; 2]>;

    fn key(&self, element: Entity) -> Self::Key {
        self.case.model.materials(element).collect()
    }

    fn compare(&self, element: Entity) -> Match {
        match &self.facet.value {
            _ if self.case.model.materials(element).next().is_none() => Match::Absent,
            Some(wanted) if !self.names(element).iter().any(|name| wanted.matches_text(name)) => Match::Other,
            _ => Match::Yes,
        }
    }

    fn found(&self, element: Entity) -> Phrase {
        let mut names = self.names(element);
        // The name that matches must not be cut from a long list.
        names.sort_by_key(|name| !self.facet.value.as_ref().is_some_and(|wanted| wanted.matches_text(name)));
        Phrase::Have(match list(names.iter().map(|name| quoted(name)), "and") {
            _ if self.case.model.materials(element).next().is_none() => "no material".into(),
            names if names.is_empty() => "a material with no name".into(),
            names => format!("the material {names}"),
        })
    }

    fn near_miss(&self, element: Entity) -> Option<NearMiss> {
        self.names(element).iter().find_map(|name| near::spelling(self.case, self.facet.value.as_ref()?, name))
    }
}
