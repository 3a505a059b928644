//! Tests the types and limits that a bSDD property gets.

use crate::support::*;

/// The type and the limits of a property, from its general fields and those of its class.
fn defined(general: &str, own: &str) -> String {
    let text = format!(
        r#"{{"DictionaryName": "D", "Properties": [{{"Code": "P", {general}}}], "Classes":
        [{{"Code": "C", "ClassProperties": [{{"PropertyCode": "P", "Unit": null {own}}}]}}]}}"#
    );
    let dictionaries = load(&[("d.json", text.replace('\'', "\""))]);
    let property = &dictionaries.systems()[0].codes()[0].properties[0];
    assert_eq!(property.set, "undefined_set");
    let data_type = property
        .data_type
        .map_or("none", |data_type| data_type.name);
    let limits = property.omission.clone().unwrap_or(property.limits());
    format!("{data_type} {limits}").trim().into()
}

#[test]
fn limits_are_in_the_si_unit_of_a_suitable_type() {
    let length = "'DataType': 'Real', 'Units': ['mm'], 'MinExclusive': 0, 'MaxInclusive': 900";
    let cases = [
        (
            length,
            "",
            "IfcLengthMeasure more than 0 m and at most 0.9 m",
        ),
        (
            length,
            ", 'MinInclusive': '100'",
            "IfcLengthMeasure at least 0.1 m and at most 0.9 m",
        ),
        (
            "'DataType': 'Real', 'Units': ['mm', 'cm']",
            ", 'Unit': 'cm', 'MinInclusive': 1, 'MinExclusive': 2",
            "IfcLengthMeasure more than 0.02 m",
        ),
        (
            "'DataType': 'Real', 'Units': ['mm', 'cm'], 'MinInclusive': 1",
            "",
            "IfcLengthMeasure its limits may be in mm or cm",
        ),
        (
            "'DataType': 'Real', 'Units': ['°C'], 'MaxExclusive': 26",
            "",
            "IfcThermodynamicTemperatureMeasure less than 299.15 K",
        ),
        (
            "'DataType': 'Integer', 'Units': ['min'],
             'AllowedValues': [{'Code': '30'}, {'Code': 60}]",
            "",
            "IfcTimeMeasure 1800 or 3600 s",
        ),
        (
            "'DataType': 'Real', 'Units': ['N/mm²'], 'MinInclusive': 2",
            "",
            "IfcPressureMeasure at least 2000000 Pa",
        ),
        (
            "'DataType': 'Real', 'Units': ['%'], 'MaxInclusive': 40",
            "",
            "IfcRatioMeasure at most 0.4",
        ),
        (
            "'DataType': 'Real', 'Units': ['EUR'], 'MaxInclusive': 40",
            "",
            "IfcReal at most 40",
        ),
        (
            "'DataType': 'Real', 'Dimension': '-3 1 0 0 0 0 0'",
            "",
            "IfcMassDensityMeasure",
        ),
        (
            "'DataType': 'Real', 'DimensionLength': 2",
            "",
            "IfcAreaMeasure",
        ),
        (
            "'DataType': 'Real', 'qudtCodes': ['MilliM'], 'DimensionLength': 1",
            ", 'MinInclusive': 900",
            "IfcLengthMeasure at least 0.9 m",
        ),
        (
            "'DataType': 'Real', 'qudtCodes': ['KiloN-PER-M2'], 'MinInclusive': 2",
            "",
            "IfcPressureMeasure at least 2000 Pa",
        ),
        (
            "'DataType': 'Real', 'qudtCodes': ['W-PER-M2-K'], 'MaxInclusive': 2",
            "",
            "IfcThermalTransmittanceMeasure at most 2 W/(m²·K)",
        ),
        (
            "'DataType': 'Real', 'qudtCodes': ['FUR'], 'DimensionLength': 1, 'MinInclusive': 2",
            "",
            "IfcReal at least 2",
        ),
        (
            "'DataType': 'Real', 'DimensionLength': 1, 'MinInclusive': 900",
            "",
            "IfcLengthMeasure it has a dimension, but names no unit for its limits",
        ),
        ("'DataType': 'Integer'", "", "IfcInteger"),
        (
            "'DataType': 'Boolean'",
            ", 'PredefinedValue': 'TRUE'",
            "IfcBoolean true",
        ),
        (
            "'DataType': 'String', 'AllowedValues': [{'Code': 'R', 'Value': 'Red'}]",
            ", 'AllowedValues': []",
            "IfcLabel R",
        ),
        (
            "'DataType': 'String', 'Pattern': 'A.*'",
            "",
            "IfcLabel what matches A.*",
        ),
        ("'DataType': 'Time'", "", "none"),
    ];
    for (general, own, expected) in cases {
        assert_eq!(defined(general, own), expected);
    }
}

#[test]
fn a_standard_set_keeps_its_own_definition() {
    let text = r#"{"DictionaryName": "D", "Classes": [{"Code": "C", "ClassProperties": [{
        "PropertyUri": "https://example.org/prop/ThermalTransmittance", "Unit": "W/m²K",
        "PropertySet": "Pset_WallCommon", "MaxInclusive": 0.3}]}]}"#;
    let dictionaries = load(&[("d.json", text)]);
    assert!(dictionaries.property_sets().is_empty());
    let property = &dictionaries.systems()[0].codes()[0].properties[0];
    assert_eq!(property.limits(), "at most 0.3 W/(m²·K)");
}

#[test]
fn one_class_narrows_a_property_for_no_other() {
    let cases = [
        ("'PropertyCode': 'Listed', 'PredefinedValue': 'R'", "R G"),
        ("'PropertyCode': 'Listed', 'AllowedValues': ['B']", "R G B"),
        ("'PropertyCode': 'Free', 'AllowedValues': ['R']", ""),
        (
            "'PropertyUri': 'https://example.org/P', 'PredefinedValue': 'R'",
            "",
        ),
    ];
    for (own, expected) in cases {
        let text = format!(
            "{{'DictionaryName': 'D', 'Properties': [{{'Code': 'Free', 'DataType': 'String'}},
            {{'Code': 'Listed', 'AllowedValues': ['R', 'G']}}],
            'Classes': [{{'Code': 'C', 'ClassProperties': [{{{own}}}]}}]}}"
        );
        let sets = load(&[("d.json", text.replace('\'', "\""))]).property_sets();
        assert_eq!(sets[0].properties[0].values.join(" "), expected, "{own}");
    }
}
