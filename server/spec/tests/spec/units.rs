//! Tests how units are read and converted.

use ids_schema::Version;
use ids_spec::units::{Unit, is_difference};

fn convert(number: f64, unit: &str, measure: &str) -> Option<f64> {
    let name = format!("Ifc{measure}Measure");
    let data_type = Version::Ifc4.schema().data_type(name).unwrap();
    Unit::parse(unit)?.to_si(number, data_type)
}

#[test]
fn converts_units_as_people_write_them() {
    let cases = [
        (900.0, "mm|MM| mm |[mm]|millimetres", "Length", 0.9),
        (3.0, "ft|feet", "PositiveLength", 0.9144),
        (7.0, "in", "Length", 0.1778),
        (5.0, "µm|μm", "Length", 5e-6),
        (25.0, "cm²|cm2|cm^2|cm**2", "Area", 0.0025),
        (2.0, "m²|M2|sqm|sq m|㎡", "Area", 2.0),
        (300.0, "l|L|dm3", "Volume", 0.3),
        (1.5, "kW|KW|kw|kJ/s", "Power", 1500.0),
        (2.0, "mW", "Power", 0.002),
        (2.0, "MW", "Power", 2e6),
        (
            0.3,
            "W/(m²·K)|W/m2K|w/m2k|W/m²°C",
            "ThermalTransmittance",
            0.3,
        ),
        (
            0.3,
            "W / m2 K|W/m^2/K|W·m⁻²·K⁻¹",
            "ThermalTransmittance",
            0.3,
        ),
        (0.04, "W/mK|W/m.K|W/(m*K)", "ThermalConductivity", 0.04),
        (4.0, "m2K/W|(m²·K)/W", "ThermalResistance", 4.0),
        (
            21.0,
            "°C|degC|deg C|℃|ºC",
            "ThermodynamicTemperature",
            294.15,
        ),
        (-273.0, "°C", "ThermodynamicTemperature", 0.15),
        (68.0, "°F", "ThermodynamicTemperature", 293.15),
        (3.0, "°C/min", "TemperatureRateOfChange", 0.05),
        (35.0, "%", "NormalisedRatio", 0.35),
        (20.0, "mm/m", "Ratio", 0.02),
        (12.0, "l/s", "VolumetricFlowRate", 0.012),
        (360.0, "m³/h", "VolumetricFlowRate", 0.1),
        (2.5, "kN/m²|kPa|KN/m2", "PlanarForce", 2500.0),
        (30.0, "N/mm²|MPa", "Pressure", 3e7),
        (2.0, "kNm|kN·m|kN-m", "Torque", 2000.0),
        (90.0, "min", "Time", 5400.0),
        (2.0, "kWh|KWH|kW·h", "Energy", 7.2e6),
        (2.0, "Ah", "ElectricCharge", 7200.0),
        (10.0, "deg|°|degrees", "PlaneAngle", 0.174_532_925_199_433),
        (120.0, "rpm|1/min", "RotationalFrequency", 2.0),
        (35.0, "dB|dB(A)", "SoundPressureLevel", 35.0),
    ];
    for (number, spellings, measure, expected) in cases {
        for unit in spellings.split('|') {
            assert_eq!(convert(number, unit, measure), Some(expected), "{unit}");
        }
    }
}

#[test]
fn guesses_nothing() {
    let unread = "|mw|Mw|mpa|MPA|a|NM|gal|Stk|pcs|EUR|m^|m/|(m|m)|m22|m0|m 2|kg/100m|((m9)9)9|10";
    for text in unread.split('|') {
        assert_eq!(Unit::parse(text), None, "{text}");
    }
    let unsuitable = [
        ("m²", "Length"),
        ("°", "Ratio"),
        ("%", "PlaneAngle"),
        ("C", "ThermodynamicTemperature"),
        ("dB", "Ratio"),
        ("mm", "Count"),
    ];
    for (unit, measure) in unsuitable {
        assert_eq!(convert(1.0, unit, measure), None, "{unit}");
    }
    assert_eq!(convert(1e308, "km", "Length"), None);
}

#[test]
fn reads_the_unit_of_every_data_type() {
    for version in Version::ALL {
        for data_type in version.schema().data_types() {
            if let Some(si_unit) = data_type.si_unit {
                let converted = Unit::parse(si_unit).and_then(|unit| unit.to_si(2.5, data_type));
                assert_eq!(converted, Some(2.5), "{si_unit}");
            }
        }
    }
}

#[test]
fn a_difference_has_no_offset() {
    let fahrenheit = Unit::parse("°F").unwrap().as_difference();
    assert_eq!(fahrenheit.to_si_unit(9.0, "K"), Some(5.0));
    assert!(is_difference("Temperature Rise") && !is_difference("SupplyTemperature"));
}

#[test]
fn suggests_a_data_type_only_where_it_is_plain() {
    let cases = [
        ("mm", Some("IfcLengthMeasure")),
        ("W/m2K", Some("IfcThermalTransmittanceMeasure")),
        ("kWh", Some("IfcEnergyMeasure")),
        ("bar", Some("IfcPressureMeasure")),
        ("%", Some("IfcRatioMeasure")),
        ("kNm", None),
        ("kN/m²", None),
        ("dB", None),
        ("C", None),
    ];
    for (unit, expected) in cases {
        assert_eq!(Unit::parse(unit).unwrap().measure(), expected, "{unit}");
    }
}
