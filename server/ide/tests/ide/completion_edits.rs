//! What accepting an item writes.

use expect_test::{Expect, expect};
use ids_ide::complete;

use crate::support::*;

fn accepting(fixture: &str, label: &str, expected: Expect) {
    expected.assert_eq(&changes(fixture, &accept_label(fixture, label, &[], true)));
}

#[test]
fn a_missing_quote_is_added() {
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
        &wall_spec(&property(
            r#" cardinality="prohibited""#,
            "Pset_WallCommon",
            "Fi$0re",
            None,
        )),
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
    assert_eq!(
        plain,
        accept_label(fixture, "i:value (pattern)", &[], true).replace(STOP, "")
    );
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
    assert!(
        faults(&text)
            .iter()
            .all(|fault| fault.starts_with("missing-standard-case")),
        "{:?}",
        faults(&text)
    );
}
