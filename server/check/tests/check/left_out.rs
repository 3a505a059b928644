//! Elements that drop out of the applicability by a near miss, and those that are
//! plainly not meant.

use ids_check::{Note, NoteKind};
use ids_syntax::apply_edits;

use crate::semantics::{CONTAINED, IN_ASSEMBLY, IN_SPACE, part_of};
use crate::*;

const EXTERNAL: &str =
    "<property dataType='IFCBOOLEAN'><propertySet=Set><baseName=IsExternal><value=true></property>";

fn wall(set: &str, name: &str, value: &str) -> String {
    single(value)
        .replace("'Set'", &format!("'{set}'"))
        .replace("'Prop'", &format!("'{name}'"))
}

fn external(value: &str) -> String {
    wall("Set", "IsExternal", value)
}

fn named(name: &str) -> String {
    format!("#1=IFCWALL('id',$,'{name}',$);")
}

fn of_type(own: &str, label: &str) -> String {
    format!("#1=IFCWALL(@,{label},$,$,$,.{own}.);")
}

/// Two models as one. The second one's records get the ids from 101.
fn together(selected: &str, unselected: &str) -> String {
    selected.to_owned() + &unselected.replace('#', "#10")
}

fn left_out(applicability: &str, model: &str) -> Vec<Note> {
    let outcome = check(&specification("", applicability, ""), model);
    assert_eq!(outcome.applicable, 1, "{applicability}\n{model}");
    outcome
        .notes
        .into_iter()
        .filter(|note| note.kind == NoteKind::ElementsLeftOut)
        .collect()
}

/// Each row has a facet, a wall that it selects, one that it nearly selects, and the near miss.
#[test]
fn a_near_miss_is_reported_beside_selected_elements() {
    let yes = external("IFCBOOLEAN(.T.)");
    let label = |text: &str| single(&format!("IFCLABEL('{text}')"));
    let in_storey =
        "#1=IFCWALL(@);#2=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,(#1),#3);#3=IFCBUILDINGSTOREY(@);";
    let name_is = |value: &str| format!("<attribute><name=Name><value{value}></attribute>");
    let rows = [
        (
            EXTERNAL.into(),
            yes.clone(),
            external("IFCLABEL('true')"),
            "only the data type differs",
        ),
        (
            EXTERNAL.into(),
            yes.clone(),
            external("IFCLOGICAL(.T.)"),
            "only the data type differs",
        ),
        (
            EXTERNAL.into(),
            yes.clone(),
            external("IFCTEXT('Yes')"),
            "not the IFCBOOLEAN true",
        ),
        (
            EXTERNAL.into(),
            yes.clone(),
            external("IFCINTEGER(1)"),
            "not the IFCBOOLEAN true",
        ),
        (
            EXTERNAL.replace("dataType='IFCBOOLEAN'", ""),
            yes.clone(),
            external("IFCLABEL('TRUE')"),
            "case differ",
        ),
        (
            EXTERNAL.into(),
            yes.clone(),
            wall("Set", "Is External", "IFCBOOLEAN(.T.)"),
            "\"Is External\" in Set",
        ),
        (
            EXTERNAL.into(),
            yes.clone(),
            wall("Set", "isexternal", "IFCLABEL('True')"),
            "isexternal in Set",
        ),
        (
            EXTERNAL.into(),
            yes.clone(),
            wall("Other", "IsExternal", "IFCBOOLEAN(.T.)"),
            "IsExternal in Other",
        ),
        (
            EXTERNAL.into(),
            yes.clone(),
            wall("Set", "Is\u{415}xternal", "IFCBOOLEAN(.T.)"),
            "Cyrillic (U+0415)",
        ),
        (
            property("", "<value=EI60>"),
            label("EI60"),
            label("EI60 "),
            "a space too many, at the end",
        ),
        (
            property("", "<value~pattern:EI[0-9]+>"),
            label("EI60"),
            label("ei90"),
            "case differ",
        ),
        (
            property("", "<value~minInclusive:2>"),
            single("IFCREAL(3.)"),
            label("2,5"),
            "written as a text",
        ),
        (
            property("", "<value~minInclusive:2>"),
            single("IFCREAL(3.)"),
            single("IFCREAL(1.99999999999985)"),
            "rounding",
        ),
        (
            name_is("=North"),
            named("North"),
            named("north"),
            "case differ",
        ),
        (
            name_is("~pattern:North"),
            named("North"),
            named("North wall"),
            "cover the whole value",
        ),
        (
            "<material><value=Concrete></material>".into(),
            made_of("IFCMATERIAL('Concrete')"),
            made_of("IFCMATERIAL('Concrette')"),
            "spelling",
        ),
        (
            UNICLASS.into(),
            classified("Uniclass 2015", "EF_25"),
            classified("Uniclass", "EF_25"),
            "under another name",
        ),
        (
            UNICLASS.into(),
            classified("Uniclass 2015", "EF_25"),
            classified("Default", "EF_25"),
            "in another system",
        ),
        (
            part_of(CONTAINED, "IFCBUILDINGSTOREY"),
            in_storey.into(),
            IN_SPACE.into(),
            "contained in an IFCSPACE that",
        ),
        (
            part_of(CONTAINED, "IFCBUILDINGSTOREY"),
            in_storey.into(),
            IN_ASSEMBLY.into(),
            "IFCELEMENTASSEMBLY that",
        ),
    ];
    for (facet, selected, unselected, near_miss) in rows {
        let (applicability, model) = (format!("{WALLS}{facet}"), together(&selected, &unselected));
        let [note] = &left_out(&applicability, &model)[..] else {
            panic!("{facet}\n{model}")
        };
        assert!(
            note.message.starts_with("1 wall is left out") && note.message.contains(near_miss),
            "{}",
            note.message
        );
        assert_eq!(note.elements.count, 1);
        // No remedy may trade the selected wall for the other.
        for remedy in &note.remedies {
            let mended = apply_edits(&specification("", &applicability, ""), &remedy.edits);
            assert_eq!(check(&mended, &model).applicable, 2, "{}", remedy.title);
        }
    }
}

#[test]
fn what_is_plainly_other_is_left_out_in_silence() {
    let yes = external("IFCBOOLEAN(.T.)");
    let label = |text: &str| single(&format!("IFCLABEL('{text}')"));
    let length = |metres: &str| single(&format!("IFCLENGTHMEASURE({metres})"));
    let name_is = |value: &str| format!("<attribute><name=Name><value{value}></attribute>");
    let in_building =
        "#1=IFCWALL(@);#2=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,(#1),#3);#3=IFCBUILDING(@);";
    let on_storey = in_building.replace(
        "IFCBUILDING(@);",
        "IFCBUILDINGSTOREY(@);#4=IFCRELAGGREGATES(@,#5,(#3));#5=IFCBUILDING(@);",
    );
    let rows = [
        (EXTERNAL.into(), yes.clone(), external("IFCBOOLEAN(.F.)")),
        (EXTERNAL.into(), yes.clone(), external("IFCLABEL('false')")),
        (EXTERNAL.into(), yes.clone(), external("IFCLABEL('No')")),
        (EXTERNAL.into(), yes.clone(), external("$")),
        (
            EXTERNAL.into(),
            yes.clone(),
            wall("Set", "Is External", "IFCBOOLEAN(.F.)"),
        ),
        (
            EXTERNAL.into(),
            yes.clone(),
            wall("Other", "IsExternal", "IFCBOOLEAN(.F.)"),
        ),
        (
            EXTERNAL.into(),
            yes.clone(),
            wall("Set", "IsInternal", "IFCBOOLEAN(.T.)"),
        ),
        (
            EXTERNAL.into(),
            yes.clone(),
            wall("Set2", "IsExternal", "IFCBOOLEAN(.T.)"),
        ),
        (EXTERNAL.into(), yes.clone(), "#1=IFCWALL(@);".into()),
        (property("", "<value=EI60>"), label("EI60"), label("EI90")),
        (
            property("", "<value~pattern:EI60>"),
            label("EI60"),
            label("REI60"),
        ),
        (
            property("", "<value~pattern:combustible>"),
            label("combustible"),
            label("non-combustible"),
        ),
        (property("", "<value=1>"), length("1."), length("0.01")),
        (name_is("~pattern:[a-z].*"), named("north"), named("North")),
        (
            name_is("~pattern:\\S+"),
            named("North"),
            named("North wall"),
        ),
        (
            "<material><value=C25></material>".into(),
            made_of("IFCMATERIAL('C25')"),
            made_of("IFCMATERIAL('C2/5')"),
        ),
        (
            UNICLASS.into(),
            classified("Uniclass 2015", "EF_25"),
            classified("Uniclass", "EF_30"),
        ),
        (
            UNICLASS.replace("=EF_25", "~pattern:.+"),
            classified("Uniclass 2015", "EF_25"),
            classified("Own", "A"),
        ),
        (
            part_of(CONTAINED, "IFCBUILDING"),
            in_building.into(),
            on_storey,
        ),
    ];
    for (facet, selected, unselected) in rows {
        let notes = left_out(
            &format!("{WALLS}{facet}"),
            &together(&selected, &unselected),
        );
        assert!(notes.is_empty(), "{facet}\n{notes:?}");
    }
}

#[test]
fn a_predefined_type_can_miss_narrowly() {
    let overridden = of_type("SHEAR", "$")
        + "#2=IFCRELDEFINESBYTYPE(@,(#1),#3);#3=IFCWALLTYPE(@,$,$,$,$,$,.PARAPET.);";
    let rows = [
        (
            "SHEAR",
            of_type("SHEAR", "$"),
            overridden,
            Some("its type overrides"),
        ),
        (
            "SHEAR",
            of_type("SHEAR", "$"),
            of_type("NOTDEFINED", "'SHEAR'"),
            Some("ObjectType"),
        ),
        (
            "Core",
            of_type("USERDEFINED", "'Core'"),
            of_type("USERDEFINED", "'CORE'"),
            Some("case differ"),
        ),
        (
            "SHEAR",
            of_type("SHEAR", "$"),
            of_type("PARAPET", "'Basic wall'"),
            None,
        ),
    ];
    for (kind, selected, unselected, near_miss) in rows {
        let notes = left_out(
            &format!("<entity><name=IFCWALL><predefinedType={kind}></entity>"),
            &together(&selected, &unselected),
        );
        assert_eq!(
            notes.len(),
            usize::from(near_miss.is_some()),
            "{unselected}"
        );
        assert!(
            notes
                .iter()
                .zip(near_miss)
                .all(|(note, words)| note.message.contains(words)),
            "{notes:?}"
        );
    }
}

#[test]
fn an_element_that_another_facet_rules_out_is_no_near_miss() {
    let concrete = "#8=IFCRELASSOCIATESMATERIAL(@,(#1),#9);#9=IFCMATERIAL('Concrete');";
    let applicability = format!("{WALLS}{EXTERNAL}<material><value=Concrete></material>");
    for (material, expected) in [("Concrete", 1), ("concrete", 1), ("Timber", 0)] {
        let unselected = external("IFCLABEL('true')") + &concrete.replace("Concrete", material);
        let model = together(&(external("IFCBOOLEAN(.T.)") + concrete), &unselected);
        assert_eq!(
            left_out(&applicability, &model).len(),
            expected,
            "{material}"
        );
    }
}

#[test]
fn another_class_may_have_the_property_in_a_set_of_its_own() {
    for (class, expected) in [("IFCDOOR", 0), ("IFCWALL", 1)] {
        let unselected = wall("Other", "IsExternal", "IFCBOOLEAN(.T.)").replace("IFCWALL", class);
        assert_eq!(
            left_out(
                EXTERNAL,
                &together(&external("IFCBOOLEAN(.T.)"), &unselected)
            )
            .len(),
            expected,
            "{class}"
        );
    }
}

#[test]
fn a_ban_that_selects_nothing_warns_only_with_a_true_near_miss() {
    let ban = specification(
        "minOccurs='0' maxOccurs='0'",
        &format!("{WALLS}{EXTERNAL}"),
        "",
    );
    for (value, expected) in [("IFCBOOLEAN(.T.)", 1), ("IFCBOOLEAN(.F.)", 0)] {
        let notes = check(&ban, &wall("Set", "Is External", value)).notes;
        assert_eq!(
            notes
                .iter()
                .map(|note| note.elements.count)
                .collect::<Vec<_>>(),
            vec![1; expected]
        );
    }
}
