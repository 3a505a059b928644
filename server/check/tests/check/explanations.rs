//! Causes, near misses and notes.

use ids_check::NoteKind;
use ids_syntax::apply_edits;

use crate::semantics::{CONTAINED, IN_ASSEMBLY, IN_SPACE, part_of};
use crate::*;

fn named(name: &str) -> String {
    single("IFCLABEL('a')").replace("'Prop'", &format!("'{name}'"))
}

fn classified(system: &str, code: &str) -> String {
    format!(
        "#1=IFCWALL(@);#2=IFCRELASSOCIATESCLASSIFICATION(@,(#1),#3);#3=IFCCLASSIFICATIONREFERENCE($,'{code}',$,#4);#4=IFCCLASSIFICATION($,$,$,'{system}');"
    )
}

fn length(millimetres: &str) -> String {
    single(&format!("IFCLENGTHMEASURE({millimetres})")) + &crate::millimetres()
}

const UNICLASS: &str = "<classification><value=EF_25><system=Uniclass 2015></classification>";
const RATING: &str = "<property><propertySet=Set><baseName=FireRating></property>";
const TYPE_NAMED: &str = "#1=IFCWALL(@);#2=IFCRELDEFINESBYTYPE(@,(#1),#3);#3=IFCWALLTYPE('id',$,'W1');";

/// Each row gives the reason. Where a remedy is offered, the specification passes with it.
#[test]
fn each_kind_of_near_miss_is_named() {
    let rows = [
        (
            property("", "<value~minInclusive:0.9>"),
            length("1.00999999999985"),
            "has Prop 0.00101 m (1.01 mm); it has a number that matches in mm, but IDS values are in m",
            false,
        ),
        (
            property("", "<value~minInclusive:0.85>"),
            length("849.999999999985"),
            "has Prop 0.849999999999985 m (849.999999999985 mm); it has a value that misses only by rounding, as a limit has no tolerance",
            false,
        ),
        (RATING.into(), named("Fire Rating"), r#"has no Set.FireRating; it has "Fire Rating" in Set"#, true),
        (RATING.into(), named("FireRatting"), "has no Set.FireRating; it has FireRatting in Set", true),
        (
            RATING.into(),
            named("FireRating").replace("'Set'", "'Other'"),
            "has no Set.FireRating; it has FireRating in Other",
            true,
        ),
        (
            property("dataType='IFCLABEL'", "<value=true>"),
            single("IFCBOOLEAN(.T.)"),
            "has Prop true as IFCBOOLEAN; it has it as IFCBOOLEAN, not IFCLABEL",
            true,
        ),
        (
            property("", "<value~enumeration:EI30~enumeration:EI60>"),
            single("IFCLABEL('ei 60')"),
            r#"has Prop "ei 60"; it has "ei 60", which differs from EI60 only in case or spaces"#,
            true,
        ),
        (
            property("", "<value~pattern:EI[0-9]+>"),
            single("IFCLABEL('EI 60')"),
            r#"has Prop "EI 60"; it has a value that would match but for case or spaces"#,
            false,
        ),
        (
            property("", "<value=2400>"),
            length("2400."),
            "has Prop 2.4 m (2400 mm); it has a number that matches in mm, but IDS values are in m",
            true,
        ),
        (
            property("", "<value~minInclusive:850>"),
            length("900."),
            "has Prop 0.9 m (900 mm); it has a number that matches in mm, but IDS values are in m",
            true,
        ),
        (
            property("", "<value=2.4>"),
            single("IFCLENGTHMEASURE(2400.)"),
            "has Prop 2400 m; it has a value that would match if the model meant mm by it",
            false,
        ),
        (
            "<material><value=Concrete></material>".into(),
            made_of("IFCMATERIAL('Concrette')"),
            r#"has the material "Concrette"; it has "Concrette", another spelling of Concrete"#,
            true,
        ),
        (
            UNICLASS.into(),
            classified("Uniclass", "EF_25"),
            r#"is classified as "EF_25" in "Uniclass"; it has the system under the name "Uniclass""#,
            true,
        ),
        (
            "<attribute><name=Name></attribute>".into(),
            TYPE_NAMED.into(),
            "has no Name; it has Name on the type only, and attributes are not inherited",
            false,
        ),
        (
            part_of(CONTAINED, "IFCBUILDINGSTOREY"),
            IN_SPACE.into(),
            "is contained in an IFCSPACE; it is contained in an IFCSPACE that is aggregated into an IFCBUILDINGSTOREY",
            true,
        ),
        (
            part_of(CONTAINED, "IFCBUILDINGSTOREY"),
            IN_ASSEMBLY.into(),
            "is not contained in anything; it is aggregated into an IFCELEMENTASSEMBLY that is contained in an IFCBUILDINGSTOREY",
            true,
        ),
        (
            part_of("IFCRELAGGREGATES", "IFCSPACE"),
            IN_SPACE.into(),
            "is not aggregated into anything; it is contained in an IFCSPACE",
            true,
        ),
        (
            WALLS.into(),
            "#1=IFCWALLSTANDARDCASE(@);".into(),
            "is IFCWALLSTANDARDCASE; it is of a subclass of IFCWALL, which IDS never matches",
            true,
        ),
    ];
    for (facet, model, reason, has_remedy) in rows {
        let text = specification("", &class_of_first(&model), &facet);
        let failures = check(&text, &model).requirements.remove(0);
        assert_eq!((failures.causes[0].reason().as_str(), !failures.remedies().is_empty()), (reason, has_remedy));
        assert!(
            failures.remedies().iter().all(|remedy| check(&apply_edits(&text, &remedy.edits), &model).passes),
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
        (property("dataType='IFCLABEL'", "<value=EI60>"), single("IFCTEXT('EI30')")),
        (property("", "<value=EI60>"), single("IFCLABEL('EI90')")),
        (property("", "<value=5>"), single("IFCLABEL('-5')")),
        (property("", "<value=2.5>"), length("2400.")),
        (property("", "<value~minInclusive:0.85>"), length("800.")),
        (property("", "<value~minInclusive:0.3~maxInclusive:60>"), length("50.")),
        ("<material><value=C30></material>".into(), made_of("IFCMATERIAL('C35')")),
        (UNICLASS.into(), classified("OmniClass", "EF_25")),
        (UNICLASS.into(), classified("Uniclass", "EF_30")),
        ("<attribute><name=Name><value=W2></attribute>".into(), TYPE_NAMED.into()),
        (part_of(CONTAINED, "IFCSITE"), IN_SPACE.into()),
    ];
    for (facet, model) in rows {
        let outcome = check(&specification("", WALLS, &facet), &model);
        assert_eq!(outcome.requirements[0].causes[0].near_miss, None, "{facet}\n{model}");
    }
}

fn walls(values: &[&str]) -> String {
    let wall = |(n, value): (usize, &&str)| {
        (1..=4).fold(single(value), |text, id| text.replace(&format!("#{id}"), &format!("#0{n}{id}")))
    };
    (1..).zip(values).map(wall).collect()
}

#[test]
fn a_set_pattern_is_explained_for_its_cardinality() {
    let model = single("IFCLABEL('a')") + "#5=IFCRELDEFINESBYPROPERTIES(@,(#1),#6);#6=IFCPROPERTYSET('id',$,'X',$,());";
    let text = specification("", WALLS, "<property><propertySet~pattern:.*><baseName=Prop></property>");
    let failures = check(&text, &model).requirements.remove(0);
    assert_eq!(failures.near_miss_lines(), ["near miss: 1 has it in Set, but IDS asks it of every set that matches"]);
    assert!(check(&apply_edits(&text, &failures.remedies()[0].edits), &model).passes);
    let prohibited = check(&text.replace("<property>", "<property cardinality='prohibited'>"), &model);
    assert_eq!(prohibited.requirements[0].causes[0].reason(), r#"has Set.Prop "a""#);
}

#[test]
fn a_unit_is_not_blamed_when_other_elements_pass() {
    let model = walls(&["IFCLENGTHMEASURE(10.)", "IFCLENGTHMEASURE(3000.)"]).replace("#0", "#10") + &millimetres();
    let outcome = check(&specification("", WALLS, &property("", "<value~minInclusive:2>")), &model);
    assert_eq!((outcome.failed, outcome.requirements[0].near_miss_lines().len()), (1, 0));
}

#[test]
fn failures_are_grouped_by_cause_and_never_flood() {
    let facet = specification("", WALLS, &property("dataType='IFCLABEL'", "<value=A>"));
    let model = walls(&["IFCLABEL('A')", "IFCLABEL('B')", "IFCTEXT('C')", "IFCLABEL('B')", "IFCLABEL('B')"])
        + "#8=IFCWALL(@);#9=IFCWALL(@);";
    let lines = check(&facet, &model).requirements[0].cause_lines();
    assert_eq!(lines, [r#"3 have Prop "B""#, "2 have no Set.Prop", r#"1 has Prop "C" as IFCTEXT"#]);

    let values: Vec<_> = (0..40).map(|n| format!("IFCLABEL('{n}')")).collect();
    let lines =
        check(&facet, &walls(&values.iter().map(String::as_str).collect::<Vec<_>>())).requirements[0].cause_lines();
    assert_eq!((lines.len(), lines[4].as_str()), (5, "36 have 36 other values"));
}

#[test]
fn a_suspect_selection_is_noted() {
    let notes = |occurs: &str, applicability: &str, model: &str| {
        let outcome = check(&specification(occurs, applicability, ""), model);
        outcome.notes.into_iter().map(|note| (note.kind, note.message)).collect::<Vec<_>>()
    };
    let (optional, prohibited) = ("minOccurs='0'", "minOccurs='0' maxOccurs='0'");
    let external = WALLS.to_owned() + &property("dataType='IFCLABEL'", "<value=true>");
    let emptied = "nothing is selected: 2 walls, but none that has Set.Prop, equal to true\n2 have Prop true as IFCBOOLEAN\nnear miss: 2 have it as IFCBOOLEAN, not IFCLABEL";
    assert_eq!(
        notes(optional, &external, &walls(&["IFCBOOLEAN(.T.)"; 2])),
        [(NoteKind::NothingSelected, emptied.into())]
    );

    let left_out = "the model has 1 IFCWALLSTANDARDCASE, left out because IDS never matches a subclass";
    let instead = format!("nothing is selected: the model has no IFCWALL\n{left_out}");
    assert_eq!(notes(optional, WALLS, "#1=IFCWALLSTANDARDCASE(@);"), [(NoteKind::NothingSelected, instead)]);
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

    let other_schema = check(&specification("", WALLS, "").replace("IFC2X3 IFC4", "IFC2X3"), "#1=IFCWALL(@);");
    assert!(other_schema.passes && other_schema.notes[0].kind == NoteKind::SchemaNotListed);
}
