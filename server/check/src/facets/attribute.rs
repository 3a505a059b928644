//! Judges the attribute facet by the arguments of an element's own record.

use std::borrow::Cow;
use std::sync::OnceLock;

use ids_model::{Datum, DefectKind, Entity, Field, Model, Oddity};
use ids_schema::{Attribute, Base, ClassId, Scalar};
use ids_spec::words::{all_of, short};
use ids_spec::{Literal, describe};
use smallvec::SmallVec;

use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match, only_texts};
use crate::near::{self, Wanted};
use crate::outcome::NearMiss;
use crate::sentences::{self, Phrase, ValueInWords};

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

    /// The attributes that the facet names, each with the element's argument for it.
    fn fields(&self, element: Entity) -> impl Iterator<Item = (&'static Attribute, Field<'a>)> {
        let model = self.model;
        let of_class = &self.by_class[usize::from(model.class_id(element))];
        let attributes = of_class.get_or_init(|| self.facet.in_class(model.class(element)));
        attributes
            .iter()
            .map(move |&attribute| (attribute, model.field(element, attribute.index)))
    }

    fn data(&self, element: Entity) -> impl Iterator<Item = Datum<'a>> {
        self.fields(element)
            .filter_map(move |(attribute, _)| self.model.attribute_value(element, attribute))
    }

    fn is_met_by(&self, element: Entity, attribute: &Attribute, field: Field) -> bool {
        if says_nothing(field) {
            return false;
        }
        let found = || self.model.attribute_value(element, attribute);
        match &self.value {
            Some(wanted) => found().is_some_and(|found| wanted.matches(&found.value)),
            // What stands in place of a number may be none.
            None if attribute.base().is_some_and(Base::is_number) => found().is_some(),
            None => true,
        }
    }

    /// The element's type, if the element itself says nothing here.
    fn type_in_place_of(&self, element: Entity) -> Option<Entity> {
        let is_silent = self.fields(element).all(|(_, field)| says_nothing(field));
        self.model.type_of(element).filter(|_| is_silent)
    }

    /// The words for an attribute that is not null.
    fn describe(&self, element: Entity, attribute: &Attribute, field: Field) -> ValueInWords {
        if let Some(datum) = self.model.attribute_value(element, attribute) {
            let value = near::show(&datum, self.facet.value.as_ref());
            return sentences::labelled(attribute.name, value);
        }
        let oddity = self.model.attribute_oddity(element, attribute);
        match oddity.as_ref().and_then(sentences::no_value) {
            Some(words) => sentences::labelled(attribute.name, words),
            None if field.is_empty() => sentences::empty(attribute.name),
            None => sentences::labelled(attribute.name, short(&field.source())),
        }
    }

    fn only_on_type(&self, element_type: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        // Nearly every type has a name of some kind, which makes no element a near miss.
        let takes_any = |wanted: &Wanted| wanted.matches_text("?");
        if inquiry.is_strict && self.value.as_ref().is_none_or(takes_any) {
            return None;
        }
        let (attribute, _) = self
            .fields(element_type)
            .find(|&(attribute, field)| self.is_met_by(element_type, attribute, field))?;
        Some(NearMiss::elsewhere(sentences::only_on_type(attribute.name)))
    }

    fn doubt_about(&self, element: Entity, attribute: &Attribute) -> Option<Phrase> {
        let oddity = self.model.attribute_oddity(element, attribute);
        if let Some(Oddity::NotANumber(written)) = &oddity {
            return Some(sentences::not_a_number(attribute.name, written));
        }
        // Units and code pages matter only where a value is compared.
        let wanted = self.value.as_ref()?;
        if let Some(Oddity::NoUnit(measure)) = oddity {
            return Some(sentences::no_unit(attribute.name, measure));
        }
        match self.model.attribute_value(element, attribute)?.value {
            Scalar::Text(text) => wanted.doubt_about(self.model, &text),
            _ => None,
        }
    }
}

#[inline]
fn says_nothing(field: Field) -> bool {
    field.is_null() || field.is_empty()
}

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Key<'a> {
    class: ClassId,
    /// Each attribute's text, and the unit that the record gives for it.
    fields: SmallVec<[(Field<'a>, Option<Entity>); 1]>,
    unit_context: u32,
    /// The type counts only where the element itself says nothing.
    element_type: Option<Entity>,
}

impl<'a> Judge for AttributeJudge<'a> {
    type Key = Key<'a>;

    fn key(&self, element: Entity) -> Key<'a> {
        let model = self.model;
        let with_unit = |(attribute, field): (&Attribute, Field<'a>)| {
            let own_unit = if field.is_number() {
                model.own_unit(element, attribute)
            } else {
                None
            };
            (field, own_unit)
        };
        let fields: SmallVec<[_; 1]> = self.fields(element).map(with_unit).collect();
        let is_silent = fields.iter().all(|&(field, _)| says_nothing(field));
        Key {
            class: model.class_id(element),
            fields,
            unit_context: model.unit_context(element),
            element_type: is_silent.then(|| model.type_of(element)).flatten(),
        }
    }

    /// Where the name matches several attributes, any one will do.
    fn compare(&self, element: Entity) -> Match {
        let is_met = |(attribute, field)| self.is_met_by(element, attribute, field);
        if self.fields(element).any(is_met) {
            Match::Yes
        } else if self.fields(element).all(|(_, field)| field.is_null()) {
            Match::Absent
        } else if self.value.is_none() {
            Match::Incomplete
        } else {
            Match::Different
        }
    }

    fn is_forbidden(&self, element: Entity) -> bool {
        matches!(self.compare(element), Match::Yes | Match::Incomplete)
    }

    fn found(&self, element: Entity) -> Found {
        let names = || describe::names(&self.facet.name);
        if self.fields(element).next().is_none() {
            return sentences::class_lacks_attribute(self.model.class(element), &names()).into();
        }
        let mut values = Vec::new();
        for (attribute, field) in self.fields(element) {
            if !field.is_null() {
                values.push(self.describe(element, attribute, field));
            }
        }
        if values.is_empty() {
            return sentences::no(&names()).into();
        }
        if self.facet.name.single().is_some()
            && let Some(value) = values.pop()
        {
            return Found::value(value, true);
        }
        let labelled = values.into_iter().map(|value| value.full);
        Phrase::Have(all_of(labelled)).into()
    }

    fn bare_values(&self, element: Entity) -> Vec<String> {
        let bare = |datum| near::bare(&datum, self.facet.value.as_ref());
        self.data(element).map(bare).collect()
    }

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        if let Some(element_type) = self.type_in_place_of(element) {
            return self.only_on_type(element_type, inquiry);
        }
        let wanted = self.value.as_ref()?;
        self.data(element)
            .find_map(|datum| wanted.near_datum(inquiry, &datum))
    }

    fn may_doubt(&self) -> bool {
        self.model.defects().iter().any(|defect| match defect.kind {
            DefectKind::NotANumber => true,
            DefectKind::UnknownEncoding | DefectKind::UndeclaredUnit => self.value.is_some(),
            _ => false,
        })
    }

    fn doubt(&self, element: Entity) -> Option<Phrase> {
        self.fields(element)
            .find_map(|(attribute, _)| self.doubt_about(element, attribute))
    }

    fn values(&self, element: Entity) -> Vec<Datum<'_>> {
        self.data(element).collect()
    }

    fn texts(&self, element: Entity) -> Option<Vec<Cow<'_, str>>> {
        let owners = [element].into_iter().chain(self.type_in_place_of(element));
        only_texts(owners.flat_map(|owner| self.data(owner)))
    }

    fn listed_texts(&self) -> Option<&[Literal]> {
        Some(&self.facet.value.as_ref()?.options)
    }
}
