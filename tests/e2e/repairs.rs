//! A fixed file gives the verdicts that its author meant.

use ids_lint::{Analysis, Levels};
use serde_json::{Value, json};

use crate::support::*;

const WALLS: &str = "<entity><name=IFCWALL></entity>";

/// One wall, with the property `Acme.Note` if there is a value.
fn wall(note: Option<&str>) -> String {
    let mut records = String::from("#1=IFCWALL('0000000000000000000001',$,'W',$,$,$,$,$,$);");
    if let Some(note) = note {
        records += &format!(
            "\n#2=IFCPROPERTYSET('0000000000000000000002',$,'Acme',$,(#3));\n\
             #3=IFCPROPERTYSINGLEVALUE('Note',$,IFCLABEL('{note}'),$);\n\
             #4=IFCRELDEFINESBYPROPERTIES('0000000000000000000004',$,$,$,(#1),#2);"
        );
    }
    ifc("IFC4", &records)
}

fn note(cardinality: &str, value: &str) -> String {
    format!(
        "<property dataType=\"IFCLABEL\" cardinality=\"{cardinality}\" instructions=\"Ask\">\
         <propertySet=Acme><baseName=Note>{value}</property>"
    )
}

fn pattern(source: &str) -> String {
    format!(
        "<value><xs:restriction base=\"xs:string\">\
         <xs:pattern value=\"{source}\"/></xs:restriction></value>"
    )
}

/// The text after the first quick fix of its first error, which must leave no error or warning.
fn after_quick_fix(text: &str) -> String {
    let grave = |analysis: &Analysis| {
        analysis
            .diagnostics(&Levels::default())
            .into_iter()
            .find(|found| found.severity <= ids_lint::Severity::Warning)
    };
    let analysis = Analysis::new(text.into(), Default::default());
    let fixed = ids_syntax::apply_edits(text, &analysis.fixes(&grave(&analysis).unwrap())[0].edits);
    assert_eq!(
        grave(&Analysis::new(fixed.clone(), Default::default())),
        None,
        "{fixed}"
    );
    fixed
}

fn report(text: &str, note: Option<&str>) -> Value {
    let run = Folder::new()
        .write("a.ids", text)
        .write("a.ifc", wall(note))
        .run("check a.ids --model a.ifc --format json");
    run.json()["files"][0].take()
}

fn passes(text: &str, note: Option<&str>) -> bool {
    report(text, note)["models"][0]["status"] == "pass"
}

#[test]
fn a_lookaround_becomes_a_ban_on_the_same_values() {
    for (source, passing, failing) in [
        (
            "(?!TBD).*",
            &["EI60", "not TBD"][..],
            &["TBD", "TBD later"][..],
        ),
        ("^(?!TBD$|n/a$).+$", &["TBD later"], &["TBD", "n/a"]),
        (
            "(?!EI0)(?!.*9)EI[0-9]+",
            &["EI60"],
            &["EI05", "EI90", "F60"],
        ),
        ("^((?!TBD).)*$", &["EI60"], &["is TBD now"]),
        (".*(?&lt;!_old)", &["a_old_b"], &["a_old"]),
    ] {
        let fixed = after_quick_fix(&ids(&specification(
            WALLS,
            &note("required", &pattern(source)),
        )));
        assert!(
            passing.iter().all(|value| passes(&fixed, Some(value))),
            "{fixed}"
        );
        assert!(
            !failing.iter().any(|value| passes(&fixed, Some(value))) && !passes(&fixed, None),
            "{fixed}"
        );
    }
    let optional = after_quick_fix(&ids(&specification(
        WALLS,
        &note("optional", &pattern("(?!TBD).*")),
    )));
    assert_eq!(
        [None, Some("EI60"), Some("TBD")].map(|value| passes(&optional, value)),
        [true, true, false]
    );
}

#[test]
fn a_banned_value_stays_banned_and_no_other_is() {
    let ban = note("prohibited", "<value=n/a>");
    for faulty in [
        specification(WALLS, &ban),
        specification(WALLS, &ban).replace("minOccurs=\"0\"", "minOccurs=\"1\""),
        specification(WALLS, &format!("{ban}<attribute><name=Name></attribute>")),
        specification(WALLS, &note("required", "<value=n/a>"))
            .replace("minOccurs=\"0\"", "minOccurs=\"0\" maxOccurs=\"0\""),
    ] {
        let fixed = after_quick_fix(&ids(&faulty));
        assert_eq!(
            [None, Some("EI60"), Some("n/a")].map(|value| passes(&fixed, value)),
            [true, true, false],
            "{fixed}"
        );
    }
}

#[test]
fn a_custom_set_with_a_reserved_prefix_is_an_error_and_gets_its_verdict() {
    let text =
        ids(&specification(WALLS, &note("required", "<value=A>"))).replace("Acme", "Pset_Acme");
    for (value, status) in [("A", "pass"), ("B", "fail")] {
        let folder = Folder::new();
        folder
            .write("a.ids", &text)
            .write("a.ifc", wall(Some(value)).replace("Acme", "Pset_Acme"));
        let run = folder.run("check a.ids --model a.ifc --format json");
        let file = &run.json()["files"][0];
        let is_the_error =
            |found: &Value| found["code"] == "reserved-prefix" && found["severity"] == "error";
        assert!(
            file["diagnostics"]
                .as_array()
                .unwrap()
                .iter()
                .any(is_the_error),
            "{file}"
        );
        assert_eq!(
            (run.code, &file["models"][0]["specifications"][0]["status"]),
            (1, &json!(status))
        );
    }
}

#[test]
fn a_file_in_an_undeclared_code_page_is_read_only_on_request() {
    let text = ids(&specification(
        WALLS,
        &note("required", "<value=Außenwand>"),
    ));
    let bytes: Vec<_> = text.chars().map(|character| character as u8).collect();
    let folder = Folder::new();
    folder
        .write("a.ids", &bytes)
        .write("a.ifc", wall(Some(r"Au\X\DFenwand")));

    let run = folder.run("check a.ids --model a.ifc --fix");
    assert!(
        run.code == 1
            && run
                .out
                .contains("Read as Windows-1252 (--fix --unsafe-fixes)"),
        "{}",
        run.out
    );
    assert_eq!(std::fs::read(folder.path("a.ids")).unwrap(), bytes);
    assert_eq!(
        folder.run("check a.ids --format json").json()["files"][0]["diagnostics"][0]["fixable"],
        true
    );

    let run = folder.run("check a.ids --model a.ifc --fix --unsafe-fixes");
    assert!(
        run.code == 0
            && run
                .err
                .contains("as Windows-1252, which gives \"Außenwand\""),
        "{}",
        run.err
    );
    assert_eq!(folder.read("a.ids"), text);
    assert!(
        !folder
            .run("check a.ids --fix --unsafe-fixes")
            .err
            .contains("Applied")
    );
}

#[test]
fn a_wrong_declaration_is_put_right_only_on_request() {
    let declaring = |label| {
        format!(
            "<?xml version=\"1.0\" encoding=\"{label}\"?>{}",
            ids(&specification(WALLS, "<material/>"))
        )
    };
    for (label, flags, after) in [
        ("utf-16", "--fix", "utf-16"),
        ("utf-16", "--fix --unsafe-fixes", "UTF-8"),
        ("utf-8", "--fix --unsafe-fixes", "utf-8"),
        ("ISO-8859-1", "--fix --unsafe-fixes", "ISO-8859-1"),
    ] {
        let folder = Folder::new();
        folder
            .write("a.ids", declaring(label))
            .run(&format!("check a.ids {flags}"));
        assert_eq!(folder.read("a.ids"), declaring(after));
    }
}
