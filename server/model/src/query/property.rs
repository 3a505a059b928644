//! Finds the values in each class of property and quantity.

use smallvec::{SmallVec, smallvec};

use super::value::{Oddity, PropertyValue, Written};
use crate::index::sets::Property;
use crate::model::{Fields, Model};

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
                let data = values.iter().filter_map(|&value| self.datum(value));
                PropertyValue::Values(data.collect())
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
            Layout::Values(values) => values.iter().find_map(|&value| self.oddity(value)),
            Layout::Bounded(ends) => ends.iter().find_map(|&end| self.oddity(end)),
            Layout::Unsupported => None,
        }
    }

    /// The numbers here are the places of arguments.
    /// They are the same in every version of IFC, as later versions only add to the end.
    fn layout(&self, property: Property) -> Layout<'_> {
        let record = property.entity;
        let fields = Fields::of(self, record);
        let field_at = |index| fields.at(index);
        let entity_at = |index| self.targets(field_at(index)).next();
        let written = |field, unit| Written {
            record,
            field,
            declared: None,
            unit,
        };
        let value_at = |index, unit| written(field_at(index), unit);
        let list_at = |index, unit| field_at(index).items().map(move |item| written(item, unit));

        let class_name = self.class(record).name;
        if let Some(measure) = quantity_measure(class_name) {
            let mut quantity = value_at(3, entity_at(2));
            quantity.declared = self.version.schema().data_type(measure);
            return Layout::Values(smallvec![quantity]);
        }
        match class_name {
            "IfcPropertySingleValue" => Layout::Values(smallvec![value_at(2, entity_at(3))]),
            "IfcPropertyListValue" => Layout::Values(list_at(2, entity_at(3)).collect()),
            "IfcPropertyEnumeratedValue" => {
                let unit = entity_at(3).and_then(|choices| self.target(choices, "Unit"));
                Layout::Values(list_at(2, unit).collect())
            }
            "IfcPropertyTableValue" => {
                let defining = list_at(2, entity_at(5));
                let defined = list_at(3, entity_at(6));
                Layout::Values(defining.chain(defined).collect())
            }
            "IfcPropertyBoundedValue" => {
                let unit = entity_at(4);
                let [upper, lower, set_point] = [2, 3, 5].map(|index| value_at(index, unit));
                Layout::Bounded(Box::new([lower, upper, set_point]))
            }
            "IfcComplexProperty" | "IfcPhysicalComplexQuantity" | "IfcPropertyReferenceValue" => {
                Layout::Unsupported
            }
            _ => self.layout_in_predefined_set(property),
        }
    }

    /// A predefined set has the property as one of its attributes.
    fn layout_in_predefined_set(&self, property: Property) -> Layout<'_> {
        let set = property.entity;
        let attribute = self.class(set).attribute(self.symbol(property.name));
        match attribute.and_then(|attribute| self.written_attribute(set, attribute)) {
            Some(written) => Layout::Values(smallvec![written]),
            None => Layout::Unsupported,
        }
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
