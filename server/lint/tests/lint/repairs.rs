//! Tests the repair of files whose structure is not that of IDS, but whose meaning is plain.

use ids_lint::Selection;

use crate::support::*;

/// The faulty file has an error, and becomes the sound one.
#[track_caller]
fn assert_repair(faulty: &str, sound: &str) {
    assert!(
        codes(faulty)
            .split(' ')
            .any(|code| !code.is_empty() && !code.ends_with('?')),
        "{faulty}"
    );
    let repaired = fixed(faulty, Selection::SafeAndUnsafe);
    assert_eq!(without_layout(repaired.clone()), sound, "{faulty}");
    assert_eq!(
        (
            &*codes(&repaired),
            fixed(&repaired, Selection::SafeAndUnsafe)
        ),
        ("", repaired.clone())
    );
}

#[test]
fn the_frame() {
    let [first, second] =
        ["IFCROOF", "IFCRAMP"].map(|class| expand(&specification("IFC4", &entity(class), "")));
    let both = format!("{first}{second}");
    let (listed, sound) = (
        format!("<specifications>{both}</specifications>"),
        file(&both),
    );
    let titled = ROOT.replace('>', " title='Test'>");
    for faulty in [
        format!("{ROOT}{INFO}{both}</ids>"),
        format!("{ROOT}{both}{INFO}</ids>"),
        format!("{ROOT}{first}{INFO}{second}</ids>"),
        format!("{ROOT}{INFO}<specifications/>{both}</ids>"),
        format!("{ROOT}{INFO}<specifications>{first}</specifications>{second}</ids>"),
        format!("{ROOT}<title>Test</title>{both}</ids>"),
        format!("{ROOT}<info/><name>Test</name>{listed}</ids>"),
        format!("{ROOT}<info title='Test'/>{listed}</ids>"),
        format!("{titled}{both}</ids>"),
        format!("{titled}{listed}</ids>"),
        format!(
            "{ROOT}{INFO}{}</ids>",
            both.replace("specification", "Specification")
        ),
        sound.replace("<ids", "<IDS").replace("</ids", "</IDS"),
    ] {
        assert_repair(&faulty, &sound);
    }
    assert_repair(
        &format!("{ROOT}{both}</ids>"),
        &sound.replace(">Test<", "><"),
    );
    assert_repair(
        &format!("<!-- a --><?xml version='1.0'?>{sound}"),
        &format!("<?xml version='1.0'?><!-- a -->{sound}"),
    );
    assert_repair(
        &sound.replace(
            "<info>",
            "<info date='2025-03-31' description='A &amp; B' version='2'>",
        ),
        &sound.replace(
            "</info>",
            "<version>2</version><description>A &amp; B</description>\
             <date>2025-03-31</date></info>",
        ),
    );
}

#[test]
fn gathered_specifications_are_indented_and_their_values_are_not() {
    let inside = |step: &str| {
        format!(
            "{step}  <specification name='A' ifcVersion='IFC4'>\n\
             {step}    <applicability>{}</applicability>\n\
             {step}  </specification>\n",
            expand(&material("Oak\n veneer"))
        )
    };
    assert_eq!(
        fixed(
            &format!("{ROOT}\n  {INFO}\n{}</ids>", inside("")),
            Selection::Safe
        ),
        format!(
            "{ROOT}\n  {INFO}\n  <specifications>\n{}  </specifications>\n</ids>",
            inside("  ")
        )
    );
}

#[test]
fn a_specification() {
    let body = expand(&format!(
        "<applicability>{}</applicability><requirements><material/></requirements>",
        entity("IFCROOF")
    ));
    let with = |attributes: &str, children: &str| {
        file(&format!(
            "<specification{attributes}>{children}{body}</specification>"
        ))
    };
    const NAMED: &str = " name=\"A\" ifcVersion=\"IFC4\"";
    let sound = with(NAMED, "");
    assert_repair(
        &with("", "<name>A</name><ifcVersion>IFC4</ifcVersion>"),
        &sound,
    );
    assert_repair(&with(" name=\"A\" ifcVersion=\"IFC 4\"", ""), &sound);
    for name in ["description", "instructions", "identifier"] {
        let faulty = with(
            NAMED,
            &format!("<{name}>\n  \"B\" &amp; C<!-- why -->\n</{name}>"),
        );
        assert_repair(
            &faulty,
            &with(
                &format!("{NAMED} {name}=\"&quot;B&quot; &amp; C\""),
                "<!-- why -->",
            ),
        );
    }
    let optional = sound.replace(
        "<applicability",
        "<applicability minOccurs=\"0\" maxOccurs=\"unbounded\"",
    );
    for faulty in [
        with(&format!("{NAMED} necessity='optional'"), ""),
        with(NAMED, "<cardinality>optional</cardinality>"),
        sound.replace("<applicability", "<applicability cardinality='optional'"),
        optional.replace("unbounded", "*"),
    ] {
        assert_eq!(checkable(&faulty), [false], "{faulty}");
        assert_repair(&faulty, &optional);
    }
}

#[test]
fn facets() {
    let (note, oak) = (property("Acme.Note", "IFCLABEL", "A"), material("Oak"));
    let either = material("@string enumeration=Oak enumeration=Ash");
    for (faulty, sound) in [
        (
            "<property dataType=\"IFCLABEL\" propertySet='Acme' name='Note' value='A'/>",
            note.clone(),
        ),
        (
            "<property>{propertySet:Acme}{baseName:Note}{dataType:IfcLabel}{value:A}</property>",
            note.clone(),
        ),
        (
            "<property dataType=\"xs:string\">{propertySet:Acme}{propertyName:Note}\
             <value value='A'/></property>",
            note.clone(),
        ),
        (
            "<quantity dataType=\"IFCLABEL\">{quantitySet:Acme}{name:Note}{value:A}</quantity>",
            note,
        ),
        (
            "<classification system='NL' value='21'/>",
            "<classification>{value:21}{system:NL}</classification>".into(),
        ),
        (
            "<requirement id='1'><material/></requirement>",
            "<!-- not in IDS 1.0: id='1' --><material/>".into(),
        ),
        (
            "<property>{propertySet:A}{name:B}<measure>Length</measure></property>",
            property("A.B", "IFCLENGTHMEASURE", ""),
        ),
        ("<material value='Oak'/>", oak.clone()),
        ("<material>Oak</material>", oak.clone()),
        (
            "<material><simpleValue>Oak</simpleValue></material>",
            oak.clone(),
        ),
        (
            "<material><value><simpleValue value='Oak'/></value></material>",
            oak.clone(),
        ),
        (
            "<requirement><material>{value:Oak}</material></requirement>",
            oak.clone(),
        ),
        (
            "<material usage='prohibited'>{value:Oak}</material>",
            with_cardinality("prohibited", &oak),
        ),
        (
            "<material><cardinality>prohibited</cardinality>{value:Oak}</material>",
            with_cardinality("prohibited", &oak),
        ),
        (
            "<material cardinality=\"mandatory\">{value:Oak}</material>",
            with_cardinality("required", &oak),
        ),
        (
            "<material>{value:Oak}</material></requirements>\
             <requirements><attribute>Name</attribute>",
            oak + &attribute("Name", ""),
        ),
        (
            "<material><value><simpleValue>Oak</simpleValue>\
             <simpleValue>Ash</simpleValue></value></material>",
            either.clone(),
        ),
        (
            "<material><value><xs:enumeration>Oak</xs:enumeration>\
             <xs:enumeration>Ash</xs:enumeration></value></material>",
            either,
        ),
        (
            "<material><value><xs:restriction base=\"xs:string\" pattern='O.+'/>\
             </value></material>",
            material("@string pattern=O.+"),
        ),
        ("<material>{value:Gap <5}</material>", material("Gap &lt;5")),
    ] {
        assert_eq!(checkable(&of_walls(faulty)), [false], "{faulty}");
        assert_repair(&of_walls(faulty), &of_walls(&sound));
    }
    assert_repair(
        &file(&specification(
            "IFC4",
            "<entity name='IfcRoof'/><entity>IFCRAMP</entity>",
            "",
        )),
        &of_class(
            "IFC4",
            "@string enumeration=IFCROOF enumeration=IFCRAMP",
            "",
        ),
    );
}

#[test]
fn what_is_not_plain_is_left_to_the_author() {
    for facet in [
        "<or><material/></or>",
        "<requirement cardinality='prohibited'><material/></requirement>",
        "<classification>NL</classification>",
        "<material cardinality='required'><cardinality>prohibited</cardinality></material>",
    ] {
        let text = of_walls(facet);
        assert_eq!(
            (fixed(&text, Selection::SafeAndUnsafe), checkable(&text)),
            (text, vec![false])
        );
    }
}
