//! Tests what each kind of fix writes, and that it is only as safe as it claims.

use ids_lint::{Levels, Safety, Selection};

use crate::support::*;

#[test]
fn safe_fixes() {
    let typed = |data_type, value| property("Acme.Amount", data_type, value);
    for (before, after) in [
        (typed("IfcBoolean", "TRUE"), typed("IFCBOOLEAN", "true")),
        (typed("IFCINTEGER", "42.0"), typed("IFCINTEGER", "42")),
        (typed("IFCREAL", "1,5"), typed("IFCREAL", "1.5")),
        (
            typed("IFCLENGTHMEASURE", "2400 mm"),
            typed("IFCLENGTHMEASURE", "2.4"),
        ),
        (
            typed("IFCREAL", "@string minInclusive=1"),
            typed("IFCREAL", "@double minInclusive=1"),
        ),
        (
            material(r"@string pattern=(?:a\/b)+?\$"),
            material("@string pattern=(a/b)+[$]"),
        ),
        (
            "<material><value> O<!-- a -->ak </value></material>".into(),
            "<material><value> <simpleValue>O<!-- a -->ak</simpleValue> </value></material>".into(),
        ),
        (material("R & D"), material("R &amp; D")),
    ] {
        assert_eq!(fixed(&of_walls(&before), Selection::Safe), of_walls(&after));
        assert_eq!(
            fixed(&of_walls(&before), Selection::SafeAndUnsafe),
            of_walls(&after)
        );
    }
}

#[test]
fn fixes_that_can_change_a_verdict_are_unsafe() {
    let common = |name: &str, data_type, value| {
        of_walls(&property(
            &format!("Pset_WallCommon.{name}"),
            data_type,
            value,
        ))
    };
    let selecting = |entity: &str| file(&specification("IFC4", entity, ""));
    for (before, after) in [
        (common("Loadbearing", "", ""), common("LoadBearing", "", "")),
        // With no dataType, TRUE matches a label that reads so.
        (
            common("IsExternal", "", "TRUE"),
            common("IsExternal", "IFCBOOLEAN", "true"),
        ),
        (
            of_walls(&material("@string pattern=^Oak*$")),
            of_walls(&material("@string pattern=Oak.*")),
        ),
        (
            of_walls(&property(
                "Acme.Amount",
                "",
                "@string minInclusive=1 enumeration=Oak",
            )),
            of_walls(&property(
                "Acme.Amount",
                "",
                "@double minInclusive=1 enumeration=Oak",
            )),
        ),
        (of_walls(&material(" Oak")), of_walls(&material("Oak"))),
        (
            selecting(&entity("IFCROOF.FLAT_ROOF")),
            selecting("<entity>{name:IFCROOF}{predefinedType:FLAT_ROOF}</entity>"),
        ),
    ] {
        assert_eq!(fixed(&before, Selection::Safe), before);
        assert_eq!(
            without_layout(fixed(&before, Selection::SafeAndUnsafe)),
            after
        );
    }
}

#[test]
fn choices_are_offered_and_never_taken() {
    for (requirements, titles) in [
        (
            with_cardinality("optional", &material("")),
            &["Make it required", "Add a value", "Remove the facet"][..],
        ),
        (
            property("Acme.Amount", "IFCREAL", "1,500"),
            &["Change to 1.500", "Change to 1500"],
        ),
        (material("Oak").repeat(2), &["Remove the repeat"]),
        (entity("IFCROOF"), &["Remove the facet"]),
        // The fix would lose the comment.
        (
            material("C30, <!-- from the survey -->C35"),
            &["Make it an enumeration"],
        ),
    ] {
        let text = of_walls(&requirements);
        let analysis = analyse(&text);
        let fixes = analysis.fixes(&analysis.diagnostics(&Levels::default())[0]);
        assert_eq!(
            fixes.iter().map(|fix| &fix.title).collect::<Vec<_>>(),
            titles
        );
        assert!(fixes.iter().all(|fix| fix.safety == Safety::Choice));
        assert_eq!(fixed(&text, Selection::SafeAndUnsafe), text);
    }
}

#[test]
fn new_text_takes_the_prefixes_indentation_and_line_ends_of_the_file() {
    let text = |declaration: &str, value: &str| {
        format!(
            "<i:ids xmlns:i='http://standards.buildingsmart.org/IDS'{declaration}>
    <i:info><i:title>Test</i:title></i:info>
    <i:specifications>
        <i:specification name='Test' ifcVersion='IFC4'>
            <i:applicability>
                <i:material>
                    <i:value>
                        <!-- grades -->
                        {value}
                    </i:value>
                </i:material>
            </i:applicability>
        </i:specification>
    </i:specifications>
</i:ids>"
        )
        .replace("    ", "\t")
        .replace('\n', "\r\n")
    };
    let list = r#"<xs:restriction base="xs:string">
                            <xs:enumeration value="C30"/>
                            <xs:enumeration value="C35"/>
                        </xs:restriction>"#;
    let (before, declaration) = (
        "<i:simpleValue>C30, C35</i:simpleValue>",
        r#" xmlns:xs="http://www.w3.org/2001/XMLSchema""#,
    );
    assert_eq!(
        fixed(&text("", before), Selection::SafeAndUnsafe),
        text(declaration, list)
    );
    let own = declaration.replace("xs=", "xsd=");
    assert_eq!(
        fixed(&text(&own, before), Selection::SafeAndUnsafe),
        text(&own, &list.replace("xs:", "xsd:"))
    );
}

#[test]
fn an_element_moves_with_its_comment() {
    let (first, second) = (
        format!("<!-- a -->{}", entity("IFCROOF")),
        "<!-- b --><material/>",
    );
    let selecting = |facets: String| file(&specification("IFC4", &facets, ""));
    assert_eq!(
        fixed(&selecting(format!("{second} {first}")), Selection::Safe),
        selecting(format!("{first} {second}"))
    );
}

#[test]
fn a_number_that_could_mean_two_things_is_left_to_the_author() {
    let rows = [
        ("Acme.Size", "IFCLENGTHMEASURE", "0,7; 0,8"),
        ("Acme.Size", "IFCLENGTHMEASURE", "0,7, 0,8"),
        ("Acme.Size", "IFCLENGTHMEASURE", "1.200 mm"),
        ("Acme.DeltaT", "IFCTHERMODYNAMICTEMPERATUREMEASURE", "5 °C"),
    ];
    for (name, data_type, value) in rows {
        let text = of_walls(&property(name, data_type, value));
        assert_eq!(
            (fixed(&text, Selection::SafeAndUnsafe), checkable(&text)),
            (text, vec![false])
        );
    }
}

#[test]
fn a_door_90_wide_is_in_centimetres() {
    let door = |width| of_class("IFC4X3_ADD2", "IFCDOOR", &attribute("OverallWidth", width));
    assert_eq!(
        ["90", "900"].map(|width| fixed(&door(width), Selection::SafeAndUnsafe)),
        [door("0.9"), door("0.9")]
    );
}

#[test]
fn a_comment_inside_a_rewritten_value_stays() {
    let text = of_walls(&material("O<!-- from the survey -->ak "));
    assert_eq!(
        fixed(&text, Selection::SafeAndUnsafe),
        of_walls(&material("Oak<!-- from the survey -->"))
    );
}
