use ids_model::{Entity, Field, Model, PredefinedType};
use ids_schema::{Base, ClassId, ClassSet};
use ids_spec::edits;
use ids_spec::words::{name, quoted};

use crate::judge::{Judge, Match};
use crate::{Case, NearMiss, Phrase, near};

pub(super) struct EntityJudge<'a> {
    case: Case<'a>,
    facet: &'a ids_spec::Entity,
    classes: ClassSet,
}

/// With `USERDEFINED`, both that word and the custom label match.
pub(crate) fn has_predefined_type(model: &Model, facet: &ids_spec::Entity, element: Entity) -> bool {
    facet.predefined_type.as_ref().is_none_or(|wanted| {
        let matches = |found: PredefinedType| {
            wanted.matches_text(found.word) || found.label.is_some_and(|label| wanted.matches_text(&label))
        };
        model.predefined_type(element).is_some_and(matches)
    })
}

impl<'a> EntityJudge<'a> {
    pub fn new(case: Case<'a>, facet: &'a ids_spec::Entity) -> EntityJudge<'a> {
        EntityJudge { case, facet, classes: facet.classes(case.model.version()) }
    }

    pub fn has_class(&self, element: Entity) -> bool {
        let model = self.case.model;
        self.classes.contains(model.class_id(element))
            || model.alias(element).is_some_and(|alias| self.classes.contains(alias.id))
    }

    /// `IFCSLAB with the predefined type ROOF`
    pub fn describe(&self, element: Entity) -> String {
        let model = self.case.model;
        let class = &model.alias(element).unwrap_or(model.class(element)).upper;
        match model.predefined_type(element) {
            _ if self.facet.predefined_type.is_none() || !self.has_class(element) => class.clone(),
            Some(PredefinedType { label: Some(label), .. }) => {
                format!("{class} with the custom type {}", quoted(&label))
            }
            Some(found) => format!("{class} with the predefined type {}", name(found.word)),
            None => format!("{class} with no predefined type"),
        }
    }
}

impl<'a> Judge for EntityJudge<'a> {
    type Key = (ClassId, Option<ClassId>, Option<(Option<PredefinedType<'a>>, Field<'a>)>);

    fn key(&self, element: Entity) -> Self::Key {
        let model = self.case.model;
        let kind = || (model.predefined_type(element), model.attribute(element, "ObjectType"));
        (
            model.class_id(element),
            model.alias(element).map(|alias| alias.id),
            self.facet.predefined_type.is_some().then(kind),
        )
    }

    fn compare(&self, element: Entity) -> Match {
        if self.has_class(element) && has_predefined_type(self.case.model, self.facet, element) {
            Match::Yes
        } else {
            Match::Other
        }
    }

    fn found(&self, element: Entity) -> Phrase {
        Phrase::Are(self.describe(element))
    }

    fn near_miss(&self, element: Entity) -> Option<NearMiss> {
        let (model, class) = (self.case.model, self.case.model.class(element));
        if !self.has_class(element) {
            let named = class.lineage().find(|each| self.classes.contains(each.id))?;
            let edit = edits::add_options(
                &self.case.specification.tree,
                &self.facet.name,
                [&class.upper],
                Base::String,
                self.case.dialect,
            );
            let near = NearMiss::new(Phrase::Are(format!("of a subclass of {}, which IDS never matches", named.upper)));
            return Some(near.remedy(format!("Allow {} too", class.upper), edit));
        }
        let wanted = self.facet.predefined_type.as_ref()?;
        let spelt_otherwise =
            |found: PredefinedType| near::spelling(self.case, wanted, found.label.as_deref().unwrap_or(found.word));
        model.predefined_type(element).and_then(spelt_otherwise).or_else(|| {
            let label = model.attribute(element, "ObjectType").text().filter(|label| wanted.matches_text(label))?;
            let phrase = format!(
                "the ObjectType {}, which counts only where the predefined type is USERDEFINED",
                quoted(&label)
            );
            Some(NearMiss::new(Phrase::Have(phrase)))
        })
    }
}
