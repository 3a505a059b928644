//! Causes, near misses and notes.

use ids_check::NoteKind;
use ids_syntax::apply_edits;

use crate::semantics::{CONTAINED, IN_ASSEMBLY, IN_SPACE, part_of};
use crate::*;

fn named(name: &str) -> String {
    single("IFCLABEL('a')").replace("'Prop'", &format!("'{name}'"))
}

fn length(millimetres: &str) -> String {
    single(&format!("IFCLENGTHMEASURE({millimetres})")) + &crate::millimetres()
}

const RATING: &str = "<property><propertySet=Set><baseName=FireRating></property>";
const TYPE_NAMED: &str =
    "#1=IFCWALL(@);#2=IFCRELDEFINESBYTYPE(@,(#1),#3);#3=IFCWALLTYPE('id',$,'W1');";

/// Each row gives the reason. Where a remedy is offered, the specification passes with it.
#[test]
fn each_kind_of_near_miss_is_named() {
    let rows = [
        (
            property("", "<value~minInclusive:0.9>"),
            length("1.00999999999985"),
            "has Prop 0.00101 m (1.01 mm) \
             (near miss: the number matches in mm, but IDS values are in m)",
            false,
        ),
        (
            property("", "<value~minInclusive:0.85>"),
            length("849.999999999985"),
            "has Prop 0.849999999999985 m (849.999999999985 mm) \
             (near miss: it misses only by rounding, and a limit has no tolerance)",
            false,
        ),
        (
            RATING.into(),
            named("Fire Rating"),
            r#"has no Set.FireRating (near miss: it has "Fire Rating" in Set)"#,
            true,
        ),
        (
            RATING.into(),
            named("FireRatting"),
            "has no Set.FireRating (near miss: it has FireRatting in Set)",
            true,
        ),
        (
            RATING.into(),
            named("FireRating").replace("'Set'", "'Other'"),
            "has no Set.FireRating (near miss: it has FireRating in Other)",
            true,
        ),
        (
            property("dataType='IFCLABEL'", "<value=true>"),
            single("IFCBOOLEAN(.T.)"),
            "has Prop true as IFCBOOLEAN (near miss: only the data type differs from IFCLABEL)",
            true,
        ),
        (
            property("", "<value~enumeration:EI30~enumeration:EI60>"),
            single("IFCLABEL('ei 60')"),
            r#"has Prop "ei 60" (near miss: a space too many, and upper and lower case differ)"#,
            true,
        ),
        (
            property("", "<value~pattern:EI[0-9]+>"),
            single("IFCLABEL('EI 60')"),
            r#"has Prop "EI 60" (near miss: a space too many)"#,
            false,
        ),
        (
            property("", "<value=2400>"),
            length("2400."),
            "has Prop 2.4 m (2400 mm) \
             (near miss: the number matches in mm, but IDS values are in m)",
            true,
        ),
        (
            property("", "<value~minInclusive:850>"),
            length("900."),
            "has Prop 0.9 m (900 mm) \
             (near miss: the number matches in mm, but IDS values are in m)",
            true,
        ),
        (
            property("", "<value=2.4>"),
            single("IFCLENGTHMEASURE(2400.)"),
            "has Prop 2400 m (near miss: the number would match if the model meant mm by it)",
            false,
        ),
        (
            "<material><value=Concrete></material>".into(),
            made_of("IFCMATERIAL('Concrette')"),
            r#"has the material "Concrette" (near miss: another spelling of Concrete)"#,
            true,
        ),
        (
            UNICLASS.into(),
            classified("Uniclass", "EF_25"),
            "is classified as \"EF_25\" in \"Uniclass\" \
             (near miss: the system seems to be \"Uniclass 2015\" under another name)",
            true,
        ),
        (
            "<attribute><name=Name></attribute>".into(),
            TYPE_NAMED.into(),
            "has no Name \
             (near miss: only the type has this Name, and attributes are not inherited)",
            false,
        ),
        (
            part_of(CONTAINED, "IFCBUILDINGSTOREY"),
            IN_SPACE.into(),
            "is contained in an IFCSPACE \
             (near miss: it is contained in an IFCSPACE that is aggregated into an \
             IFCBUILDINGSTOREY)",
            true,
        ),
        (
            part_of(CONTAINED, "IFCBUILDINGSTOREY"),
            IN_ASSEMBLY.into(),
            "is not contained in anything \
             (near miss: it is aggregated into an IFCELEMENTASSEMBLY that is contained in an \
             IFCBUILDINGSTOREY)",
            true,
        ),
        (
            part_of("IFCRELAGGREGATES", "IFCSPACE"),
            IN_SPACE.into(),
            "is not aggregated into anything (near miss: it is contained in an IFCSPACE)",
            true,
        ),
        (
            WALLS.into(),
            "#1=IFCWALLSTANDARDCASE(@);".into(),
            "is IFCWALLSTANDARDCASE (near miss: a subclass of IFCWALL, which IDS never matches)",
            true,
        ),
        (
            property("", "<value=EI60>"),
            single("IFCLABEL('\u{415}I60')"),
            "has Prop \"\u{415}I60\" (near miss: the first letter is Cyrillic (U+0415))",
            false,
        ),
        (
            property("", "<value=EI60>"),
            single("IFCLABEL('EI\u{A0}60')"),
            "has Prop \"EI\u{A0}60\" \
             (near miss: a space too many, and the third character is a no-break space \
             (U+00A0))",
            true,
        ),
        (
            property("", "<value~pattern:A-[0-9]>"),
            single("IFCLABEL('A\u{2013}1')"),
            "has Prop \"A\u{2013}1\" (near miss: the second character is an en dash (U+2013))",
            false,
        ),
        (
            "<material><value~pattern:Concrete|Steel></material>".into(),
            made_of("IFCMATERIAL('Cast Concrete C30')"),
            "has the material \"Cast Concrete C30\" \
             (near miss: a pattern must cover the whole value, as \".*(Concrete|Steel).*\" \
             would)",
            true,
        ),
        (
            UNICLASS.into(),
            classified("Default", "EF_25"),
            "is classified as \"EF_25\" in \"Default\" \
             (near miss: the code is right, but stands in another system)",
            true,
        ),
        (
            property("", ""),
            made_of(
                "IFCMATERIALLIST((#4));\
                 #4=IFCMATERIAL('Oak');\
                 #5=IFCMATERIALPROPERTIES('Set',$,(#6),#4)",
            ) + "#6=IFCPROPERTYSINGLEVALUE('Prop',$,IFCBOOLEAN(.T.),$);",
            "has no Set.Prop \
             (near miss: the material \"Oak\" has it, but an element does not inherit from its \
             material)",
            false,
        ),
        (
            property("", ""),
            single("IFCLOGICAL(.U.)"),
            "has Prop UNKNOWN, which counts as no value",
            false,
        ),
    ];
    for (facet, model, reason, has_remedy) in rows {
        let text = specification("", &class_of_first(&model), &facet);
        let failures = check(&text, &model).requirements.remove(0);
        assert_eq!(
            (
                failures.causes[0].reason().as_str(),
                !failures.remedies().is_empty()
            ),
            (reason, has_remedy)
        );
        assert!(
            failures.remedies().iter().all(|remedy| check(
                &apply_edits(&text, &remedy.edits),
                &model
            )
            .passes),
            "{reason}"
        );
    }
}

#[test]
fn no_near_miss_is_claimed_for_what_is_plainly_other() {
    let rows = [
        (RATING.into(), named("AcousticRating")),
        (RATING.into(), named("FireRating2")),
        (RATING.replace("FireRating", "OffsetX"), named("OffsetY")),
        (
            property("dataType='IFCLABEL'", "<value=EI60>"),
            single("IFCTEXT('EI30')"),
        ),
        (property("", "<value=EI60>"), single("IFCLABEL('EI90')")),
        (property("", "<value=5>"), single("IFCLABEL('-5')")),
        (property("", "<value=2.5>"), length("2400.")),
        (property("", "<value~minInclusive:0.85>"), length("800.")),
        (
            property("", "<value~minInclusive:0.3~maxInclusive:60>"),
            length("50."),
        ),
        (
            "<material><value=C30></material>".into(),
            made_of("IFCMATERIAL('C35')"),
        ),
        (
            property("", "<value=100000>"),
            single("IFCREAL(100000.1000011)"),
        ),
        (
            property("", "<value~pattern:Level 1>"),
            single("IFCLABEL('Level 10')"),
        ),
        (property("", "<value=EI20>"), single("IFCLABEL('E120')")),
        (UNICLASS.into(), classified("Uniclass", "EF_30")),
        (
            "<attribute><name=Name><value=W2></attribute>".into(),
            TYPE_NAMED.into(),
        ),
        (part_of(CONTAINED, "IFCSITE"), IN_SPACE.into()),
    ];
    for (facet, model) in rows {
        let outcome = check(&specification("", WALLS, &facet), &model);
        assert_eq!(
            outcome.requirements[0].causes[0].near_miss, None,
            "{facet}\n{model}"
        );
    }
}

#[test]
fn a_set_pattern_is_explained_for_its_cardinality() {
    let model = single("IFCLABEL('a')")
        + "#5=IFCRELDEFINESBYPROPERTIES(@,(#1),#6);#6=IFCPROPERTYSET('id',$,'X',$,());";
    let text = specification(
        "",
        WALLS,
        "<property><propertySet~pattern:.*><baseName=Prop></property>",
    );
    let failures = check(&text, &model).requirements.remove(0);
    assert_eq!(
        failures.near_miss_lines(),
        ["near miss: 1: IDS asks for it in every set that matches, not only in Set"]
    );
    assert!(check(&apply_edits(&text, &failures.remedies()[0].edits), &model).passes);
    let prohibited = check(
        &text.replace("<property>", "<property cardinality='prohibited'>"),
        &model,
    );
    assert_eq!(
        prohibited.requirements[0].causes[0].reason(),
        r#"has Set.Prop "a""#
    );
}

#[test]
fn a_unit_is_not_blamed_when_other_elements_pass() {
    let model = walls(&["IFCLENGTHMEASURE(10.)", "IFCLENGTHMEASURE(3000.)"]).replace("#0", "#10")
        + &millimetres();
    let outcome = check(
        &specification("", WALLS, &property("", "<value~minInclusive:2>")),
        &model,
    );
    assert_eq!(
        (
            outcome.failed,
            outcome.requirements[0].near_miss_lines().len()
        ),
        (1, 0)
    );
}

#[test]
fn failures_are_grouped_by_cause_and_never_flood() {
    let facet = specification("", WALLS, &property("dataType='IFCLABEL'", "<value=A>"));
    let model = walls(&[
        "IFCLABEL('A')",
        "IFCLABEL('B')",
        "IFCTEXT('C')",
        "IFCLABEL('B')",
        "IFCLABEL('B')",
    ]) + "#8=IFCWALL(@);#9=IFCWALL(@);";
    let lines = check(&facet, &model).requirements[0].cause_lines();
    assert_eq!(
        lines,
        [
            r#"3 have Prop "B""#,
            "2 have no Set.Prop",
            r#"1 has Prop "C" as IFCTEXT"#
        ]
    );

    let values: Vec<_> = (0..40)
        .map(|number| format!("IFCLABEL('{number}')"))
        .collect();
    let lines = check(
        &facet,
        &walls(&values.iter().map(String::as_str).collect::<Vec<_>>()),
    )
    .requirements[0]
        .cause_lines();
    assert_eq!(
        (lines.len(), lines[4].as_str()),
        (5, "36 have 36 other values")
    );
}

#[test]
fn a_cause_and_its_near_miss_share_one_line() {
    let facet = specification(
        "",
        WALLS,
        &property("", "<value~enumeration:EI60~enumeration:EI90>"),
    );
    let model = walls(&[
        "IFCLABEL('EI 60')",
        "IFCLABEL('EI 90')",
        "IFCLABEL('EI 90')",
        "IFCLABEL('F0')",
    ]) + &named("prop");
    let expected = [
        r#"3 have "EI 90" or "EI 60" (near miss: a space too many)"#,
        "1 has no such property (near miss: it has prop in Set)",
        r#"1 has "F0""#,
    ];
    assert_eq!(check(&facet, &model).requirements[0].lines(), expected);
}

#[test]
fn no_remedy_turns_away_an_element_that_passes() {
    let rows = [
        (
            property("", "<value=EI60>"),
            walls(&["IFCLABEL('EI60')", "IFCLABEL('EI 60')"]),
            1,
        ),
        (
            property("dataType='IFCLABEL'", ""),
            walls(&["IFCLABEL('a')", "IFCTEXT('a')"]),
            0,
        ),
        (
            property("", ""),
            walls(&["IFCLABEL('a')"]) + &named("PROP"),
            0,
        ),
    ];
    for (facet, model, offered) in rows {
        let text = specification("", WALLS, &facet);
        let failures = check(&text, &model).requirements.remove(0);
        assert_eq!(
            (
                failures.causes[0].near_miss.is_some(),
                failures.remedies().len()
            ),
            (true, offered),
            "{facet}"
        );
        assert!(
            failures.remedies().iter().all(|remedy| check(
                &apply_edits(&text, &remedy.edits),
                &model
            )
            .passes)
        );
    }
}

#[test]
fn a_suspect_selection_is_noted() {
    let notes = |occurs: &str, applicability: &str, model: &str| {
        let outcome = check(&specification(occurs, applicability, ""), model);
        outcome
            .notes
            .into_iter()
            .map(|note| (note.kind, note.message))
            .collect::<Vec<_>>()
    };
    let (optional, prohibited) = ("minOccurs='0'", "minOccurs='0' maxOccurs='0'");
    let external = WALLS.to_owned() + &property("dataType='IFCLABEL'", "<value=true>");
    let emptied = "nothing is selected: 2 walls, but none that has Set.Prop, equal to true\n\
                   2 have true as IFCBOOLEAN \
                   (near miss: only the data type differs from IFCLABEL)";
    assert_eq!(
        notes(optional, &external, &walls(&["IFCBOOLEAN(.T.)"; 2])),
        [(NoteKind::NothingSelected, emptied.into())]
    );

    let left_out =
        "the model has 1 IFCWALLSTANDARDCASE, left out because IDS never matches a subclass";
    let instead = format!("nothing is selected: the model has no IFCWALL\n{left_out}");
    assert_eq!(
        notes(optional, WALLS, "#1=IFCWALLSTANDARDCASE(@);"),
        [(NoteKind::NothingSelected, instead)]
    );
    assert_eq!(
        notes(optional, WALLS, "#1=IFCWALLSTANDARDCASE(@);#2=IFCWALL(@);"),
        [(NoteKind::SubclassesLeftOut, left_out.into())]
    );
    assert_eq!(
        notes(prohibited, WALLS, "#1=IFCWALLSTANDARDCASE(@);"),
        [(NoteKind::SubclassesLeftOut, left_out.into())]
    );
    assert_eq!(notes(prohibited, WALLS, "#1=IFCSLAB(@);"), []);
    assert_eq!(
        notes(
            optional,
            &(WALLS.to_owned() + &property("", "")),
            &(single("IFCLABEL('a')") + "#9=IFCWALLSTANDARDCASE(@);")
        ),
        []
    );

    let other_schema = check(
        &specification("", WALLS, "").replace("IFC2X3 IFC4", "IFC2X3"),
        "#1=IFCWALL(@);",
    );
    assert!(other_schema.passes && other_schema.notes[0].kind == NoteKind::SchemaNotListed);
}
