use std::sync::OnceLock;

use ids_model::{Entity, Field};
use ids_schema::{Attribute, ClassId};
use ids_spec::describe;
use ids_spec::words::{list, short};
use smallvec::SmallVec;

use crate::judge::{Judge, Match};
use crate::{Case, NearMiss, Phrase, near};

pub(super) struct AttributeJudge<'a> {
    case: Case<'a>,
    facet: &'a ids_spec::Attribute,
    /// For each class, the attributes that the name matches.
    by_class: Vec<OnceLock<Vec<&'static Attribute>>>,
}

impl<'a> AttributeJudge<'a> {
    pub fn new(case: Case<'a>, facet: &'a ids_spec::Attribute) -> AttributeJudge<'a> {
        AttributeJudge { case, facet, by_class: vec![OnceLock::new(); case.model.version().schema().classes().len()] }
    }

    fn fields(&self, element: Entity) -> impl Iterator<Item = (&'static Attribute, Field<'a>)> {
        let model = self.case.model;
        let attributes = self.by_class[usize::from(model.class_id(element))]
            .get_or_init(|| self.facet.in_class(model.class(element)));
        attributes.iter().map(move |&attribute| (attribute, model.field(element, attribute.index)))
    }

    fn is_met_by(&self, element: Entity, attribute: &Attribute, field: Field) -> bool {
        let matches = |wanted: &ids_spec::Value| {
            self.case.model.attribute_value(element, attribute).is_some_and(|found| wanted.matches(&found.value))
        };
        !field.is_null() && !field.is_empty() && self.facet.value.as_ref().is_none_or(matches)
    }

    /// The element's type, if the element itself says nothing here.
    fn fallback(&self, element: Entity) -> Option<Entity> {
        self.case
            .model
            .type_of(element)
            .filter(|_| self.fields(element).all(|(_, field)| field.is_null() || field.is_empty()))
    }
}

impl<'a> Judge for AttributeJudge<'a> {
    /// The class, each attribute's text and own unit, and the type.
    type Key = (ClassId, SmallVec<[(Field<'a>, Option<Entity>); 1]>, Option<Entity>);

    fn key(&self, element: Entity) -> Self::Key {
        let model = self.case.model;
        let unit = |attribute, field: Field| field.is_number().then(|| model.own_unit(element, attribute)).flatten();
        let fields: SmallVec<[_; 1]> = self.fields(element).map(|(each, field)| (field, unit(each, field))).collect();
        let is_silent = fields.iter().all(|(field, _)| field.is_null() || field.is_empty());
        (model.class_id(element), fields, is_silent.then(|| model.type_of(element)).flatten())
    }

    /// Where the name matches several attributes, any one will do.
    fn compare(&self, element: Entity) -> Match {
        if self.fields(element).any(|(attribute, field)| self.is_met_by(element, attribute, field)) {
            Match::Yes
        } else if self.fields(element).all(|(_, field)| field.is_null()) {
            Match::Absent
        } else if self.facet.value.is_none() {
            Match::Hollow
        } else {
            Match::Other
        }
    }

    fn is_forbidden(&self, element: Entity) -> bool {
        matches!(self.compare(element), Match::Yes | Match::Hollow)
    }

    fn found(&self, element: Entity) -> Phrase {
        let show = |(attribute, field): (&Attribute, Field)| match self.case.model.attribute_value(element, attribute) {
            Some(datum) => format!("{} {}", attribute.name, near::show(&datum, self.facet.value.as_ref())),
            None if field.is_empty() => format!("an empty {}", attribute.name),
            None => format!("{} {}", attribute.name, short(&field.source())),
        };
        let named = || describe::names(&self.facet.name);
        match list(self.fields(element).filter(|(_, field)| !field.is_null()).map(show), "and") {
            _ if self.fields(element).next().is_none() => {
                Phrase::Are(format!("{}, which has no attribute {}", self.case.model.class(element).upper, named()))
            }
            values if values.is_empty() => Phrase::Have(format!("no {}", named())),
            values => Phrase::Have(values),
        }
    }

    fn near_miss(&self, element: Entity) -> Option<NearMiss> {
        if let Some(kind) = self.fallback(element) {
            let (attribute, _) =
                self.fields(kind).find(|&(attribute, field)| self.is_met_by(kind, attribute, field))?;
            return Some(NearMiss::new(Phrase::Have(format!(
                "{} on the type only, and attributes are not inherited",
                attribute.name
            ))));
        }
        let mut data =
            self.fields(element).filter_map(|(attribute, _)| self.case.model.attribute_value(element, attribute));
        data.find_map(|datum| near::value(self.case, self.facet.value.as_ref()?, &datum))
    }
}
