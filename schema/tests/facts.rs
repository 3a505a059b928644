//! Tests that the generated tables are complete and are read correctly.

use ids_schema::{Base, Class, PropertyForm, PropertyTemplate, Version};

fn class(version: Version, name: &str) -> &'static Class {
    version.schema().class(name).unwrap()
}

fn standard_properties(version: Version) -> impl Iterator<Item = &'static PropertyTemplate> {
    let sets = version.property_sets();
    sets.iter().flat_map(|set| &set.properties)
}

#[test]
fn the_facts_are_complete() {
    for (version, expected) in [
        (Version::Ifc2x3, (653, 317, 1832)),
        (Version::Ifc4, (776, 513, 2726)),
        (Version::Ifc4x3, (876, 760, 3988)),
    ] {
        let schema = version.schema();
        let classes = schema.classes().iter().filter(|class| !class.is_alias);
        let sets = version.property_sets().iter();
        let properties = standard_properties(version);
        assert_eq!(
            (classes.count(), sets.count(), properties.count()),
            expected
        );

        let supported =
            standard_properties(version).filter(|property| property.form.is_supported());
        for name in supported.flat_map(|property| &property.data_types) {
            assert!(
                schema.data_type(name).is_some() || schema.class(name).is_some(),
                "{name}"
            );
        }
    }
    let classes = Version::Ifc2x3.schema().classes();
    assert_eq!(classes.iter().filter(|class| class.is_alias).count(), 57);
}

#[test]
fn a_class_knows_its_attributes_and_predefined_types() {
    let wall = class(Version::Ifc4, "ifcwallstandardcase");
    assert_eq!(
        (wall.attribute("Tag").unwrap().index, wall.attribute_count()),
        (7, 9)
    );
    assert!(wall.has_inverse("ConnectedTo") && wall.attribute("ConnectedTo").is_none());
    let unit = class(Version::Ifc4, "IfcSIUnit");
    assert!(unit.attribute("Dimensions").is_none());

    let old_wall = class(Version::Ifc2x3, "IfcWall");
    assert!(old_wall.predefined_types().contains(&"SHEAR"));
    let old_door = class(Version::Ifc2x3, "IfcDoor");
    assert!(old_door.predefined_types().is_empty());
    let air_terminal = class(Version::Ifc2x3, "IfcAirTerminal");
    assert_eq!(air_terminal.parent().unwrap().name, "IfcFlowTerminal");
}

#[test]
fn a_measure_converts_as_its_base_does() {
    let schema = Version::Ifc4.schema();
    let positive = schema.data_type("IFCPOSITIVELENGTHMEASURE").unwrap();
    assert_eq!(
        (positive.base, positive.unit_type, positive.si_unit),
        (Some(Base::Double), Some("LENGTHUNIT"), Some("m"))
    );
    let count = schema.data_type("IfcCountMeasure").unwrap();
    assert_eq!(count.base, Some(Base::Integer));
}

#[test]
fn garbled_templates_are_mended_or_left_open() {
    let sets = Version::Ifc4.property_sets();
    let property = |set, name| sets.get(set).unwrap().property(name).unwrap();
    let load_bearing = property("Pset_RoofCommon", "LoadBearing");
    assert_eq!(
        (load_bearing.form, &load_bearing.data_types[..]),
        (PropertyForm::Single, &["IfcBoolean".to_owned()][..])
    );
    let net_volume = property("Qto_BuildingElementProxyQuantities", "NetVolume");
    assert!(net_volume.data_types.is_empty());
    let mut values = standard_properties(Version::Ifc4).flat_map(|property| &property.values);
    assert!(values.all(|value| value.trim() == value));
}
