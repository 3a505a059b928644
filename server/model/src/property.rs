//! The values of properties and attributes.

use std::borrow::Cow;

use ids_schema::{Attribute, Base, DataType, Scalar};
use smallvec::SmallVec;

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

impl Model {
    pub fn property_value(&self, property: Property) -> PropertyValue<'_> {
        let (entity, schema) = (property.entity, self.version.schema());
        let fields: SmallVec<[_; 8]> = self.arguments(entity).items().collect();
        let field = |index: usize| fields.get(index).copied().unwrap_or(Field::NULL);
        let unit = |index| self.targets(field(index)).next();
        let one = |value, own_unit| self.datum(field(value), None, unit(own_unit));
        let list = |values, unit| field(values).items().filter_map(move |item| self.datum(item, None, unit));
        let quantity = |measure| self.datum(field(3), schema.data_type(measure), unit(2)).into_iter().collect();
        // These records have the same layout in every version. Later ones only add to the end.
        PropertyValue::Values(match self.class(entity).name {
            "IfcPropertySingleValue" => one(2, 3).into_iter().collect(),
            "IfcPropertyListValue" => list(2, unit(3)).collect(),
            "IfcPropertyEnumeratedValue" => list(2, unit(3).and_then(|choices| self.target(choices, "Unit"))).collect(),
            "IfcPropertyTableValue" => list(2, unit(5)).chain(list(3, unit(6))).collect(),
            "IfcPropertyBoundedValue" => return PropertyValue::Bounded(Box::new([one(3, 4), one(2, 4), one(5, 4)])),
            "IfcQuantityLength" => quantity("IfcLengthMeasure"),
            "IfcQuantityArea" => quantity("IfcAreaMeasure"),
            "IfcQuantityVolume" => quantity("IfcVolumeMeasure"),
            "IfcQuantityWeight" => quantity("IfcMassMeasure"),
            "IfcQuantityCount" => quantity("IfcCountMeasure"),
            "IfcQuantityTime" => quantity("IfcTimeMeasure"),
            "IfcQuantityNumber" => quantity("IfcNumericMeasure"),
            "IfcComplexProperty" | "IfcPhysicalComplexQuantity" | "IfcPropertyReferenceValue" => {
                return PropertyValue::Unsupported;
            }
            _ => match self.class(entity).attribute(self.symbol(property.name)).filter(|each| each.base().is_some()) {
                Some(attribute) => self.attribute_value(entity, attribute).into_iter().collect(),
                None => return PropertyValue::Unsupported,
            },
        })
    }

    /// `None` if the attribute is null or empty, or holds an object, a select or a list.
    pub fn attribute_value(&self, entity: Entity, attribute: &Attribute) -> Option<Datum<'_>> {
        attribute.base()?;
        self.datum(self.field(entity, attribute.index), attribute.data_type(), self.own_unit(entity, attribute))
    }

    /// The unit that a record gives for a measure among its attributes, in place of the project's.
    pub fn own_unit(&self, entity: Entity, attribute: &Attribute) -> Option<Entity> {
        attribute.data_type()?.unit_type?;
        // Map coordinates are in the unit of the map.
        self.target(entity, "Unit").or_else(|| self.target(self.target(entity, "TargetCRS")?, "MapUnit"))
    }

    fn datum<'a>(
        &'a self,
        field: Field<'a>,
        declared: Option<&'static DataType>,
        unit: Option<Entity>,
    ) -> Option<Datum<'a>> {
        let data_type = field.typed().map_or(declared, |(name, _)| self.version.schema().data_type(name));
        let field = Some(field.untyped()).filter(|inner| !inner.is_null() && !inner.is_empty())?;
        let base = data_type.and_then(|data_type| data_type.base);
        let value = match field.enumeration() {
            Some(word @ ("T" | "F")) if base != Some(Base::String) => Scalar::Boolean(word == "T"),
            Some(word) => Scalar::Text(word.into()),
            None => (field.text().map(Scalar::Text))
                .or_else(|| field.number().filter(|_| base != Some(Base::Double)).map(Scalar::Integer))
                .or_else(|| field.number().map(Scalar::Number))
                // Binary data and compound measures have a value, though none that IDS can write.
                .unwrap_or_else(|| Scalar::Text(field.source())),
        };
        let converted = || self.to_si(value.as_number()?, data_type?, unit);
        Some(match converted() {
            Some((si, written)) => Datum { data_type, value: Scalar::Number(si), written: Some(written) },
            None => Datum { data_type, value, written: None },
        })
    }
}
