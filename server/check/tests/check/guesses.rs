//! Verdicts that rest on a guess about the model, and limits in the wrong unit.

use ids_check::NoteKind;
use ids_syntax::apply_edits;

use crate::*;

fn notes_of(kind: NoteKind, outcome: &Outcome) -> Vec<&str> {
    outcome
        .notes
        .iter()
        .filter(|note| note.kind == kind)
        .map(|note| note.message.as_str())
        .collect()
}

/// Each row has a requirement, a model, the verdict, and words of the warning if there is one.
#[track_caller]
fn doubts<const ROWS: usize>(rows: [(String, String, bool, Option<&str>); ROWS]) {
    for (facet, model, passes, words) in rows {
        let outcome = check(&specification("", &class_of_first(&model), &facet), &model);
        let found = notes_of(NoteKind::VerdictInDoubt, &outcome);
        assert_eq!(
            (outcome.passes, found.len()),
            (passes, usize::from(words.is_some())),
            "{facet}\n{model}\n{found:?}"
        );
        assert!(
            found
                .iter()
                .zip(words)
                .all(|(message, words)| message.contains(words)),
            "{found:?}"
        );
    }
}

fn twins(first: &str, second: &str) -> String {
    single(first)
        + "#5=IFCRELDEFINESBYPROPERTIES(@,(#1),#6);#6=IFCPROPERTYSET('id',$,'Set',$,(#7));"
        + &format!("#7=IFCPROPERTYSINGLEVALUE('Prop',$,{second},$);")
}

#[test]
fn both_values_of_two_sets_of_one_name_must_fit() {
    let (low, high) = ("IFCLABEL('EI30')", "IFCLABEL('EI60')");
    let is_high = || property("", "<value=EI60>");
    let in_one_set = single(high).replace("(#4)", "(#4,#7)")
        + &format!("#7=IFCPROPERTYSINGLEVALUE('Prop',$,{low},$);");
    let on_type = twins(high, low).replace(
        "IFCRELDEFINESBYPROPERTIES(@,(#1),#6)",
        "IFCRELDEFINESBYTYPE(@,(#1),#9);#9=IFCWALLTYPE(@,$,(#6))",
    );
    doubts([
        (
            is_high(),
            twins(low, high),
            FAIL,
            Some("as \"EI60\" and as \"EI30\""),
        ),
        (
            is_high(),
            twins(high, low),
            FAIL,
            Some("as \"EI60\" and as \"EI30\""),
        ),
        (is_high(), in_one_set, FAIL, Some("both must fit")),
        (
            property("cardinality='prohibited'", "<value=EI30>"),
            twins(low, high),
            FAIL,
            Some("twice"),
        ),
        (
            property("", "<value~pattern:EI.*>"),
            twins(low, high),
            PASS,
            None,
        ),
        (is_high(), twins(high, high), PASS, None),
        (is_high(), twins(high, "$"), PASS, None),
        (is_high(), twins("$", high), PASS, None),
        (is_high(), on_type, PASS, None),
    ]);
}

#[test]
fn a_guess_in_the_applicability_is_said_though_nothing_is_selected() {
    let applicability = WALLS.to_owned() + &property("", "<value=true>");
    let outcome = check(
        &specification("minOccurs='0'", &applicability, ""),
        &twins("IFCBOOLEAN(.T.)", "IFCBOOLEAN(.F.)"),
    );
    assert_eq!(
        (
            outcome.applicable,
            notes_of(NoteKind::VerdictInDoubt, &outcome).len()
        ),
        (0, 1)
    );
}

#[test]
fn a_number_that_is_none_is_no_value() {
    let length = |written: &str| single(&format!("IFCLENGTHMEASURE({written})")) + &millimetres();
    let door = |width: &str| format!("#1=IFCDOOR(@,$,$,$,$,$,{width},$,$,$);") + &millimetres();
    let has_width = || "<attribute><name=OverallWidth></attribute>".to_owned();
    doubts([
        (property("", ""), length("-1.#IND"), FAIL, Some("-1.#IND")),
        (property("", ""), length("1.#INF"), FAIL, Some("1.#INF")),
        (property("", ""), length("nan"), FAIL, Some("NAN")),
        (property("", ""), length("1.E999"), FAIL, Some("1.E999")),
        (property("", ""), length("'n/a'"), FAIL, Some("n/a")),
        (
            property("", ""),
            wall_with("IFCQUANTITYAREA('Prop',$,$,nan(ind),$)"),
            FAIL,
            Some("NAN(IND)"),
        ),
        (
            property("cardinality='optional'", "<value=1>"),
            length("-1.#IND"),
            PASS,
            Some("no number"),
        ),
        (
            has_width(),
            door("-1.#IND"),
            FAIL,
            Some("OverallWidth -1.#IND"),
        ),
        (has_width(), door("9.E2"), PASS, None),
        (property("", ""), single("IFCLABEL('-1.#IND')"), PASS, None),
        (
            property("", "").replace("Prop>", "Other>"),
            length("-1.#IND"),
            FAIL,
            None,
        ),
    ]);
}

#[test]
fn a_measure_with_no_declared_unit_is_read_as_si() {
    let at_least_ten = || property("", "<value~minInclusive:10>");
    let metres = unit("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)");
    let own_unit =
        wall_with("IFCQUANTITYAREA('Prop',$,#5,25.,$);#5=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.)");
    doubts([
        (
            at_least_ten(),
            single("IFCAREAMEASURE(2500000.)") + &millimetres(),
            PASS,
            Some("read as m²"),
        ),
        (
            at_least_ten(),
            single("IFCMASSMEASURE(25.)") + &metres,
            PASS,
            Some("read as kg"),
        ),
        (
            at_least_ten(),
            single("IFCLENGTHMEASURE(25.)"),
            PASS,
            Some("read as m"),
        ),
        (
            at_least_ten(),
            single("IFCAREAMEASURE(25.)") + &metres,
            PASS,
            None,
        ),
        (at_least_ten(), own_unit + &millimetres(), PASS, None),
        (at_least_ten(), single("IFCREAL(25.)"), PASS, None),
        (
            property("", ""),
            single("IFCAREAMEASURE(25.)") + &millimetres(),
            PASS,
            None,
        ),
    ]);
}

#[test]
fn raw_bytes_put_in_doubt_what_another_code_page_would_change() {
    // `§` stands for the bytes of "Стена" in Windows-1251.
    let named = "#1=IFCWALL('id',$,'§',$);";
    let name_is = |value: &str| format!("<attribute><name=Name><value{value}></attribute>");
    let banned = |facet: String| facet.replacen('>', " cardinality='prohibited'>", 1);
    doubts([
        (
            banned(name_is("=Стена")),
            named.into(),
            PASS,
            Some("\"Стена\" if the model is in windows-1251"),
        ),
        (
            name_is("~pattern:[А-я]+"),
            named.into(),
            FAIL,
            Some("model-encoding"),
        ),
        (
            banned("<material><value=Стена></material>".into()),
            made_of("IFCMATERIAL('§')"),
            PASS,
            Some("Стена"),
        ),
        (
            banned(property("", "").replace("Prop>", "Стена>")),
            single("IFCLABEL('a')").replace("Prop", "§"),
            PASS,
            Some("Стена"),
        ),
        (
            banned(property("", "").replace("=Set>", "=Стена>")),
            single("IFCLABEL('a')").replace("'Set", "'§"),
            PASS,
            Some("Стена"),
        ),
        (name_is("=Wall"), named.into(), FAIL, None),
        (name_is("=Ñòåíà"), named.into(), PASS, None),
        (name_is("~pattern:.+"), named.into(), PASS, None),
        (
            banned(name_is("=Стена")),
            named.replace('§', "Ñòåíà"),
            PASS,
            None,
        ),
    ]);
}

#[test]
fn records_that_cannot_be_judged_are_named_where_they_could_be_selected() {
    let wall = "#1=IFCWALL(@,$,$,$,$,$);";
    let has_tag = || "<attribute><name=Tag></attribute>".to_owned();
    doubts([
        (
            String::new(),
            format!("{wall}#2=(IFCROOT(@)IFCSLAB($)IFCWALL($));"),
            PASS,
            Some("1 IFCWALL (first: #2)"),
        ),
        (
            String::new(),
            format!("{wall}#2=(IFCROOT(@)IFCSLAB($)IFCBEAM($));"),
            PASS,
            None,
        ),
        (String::new(), format!("{wall}#2=IFCRABBIT(@);"), PASS, None),
        (
            has_tag(),
            "#1=IFCWALL(@,'a');".into(),
            FAIL,
            Some("ends before this attribute"),
        ),
        (has_tag(), format!("{wall}#2=IFCSLAB(@);"), FAIL, None),
    ]);
    let bearings = check(
        &specification("minOccurs='0'", "<entity><name=IFCBEARING></entity>", ""),
        "#1=IFCBEARING(@);",
    );
    assert_eq!(notes_of(NoteKind::VerdictInDoubt, &bearings).len(), 1);
}

#[test]
fn a_pre_release_schema_puts_its_new_classes_in_doubt() {
    for (schema, class, expected) in [
        ("4X3_RC2", "IFCROAD", 1),
        ("4X3_RC2", "IFCWALL", 0),
        ("4X3_ADD2", "IFCROAD", 0),
    ] {
        let model = format!("{schema}#1={class}(@);");
        let outcome = check(&specification("", &class_of_first(&model), ""), &model);
        assert_eq!(
            notes_of(NoteKind::VerdictInDoubt, &outcome).len(),
            expected,
            "{model}"
        );
    }
}

/// Each row has a limit, the values in SI, and the limit after the fix if there is a warning.
#[test]
fn a_limit_that_is_a_thousand_times_off_is_a_warning_though_it_passes() {
    let rows: [(&str, &str, &[f64], Option<&str>); 15] = [
        ("~maxInclusive:300", "LENGTH", &[0.45], Some("\"0.3\"")),
        (
            "~minInclusive:0~maxExclusive:2400",
            "LENGTH",
            &[0.2, 2.1, 3.0],
            Some("\"2.4\""),
        ),
        ("~maxInclusive:2500000", "AREA", &[3.0], Some("\"2.5\"")),
        ("~maxInclusive:200", "VOLUME", &[0.3], Some("\"0.2\"")),
        ("~minInclusive:5", "POWER", &[4000.0], Some("\"5000\"")),
        (
            "~minInclusive:30",
            "PRESSURE",
            &[25e6],
            Some("\"30000000\""),
        ),
        ("~minInclusive:0.85", "LENGTH", &[800.0], Some("")),
        ("~maxInclusive:0.5", "LENGTH", &[0.45], None),
        ("~maxInclusive:30", "LENGTH", &[0.45], None),
        ("~maxInclusive:300", "LENGTH", &[0.2, 0.3, 45.0], None),
        (
            "~minInclusive:0.1~maxInclusive:300",
            "LENGTH",
            &[0.45],
            None,
        ),
        ("~maxInclusive:999999", "LENGTH", &[0.45], None),
        ("~minExclusive:0", "LENGTH", &[0.45], None),
        ("~minInclusive:0.001", "LENGTH", &[2.0], None),
        ("~minInclusive:1", "POWER", &[4000.0], None),
    ];
    for (limit, measure, values, mended) in rows {
        let values: Vec<_> = values
            .iter()
            .map(|value| format!("IFC{measure}MEASURE({value:?})"))
            .collect();
        let text = specification("", WALLS, &property("", &format!("<value{limit}>")));
        let outcome = check(
            &text,
            &walls(&values.iter().map(String::as_str).collect::<Vec<_>>()),
        );
        let note = outcome
            .notes
            .iter()
            .find(|note| note.kind == NoteKind::LimitOutOfScale);
        assert_eq!(
            (outcome.passes, note.is_some()),
            (true, mended.is_some()),
            "{limit} {values:?}"
        );
        if let Some((note, mended)) = note.zip(mended) {
            let edits = note
                .remedies
                .first()
                .map_or(&[][..], |remedy| &remedy.edits);
            assert!(
                apply_edits(&text, edits).contains(mended) && edits.is_empty() == mended.is_empty(),
                "{limit}"
            );
            assert_eq!(note.elements.count, values.len());
        }
    }
}

#[test]
fn a_narrow_range_far_from_the_values_is_not_blamed_on_a_unit() {
    let elevation = specification(
        "",
        WALLS,
        &property("", "<value~minInclusive:300.26~maxInclusive:300.27>"),
    );
    let outcome = check(&elevation, &single("IFCLENGTHMEASURE(1.3)"));
    assert_eq!(
        (
            outcome.passes,
            notes_of(NoteKind::LimitOutOfScale, &outcome).len()
        ),
        (false, 0)
    );
}

#[test]
fn a_ban_in_millimetres_is_out_of_scale_too() {
    let model = single("IFCLENGTHMEASURE(200.)") + &millimetres();
    let too_wide = WALLS.to_owned() + &property("", "<value~minInclusive:300>");
    let bans = [
        specification("minOccurs='0' maxOccurs='0'", &too_wide, ""),
        specification(
            "",
            WALLS,
            &property("cardinality='prohibited'", "<value=200>"),
        ),
    ];
    for ban in bans {
        let outcome = check(&ban, &model);
        assert_eq!(
            (
                outcome.passes,
                notes_of(NoteKind::LimitOutOfScale, &outcome).len()
            ),
            (true, 1),
            "{ban}"
        );
    }
}
