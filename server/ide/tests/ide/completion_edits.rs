//! What accepting an item writes.

use expect_test::{Expect, expect, expect_file};
use ids_ide::complete;

use crate::support::*;

fn changes_by(fixture: &str, label: &str) -> String {
    changes(fixture, &accept_label(fixture, label, &[], true))
}

fn accepting(fixture: &str, label: &str, expected: Expect) {
    expected.assert_eq(&changes_by(fixture, label));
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
    expect_file!["snapshots/completed_property.txt"].assert_eq(&changes_by(
        &wall_spec(&property("", "", "FireRat$0", None)),
        "FireRating",
    ));
    expect_file!["snapshots/completed_prohibited_property.txt"].assert_eq(&changes_by(
        &wall_spec(&property(
            r#" cardinality="prohibited""#,
            "Pset_WallCommon",
            "Fi$0re",
            None,
        )),
        "FireRating",
    ));
}

#[test]
fn inserted_text_is_in_the_files_own_dialect() {
    let fixture = concat!(
        "<i:ids xmlns:i=\"http://standards.buildingsmart.org/IDS\">\r\n",
        "\t<i:specifications>\r\n",
        "\t\t<i:specification>\r\n",
        "\t\t\t<i:requirements>\r\n",
        "\t\t\t\t<i:material>\r\n",
        "$0\r\n",
        "\t\t\t\t</i:material>",
    );
    let plain = accept_label(fixture, "i:value (pattern)", &[], false);
    assert_eq!(
        plain,
        accept_label(fixture, "i:value (pattern)", &[], true).replace(STOP, "")
    );
    assert_eq!(plain.matches('\n').count(), plain.matches("\r\n").count());
    expect_file!["snapshots/completed_in_own_dialect.txt"]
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
    expect_file!["snapshots/completed_from_empty_file.txt"].assert_eq(&text);
    assert!(
        faults(&text)
            .iter()
            .all(|fault| fault.starts_with("missing-standard-case")),
        "{:?}",
        faults(&text)
    );
}
