//! The template of the IDS Converter.

use expect_test::expect;

use crate::support::{Imported, import, xlsx};

const LIST: &str = "SPECIFICATIONS\n\nspecification¦specification description¦\
    specification optionality\n";
const SELECTING: &str = "SPECIFICATIONS¦APPLICABILITY\n¦ENTITY\nspecification¦entity name¦\
    predefined type¦material name¦classification reference¦classification system\n";
const REQUIRING: &str = "SPECIFICATIONS¦REQUIREMENTS\n¦PROPERTY\nspecification¦property name¦\
    data type¦property set¦property value¦cardinality¦instructions¦URI¦attribute name¦\
    attribute value¦part of entity¦relation¦predefined type¦property name(bSDD)¦\
    property set(bSDD)\n";
const INFORMATION: &str = "IDS INFORMATION\nTitle¦Depot\nIDS Version¦#2\n\
    Author (email)¦bim@example.org\nDate¦2025-03-01 08:00:00\nIFC Version¦IFC4X3";

fn imported(list: &str, applicability: &str, requirements: &str) -> Imported {
    import(&xlsx(&[
        ("IDS_INFORMATION", INFORMATION),
        ("SPECIFICATIONS", &format!("{LIST}{list}")),
        ("APPLICABILITY", &format!("{SELECTING}{applicability}")),
        ("REQUIREMENTS", &format!("{REQUIRING}{requirements}")),
    ]))
}

#[test]
fn three_tables_are_joined_by_name() {
    let imported = imported(
        "Gates¦For lorries¦Optional\nRoofs\nNo lead¦¦prohibited",
        "Roofs¦IfcSlab | IfcRoof\nGates¦IfcDoor¦gate\nNo lead¦¦¦/Lead|Pb/\ngates ¦¦¦¦¦Uniclass",
        "Gates¦Drive¦IfcLabel¦/Ours_.*/¦chain|belt¦optional¦Ask¦urn:drive¦Tag¦/[0-9]{2,3}/

        Roofs¦¦¦¦¦¦¦¦¦¦IfcBuilding¦IfcRelAggregates
        Roofs¦¦¦¦¦¦¦¦¦¦¦¦¦Green [a remark]¦Ours [another]",
    );
    expect![[r#"
        Gates (optional, IFC4X3_ADD2)
          if entity IFCDOOR GATE
          if classification Uniclass
          optional attribute Tag = [/[0-9]{2,3}/]
          optional property [/Ours_.*/] Drive IFCLABEL = [chain; belt]
        Roofs (required, IFC4X3_ADD2)
          if entity [IFCSLAB; IFCROOF]
          required partOf IFCBUILDING IFCRELAGGREGATES
          required property Ours Green
        No lead (prohibited, IFC4X3_ADD2)
          if material = [/Lead|Pb/]
    "#]]
    .assert_eq(&imported.summary());
    for (text, cell) in [
        ("Depot<", "IDS_INFORMATION!B2"),
        ("2</version>", "IDS_INFORMATION!B3"),
        ("bim@example.org<", "IDS_INFORMATION!B4"),
        ("2025-03-01<", "IDS_INFORMATION!B5"),
        ("For lorries", "SPECIFICATIONS!B4"),
        ("IFCDOOR", "APPLICABILITY!B5"),
        ("belt", "REQUIREMENTS!E4"),
        ("Ask", "REQUIREMENTS!G4"),
        ("urn:drive", "REQUIREMENTS!H4"),
    ] {
        assert_eq!(imported.cell_of(text), cell, "{text}");
    }
}

#[test]
fn values() {
    for (data_type, typed, read) in [
        (
            "IfcInteger",
            "/minInclusive=1, maxExclusive=5/",
            "[minInclusive 1; maxExclusive 5]",
        ),
        (
            "IfcReal",
            "/minExclusive=0,5,maxInclusive = 1.5/",
            "[minExclusive 0.5; maxInclusive 1.5]",
        ),
        (
            "IfcLabel",
            "/minLength=2, maxLength=4/",
            "[minLength 2; maxLength 4]",
        ),
        ("IfcLabel", "/length=3/", "[length 3]"),
        ("IfcLabel", "/a=b|c/", "[/a=b|c/]"),
        ("IfcLabel", "a, b", "a, b"),
        ("IfcLabel", "/", "/"),
        ("IfcReal", "0,25", "0.25"),
        ("IfcReal", "#0.25", "0.25"),
        ("IfcBoolean", "#TRUE", "true"),
        ("", "False", "false"),
    ] {
        let imported = imported("S", "S¦IfcWall", &format!("S¦P¦{data_type}¦Set¦{typed}"));
        let summary = imported.summary();
        assert!(summary.ends_with(&format!(" = {read}\n")), "{summary}");
    }
}

#[test]
fn no_row_is_dropped_in_silence() {
    let imported = imported(
        "S\nS\n¦No name\nT¦¦seldom",
        "S¦IfcDoor\nU¦IfcWall\nT¦¦GATE\nT¦¦¦¦21",
        "¦P¦¦Set\nS¦P\nS¦P¦¦Set¦/minLength=1, most=2/\nS¦¦¦¦¦required\nS¦¦¦¦¦¦¦¦¦x
        S¦¦¦¦¦¦¦¦¦¦¦IfcRelNests\nS¦¦¦¦¦¦¦¦¦¦¦¦GATE",
    );
    expect![[r#"
        SPECIFICATIONS!A5 Unreadable: an earlier specification is named "S" too; give each a n
        SPECIFICATIONS!A6 Unreadable: this row does not name its specification
        SPECIFICATIONS!C7 Unreadable: "seldom" does not say whether this is required; write re
        APPLICABILITY!A5 Unreadable: the sheet SPECIFICATIONS has no specification "U"
        APPLICABILITY!C6 Unreadable: this predefined type needs a class beside it
        APPLICABILITY!E7 Unreadable: this code needs a classification system beside it
        REQUIREMENTS!A4 Unreadable: this row does not name its specification
        REQUIREMENTS!B5 Unreadable: this property needs a property set beside it
        REQUIREMENTS!E6 Unreadable: "most=2" is no limit; write one such as minInclusive=1 or
        REQUIREMENTS!A7 Unused: this row is not used, as it names no class, property or the li
        REQUIREMENTS!J8 Unreadable: this value needs the name of an attribute beside it
        REQUIREMENTS!L9 Unreadable: this needs the class of the whole beside it, such as IfcBu
        REQUIREMENTS!M10 Ambiguous: this predefined type has no class beside it, so "IFCDOOR"
    "#]]
    .assert_eq(&imported.note_starts());
}

#[test]
fn older_templates_name_no_version_and_have_an_optionality() {
    let mut sheets = vec![
        ("Specifications", "specification\nS"),
        ("Applicability", "specification¦entity name\nS¦IFCWALL"),
        (
            "Requirements",
            "specification¦material name¦optionality\nS¦Lead¦PROHIBITED",
        ),
    ];
    expect![[r#"
        S (required, IFC4)
          if entity IFCWALL
          prohibited material = Lead
        Specifications!A1 Assumed: this template names no IFC version, so IFC4 is taken; to ch
    "#]]
    .assert_eq(&import(&xlsx(&sheets)).summary());
    sheets.pop();
    assert!(!import(&xlsx(&sheets)).import.is_whole());
}
