//! Judges the material facet by the names and categories of an element's materials.

use std::borrow::Cow;

use ids_model::{Entity, Model};
use ids_spec::Material;
use smallvec::SmallVec;

use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match};
use crate::near::Wanted;
use crate::outcome::NearMiss;
use crate::sentences::{self, Phrase};

pub(super) struct MaterialJudge<'a> {
    model: &'a Model,
    value: Option<Wanted<'a>>,
}

impl<'a> MaterialJudge<'a> {
    pub fn new(case: Case<'a>, facet: &'a Material) -> MaterialJudge<'a> {
        MaterialJudge {
            model: case.model,
            value: facet.value.as_ref().map(Wanted::new),
        }
    }

    fn names(&self, element: Entity) -> Vec<Cow<'a, str>> {
        self.model
            .materials(element)
            .flat_map(|material| self.model.material_names(material))
            .collect()
    }

    fn has_material(&self, element: Entity) -> bool {
        self.model.materials(element).next().is_some()
    }
}

impl Judge for MaterialJudge<'_> {
    type Key = SmallVec<[Entity; 2]>;

    fn key(&self, element: Entity) -> Self::Key {
        self.model.materials(element).collect()
    }

    fn compare(&self, element: Entity) -> Match {
        if !self.has_material(element) {
            return Match::Absent;
        }
        let Some(wanted) = &self.value else {
            return Match::Yes;
        };
        let names = self.names(element);
        if names.iter().any(|name| wanted.matches_text(name)) {
            Match::Yes
        } else {
            Match::Different
        }
    }

    fn found(&self, element: Entity) -> Found {
        if !self.has_material(element) {
            return sentences::no_material().into();
        }
        let mut names = self.names(element);
        // The name that matches must not be cut from a long list.
        if let Some(wanted) = &self.value {
            names.sort_by_key(|name| !wanted.matches_text(name));
        }
        sentences::materials(&names).into()
    }

    fn bare_values(&self, element: Entity) -> Vec<String> {
        self.names(element)
            .into_iter()
            .map(Cow::into_owned)
            .collect()
    }

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        let wanted = self.value.as_ref()?;
        self.names(element)
            .iter()
            .find_map(|name| wanted.near_name(inquiry, name))
    }

    fn may_doubt(&self) -> bool {
        self.value.is_some() && self.model.has_guessed_texts()
    }

    fn doubt(&self, element: Entity) -> Option<Phrase> {
        let wanted = self.value.as_ref()?;
        self.names(element)
            .iter()
            .find_map(|name| wanted.doubt_about(self.model, name))
    }
}
