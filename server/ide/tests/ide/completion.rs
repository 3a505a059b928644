//! What is offered.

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
        &spec(
            concat!(
                "<entity><name><xs:restriction>",
                r#"<xs:enumeration value="IFCSLAB"/>"#,
                r#"<xs:enumeration value="slab$0"/>"#,
            ),
            "",
        ),
        expect![[r#"
            IFCSLABELEMENTEDCASE  IfcSlabElementedCase
            IFCSLABSTANDARDCASE  IfcSlabStandardCase
        "#]],
    );
    all(
        &wall_spec(&format!(
            r#"<partOf relation="IFCRELCONTAINEDINSPATIALSTRUCTURE">{}</partOf>"#,
            entity("$0")
        )),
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
        let count = |fixture: String| {
            offered(&fixture.replace("IFC4", version.name()), &[], usize::MAX)
                .lines()
                .count()
        };
        let concrete = version
            .schema()
            .classes()
            .iter()
            .filter(|class| !class.is_abstract);
        assert_eq!(count(spec(&entity("$0"), "")), concrete.count());
        assert_eq!(
            count(wall_spec(&property("", "$0", "", None))),
            version.property_sets().iter().count()
        );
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
    for (fixture, typed) in [
        (spec(&entity("wall$0"), ""), "wall"),
        (wall_spec("<prop$0"), "<prop"),
        (wall_spec("fire rat$0"), "fire rat"),
    ] {
        let (analysis, offset) = at_cursor(&fixture);
        let list = complete(&analysis, offset, &[], true).unwrap();
        assert_eq!(&analysis.document().text()[list.span.range()], typed);
        assert!(
            !list.items.is_empty() && list.items.iter().all(|item| item.filter.starts_with(typed))
        );
    }
}

#[test]
fn predefined_types_and_attributes() {
    all(
        &spec(
            &format!(
                "<entity>{}<predefinedType><simpleValue>$0",
                simple("name", "IFCSLAB")
            ),
            "",
        ),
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
    all(
        &wall_spec("<attribute><name><simpleValue>Connected$0"),
        expect![],
    );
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
        &wall_spec(&property(
            r#" dataType="$0""#,
            "Pset_WallCommon",
            "ThermalTransmittance",
            None,
        )),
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
    let own = PropertySet {
        name: "Acme".into(),
        classes: vec!["IfcWall".into()],
        properties: vec![zone],
        page: "",
    };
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
        &wall_spec(&format!(
            "<attribute>{}{}</attribute>",
            simple("name", "PredefinedType"),
            simple("value", "par$0")
        )),
        expect![[r#"
            PARAPET
            PARTITIONING
        "#]],
    );
    assert_eq!(
        offered(&wall_spec("<material><value><simpleValue>$0"), &[], 99)
            .lines()
            .count(),
        11
    );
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
        &wall_spec(&format!(
            "<property>{}<$0</property>",
            simple("propertySet", "A")
        )),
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
    all(
        &wall_spec("<material><value><simpleValue/>$0</value></material>"),
        expect![],
    );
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
}

#[test]
fn a_name_after_a_bracket_offers_its_facet() {
    assert!(offered(&wall_spec("<FireRat$0"), &[], 1).starts_with("FireRating"));
}

#[test]
fn an_annotation_goes_first_in_its_restriction() {
    let value = concat!(
        "<material><value><xs:restriction base=\"xs:string\">\n",
        "<xs:enumeration value=\"a\"/>\n",
        "anno$0\n",
        "</xs:restriction></value></material>",
    );
    assert!(
        faults(&accept_label(
            &wall_spec(value),
            "xs:annotation",
            &[],
            false
        ))
        .iter()
        .all(|fault| !fault.contains("order"))
    );
}
