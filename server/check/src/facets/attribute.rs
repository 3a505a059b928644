//! The attribute facet.

use std::sync::OnceLock;

use ids_model::{Datum, DefectKind, Entity, Field, Model, Oddity};
use ids_schema::{Attribute, Base, ClassId, Scalar};
use ids_spec::describe;
use ids_spec::words::{list, short};
use smallvec::SmallVec;

use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match};
use crate::near::{self, Wanted};
use crate::outcome::{NearMiss, Phrase};
use crate::sentences;

pub(super) struct AttributeJudge<'a> {
    model: &'a Model,
    facet: &'a ids_spec::Attribute,
    value: Option<Wanted<'a>>,
    /// For each class, the attributes that the name matches.
    by_class: Vec<OnceLock<Vec<&'static Attribute>>>,
}

impl<'a> AttributeJudge<'a> {
    pub fn new(case: Case<'a>, facet: &'a ids_spec::Attribute) -> AttributeJudge<'a> {
        let by_class = vec![OnceLock::new(); case.model.version().schema().classes().len()];
        AttributeJudge {
            model: case.model,
            facet,
            value: facet.value.as_ref().map(Wanted::new),
            by_class,
        }
    }

    fn fields(&self, element: Entity) -> impl Iterator<Item = (&'static Attribute, Field<'a>)> {
        let model = self.model;
        let attributes = self.by_class[usize::from(model.class_id(element))]
            .get_or_init(|| self.facet.in_class(model.class(element)));
        attributes
            .iter()
            .map(move |&attribute| (attribute, model.field(element, attribute.index)))
    }

    fn data(&self, element: Entity) -> impl Iterator<Item = Datum<'a>> {
        self.fields(element)
            .filter_map(move |(attribute, _)| self.model.attribute_value(element, attribute))
    }

    fn is_met_by(&self, element: Entity, attribute: &Attribute, field: Field) -> bool {
        let found = || self.model.attribute_value(element, attribute);
        match &self.value {
            _ if field.is_null() || field.is_empty() => false,
            Some(wanted) => found().is_some_and(|found| wanted.matches(&found.value)),
            None => !attribute.base().is_some_and(Base::is_number) || found().is_some(),
        }
    }

    /// The element's type, if the element itself says nothing here.
    fn type_in_place_of(&self, element: Entity) -> Option<Entity> {
        let is_silent = self
            .fields(element)
            .all(|(_, field)| field.is_null() || field.is_empty());
        self.model.type_of(element).filter(|_| is_silent)
    }

    /// An attribute that is not null, with its name and without.
    fn show(&self, element: Entity, attribute: &Attribute, field: Field) -> [String; 2] {
        let value = match self.model.attribute_value(element, attribute) {
            Some(datum) => near::show(&datum, self.facet.value.as_ref()),
            None => match self
                .model
                .attribute_oddity(element, attribute)
                .as_ref()
                .and_then(sentences::no_value)
            {
                Some(words) => words,
                None if field.is_empty() => return sentences::empty(attribute.name),
                None => short(&field.source()),
            },
        };
        [format!("{} {value}", attribute.name), value]
    }
}

impl<'a> Judge for AttributeJudge<'a> {
    /// The class, each attribute's text and own unit, the context of the other units, and the type.
    type Key = (
        ClassId,
        SmallVec<[(Field<'a>, Option<Entity>); 1]>,
        u32,
        Option<Entity>,
    );

    fn key(&self, element: Entity) -> Self::Key {
        let model = self.model;
        let with_unit = |(attribute, field): (&Attribute, Field<'a>)| {
            (
                field,
                field
                    .is_number()
                    .then(|| model.own_unit(element, attribute))
                    .flatten(),
            )
        };
        let fields: SmallVec<[_; 1]> = self.fields(element).map(with_unit).collect();
        let is_silent = fields
            .iter()
            .all(|(field, _)| field.is_null() || field.is_empty());
        let kind = is_silent.then(|| model.type_of(element)).flatten();
        (
            model.class_id(element),
            fields,
            model.unit_context(element),
            kind,
        )
    }

    /// Where the name matches several attributes, any one will do.
    fn compare(&self, element: Entity) -> Match {
        if self
            .fields(element)
            .any(|(attribute, field)| self.is_met_by(element, attribute, field))
        {
            Match::Yes
        } else if self.fields(element).all(|(_, field)| field.is_null()) {
            Match::Absent
        } else if self.value.is_none() {
            Match::Incomplete
        } else {
            Match::Other
        }
    }

    fn is_forbidden(&self, element: Entity) -> bool {
        matches!(self.compare(element), Match::Yes | Match::Incomplete)
    }

    fn found(&self, element: Entity) -> Found {
        let named = || describe::names(&self.facet.name);
        if self.fields(element).next().is_none() {
            return sentences::class_lacks_attribute(self.model.class(element), &named()).into();
        }
        let given = self.fields(element).filter(|(_, field)| !field.is_null());
        let mut shown: Vec<_> = given
            .map(|(attribute, field)| self.show(element, attribute, field))
            .collect();
        match shown.pop() {
            None => sentences::no(&named()).into(),
            Some([full, brief]) if self.facet.name.single().is_some() => Found {
                phrase: Phrase::Have(full),
                brief: Some(Phrase::Have(brief)),
            },
            Some(last) => Phrase::Have(list(
                shown.iter().chain([&last]).map(|[full, _]| full),
                "and",
            ))
            .into(),
        }
    }

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        let Some(kind) = self.type_in_place_of(element) else {
            let wanted = self.value.as_ref()?;
            return self
                .data(element)
                .find_map(|datum| wanted.near_datum(inquiry, &datum));
        };
        // Nearly every type has a name of some kind, which makes no element a near miss.
        if inquiry.is_strict
            && self
                .value
                .as_ref()
                .is_none_or(|wanted| wanted.matches_text("?"))
        {
            return None;
        }
        let (attribute, _) = self
            .fields(kind)
            .find(|&(attribute, field)| self.is_met_by(kind, attribute, field))?;
        Some(NearMiss::elsewhere(sentences::only_on_type(attribute.name)))
    }

    fn may_doubt(&self) -> bool {
        self.model.defects().iter().any(|defect| match defect.kind {
            DefectKind::NotANumber => true,
            DefectKind::UnknownEncoding | DefectKind::UndeclaredUnit => self.value.is_some(),
            _ => false,
        })
    }

    fn doubt(&self, element: Entity) -> Option<Phrase> {
        self.fields(element).find_map(|(attribute, _)| {
            match self.model.attribute_oddity(element, attribute) {
                Some(Oddity::NotANumber(written)) => {
                    Some(sentences::not_a_number(attribute.name, &written))
                }
                Some(Oddity::NoUnit(measure)) => self
                    .value
                    .as_ref()
                    .map(|_| sentences::no_unit(attribute.name, measure)),
                _ => match self.model.attribute_value(element, attribute)?.value {
                    Scalar::Text(text) => self.value.as_ref()?.doubt_about(self.model, &text),
                    _ => None,
                },
            }
        })
    }

    fn values(&self, element: Entity) -> Vec<Datum<'_>> {
        self.data(element).collect()
    }
}
