use ids_schema::{Base, PropertyForm, Version};

#[test]
fn the_facts_are_complete() {
    for (version, expected) in
        Version::ALL
            .into_iter()
            .zip([(653, 317, 1832), (776, 513, 2726), (876, 760, 3988)])
    {
        let classes = version
            .schema()
            .classes()
            .iter()
            .filter(|class| !class.is_alias)
            .count();
        let sets: Vec<_> = version.property_sets().iter().collect();
        assert_eq!(
            (
                classes,
                sets.len(),
                sets.iter().map(|set| set.properties.len()).sum()
            ),
            expected
        );
        for name in sets
            .iter()
            .flat_map(|set| &set.properties)
            .filter(|each| each.form.is_supported())
            .flat_map(|each| &each.data_types)
        {
            assert!(
                version.schema().data_type(name).is_some()
                    || version.schema().class(name).is_some(),
                "{name}"
            );
        }
    }
    assert_eq!(
        Version::Ifc2x3
            .schema()
            .classes()
            .iter()
            .filter(|class| class.is_alias)
            .count(),
        57
    );
}

#[test]
fn a_class_knows_its_attributes_and_predefined_types() {
    let class = |version: Version, name: &str| version.schema().class(name).unwrap();
    let wall = class(Version::Ifc4, "ifcwallstandardcase");
    assert_eq!(
        (wall.attribute("Tag").unwrap().index, wall.attribute_count()),
        (7, 9)
    );
    assert!(wall.has_inverse("ConnectedTo") && wall.attribute("ConnectedTo").is_none());
    assert!(
        class(Version::Ifc4, "IfcSIUnit")
            .attribute("Dimensions")
            .is_none()
    );
    assert!(
        class(Version::Ifc2x3, "IfcWall")
            .predefined_types()
            .contains(&"SHEAR")
    );
    assert!(
        class(Version::Ifc2x3, "IfcDoor")
            .predefined_types()
            .is_empty()
    );
    assert_eq!(
        class(Version::Ifc2x3, "IfcAirTerminal")
            .parent()
            .unwrap()
            .name,
        "IfcFlowTerminal"
    );
}

#[test]
fn a_measure_converts_as_its_base_does() {
    let positive = Version::Ifc4
        .schema()
        .data_type("IFCPOSITIVELENGTHMEASURE")
        .unwrap();
    assert_eq!(
        (positive.base, positive.unit_type, positive.si_unit),
        (Some(Base::Double), Some("LENGTHUNIT"), Some("m"))
    );
    assert_eq!(
        Version::Ifc4
            .schema()
            .data_type("IfcCountMeasure")
            .unwrap()
            .base,
        Some(Base::Integer)
    );
}

#[test]
fn garbled_templates_are_mended_or_left_open() {
    let sets = Version::Ifc4.property_sets();
    let load_bearing = sets
        .get("Pset_RoofCommon")
        .unwrap()
        .property("LoadBearing")
        .unwrap();
    assert_eq!(
        (load_bearing.form, &load_bearing.data_types[..]),
        (PropertyForm::Single, &["IfcBoolean".to_owned()][..])
    );
    assert!(
        sets.get("Qto_BuildingElementProxyQuantities")
            .unwrap()
            .property("NetVolume")
            .unwrap()
            .data_types
            .is_empty()
    );
    assert!(
        sets.iter()
            .flat_map(|set| &set.properties)
            .flat_map(|each| &each.values)
            .all(|value| value.trim() == value)
    );
}
