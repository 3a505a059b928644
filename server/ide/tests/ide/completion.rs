use std::sync::Arc;

use expect_test::{Expect, expect};
use ids_ide::complete;
use ids_lint::Analysis;
use ids_schema::{PropertyForm, PropertySet, PropertyTemplate, Version};

use crate::support::*;

fn first(most: usize, fixture: &str, expected: Expect) {
    expected.assert_eq(&offered(fixture, &[], most));
}

fn all(fixture: &str, expected: Expect) {
    first(usize::MAX, fixture, expected);
}

fn accepting(fixture: &str, label: &str, expected: Expect) {
    expected.assert_eq(&changes(fixture, &accept_label(fixture, label, &[], true)));
}

#[test]
fn classes() {
    first(
        4,
        &spec(&entity("wall$0"), ""),
        expect![[r#"
        IFCWALL  IfcWall
        IFCWALLELEMENTEDCASE  IfcWallElementedCase
        IFCWALLSTANDARDCASE  IfcWallStandardCase
        IFCWALLTYPE  IfcWallType
    "#]],
    );
    first(
        2,
        &spec("<entity><name><simpleValue>IfcDo$0", ""),
        expect![[r#"
        IFCDOOR  IfcDoor
        IFCDOORSTANDARDCASE  IfcDoorStandardCase
    "#]],
    );
    first(
        2,
        &spec(r#"<entity><name><xs:restriction><xs:enumeration value="IFCSLAB"/><xs:enumeration value="slab$0"/>"#, ""),
        expect![[r#"
            IFCSLABELEMENTEDCASE  IfcSlabElementedCase
            IFCSLABSTANDARDCASE  IfcSlabStandardCase
        "#]],
    );
    all(
        &wall_spec(&format!(r#"<partOf relation="IFCRELCONTAINEDINSPATIALSTRUCTURE">{}</partOf>"#, entity("$0"))),
        expect![[r#"
            IFCBUILDING  IfcBuilding
            IFCBUILDINGSTOREY  IfcBuildingStorey
            IFCSITE  IfcSite
            IFCSPACE  IfcSpace
            IFCEXTERNALSPATIALELEMENT  IfcExternalSpatialElement
            IFCSPATIALZONE  IfcSpatialZone
        "#]],
    );
}

#[test]
fn with_nothing_typed_every_class_and_set_is_offered() {
    for version in Version::ALL {
        let count =
            |fixture: String| offered(&fixture.replace("IFC4", version.name()), &[], usize::MAX).lines().count();
        let concrete = version.schema().classes().iter().filter(|class| !class.is_abstract);
        assert_eq!(count(spec(&entity("$0"), "")), concrete.count());
        assert_eq!(count(wall_spec(&property("", "$0", "", None))), version.property_sets().iter().count());
    }
}

#[test]
fn names_follow_the_version() {
    let fixture = spec(&entity("ifcbridge$0"), "");
    all(&fixture, expect![]);
    first(
        2,
        &fixture.replace("IFC4", "IFC4 IFC4X3_ADD2"),
        expect![[r#"
        IFCBRIDGE  IfcBridge, only in IFC4X3_ADD2
        IFCBRIDGEPART  IfcBridgePart, only in IFC4X3_ADD2
    "#]],
    );
}

#[test]
fn the_filter_text_starts_with_what_is_typed() {
    for (fixture, typed) in
        [(spec(&entity("wall$0"), ""), "wall"), (wall_spec("<prop$0"), "<prop"), (wall_spec("fire rat$0"), "fire rat")]
    {
        let (analysis, offset) = at_cursor(&fixture);
        let list = complete(&analysis, offset, &[], true).unwrap();
        assert_eq!(&analysis.document().text()[list.span.range()], typed);
        assert!(!list.items.is_empty() && list.items.iter().all(|item| item.filter.starts_with(typed)));
    }
}

#[test]
fn predefined_types_and_attributes() {
    all(
        &spec(&format!("<entity>{}<predefinedType><simpleValue>$0", simple("name", "IFCSLAB")), ""),
        expect![[r#"
        FLOOR
        ROOF
        LANDING
        BASESLAB
        USERDEFINED
        NOTDEFINED
    "#]],
    );
    all(
        &wall_spec("<attribute><name><simpleValue>Pre$0"),
        expect![[r#"
        PredefinedType  IfcWallTypeEnum
        Representation  IfcProductRepresentation
    "#]],
    );
    all(&wall_spec("<attribute><name><simpleValue>Connected$0"), expect![]);
}

#[test]
fn sets_properties_and_types() {
    first(
        4,
        &wall_spec(&property("", "$0", "", None)),
        expect![[r#"
        Pset_WallCommon
        Pset_ReinforcementBarPitchOfWall
        Qto_WallBaseQuantities
        Pset_PrecastConcreteElementFabrication
    "#]],
    );
    first(
        4,
        &wall_spec(&property("", "Pset_WallCommon", "$0", None)),
        expect![[r#"
        Reference  IFCIDENTIFIER in Pset_WallCommon
        Status  IFCLABEL in Pset_WallCommon
        AcousticRating  IFCLABEL in Pset_WallCommon
        FireRating  IFCLABEL in Pset_WallCommon
    "#]],
    );
    first(
        3,
        &wall_spec(&property(r#" dataType="$0""#, "Pset_WallCommon", "ThermalTransmittance", None)),
        expect![[r#"
        IFCTHERMALTRANSMITTANCEMEASURE  the standard's type
        IFCLABEL
        IFCTEXT
    "#]],
    );
}

#[test]
fn a_projects_own_sets() {
    let zone = PropertyTemplate {
        name: "Zone".into(),
        form: PropertyForm::Single,
        data_types: vec!["IfcLabel".into()],
        values: vec![],
    };
    let own = PropertySet { name: "Acme".into(), classes: vec!["IfcWall".into()], properties: vec![zone], page: "" };
    let fixture = wall_spec("Zone");
    let analysis = Analysis::new(fixture.clone(), Arc::new([own].into_iter().collect()));
    let list = complete(&analysis, fixture.find("Zone").unwrap() + 4, &[], true).unwrap();
    assert_eq!(list.items[0].detail, "IFCLABEL in Acme");
}

#[test]
fn values() {
    all(
        &wall_spec(&property("", "Pset_WallCommon", "IsExternal", Some("$0"))),
        expect![[r#"
        true
        false
    "#]],
    );
    first(
        3,
        &wall_spec(&property("", "Pset_WallCommon", "Status", Some("$0"))),
        expect![[r#"
        NEW
        EXISTING
        DEMOLISH
    "#]],
    );
    all(
        &wall_spec(&format!("<attribute>{}{}</attribute>", simple("name", "PredefinedType"), simple("value", "par$0"))),
        expect![[r#"
            PARAPET
            PARTITIONING
        "#]],
    );
    assert_eq!(offered(&wall_spec("<material><value><simpleValue>$0"), &[], 99).lines().count(), 11);
}

#[test]
fn elements_that_are_valid_here() {
    all(
        &wall_spec("<$0"),
        expect![[r#"
        entity
        partOf
        classification
        attribute
        property
        material
    "#]],
    );
    all(
        &wall_spec(&format!("<property>{}<$0</property>", simple("propertySet", "A"))),
        expect![[r#"
        baseName
        value
        value (enumeration)
        value (pattern)
        value (length)
        value (range)
    "#]],
    );
    all(
        &wall_spec("<material><value><$0></value></material>"),
        expect![[r#"
        simpleValue
        xs:restriction (enumeration)
        xs:restriction (pattern)
        xs:restriction (length)
        xs:restriction (range)
    "#]],
    );
    all(&wall_spec("<material><value><simpleValue/>$0</value></material>"), expect![]);
    all(
        &document("<specification$0"),
        expect![[r#"
        specification
    "#]],
    );
    all(&wall_spec("<!-- <prop$0 -->"), expect![]);
    all(
        &wall_spec("<!-- ids-lsp: ignore abstract$0 -->"),
        expect![[r#"
        abstract-class
    "#]],
    );
}

#[test]
fn xml_attributes_and_their_values() {
    all(
        &wall_spec("<property $0"),
        expect![[r#"
        dataType
        cardinality
        uri
        instructions
    "#]],
    );
    all(
        &wall_spec(r#"<property dataType="IFCLABEL" c$0></property>"#),
        expect![[r#"
        cardinality
        instructions
    "#]],
    );
    all(
        &spec("<property $0/>", ""),
        expect![[r#"
        dataType
    "#]],
    );
    all(
        &wall_spec(r#"<partOf cardinality="$0">"#),
        expect![[r#"
        required
        prohibited
    "#]],
    );
    all(
        &document(r#"<specification ifcVersion="IFC4 $0">"#),
        expect![[r#"
        IFC2X3
        IFC4X3_ADD2
    "#]],
    );
    accepting(
        &wall_spec(r#"<material cardinality="o$0"#),
        "optional",
        expect![[r#"
        -        <material cardinality="o$0
        +        <material cardinality="optional"
    "#]],
    );
}

#[test]
fn tags_that_are_already_there() {
    accepting(
        &wall_spec("<mat$0></mat>"),
        "material",
        expect![[r#"
        -        <mat$0></mat>
        +        <material></material>
    "#]],
    );
    accepting(
        &wall_spec("<material></$0"),
        "</material>",
        expect![[r#"
        -        <material></$0
        +        <material></material>
    "#]],
    );
    accepting(
        &wall_spec("<mat$0>"),
        "material",
        expect![[r#"
        -        <mat$0>
        +        <material>
        +          <value>
        +            <simpleValue>§</simpleValue>
        +          </value>
        +        </material>
    "#]],
    );
}

#[test]
fn a_property_brings_its_data_type_and_set() {
    accepting(
        &wall_spec(&property("", "", "FireRat$0", None)),
        "FireRating",
        expect![[r#"
        -        <property><propertySet><simpleValue></simpleValue></propertySet><baseName><simpleValue>FireRat$0</simpleValue></baseName></property>
        +        <property dataType="IFCLABEL"><propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet><baseName><simpleValue>FireRating</simpleValue></baseName></property>
    "#]],
    );
    accepting(
        &wall_spec(&property(r#" cardinality="prohibited""#, "Pset_WallCommon", "Fi$0re", None)),
        "FireRating",
        expect![[r#"
            -        <property cardinality="prohibited"><propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet><baseName><simpleValue>Fi$0re</simpleValue></baseName></property>
            +        <property cardinality="prohibited"><propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet><baseName><simpleValue>FireRating</simpleValue></baseName></property>
        "#]],
    );
}

#[test]
fn inserted_text_is_in_the_files_own_dialect() {
    let fixture = "<i:ids xmlns:i=\"http://standards.buildingsmart.org/IDS\">\r\n\t<i:specifications>\r\n\t\t<i:specification>\r\n\t\t\t<i:requirements>\r\n\t\t\t\t<i:material>\r\n$0\r\n\t\t\t\t</i:material>";
    let plain = accept_label(fixture, "i:value (pattern)", &[], false);
    assert_eq!(plain, accept_label(fixture, "i:value (pattern)", &[], true).replace(STOP, ""));
    assert_eq!(plain.matches('\n').count(), plain.matches("\r\n").count());
    expect![[r#"
        <i:ids xmlns:i="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        →<i:specifications>
        →→<i:specification>
        →→→<i:requirements>
        →→→→<i:material>
        →→→→→<i:value>
        →→→→→→<xs:restriction base="xs:string">
        →→→→→→→<xs:pattern value=""/>
        →→→→→→</xs:restriction>
        →→→→→</i:value>
        →→→→</i:material>"#]]
    .assert_eq(&plain.replace('\r', "").replace('\t', "→"));
}

#[test]
fn other_elements_make_way_for_one_out_of_order() {
    let wall = entity("IFCWALL");
    accepting(
        &spec(&format!("{wall}\n        <material/>\n        Name$0"), ""),
        "Name = …",
        expect![[r#"
        -        <material/>
        -        Name$0
        +        <attribute>
        +          <name>
        +            <simpleValue>Name</simpleValue>
        +          </name>
        +          <value>
        +            <simpleValue>§</simpleValue>
        +          </value>
        +        </attribute>
        +        <material/>
    "#]],
    );
    accepting(
        &spec(&format!("mat$0\n        {wall}"), ""),
        "material",
        expect![[r#"
        -        mat$0
        -        <entity><name><simpleValue>IFCWALL</simpleValue></name></entity>
        +        <entity><name><simpleValue>IFCWALL</simpleValue></name></entity>
        +        <material>
        +          <value>
        +            <simpleValue>§</simpleValue>
        +          </value>
        +        </material>
    "#]],
    );
    accepting(
        &spec("door$0\n        <material/>", ""),
        "IFCDOOR",
        expect![[r#"
        -        door$0
        +        <entity>
        +          <name>
        +            <simpleValue>IFCDOOR</simpleValue>
        +          </name>
        +        </entity>
    "#]],
    );
}

#[test]
fn a_rule_is_written_from_an_empty_file_by_completion_alone() {
    let steps = [
        ("", Some("ids")),
        ("", None),
        ("", None),
        ("", None),
        ("wall", Some("IFCWALL")),
        ("IsExt", Some("IsExternal = true")),
        ("FireRat", Some("FireRating")),
        ("enum", Some("value (enumeration)")),
        ("EI60", None),
        ("enum", Some("xs:enumeration")),
        ("EI90", None),
    ];
    let mut text = STOP.to_string();
    for (typed, label) in steps {
        let fixture = text.replacen(STOP, &format!("{typed}$0"), 1);
        // The stops that are still to come are no part of the text that the server sees.
        let (seen, offset) = at_cursor(&fixture.replace(STOP, " "));
        text = match label {
            Some(label) => {
                let list = complete(&seen, offset, &[], true).unwrap();
                assert_eq!(list.items[0].label, label);
                accept(&fixture.replacen("$0", "", 1), list.span, &list.items[0])
            }
            None => fixture.replacen("$0", "", 1),
        };
    }
    expect![[r#"
        <?xml version="1.0" encoding="UTF-8"?>
        <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://standards.buildingsmart.org/IDS http://standards.buildingsmart.org/IDS/1.0/ids.xsd">
          <info>
            <title>Title</title>
          </info>
          <specifications>
            <specification name="Name" ifcVersion="IFC4">
              <applicability minOccurs="1" maxOccurs="unbounded">
                <entity>
                  <name>
                    <simpleValue>IFCWALL</simpleValue>
                  </name>
                </entity>
                <property dataType="IFCBOOLEAN">
                  <propertySet>
                    <simpleValue>Pset_WallCommon</simpleValue>
                  </propertySet>
                  <baseName>
                    <simpleValue>IsExternal</simpleValue>
                  </baseName>
                  <value>
                    <simpleValue>true</simpleValue>
                  </value>
                </property>
              </applicability>
              <requirements>
                <property dataType="IFCLABEL">
                  <propertySet>
                    <simpleValue>Pset_WallCommon</simpleValue>
                  </propertySet>
                  <baseName>
                    <simpleValue>FireRating</simpleValue>
                  </baseName>
                  <value>
                    <xs:restriction base="xs:string">
                      <xs:enumeration value="EI60"/>
                      <xs:enumeration value="EI90"/>
                    </xs:restriction>
                  </value>
                </property>
              </requirements>
            </specification>
          </specifications>
        </ids>
    "#]].assert_eq(&text);
    assert!(faults(&text).iter().all(|fault| fault.starts_with("missing-standard-case")), "{:?}", faults(&text));
}
