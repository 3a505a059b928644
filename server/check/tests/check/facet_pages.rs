//! The tables of the standard's attribute, material and property pages.
//! The audit tests the rows that are not allowed.

use crate::*;

#[test]
fn attribute_rows() {
    let described = |description: &str| format!("#1=IFCWALL('id',$,$,{description});");
    // Null, empty, the value, another value.
    let rows = [
        ("", "", [FAIL, FAIL, PASS, PASS]),
        ("", "<value=Answer>", [FAIL, FAIL, PASS, FAIL]),
        (
            "cardinality='optional'",
            "<value=Answer>",
            [PASS, FAIL, PASS, FAIL],
        ),
        ("cardinality='prohibited'", "", [PASS, FAIL, FAIL, FAIL]),
        (
            "cardinality='prohibited'",
            "<value=Answer>",
            [PASS, PASS, FAIL, PASS],
        ),
    ];
    for (cardinality, value, expected) in rows {
        let facet = format!("<attribute {cardinality}><name=Description>{value}</attribute>");
        verdicts(
            ["$", "''", "'Answer'", "'Other'"]
                .into_iter()
                .zip(expected)
                .map(|(found, verdict)| (&facet, described(found), verdict)),
        );
    }
}

#[test]
fn material_rows() {
    let two = "IFCMATERIALLIST((#4,#5));#4=IFCMATERIAL('Oak');#5=IFCMATERIAL('Steel')";
    let models = [
        "#1=IFCWALL(@);".into(),
        made_of("IFCMATERIAL('Steel')"),
        made_of("IFCMATERIAL('steel')"),
        made_of(two),
    ];
    let rows = [
        ("", "", [FAIL, PASS, PASS, PASS]),
        ("", "<value=Steel>", [FAIL, PASS, FAIL, PASS]),
        (
            "cardinality='optional'",
            "<value=Steel>",
            [PASS, PASS, FAIL, PASS],
        ),
        ("cardinality='prohibited'", "", [PASS, FAIL, FAIL, FAIL]),
        (
            "cardinality='prohibited'",
            "<value=Steel>",
            [PASS, FAIL, PASS, FAIL],
        ),
    ];
    for (cardinality, value, expected) in rows {
        verdicts(models.iter().zip(expected).map(|(model, verdict)| {
            (
                format!("<material {cardinality}>{value}</material>"),
                model,
                verdict,
            )
        }));
    }
    let layers = "IFCMATERIALLIST((#4,#5,#6));\
                  #4=IFCMATERIAL('Gypsum');\
                  #5=IFCMATERIAL('Brick');\
                  #6=IFCMATERIAL('Insulation')";
    verdicts([
        (
            "<material><value=Steel></material>",
            made_of("IFCMATERIAL('S275',$,$)"),
            FAIL,
        ),
        (
            "<material><value=Steel></material>",
            made_of("IFCMATERIAL('S275',$,'Steel')"),
            PASS,
        ),
        ("<material><value=Brick></material>", made_of(layers), PASS),
    ]);
}

#[test]
fn property_rows() {
    let models = [
        "#1=IFCWALL(@);".into(),
        single("$"),
        single("IFCTEXT('')"),
        single("IFCTEXT('Test')"),
        single("IFCTEXT('Other')"),
        single("IFCLABEL('Test')"),
    ];
    let rows = [
        ("", "", [FAIL, FAIL, FAIL, PASS, PASS, PASS]),
        (
            "dataType='IFCTEXT'",
            "",
            [FAIL, FAIL, FAIL, PASS, PASS, FAIL],
        ),
        (
            "dataType='IFCTEXT'",
            "<value=Test>",
            [FAIL, FAIL, FAIL, PASS, FAIL, FAIL],
        ),
        (
            "cardinality='optional' dataType='IFCTEXT'",
            "",
            [PASS, PASS, PASS, PASS, PASS, FAIL],
        ),
        (
            "cardinality='optional' dataType='IFCTEXT'",
            "<value=Test>",
            [PASS, PASS, PASS, PASS, FAIL, FAIL],
        ),
        (
            "cardinality='prohibited'",
            "",
            [PASS, FAIL, FAIL, FAIL, FAIL, FAIL],
        ),
        // These break a rule, but their meaning is plain.
        ("", "<value=Test>", [FAIL, FAIL, FAIL, PASS, FAIL, PASS]),
        (
            "cardinality='prohibited' dataType='IFCTEXT'",
            "<value=Test>",
            [PASS, PASS, PASS, FAIL, PASS, PASS],
        ),
    ];
    for (attributes, value, expected) in rows {
        verdicts(
            models
                .iter()
                .zip(expected)
                .map(|(model, verdict)| (property(attributes, value), model, verdict)),
        );
    }
}

pub fn bounded(lower: &str, upper: &str, set_point: &str) -> String {
    let [lower, upper, set_point] = [lower, upper, set_point].map(|end| {
        if end.is_empty() {
            "$".into()
        } else {
            format!("IFCREAL({end}.)")
        }
    });
    wall_with(&format!(
        "IFCPROPERTYBOUNDEDVALUE('Prop',$,{upper},{lower},$,{set_point})"
    ))
}

#[test]
fn bounded_value_rows() {
    const RANGE: &str = "<value~minExclusive:2~maxInclusive:5>";
    let rows = [
        (RANGE, "3", "4", PASS),
        (RANGE, "", "4", FAIL),
        (RANGE, "3", "", FAIL),
        (RANGE, "2", "3", FAIL),
        (RANGE, "3", "5", PASS),
        ("<value=3>", "2", "4", PASS),
        ("<value=2>", "2", "4", PASS),
        ("<value=2>", "2", "", PASS),
        ("<value=2>", "", "2", PASS),
        ("<value=5>", "2", "4", FAIL),
        ("<value=5>", "", "4", FAIL),
        (RANGE, "", "", FAIL),
        ("<value=3>", "", "", FAIL),
        ("", "2", "", PASS),
    ];
    verdicts(rows.map(|(value, lower, upper, verdict)| {
        (
            property("dataType='IFCREAL'", value),
            bounded(lower, upper, ""),
            verdict,
        )
    }));
}

#[test]
fn bounds_that_have_no_size_enclose_nothing() {
    let rows = [
        ("IFCBOOLEAN(.T.)", "<value=42>", FAIL),
        ("IFCBOOLEAN(.T.)", "<value=0>", FAIL),
        ("IFCBOOLEAN(.T.)", "<value=false>", FAIL),
        ("IFCBOOLEAN(.T.)", "<value=true>", PASS),
        ("IFCLOGICAL(.F.)", "<value=42>", FAIL),
        ("IFCLABEL('B')", "<value=42>", FAIL),
        ("IFCLABEL('B')", "<value=A>", FAIL),
        ("IFCLABEL('B')", "<value=C>", FAIL),
        ("IFCLABEL('B')", "<value=B>", PASS),
    ];
    for (end, value, verdict) in rows {
        verdicts([(end, "$"), ("$", end)].map(|(upper, lower)| {
            let record = format!("IFCPROPERTYBOUNDEDVALUE('Prop',$,{upper},{lower},$,$)");
            (property("", value), wall_with(&record), verdict)
        }));
    }
}

#[test]
fn property_examples() {
    let has = |class: &str, set: &str, record: &str| {
        wall_with(record)
            .replace("IFCWALL", class)
            .replace("'Set'", &format!("'{set}'"))
    };
    let label =
        |name: &str, text: &str| format!("IFCPROPERTYSINGLEVALUE('{name}',$,IFCLABEL('{text}'),$)");
    let facet = |set: &str, name: &str, value: &str| {
        format!("<property><propertySet={set}><baseName={name}>{value}</property>")
    };
    let volume = |cubic_metres| {
        has(
            "IFCSLAB",
            "Qto",
            &format!("IFCQUANTITYVOLUME('NetVolume',$,$,{cubic_metres}.)"),
        )
    };
    let range = "<value~minInclusive:20~maxInclusive:100>";
    let method = "<value~enumeration:INSITU~enumeration:PRECAST>";
    verdicts([
        (
            facet("Pset_WallCommon", "AcousticRating", ""),
            has("IFCWALL", "Pset_WallCommon", &label("AcousticRating", "52")),
            PASS,
        ),
        (
            facet("Pset_ColumnCommon", "FireRating", "<value=2HR>"),
            has(
                "IFCCOLUMN",
                "Pset_ColumnCommon",
                &label("FireRating", "2HR"),
            ),
            PASS,
        ),
        (
            facet("Pset_ColumnCommon", "FireRating", "<value=2HR>"),
            has("IFCCOLUMN", "Pset_WallCommon", &label("FireRating", "2HR")),
            FAIL,
        ),
        (facet("Qto", "NetVolume", range), volume(100), PASS),
        (facet("Qto", "NetVolume", range), volume(101), FAIL),
        (
            facet("General", "CastingMethod", method),
            has("IFCSLAB", "General", &label("CastingMethod", "PRECAST")),
            PASS,
        ),
        (
            facet(
                "Acme",
                "Mix",
                "<value~enumeration:A~enumeration:B~enumeration:C>",
            ),
            has("IFCSLAB", "Acme", &label("Mix", "D")),
            FAIL,
        ),
    ]);
}

#[test]
fn common_data_types() {
    let rows = [
        ("IFCLABEL", "'A'", "A"),
        ("IFCIDENTIFIER", "'A-1'", "A-1"),
        ("IFCTEXT", "'A b'", "A b"),
        ("IFCBOOLEAN", ".F.", "false"),
        ("IFCINTEGER", "3", "3"),
        ("IFCREAL", "3.14", "3.14"),
        ("IFCCOUNTMEASURE", "20.", "20"),
        ("IFCLENGTHMEASURE", "2.", "2"),
        ("IFCAREAMEASURE", "2.5", "25e-1"),
        ("IFCVOLUMEMEASURE", "1.E1", "10"),
        ("IFCTHERMALTRANSMITTANCEMEASURE", "0.2", "0.2"),
        ("IFCDATE", "'2020-01-01'", "2020-01-01"),
        ("IFCDURATION", "'P3M'", "P3M"),
    ];
    for (name, found, wanted) in rows {
        let model = single(&format!("{name}({found})"));
        let data_type = format!("dataType='{name}'");
        verdicts([
            (
                property(&data_type, &format!("<value={wanted}>")),
                &model,
                PASS,
            ),
            (property(&data_type, "<value=7>"), &model, FAIL),
        ]);
    }
}
