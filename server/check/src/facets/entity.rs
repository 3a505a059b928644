//! Judges the entity facet by an element's class and predefined type.

use ids_model::{Entity, Field, Model, PredefinedType};
use ids_schema::{Base, ClassId, ClassSet};
use ids_spec::{Value, edits};

use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match};
use crate::near::Wanted;
use crate::outcome::{NearMiss, Remedy};
use crate::sentences::{self, Phrase};

pub(super) struct EntityJudge<'a> {
    case: Case<'a>,
    facet: &'a ids_spec::Entity,
    classes: ClassSet,
    predefined_type: Option<Wanted<'a>>,
}

/// Whether an element has the predefined type that a facet asks for, if it asks for one.
pub(crate) fn has_predefined_type(
    model: &Model,
    facet: &ids_spec::Entity,
    element: Entity,
) -> bool {
    let Some(wanted) = &facet.predefined_type else {
        return true;
    };
    model
        .predefined_type(element)
        .is_some_and(|found| is_wanted(wanted, &found))
}

/// With `USERDEFINED`, both that word and the custom label match.
fn is_wanted(wanted: &Value, found: &PredefinedType) -> bool {
    wanted.matches_text(found.word)
        || found
            .label
            .as_ref()
            .is_some_and(|label| wanted.matches_text(label))
}

impl<'a> EntityJudge<'a> {
    pub fn new(case: Case<'a>, facet: &'a ids_spec::Entity) -> EntityJudge<'a> {
        let predefined_type = facet.predefined_type.as_ref().map(Wanted::new);
        EntityJudge {
            case,
            facet,
            classes: facet.classes(case.model.version()),
            predefined_type,
        }
    }

    pub fn has_class(&self, element: Entity) -> bool {
        let model = self.case.model;
        self.classes.contains(model.class_id(element))
            || model
                .alias(element)
                .is_some_and(|alias| self.classes.contains(alias.id))
    }

    /// `IFCSLAB with the predefined type ROOF`
    pub fn describe(&self, element: Entity) -> String {
        let model = self.case.model;
        let class = &model.alias(element).unwrap_or(model.class(element)).upper;
        if self.predefined_type.is_none() || !self.has_class(element) {
            return class.clone();
        }
        sentences::class_with_type(class, model.predefined_type(element))
    }

    fn subclass(&self, element: Entity) -> Option<NearMiss> {
        let class = self.case.model.class(element);
        let named = class
            .lineage()
            .find(|ancestor| self.classes.contains(ancestor.id))?;
        let edit = edits::add_options(
            self.case.tree(),
            &self.facet.name,
            [&class.upper],
            Base::String,
            self.case.dialect,
        );
        let remedy = Remedy::new(sentences::allow_class_too(class), edit);
        Some(NearMiss::new(sentences::subclass_of(named)).with_remedy(remedy))
    }

    fn spelt_otherwise(
        &self,
        element: Entity,
        wanted: &Wanted,
        inquiry: Inquiry,
    ) -> Option<NearMiss> {
        let found = self.case.model.predefined_type(element)?;
        if let Some(label) = &found.label {
            return wanted.near_name(inquiry, label);
        }
        // Two of IFC's own words are two types, however alike they are.
        let standard = self.case.model.class(element).predefined_types();
        let lists_only_standard = wanted
            .options
            .iter()
            .all(|option| standard.contains(&&*option.text));
        if lists_only_standard && wanted.patterns.is_empty() {
            return None;
        }
        wanted.near_name(inquiry, found.word)
    }

    /// The element has the wanted predefined type, but that of its type counts.
    fn overridden(&self, element: Entity, wanted: &Value) -> Option<NearMiss> {
        let own = self.case.model.own_predefined_type(element)?;
        // `NOTDEFINED` says nothing, so there is nothing to override.
        if !is_wanted(wanted, &own) || own.word == "NOTDEFINED" {
            return None;
        }
        Some(NearMiss::new(sentences::type_overrides(&own)))
    }

    fn only_as_object_type(&self, element: Entity, wanted: &Value) -> Option<NearMiss> {
        let label = self.case.model.attribute(element, "ObjectType").text()?;
        // Exporters fill `ObjectType` with any name, so a wide pattern finds one on every element.
        if !wanted.matches_text(&label) || wanted.matches_text("?") {
            return None;
        }
        Some(NearMiss::new(sentences::only_as_object_type(&label)))
    }
}

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Key<'a> {
    class: ClassId,
    alias: Option<ClassId>,
    /// The predefined type, and what the record itself says of that. `None` unless the facet asks.
    predefined_type: Option<(Option<PredefinedType<'a>>, [Field<'a>; 2])>,
}

impl<'a> Judge for EntityJudge<'a> {
    type Key = Key<'a>;

    fn key(&self, element: Entity) -> Key<'a> {
        let model = self.case.model;
        let predefined_type = self.predefined_type.is_some().then(|| {
            let own = ["PredefinedType", "ObjectType"].map(|name| model.attribute(element, name));
            (model.predefined_type(element), own)
        });
        Key {
            class: model.class_id(element),
            alias: model.alias(element).map(|alias| alias.id),
            predefined_type,
        }
    }

    fn compare(&self, element: Entity) -> Match {
        let matches =
            self.has_class(element) && has_predefined_type(self.case.model, self.facet, element);
        if matches {
            Match::Yes
        } else {
            Match::Different
        }
    }

    fn found(&self, element: Entity) -> Found {
        Phrase::Are(self.describe(element)).into()
    }

    fn bare_values(&self, element: Entity) -> Vec<String> {
        let model = self.case.model;
        let class = &model.alias(element).unwrap_or(model.class(element)).upper;
        let is_asked = self.predefined_type.is_some() && self.has_class(element);
        match model.predefined_type(element).filter(|_| is_asked) {
            Some(kind) => vec![format!(
                "{class}.{}",
                kind.label.as_deref().unwrap_or(kind.word)
            )],
            None => vec![class.clone()],
        }
    }

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        if !self.has_class(element) {
            // An applicability has a note of its own for subclasses.
            return self.subclass(element).filter(|_| !inquiry.is_strict);
        }
        let wanted = self.predefined_type.as_ref()?;
        self.spelt_otherwise(element, wanted, inquiry)
            .or_else(|| self.overridden(element, wanted))
            .or_else(|| self.only_as_object_type(element, wanted))
    }

    fn may_doubt(&self) -> bool {
        self.predefined_type.is_some() && self.case.model.has_guessed_texts()
    }

    fn doubt(&self, element: Entity) -> Option<Phrase> {
        let wanted = self.predefined_type.as_ref()?;
        if !self.has_class(element) {
            return None;
        }
        let label = self.case.model.predefined_type(element)?.label?;
        wanted.doubt_about(self.case.model, &label)
    }
}
