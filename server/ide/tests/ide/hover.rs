use expect_test::{Expect, expect};
use ids_ide::{hover, inlay_hints};
use ids_syntax::{Edit, apply_edits};

use crate::support::*;

fn check_hover(fixture: &str, expected: Expect) {
    let (analysis, offset) = at_cursor(fixture);
    expected
        .assert_eq(&hover(&analysis, offset, &[]).map_or("nothing".into(), |found| found.markdown));
}

fn fire() -> String {
    let external = property(
        r#" dataType="IFCBOOLEAN""#,
        "Pset_WallCommon",
        "IsExternal",
        Some("true"),
    );
    let rating = property(
        r#" dataType="IFCLABEL" cardinality="required""#,
        "Pset_WallCommon",
        "FireRating",
        Some("EI60"),
    );
    spec(&(entity("IFCWALL") + &external), &rating)
}

fn on(word: &str) -> String {
    fire().replacen(word, &format!("{}$0{}", &word[..2], &word[2..]), 1)
}

#[test]
fn sentences() {
    check_hover(
        &on("specification "),
        expect![[r#"
        Every wall that is external must have Pset_WallCommon.FireRating, equal to EI60.

        ---

        One rule: the applicability selects elements, and each of them must meet the requirements."#]],
    );
    check_hover(
        &on("property "),
        expect![[r#"
        Selects every wall that is external.

        ---

        A property or quantity in a named set, on the element or its type."#]],
    );
    check_hover(
        &on("EI60"),
        expect!["Every wall that is external must have Pset_WallCommon.FireRating, equal to EI60."],
    );
    check_hover(
        &on("cardinality"),
        expect![[r#"
        Every wall that is external must have Pset_WallCommon.FireRating, equal to EI60.

        ---

        Whether this must be there (the default), is checked only when it is there, or must not be there."#]],
    );
    check_hover(
        &on("minOccurs"),
        expect![[r#"
        **Required**: the model fails if no wall is selected.

        ---

        1 if the model must have such an element (the default), 0 if it need not."#]],
    );
    check_hover(
        &on("baseName"),
        expect!["The property's name as the IFC file has it, not a translation."],
    );
    check_hover(
        &on("title"),
        expect!["The name of this set of requirements."],
    );
}

#[test]
fn facts() {
    check_hover(
        &on("IFCWALL"),
        expect![[r#"
        **IfcWall**, a class

        Inherits from: IfcBuildingElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot.

        Subclasses, which it does not match: IfcWallElementedCase, IfcWallStandardCase.

        Predefined types: MOVABLE, PARAPET, PARTITIONING, PLUMBINGWALL, SHEAR, SOLIDWALL, STANDARD, POLYGONAL, ELEMENTEDWALL, USERDEFINED, NOTDEFINED.

        Attributes: GlobalId, OwnerHistory, Name, Description, ObjectType, ObjectPlacement, Representation, Tag, PredefinedType.

        In IFC2X3, IFC4 and IFC4X3_ADD2. [Official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcwall.htm)"#]],
    );
    check_hover(
        &on("Pset_WallCommon"),
        expect![[r#"
        **Pset_WallCommon**, a property set for IfcWall

        11 properties: Reference, Status, AcousticRating, FireRating, Combustible, SurfaceSpreadOfFlame, ThermalTransmittance, IsExternal, LoadBearing, ExtendToStructure, Compartmentation.

        In IFC2X3, IFC4 and IFC4X3_ADD2. [Official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/pset/pset_wallcommon.htm)"#]],
    );
    check_hover(
        &on("FireRating"),
        expect![[r#"
        **FireRating**, a property in Pset_WallCommon

        Type: IFCLABEL. Text.

        In IFC2X3, IFC4 and IFC4X3_ADD2. [Official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/pset/pset_wallcommon.htm)"#]],
    );
    check_hover(
        &wall_spec(&property(r#" dataType="IFCAREA$0MEASURE""#, "A", "B", None)),
        expect![[r#"
        **IfcAreaMeasure**, a data type

        A number in m², whatever unit the model uses.

        In IFC2X3, IFC4 and IFC4X3_ADD2. [Official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcareameasure.htm)"#]],
    );
    check_hover(
        &spec(
            &entity("IFCDOOR"),
            &format!(
                "<attribute>{}</attribute>",
                simple("name", "Overall$0Width")
            ),
        ),
        expect![[r#"
            **OverallWidth**, an optional attribute of IfcDoor

            Type: IFCPOSITIVELENGTHMEASURE. A number in m, whatever unit the model uses.

            In IFC2X3, IFC4 and IFC4X3_ADD2. [Official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcdoor.htm)"#]],
    );
    check_hover(
        &spec(&entity("IFCBRI$0DGEPART"), ""),
        expect![[r#"
        **IfcBridgePart**, a class

        Inherits from: IfcFacilityPart, IfcSpatialStructureElement, IfcSpatialElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot.

        Predefined types: ABUTMENT, DECK, DECK_SEGMENT, FOUNDATION, PIER, PIER_SEGMENT, PYLON, SUBSTRUCTURE, SUPERSTRUCTURE, SURFACESTRUCTURE, USERDEFINED, NOTDEFINED.

        Attributes: GlobalId, OwnerHistory, Name, Description, ObjectType, ObjectPlacement, Representation, LongName, CompositionType, UsageType, PredefinedType.

        In IFC4X3_ADD2. [Official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcBridgePart.htm)"#]],
    );
}

#[test]
fn an_authors_text_stays_text() {
    check_hover(
        &wall_spec(&property("", "![a](http://b)", "&lt;i&gt;_x_$0", None)),
        expect![[r#"Every wall must have !\[a\](http://b).\<i\>\_x\_."#]],
    );
}

#[test]
fn hints_give_units_and_implied_cardinalities() {
    let range = r#"<value><xs:restriction base="xs:double"><xs:minInclusive value="0.9"/></xs:restriction></value>"#;
    let width = format!(
        "<attribute>{}{range}</attribute>",
        simple("name", "OverallWidth")
    );
    let angle = property(
        r#" dataType="IFCPLANEANGLEMEASURE" cardinality="optional""#,
        "A",
        "B",
        Some("1.5708"),
    );
    let text = spec(&entity("IFCDOOR"), &format!("{width}\n{angle}"))
        .replace(r#" minOccurs="1" maxOccurs="unbounded""#, "");
    let analysis = analyse(&text);
    let (origin, audited) = analysis.specifications().next().unwrap();
    let hints = inlay_hints(&analysis, &audited.specification, origin, &[]);
    let edits: Vec<_> = hints
        .iter()
        .map(|hint| Edit::insert(hint.offset, format!("«{}»", hint.label)))
        .collect();
    expect![[r#"
              <applicability«required»>
                <attribute«required»><name><simpleValue>OverallWidth</simpleValue></name><value><xs:restriction base="xs:double"><xs:minInclusive value="0.9"«m = 900 mm»/></xs:restriction></value></attribute>
        <property dataType="IFCPLANEANGLEMEASURE" cardinality="optional"><propertySet><simpleValue>A</simpleValue></propertySet><baseName><simpleValue>B</simpleValue></baseName><value><simpleValue>1.5708«rad = 90°»</simpleValue></value></property>"#]].assert_eq(
        &apply_edits(&text, &edits).lines().filter(|line| line.contains('«')).collect::<Vec<_>>().join("\n"),
    );
}
