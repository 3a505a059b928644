//! Tests the upgrade of files in the syntax of a draft to IDS 1.0.

use ids_lint::Selection;

use crate::support::*;

/// An old file has one diagnostic, can be checked as it is, and becomes the new one.
#[track_caller]
fn assert_upgrade(old: &str, new: &str) {
    assert_eq!(codes(old), "draft-syntax", "{old}");
    assert!(!checkable(old).contains(&false), "{old}");
    assert_eq!(fixed(old, Selection::Upgrade), new);
    assert_eq!(codes(new), "", "{new}");
}

#[test]
fn facets() {
    const SET: &str = "{propertySet:Acme}";
    let whole = entity("IFCSPACE");
    for (old, new) in [
        (
            "<material minOccurs=\"1\" maxOccurs=\"1\"/>",
            "<material cardinality=\"required\"/>",
        ),
        (
            "<material minOccurs=\"0\" maxOccurs=\"0\"/>",
            "<material cardinality=\"prohibited\"/>",
        ),
        (
            "<material minOccurs=\"0\">{value:Oak}</material>",
            "<material cardinality=\"optional\">{value:Oak}</material>",
        ),
        (
            "<material use=\"Prohibited\"/>",
            "<material cardinality=\"prohibited\"/>",
        ),
        (
            &format!("<property>{SET}{{name:A}}</property>"),
            &property("Acme.A", "", ""),
        ),
        (
            &format!("<property measure=\"\">{SET}{{name:A}}</property>"),
            &property("Acme.A", "", ""),
        ),
        (
            &format!("<property measure=\"Length\">{SET}{{name:A}}</property>"),
            &property("Acme.A", "IFCLENGTHMEASURE", ""),
        ),
        (
            &format!(
                "<property datatype=\"IfcBoolean\">{SET}{{baseName:A}}{{value:TRUE}}</property>"
            ),
            &property("Acme.A", "IFCBOOLEAN", "true"),
        ),
        (
            "<classification>{system:NL}{value:21}{url:https://example.org/21}</classification>",
            "<classification uri=\"https://example.org/21\">{value:21}{system:NL}</classification>",
        ),
        (
            "<partOf><entity><simpleValue>IfcSpace</simpleValue></entity></partOf>",
            &format!("<partOf>{whole}</partOf>"),
        ),
        (
            &format!("<partOf relation=\"IfcRelAggregates\">{whole}</partOf>"),
            &format!("<partOf relation=\"IFCRELAGGREGATES\">{whole}</partOf>"),
        ),
    ] {
        assert_upgrade(&of_walls(old), &of_walls(new));
    }
}

#[test]
fn facets_that_gain_elements() {
    for (old, new) in [
        (
            "<partOf entity=\"IfcSpace\"/>",
            format!("<partOf>{}</partOf>", entity("IFCSPACE")),
        ),
        (
            "<classification minOccurs=\"1\"/>",
            "<classification cardinality=\"required\">{system:@string pattern=.*}</classification>"
                .into(),
        ),
    ] {
        assert_eq!(codes(&of_walls(old)), "draft-syntax");
        assert_eq!(
            without_layout(fixed(&of_walls(old), Selection::Upgrade)),
            of_walls(&new)
        );
    }
}

#[test]
fn the_frame_and_the_specification() {
    let new = of_walls(&material("@string pattern=Oak.+"));
    let namespace = "http://standards.buildingsmart.org/IDS";
    assert_upgrade(
        &new.replace("IFC4X3_ADD2", "IFC4X3")
            .replace(" base=\"xs:string\"", ""),
        &new,
    );
    assert_upgrade(
        &new.replace(namespace, "http://www.buildingsmart-tech.org/ids")
            .replace("IFCWALL", "IfcWall"),
        &new,
    );

    let with_root = |attributes: &str| {
        new.replace(
            ROOT,
            &format!("<ids xmlns:xs=\"http://www.w3.org/2001/XMLSchema\"{attributes}>"),
        )
    };
    let location =
        |version| format!("schemaLocation=\"{namespace} {namespace}/{version}/ids.xsd\"");
    let declarations =
        format!("xmlns=\"{namespace}\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"");
    assert_upgrade(
        &with_root(""),
        &with_root(&format!(" xmlns=\"{namespace}\"")),
    );
    assert_upgrade(
        &with_root(&format!(" {}", location("0.9.6"))),
        &with_root(&format!(" xsi:{} {declarations}", location("1.0"))),
    );

    let optional = " minOccurs=\"0\" maxOccurs=\"unbounded\"";
    let on = |tag: &str, occurs: &str| new.replace(tag, &format!("{tag}{occurs}"));
    assert_upgrade(
        &on("name=\"Test\"", optional),
        &on("<applicability", optional),
    );
}

#[test]
fn what_has_no_modern_form_is_kept_as_a_comment() {
    let new = of_walls("");
    for (old, kept) in [
        (
            new.replace("name=", "minOccurs=\"2\" maxOccurs=\"5\" name="),
            "minOccurs=\"2\" maxOccurs=\"5\"",
        ),
        (
            of_walls("<property dataType='' measure='Real'>{propertySet:A}{baseName:B}</property>"),
            "measure='Real'",
        ),
        (
            of_walls("<classification>{system:NL}<url><!--a--><!--b--></url></classification>"),
            "<url><!- -a- -><!- -b- -></url>",
        ),
        (
            new.replace("<entity", "<entity use=\"required\" instructions=\"a--b\""),
            "instructions=\"a- -b\"",
        ),
        (
            expand(&new.replace(
                "</entity>",
                "</entity><classification>{system:NL}{url:here}</classification>",
            )),
            "<url><simpleValue>here</simpleValue></url>",
        ),
    ] {
        let upgraded = fixed(&old, Selection::Upgrade);
        assert!(
            upgraded.contains(&format!("<!-- not in IDS 1.0: {kept} -->")),
            "{upgraded}"
        );
        let left = analyse(&upgraded).diagnostics(&Default::default());
        assert_eq!(
            left.iter()
                .map(|diagnostic| diagnostic.code())
                .collect::<Vec<_>>(),
            ["set-aside"]
        );
    }
}

#[test]
fn an_optional_whole_is_set_aside_only_on_request() {
    let old = of_walls(&format!(
        "<partOf minOccurs=\"0\">{}</partOf>",
        entity("IFCSPACE")
    ));
    assert_eq!(
        (fixed(&old, Selection::Upgrade), checkable(&old)),
        (old.clone(), vec![false])
    );
    assert!(
        fixed(&old, Selection::SafeAndUnsafe).contains("<!-- not in IDS 1.0: <partOf minOccurs")
    );
}

#[test]
fn a_long_old_file_has_one_diagnostic() {
    let old = specification(
        "IFC4X3",
        &entity("IfcWall"),
        "<property minOccurs='0'>{propertySet:Acme}{name:A}</property>",
    );
    let text = file(&old.repeat(100));
    assert_eq!(codes(&text), "draft-syntax");
    // The drafts allowed this, so it shows only now.
    assert_eq!(
        codes(&fixed(&text, Selection::Upgrade)),
        ["optional-without-datatype"; 100].join(" ")
    );
}

#[test]
fn an_old_version_name_alone_hides_no_error() {
    assert_codes([(
        of_class("IFC4X3", "IFCWALL", "<material cardinality='optional'/>"),
        "draft-syntax optional-without-value",
    )]);
}

#[test]
fn the_first_drafts_elements() {
    let old = of_walls(
        "<property use='required'>{propertyset:Acme}{name:A}\
             <instructions>Ask</instructions></property>",
    )
    .replace("</info>", "<ifcversion>4</ifcversion></info>");
    assert_eq!(codes(&old), "draft-syntax");
    let upgraded = fixed(&old, Selection::Upgrade);
    assert_eq!(
        (
            &*codes(&upgraded),
            upgraded.matches("not in IDS 1.0").count()
        ),
        ("", 1)
    );
    assert!(upgraded.contains("instructions=\"Ask\""));
    assert!(upgraded.contains(&expand("{propertySet:Acme}{baseName:A}")));
}
