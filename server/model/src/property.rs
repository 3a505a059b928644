//! The values of properties and attributes.

use std::borrow::Cow;

use ids_schema::{Attribute, Base, DataType, Scalar};
use smallvec::{SmallVec, smallvec};

use crate::{Entity, Field, Model, Property};

/// One value that says something.
#[derive(Clone, Debug)]
pub struct Datum<'a> {
    pub data_type: Option<&'static DataType>,
    /// In SI units, for a measure.
    pub value: Scalar<'a>,
    /// The number that the file has and the name of its unit, where that is not the SI unit.
    pub written: Option<(f64, Cow<'a, str>)>,
}

#[derive(Clone, Debug)]
pub enum PropertyValue<'a> {
    /// A single, list, table or enumerated value, or a quantity. It has none if it is null or empty.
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
struct Written<'a> {
    record: Entity,
    field: Field<'a>,
    /// The type of its attribute, for a value that does not name its own.
    declared: Option<&'static DataType>,
    unit: Option<Entity>,
}

/// Where a property writes its values. See [`PropertyValue`].
enum Layout<'a> {
    Values(SmallVec<[Written<'a>; 1]>),
    Bounded(Box<[Written<'a>; 3]>),
    Unsupported,
}

impl Model {
    pub fn property_value(&self, property: Property) -> PropertyValue<'_> {
        match self.layout(property) {
            Layout::Values(values) => {
                PropertyValue::Values(values.iter().filter_map(|&one| self.datum(one)).collect())
            }
            Layout::Bounded(ends) => {
                PropertyValue::Bounded(Box::new(ends.map(|end| self.datum(end))))
            }
            Layout::Unsupported => PropertyValue::Unsupported,
        }
    }

    /// What is odd about the first of a property's values that has anything odd.
    pub fn property_oddity(&self, property: Property) -> Option<Oddity<'_>> {
        match self.layout(property) {
            Layout::Values(values) => values.iter().find_map(|&one| self.oddity(one)),
            Layout::Bounded(ends) => ends.iter().find_map(|&end| self.oddity(end)),
            Layout::Unsupported => None,
        }
    }

    /// `None` if the attribute is null or empty, or holds an object, a select or a list.
    pub fn attribute_value(&self, entity: Entity, attribute: &Attribute) -> Option<Datum<'_>> {
        self.datum(self.written_attribute(entity, attribute)?)
    }

    pub fn attribute_oddity(&self, entity: Entity, attribute: &Attribute) -> Option<Oddity<'_>> {
        self.oddity(self.written_attribute(entity, attribute)?)
    }

    /// The unit that a record gives for a measure among its attributes, in place of the project's.
    pub fn own_unit(&self, entity: Entity, attribute: &Attribute) -> Option<Entity> {
        attribute.data_type()?.unit_type?;
        // Map coordinates are in the unit of the map.
        self.target(entity, "Unit")
            .or_else(|| self.target(self.target(entity, "TargetCRS")?, "MapUnit"))
    }

    fn written_attribute(&self, record: Entity, attribute: &Attribute) -> Option<Written<'_>> {
        attribute.base()?;
        let (field, unit) = (
            self.field(record, attribute.index),
            self.own_unit(record, attribute),
        );
        Some(Written {
            record,
            field,
            declared: attribute.data_type(),
            unit,
        })
    }

    fn layout(&self, property: Property) -> Layout<'_> {
        let (record, schema) = (property.entity, self.version.schema());
        let fields: SmallVec<[_; 8]> = self.arguments(record).items().collect();
        let field = |index: usize| fields.get(index).copied().unwrap_or(Field::NULL);
        let unit = |index| self.targets(field(index)).next();
        let one = |value, own_unit| Written {
            record,
            field: field(value),
            declared: None,
            unit: unit(own_unit),
        };
        let list = |values, unit| {
            field(values).items().map(move |field| Written {
                record,
                field,
                declared: None,
                unit,
            })
        };
        if let Some(measure) = quantity_measure(self.class(record).name) {
            return Layout::Values(smallvec![Written {
                declared: schema.data_type(measure),
                ..one(3, 2)
            }]);
        }
        // These records have the same layout in every version. Later ones only add to the end.
        Layout::Values(match self.class(record).name {
            "IfcPropertySingleValue" => smallvec![one(2, 3)],
            "IfcPropertyListValue" => list(2, unit(3)).collect(),
            "IfcPropertyEnumeratedValue" => {
                list(2, unit(3).and_then(|choices| self.target(choices, "Unit"))).collect()
            }
            "IfcPropertyTableValue" => list(2, unit(5)).chain(list(3, unit(6))).collect(),
            "IfcPropertyBoundedValue" => {
                return Layout::Bounded(Box::new([one(3, 4), one(2, 4), one(5, 4)]));
            }
            "IfcComplexProperty" | "IfcPhysicalComplexQuantity" | "IfcPropertyReferenceValue" => {
                return Layout::Unsupported;
            }
            _ => {
                let attribute = self.class(record).attribute(self.symbol(property.name));
                match attribute.and_then(|attribute| self.written_attribute(record, attribute)) {
                    Some(written) => smallvec![written],
                    None => return Layout::Unsupported,
                }
            }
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

    fn datum<'a>(&'a self, written: Written<'a>) -> Option<Datum<'a>> {
        let (data_type, field) = self.unwrap_type(written);
        let base = data_type.and_then(|data_type| data_type.base);
        if field.is_null() || field.is_empty() {
            return None;
        }
        let value = scalar(field, base)?;
        let converted = || self.to_si(written.record, value.as_number()?, data_type?, written.unit);
        Some(match converted() {
            Some((si, written)) => Datum {
                data_type,
                value: Scalar::Number(si),
                written: Some(written),
            },
            None => Datum {
                data_type,
                value,
                written: None,
            },
        })
    }

    fn oddity<'a>(&self, written: Written<'a>) -> Option<Oddity<'a>> {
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

/// The data type of a quantity's value, by the name of its class.
pub(crate) fn quantity_measure(class: &str) -> Option<&'static str> {
    Some(match class {
        "IfcQuantityLength" => "IfcLengthMeasure",
        "IfcQuantityArea" => "IfcAreaMeasure",
        "IfcQuantityVolume" => "IfcVolumeMeasure",
        "IfcQuantityWeight" => "IfcMassMeasure",
        "IfcQuantityCount" => "IfcCountMeasure",
        "IfcQuantityTime" => "IfcTimeMeasure",
        "IfcQuantityNumber" => "IfcNumericMeasure",
        _ => return None,
    })
}

/// `None` if the type is a number and the field holds none.
fn scalar(field: Field<'_>, base: Option<Base>) -> Option<Scalar<'_>> {
    let number = || {
        let integer = (base != Some(Base::Double))
            .then(|| field.number())
            .flatten()
            .map(Scalar::Integer);
        integer.or_else(|| {
            field
                .number()
                .filter(|number: &f64| number.is_finite())
                .map(Scalar::Number)
        })
    };
    if base.is_some_and(Base::is_number) {
        // A number in quotes still says which number it is.
        let is_numeral = |text: &Cow<str>| {
            text.trim()
                .replace(',', ".")
                .parse()
                .is_ok_and(f64::is_finite)
        };
        return number().or_else(|| field.text().filter(is_numeral).map(Scalar::Text));
    }
    Some(match field.enumeration() {
        Some(word @ ("T" | "F")) if base != Some(Base::String) => Scalar::Boolean(word == "T"),
        Some(word) => Scalar::Text(word.into()),
        // Binary data and compound measures have a value, though none that IDS can write.
        None => field
            .text()
            .map(Scalar::Text)
            .or_else(number)
            .unwrap_or_else(|| Scalar::Text(field.source())),
    })
}
