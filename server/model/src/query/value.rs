//! Decodes one value of a property or an attribute, and tells what is odd about it.

use std::borrow::Cow;

use ids_schema::{Attribute, Base, DataType, Scalar};
use smallvec::SmallVec;

use crate::entity::Entity;
use crate::model::Model;
use crate::step::Field;

/// One value that says something.
#[derive(Clone, Debug)]
pub struct Datum<'a> {
    pub data_type: Option<&'static DataType>,
    /// In SI units, for a measure.
    pub value: Scalar<'a>,
    /// The number that the file has and the name of its unit, where that is not the SI unit.
    pub written: Option<(f64, Cow<'a, str>)>,
}

/// All that a property says.
#[derive(Clone, Debug)]
pub enum PropertyValue<'a> {
    /// A single, list, table or enumerated value, or a quantity.
    /// It has none if it is null or empty.
    Values(SmallVec<[Datum<'a>; 1]>),
    /// The lower bound, the upper bound and the set point.
    Bounded(Box<[Option<Datum<'a>>; 3]>),
    /// A complex or reference property.
    Unsupported,
}

impl<'a> PropertyValue<'a> {
    pub fn data(&self) -> impl Iterator<Item = &Datum<'a>> {
        let (values, bounds): (&[_], &[_]) = match self {
            PropertyValue::Values(values) => (values, &[]),
            PropertyValue::Bounded(bounds) => (&[], &bounds[..]),
            PropertyValue::Unsupported => (&[], &[]),
        };
        values.iter().chain(bounds.iter().flatten())
    }
}

/// Why a value that the file writes is none, or may be misread.
#[derive(Clone, Debug)]
pub enum Oddity<'a> {
    /// The logical unknown, which is no defect but counts as no value.
    Unknown,
    /// What stands in place of a number, such as `-1.#IND`. It counts as no value.
    NotANumber(Cow<'a, str>),
    /// A measure whose kind of unit is not declared. It is read as SI.
    NoUnit(&'static DataType),
}

/// One value as a record writes it.
#[derive(Clone, Copy)]
pub(super) struct Written<'a> {
    pub record: Entity,
    pub field: Field<'a>,
    /// The type of its attribute, for a value that does not name its own.
    pub declared: Option<&'static DataType>,
    /// The unit that the record gives in place of the project's.
    pub unit: Option<Entity>,
}

impl Model {
    /// `None` if the attribute is null or empty, or holds an object, a select or a list.
    pub fn attribute_value(&self, entity: Entity, attribute: &Attribute) -> Option<Datum<'_>> {
        self.datum(self.written_attribute(entity, attribute)?)
    }

    pub fn attribute_oddity(&self, entity: Entity, attribute: &Attribute) -> Option<Oddity<'_>> {
        self.oddity(self.written_attribute(entity, attribute)?)
    }

    /// The unit that a record gives for a measure among its attributes, in place of the project's.
    pub fn own_unit(&self, entity: Entity, attribute: &Attribute) -> Option<Entity> {
        // Only a measure has a unit.
        attribute.data_type()?.unit_type?;
        // Map coordinates are in the unit of the map.
        self.target(entity, "Unit")
            .or_else(|| self.target(self.target(entity, "TargetCRS")?, "MapUnit"))
    }

    pub(super) fn written_attribute(
        &self,
        record: Entity,
        attribute: &Attribute,
    ) -> Option<Written<'_>> {
        // Objects, selects and lists have no base type.
        attribute.base()?;
        Some(Written {
            record,
            field: self.field(record, attribute.index),
            declared: attribute.data_type(),
            unit: self.own_unit(record, attribute),
        })
    }

    /// A value's data type, and the value without the name of that type.
    fn unwrap_type<'a>(&self, written: Written<'a>) -> (Option<&'static DataType>, Field<'a>) {
        match written.field.typed() {
            // Windows' C library writes `nan(ind)`, which looks like a typed value.
            Some((name, inner)) if name != b"NAN" => (self.version.schema().data_type(name), inner),
            _ => (written.declared, written.field),
        }
    }

    pub(super) fn datum<'a>(&'a self, written: Written<'a>) -> Option<Datum<'a>> {
        let (data_type, field) = self.unwrap_type(written);
        if field.is_null() || field.is_empty() {
            return None;
        }
        let value = scalar(field, data_type.and_then(|data_type| data_type.base))?;
        if let Some(number) = value.as_number()
            && let Some(measure) = data_type
            && let Some((in_si, unit_name)) =
                self.to_si(written.record, number, measure, written.unit)
        {
            return Some(Datum {
                data_type,
                value: Scalar::Number(in_si),
                written: Some((number, unit_name)),
            });
        }
        Some(Datum {
            data_type,
            value,
            written: None,
        })
    }

    pub(super) fn oddity<'a>(&self, written: Written<'a>) -> Option<Oddity<'a>> {
        let (data_type, field) = self.unwrap_type(written);
        if field.enumeration() == Some("U") {
            return Some(Oddity::Unknown);
        }
        let data_type =
            data_type.filter(|data_type| data_type.base.is_some_and(Base::is_number))?;
        if field.is_null() || field.is_empty() {
            return None;
        }
        let Some(value) = scalar(field, data_type.base) else {
            return Some(Oddity::NotANumber(field.source()));
        };
        // Zero is the same in every unit that has no offset.
        let needs_unit = value.as_number()? != 0.0 || data_type.si_unit == Some("K");
        (needs_unit && self.lacks_unit(written.record, data_type, written.unit))
            .then_some(Oddity::NoUnit(data_type))
    }
}

/// `None` if the type is a number and the field holds none.
fn scalar(field: Field<'_>, base: Option<Base>) -> Option<Scalar<'_>> {
    if base.is_some_and(Base::is_number) {
        // A number in quotes still says which number it is.
        let quoted_number = || field.text().filter(|text| is_numeral(text));
        return number(field, base).or_else(|| quoted_number().map(Scalar::Text));
    }
    if let Some(word) = field.enumeration() {
        return Some(match word {
            "T" | "F" if base != Some(Base::String) => Scalar::Boolean(word == "T"),
            _ => Scalar::Text(word.into()),
        });
    }
    if let Some(text) = field.text() {
        return Some(Scalar::Text(text));
    }
    // Binary data and compound measures have a value, though none that IDS can write.
    number(field, base).or_else(|| Some(Scalar::Text(field.source())))
}

fn number(field: Field<'_>, base: Option<Base>) -> Option<Scalar<'_>> {
    if base != Some(Base::Double)
        && let Some(integer) = field.number()
    {
        return Some(Scalar::Integer(integer));
    }
    let number: f64 = field.number()?;
    number.is_finite().then_some(Scalar::Number(number))
}

fn is_numeral(text: &str) -> bool {
    let with_point = text.trim().replace(',', ".");
    with_point.parse().is_ok_and(f64::is_finite)
}
