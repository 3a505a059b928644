//! What each format says of the example, and that users' text stays text in all.

use expect_test::expect_file;
use serde_json::json;

use crate::reading::words;
use crate::support::projects::delivery;
use crate::support::projects::{linked, railing, sound_project};
use crate::support::reports::{unzipped, written};
use crate::support::{BINARY, Folder, ids, specification};

#[test]
fn text() {
    let folder = Folder::with_example();
    expect_file!["snapshots/report.txt"].assert_eq(&folder.run("check").out);
    let coloured = folder.finish(
        std::process::Command::new(BINARY)
            .arg("check")
            .env("CLICOLOR_FORCE", "1")
            .env_remove("NO_COLOR"),
    );
    assert!(coloured.out.contains("\u{1B}["));
    assert_eq!(folder.run("fmt --check office.ids").code, 0);
}

#[test]
fn json() {
    let folder = Folder::with_example();
    let run = folder.run("check --format json");
    assert_eq!(run.out, folder.run("check --format json").out);
    let mut report = run.json();
    report["files"][0]["models"][0]["specifications"]
        .as_array_mut()
        .unwrap()
        .truncate(1);
    expect_file!["snapshots/report.json"].assert_eq(&format!("{report:#}"));
}

#[test]
fn json_gives_the_reason_where_no_requirement_fails() {
    let railings = |occurs: &str, class: &str| {
        specification(&format!("<entity><name={class}></entity>"), "")
            .replace("minOccurs=\"0\"", occurs)
    };
    let all = [
        railings("minOccurs=\"0\" maxOccurs=\"0\"", "IFCRAILING"),
        railings("", "IFCROOF"),
        railings("", "IFCRABBIT"),
        railings("minOccurs=\"0\"", "IFCROOF"),
    ];
    let folder = Folder::new();
    let report = folder
        .write(
            "a.ids",
            ids(&all.concat()).replace("Test\" ifc", "é😀\" ifc"),
        )
        .write("a.ifc", railing("$"))
        .run("check a.ids --model a.ifc --format json")
        .json();
    let found = &report["files"][0]["models"][0]["specifications"];
    assert_eq!(
        [0, 1, 2, 3].map(|index| found[index]["status"].clone()),
        ["fail", "fail", "invalid", "pass"]
    );
    assert_eq!(
        (&found[0]["failed"], &found[0]["failures"][0]["id"]),
        (&json!(1), &json!(1))
    );
    assert!(
        found[1]["reason"]
            .to_string()
            .contains("the model has no IFCROOF")
            && found[2]["reason"].to_string().contains("IFCRABBIT")
    );
    assert_eq!(found[3]["warnings"][0]["code"], "nothing-selected");
}

#[test]
fn github_and_csv() {
    let folder = Folder::with_example();
    expect_file!["snapshots/annotations.txt"].assert_eq(&folder.run("check --format github").out);
    let csv = folder.run("check --format csv").out;
    expect_file!["snapshots/report.csv"]
        .assert_eq(&csv.strip_prefix('\u{FEFF}').unwrap().replace("\r\n", "\n"));
}

#[test]
fn hostile_text_stays_text() {
    let folder = Folder::new();
    let name = r"'=cmd|</script><b>&\X\1B[2J\X\0A::error::x\X\00'";
    let demand = linked("a.ifc").replace(
        "</name></attribute>",
        "</name><value><simpleValue>x</simpleValue></value></attribute>",
    );
    folder
        .write(
            "a,b.ids",
            demand.replace("name=\"Test\"", "name=\"@&lt;b&gt;&#10;::warning::y\""),
        )
        .write("a.ifc", railing(name));
    let report = |format: &str| folder.run(&format!("check --format {format}")).out;

    for format in ["text", "github"] {
        let starts_command = |line: &&str| line.trim_start().starts_with("::");
        assert!(!report(format).contains(['\u{1B}', '\0']), "{format}");
        assert_eq!(
            report(format).lines().filter(starts_command).count(),
            usize::from(format == "github")
        );
    }
    assert!(report("github").starts_with("::error file=a%2Cb.ids,"));
    assert!(report("csv").contains(",\"'=cmd") && report("csv").contains(",\"'@<b>"));
    assert!(
        !report("html").contains("<b>&")
            && !report("html").contains("@<b>")
            && report("html").matches("</script>").count() == 2
    );
    assert_eq!(
        ids_syntax::Document::parse(report("junit")).errors().next(),
        None
    );
    let sarif = folder.run("check --format sarif").json();
    let location = &sarif["runs"][0]["results"][0]["locations"][0];
    assert_eq!(
        location["physicalLocation"]["artifactLocation"]["uri"],
        "a%2Cb.ids"
    );

    assert_eq!(folder.run("check --format bcf --output a.bcf").code, 1);
    let entries: Vec<_> = unzipped(&folder, "a.bcf")
        .into_values()
        .filter(|entry| !entry.is_empty())
        .collect();
    assert!(entries.iter().all(|entry| {
        ids_syntax::Document::parse(entry.clone())
            .errors()
            .next()
            .is_none()
    }));
    assert!(
        entries
            .iter()
            .any(|entry| entry.contains("IfcGuid=\"0123456789ABCDEFGHIJKL\""))
    );
}

#[test]
fn an_output_named_like_a_format_stays_text_and_gets_a_hint() {
    let folder = sound_project("");
    let rows = [
        ("r.html", Some("html")),
        ("r.HTM", Some("html")),
        ("r.json", Some("json")),
        ("r.sarif", Some("sarif")),
        ("r.sarif.json", Some("sarif")),
        ("r.xml", Some("junit")),
        ("r.bcf", Some("bcf")),
        ("r.bcfzip", Some("bcf")),
        ("r.csv", Some("csv")),
        ("r.xlsx", Some("xlsx")),
        ("r.txt", None),
        ("r.html --format text", None),
    ];
    for (output, meant) in rows {
        let run = folder.run(&format!("check --output {output}"));
        let hint = run
            .err
            .split_once("--format ")
            .and_then(|(_, rest)| rest.split('?').next());
        assert_eq!((run.code, hint), (0, meant), "{output}");
        assert_eq!(
            folder.read(output.split(' ').next().unwrap()),
            folder.run("check").out
        );
    }
}

#[test]
fn the_html_report_sets_new_and_waived_failures_apart() {
    let folder = delivery();
    let html = written(&folder, "a.ids --since last.json", "html").1;
    let said = words(&html);
    for expected in [
        "Since last time 1 fixed, 1 new, 1 still open",
        "Unchecked 1 of 5 elements is checked by nothing: 1 IFCSLAB",
        "Checks of elements 1 of 4 passes, 1 waived",
        "Applicable Failed Waived Share that passes fail Test 1 new 4 2 1 1 of 4 passes, 1 waived",
        "Rail 1 0000000000000000000001 Attic Steel 900 has Tag \"R 1\"",
        "Attic has Tag \"old\" Kept &#60;as&#62; built 2999-12-31",
    ] {
        assert!(said.contains(expected), "{expected}\n{said}");
    }
    assert_eq!(html.matches(r#"<tr class="new">"#).count(), 1);
    assert!(html.contains(r#"<tr class="new"><td>#2</td>"#));

    let rows = (1..4).map(|id| format!("Test,{id:022},Agreed\n"));
    let header = "Specification,GlobalId,Justification\n".to_owned();
    folder.write("waivers.csv", header + &String::from_iter(rows));
    let (run, html) = written(&folder, "a.ids", "html");
    assert!(run.code == 0 && words(&html).contains("pass with waivers Test 4 0 3"));
    assert!(!html.contains("badge pass") && !html.contains("outcome pass"));

    folder.write(
        "waivers.csv",
        folder.read("waivers.csv") + "Test,gone,Agreed",
    );
    let said = words(&written(&folder, "a.ids", "html").1);
    assert!(said.contains("Waivers: row 5 of") && !said.contains("IDS file itself"));
}
