//! Finds the IFC type for a dictionary's property, and converts its numbers to that type's unit.

use ids_schema::{DataType, Version};
use ids_spec::units::{self, Unit};
use ids_spec::{Limit, lexical};

use crate::definition::Definition;
use crate::sentences;
use crate::sets::standard_sets;

/// For a unit that suggests several types, the most general of them.
const GENERAL_MEASURES: [&str; 5] = [
    "IfcPressureMeasure",
    "IfcTorqueMeasure",
    "IfcLinearForceMeasure",
    "IfcFrequencyMeasure",
    "IfcThermalExpansionCoefficientMeasure",
];

/// Adds all of the numbers in SI, or else none, and says why.
pub(super) fn add_numbers(
    definition: &mut Definition,
    values: &[String],
    bounds: &[(Limit, f64)],
    units: &[String],
) -> Result<(), String> {
    let in_si = |number| in_si(number, units, definition);
    let mut converted_values = Vec::new();
    for value in values {
        let number = lexical::number(value).ok_or_else(|| sentences::no_number(value))?;
        converted_values.push(lexical::write_number(in_si(number)?));
    }
    let mut converted_bounds = Vec::new();
    for &(limit, number) in bounds {
        converted_bounds.push((limit, in_si(number)?));
    }
    (definition.values, definition.bounds) = (converted_values, converted_bounds);
    Ok(())
}

fn in_si(number: f64, units: &[String], of: &Definition) -> Result<f64, String> {
    let (written, data_type) = match (units, of.data_type) {
        ([only], Some(data_type)) => (only, data_type),
        ([_, _, ..], _) => return Err(sentences::several_units(units)),
        _ => return Ok(number),
    };
    let mut unit = Unit::parse(written);
    if units::is_difference(&of.name) {
        unit = unit.map(Unit::as_difference);
    }
    // A model holds a plain number as it is, in the dictionary's unit.
    let plain = data_type.si_unit.is_none().then_some(number);
    let converted = unit
        .and_then(|unit| unit.to_si(number, data_type))
        .or(plain);
    converted.ok_or_else(|| sentences::unsuitable_unit(written, &data_type.upper))
}

pub(super) fn named(name: &str) -> Option<&'static DataType> {
    Version::Ifc4.schema().data_type(name)
}

pub(super) fn measure_for(unit: Unit) -> Option<&'static DataType> {
    let mut general = GENERAL_MEASURES.into_iter().filter_map(named);
    let plain = unit.measure().and_then(named);
    plain.or_else(|| general.find(|measure| unit.to_si(1.0, measure).is_some()))
}

/// The type that IFC gives the property, if it is in a standard set.
pub(super) fn standard_type(definition: &Definition) -> Option<&'static DataType> {
    let template = standard_sets(&definition.set).find_map(|set| set.property(&definition.name))?;
    let name = template.data_types.first()?;
    Version::ALL
        .iter()
        .rev()
        .find_map(|version| version.schema().data_type(name))
}
