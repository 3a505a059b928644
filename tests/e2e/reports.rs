//! What each format says of the example and of runs that are not clean, and that users' text stays
//! text in all.

use std::collections::BTreeMap;

use expect_test::expect_file;
use ids_report::Format;
use serde_json::json;

use crate::cli::{linked, named_railings, railing};
use crate::support::{BINARY, Client, Folder, Run, ids, ifc, specification};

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

/// Each entry of a zip file, by its name.
fn unzipped(folder: &Folder, name: &str) -> BTreeMap<String, String> {
    let mut archive =
        zip::ZipArchive::new(std::fs::File::open(folder.path(name)).unwrap()).unwrap();
    let names: Vec<String> = archive
        .file_names()
        .map(|name| name.unwrap().into())
        .collect();
    let mut read = |name: &str| std::io::read_to_string(archive.by_name(name).unwrap()).unwrap();
    names
        .iter()
        .map(|name| (name.clone(), read(name)))
        .collect()
}

/// Runs `check` over a stale report, and gives the text of the new one.
fn written(folder: &Folder, arguments: &str, format: &str) -> (Run, String) {
    let run = folder.write("report", "stale").run(&format!(
        "check {arguments} --format {format} --output report"
    ));
    let report = if format == "bcf" {
        unzipped(folder, "report").into_values().collect()
    } else {
        folder.read("report")
    };
    (run, report)
}

/// Whether a report shows, in its format's own way, that the run failed.
fn looks_failed(format: &str, report: &str) -> bool {
    let marks: &[&str] = match format {
        "text" => &["error["],
        "json" => &[
            r#""severity":"error""#,
            r#""status":"fail""#,
            r#""status":"invalid""#,
        ],
        "github" => &["::error "],
        "sarif" => &[r#""level":"error","locations""#],
        "junit" => &[r#"failures="1""#, r#"errors="1""#],
        "html" => &[r#"class="outcome fail""#],
        "bcf" => &[r#"TopicType="Error""#],
        _ => &[r#","error","#, r#","fail","#, r#","invalid","#],
    };
    marks.iter().any(|mark| report.contains(mark))
}

/// One named railing, `a.ids` that asks for its name, and settings that give some rules a level.
fn sound_project(rules: &str) -> Folder {
    let folder = Folder::new();
    folder
        .write("a.ids", linked("a.ifc"))
        .write("a.ifc", railing("'a'"));
    folder.write("ids-lsp.toml", format!("[rules]\n{rules}"));
    folder
}

fn edited(from: &str, to: &str) -> Option<(&'static str, Vec<u8>)> {
    Some(("a.ids", linked("a.ifc").replace(from, to).into()))
}

#[test]
fn no_format_looks_clean_when_the_run_is_not() {
    let file = |name, content: &[u8]| Some((name, content.to_vec()));
    let whole = linked("a.ifc");
    let cut_off = &whole.as_bytes()[..whole.find("</attribute>").unwrap()];
    let too_deep = "<a>".repeat(300);
    let ignored_limit = format!("<!-- ids-lsp: ignore limit-exceeded --><info>{too_deep}");
    let dangling = railing("'a'").replace(",$,'a'", ",#9,'a'");
    // The file that differs from the sound project, the rules' levels, the arguments, the exit
    // code, and what is said.
    let situations = [
        (
            file("a.ifc", railing("$").as_bytes()),
            "requirement-failed = 'off'",
            "a.ids",
            1,
            "no Name",
        ),
        (
            edited("IFCRAILING", "IFCRABBIT"),
            "",
            "a.ids",
            1,
            "IFCRABBIT",
        ),
        (
            edited("IFCRAILING", "IFCRABBIT"),
            "",
            "a.ids --no-model",
            1,
            "IFCRABBIT",
        ),
        (
            edited("IFCRAILING", "IFCRABBIT"),
            "unknown-class = 'off'",
            "a.ids",
            1,
            "IFCRABBIT",
        ),
        (
            edited("IFCRAILING", "IFCRABBIT"),
            "unknown-class = 'hint'",
            "a.ids",
            1,
            "IFCRABBIT",
        ),
        (file("a.ids", cut_off), "", "a.ids", 1, "never closed"),
        (
            file("a.ids", cut_off),
            "",
            "a.ids --no-model",
            1,
            "never closed",
        ),
        (
            file("a.ids", cut_off),
            "xml-syntax = 'off'",
            "a.ids",
            1,
            "never closed",
        ),
        (file("a.ids", b"<html/>"), "", "a.ids", 1, "not an IDS"),
        (
            file("a.ids", b"<html/>"),
            "not-ids = 'off'",
            "a.ids a.ifc",
            1,
            "has no specification",
        ),
        (
            file(
                "a.ids",
                b"<?xml version='1.0' encoding='UTF-8'?><ids>\xE9</ids>",
            ),
            "",
            "a.ids",
            1,
            "UTF-8",
        ),
        (
            file("a.ids", ids("").as_bytes()),
            "",
            "a.ids a.ifc",
            1,
            "has no specification",
        ),
        (
            file("a.ifc", &railing("'a'").as_bytes()[..120]),
            "model-unreadable = 'off'",
            "a.ids",
            2,
            "cut off",
        ),
        (
            file("a.ifc", dangling.as_bytes()),
            "model-defects = 'error'",
            "a.ids",
            1,
            "#9",
        ),
        (None, "", "a.ids a.ifc absent.ifc", 2, "absent.ifc"),
        (None, "", "a.ids absent.ids", 2, "absent.ids"),
        (None, "", "absent.ids", 2, "absent.ids"),
        (
            None,
            "",
            "a.ids --model *.ifczip",
            2,
            "matches this pattern",
        ),
        (
            file("empty/note.txt", b""),
            "",
            "a.ids empty",
            2,
            "no IDS file in this folder",
        ),
        (edited("<title>", &too_deep), "", "a.ids", 2, "limit of 256"),
        (
            edited("<title>", &too_deep),
            "limit-exceeded = 'off'",
            "a.ids --no-model",
            2,
            "limit of 256",
        ),
        (
            edited("<info>", &ignored_limit),
            "",
            "a.ids --no-model",
            2,
            "limit",
        ),
        (None, "unknown-clas = 'off'", "a.ids", 2, "unknown-clas"),
    ];
    for (changed, rules, arguments, code, words) in situations {
        let folder = sound_project(rules);
        if let Some((name, content)) = changed {
            folder.write(name, content);
        }
        for format in Format::NAMES {
            let (run, report) = written(&folder, arguments, format);
            let context = format!(
                "{arguments} as {format} with [{rules}]\n{}\n{report}",
                run.err
            );
            assert_eq!(run.code, code, "{context}");
            assert!(
                report.contains(words) && looks_failed(format, &report),
                "{context}"
            );
            let summary = run.err.lines().last().unwrap();
            assert!(
                summary.starts_with("Checked ") && summary.contains(" error"),
                "{context}"
            );
        }
    }
}

#[test]
fn a_clean_run_looks_clean() {
    let folder = sound_project("");
    for format in Format::NAMES {
        let (run, report) = written(&folder, "a.ids --deny-warnings", format);
        assert!(run.code == 0 && !looks_failed(format, &report), "{report}");
        assert_eq!(
            run.err,
            "Checked 1 IDS file and 1 model: 1 of 1 specification passes; no problems.\n"
        );
    }
    assert_eq!(written(&folder, "a.ids", "csv").1.lines().count(), 1);
    written(&folder, "a.ids", "bcf");
    assert_eq!(unzipped(&folder, "report").len(), 1);
    assert_eq!(folder.run("check").err, "");
    assert!(
        folder
            .run("check --format json")
            .err
            .starts_with("Checked 1 IDS file")
    );
}

/// `a.ids` asks for the names of walls, and `a.ifc` has one wall and some of a subclass, which drop
/// out.
fn with_walls_left_out(folder: &Folder, left_out: usize) -> &Folder {
    let wall = |id, class| format!("#{id}={class}('{id:022}',$,'Wall {id}',$,$,$,$,$,$);\n");
    let standard_cases: String = (0..left_out)
        .map(|index| wall(index + 2, "IFCWALLSTANDARDCASE"))
        .collect();
    folder.write(
        "a.ifc",
        ifc("IFC4", &(wall(1, "IFCWALL") + &standard_cases)),
    );
    folder.write("a.ids", linked("a.ifc").replace("IFCRAILING", "IFCWALL"))
}

#[test]
fn every_format_gives_the_warnings_of_a_run_that_passes() {
    type Setup = fn(&Folder) -> &Folder;
    let situations: [(Setup, &[&str]); 4] = [
        (
            |folder| with_walls_left_out(folder, 7),
            &["7 IFCWALLSTANDARDCASE", "Wall 2", "Wall 4"],
        ),
        (
            |folder| folder.write("a.ids", linked("a.ifc").replace("IFCRAILING", "IFCROOF")),
            &["no IFCROOF"],
        ),
        (
            |folder| folder.write("a.ids", linked("a.ifc").replace("\"IFC4\"", "\"IFC2X3\"")),
            &["ifcVersion"],
        ),
        (
            |folder| folder.write("a.ifc", railing("'a'").replace(",$,'a'", ",#9,'a'")),
            &["#9"],
        ),
    ];
    for (setup, words) in situations {
        let folder = sound_project("");
        setup(&folder);
        for format in Format::NAMES {
            let (run, report) = written(&folder, "a.ids", format);
            assert!(
                run.code == 0 && run.err.contains("; 1 warning"),
                "{}",
                run.err
            );
            assert!(
                words.iter().all(|word| report.contains(word)) && !looks_failed(format, &report),
                "{report}"
            );
        }
        let (run, report) = written(&folder, "a.ids --deny-warnings", "junit");
        assert!(run.code == 1 && looks_failed("junit", &report), "{report}");
    }
}

#[test]
fn a_warning_on_the_ids_is_in_every_format_if_it_fails_the_run() {
    let folder = sound_project("");
    folder.write(
        "a.ids",
        named_railings().replace(
            "</name></attribute>",
            "</name><value><simpleValue> a</simpleValue></value></attribute>",
        ),
    );
    let message =
        folder.run("check --format json").json()["files"][0]["diagnostics"][0]["message"].clone();
    let longest_word = message
        .as_str()
        .unwrap()
        .split(|c: char| !c.is_alphabetic())
        .max_by_key(|word| word.len());
    for format in Format::NAMES {
        let (run, report) = written(&folder, "a.ids --deny-warnings", format);
        assert!(
            run.code == 1 && report.contains(longest_word.unwrap()),
            "{report}"
        );
    }
    assert_eq!(written(&folder, "a.ids", "csv").1.lines().count(), 1);
}

#[test]
fn a_warning_lists_its_elements_and_its_pass_is_not_plain() {
    let folder = sound_project("");
    let report = with_walls_left_out(&folder, 7)
        .run("check --format json")
        .json();
    let warning = &report["files"][0]["models"][0]["specifications"][0]["warnings"][0];
    assert_eq!(
        (&warning["count"], &warning["causes"][0]["count"]),
        (&json!(7), &json!(7))
    );
    assert_eq!(
        (
            &warning["elements"][6]["id"],
            &warning["elements"][6]["name"]
        ),
        (&json!(8), &json!("Wall 8"))
    );
    assert_eq!(
        warning["elements"][6]["reason"],
        warning["causes"][0]["reason"]
    );

    let [text, csv, html, bcf] =
        ["text", "csv", "html", "bcf"].map(|format| written(&folder, "a.ids", format).1);
    assert!(
        text.contains("pass(!)  Test") && text.contains("and 2 more"),
        "{text}"
    );
    assert_eq!(
        csv.lines()
            .filter(|row| row.ends_with(r#","warning","subclasses-left-out""#))
            .count(),
        1 + 7
    );
    assert!(html.contains("<td>Wall 8</td>") && !html.contains("badge pass"));
    assert!(
        bcf.contains(r#"TopicType="Warning""#) && bcf.matches("IfcGuid=").count() == 7,
        "{bcf}"
    );

    folder.write("ids-lsp.toml", "[rules]\nsubclasses-left-out = 'off'");
    for format in Format::NAMES {
        let report = written(&folder, "a.ids", format).1;
        assert!(
            !report.contains("Wall 2") && !report.contains("pass(!)"),
            "{report}"
        );
    }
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

/// The ids of the topics of a BCF file, and those of their viewpoints.
fn bcf_ids(folder: &Folder) -> [Vec<String>; 2] {
    let entries = unzipped(folder, "report");
    let topics = entries
        .keys()
        .filter_map(|name| name.strip_suffix('/'))
        .map(String::from)
        .collect();
    let viewpoints = entries
        .values()
        .filter_map(|entry| entry.split_once("<VisualizationInfo Guid=\""));
    [
        topics,
        viewpoints.map(|(_, rest)| rest[..36].into()).collect(),
    ]
}

#[test]
fn a_bcf_topic_keeps_its_id_within_a_project() {
    let folder = Folder::new();
    let model = |project: char, more: &str| {
        let records = format!(
            "#7=IFCPROJECT('{}',$,'P',$,$,$,$,$,$);{more}\n#1=",
            project.to_string().repeat(22)
        );
        folder.write("models/a.ifc", railing("$").replace("#1=", &records));
    };
    let ids_of = |arguments: &str| {
        written(&folder, arguments, "bcf");
        bcf_ids(&folder)
    };
    let text = linked("../models/a.ifc");
    folder.write("rules/a.ids", &text);
    model('1', "");
    let first = ids_of("rules/a.ids");
    assert_eq!((first[0].len(), first[1].len()), (1, 1));
    for arguments in [
        "./rules/a.ids",
        "rules",
        "rules/../rules/a.ids models/a.ifc",
        "*/*.ids --model ./models",
    ] {
        assert_eq!(ids_of(arguments), first, "{arguments}");
    }
    let mut from_the_root = std::process::Command::new(BINARY);
    from_the_root
        .arg("check")
        .arg(folder.path("rules/a.ids"))
        .args(["--format", "bcf", "--output", "report"]);
    assert_eq!(
        (
            folder.write("report", "").finish(&mut from_the_root).code,
            bcf_ids(&folder)
        ),
        (1, first.clone())
    );

    let (mut editor, uri) = (Client::start(&folder), folder.uri("rules/a.ids"));
    editor.open(&uri, &text);
    editor.diagnostics(&uri, |found| {
        found
            .iter()
            .any(|diagnostic| diagnostic["code"] == "requirement-failed")
    });
    editor.command(
        "ids-lsp.export",
        json!([uri, "bcf", folder.write("report", "").path("report")]),
    );
    assert_eq!(bcf_ids(&folder), first);

    model(
        '1',
        "#2=IFCRAILING('2222222222222222222222',$,$,$,$,$,$,$,$);",
    );
    let [topics, viewpoints] = ids_of("rules");
    assert!(
        topics == first[0] && viewpoints != first[1],
        "another selection is another viewpoint"
    );
    model('2', "");
    assert_ne!(
        ids_of("rules")[0],
        first[0],
        "another project has other topics"
    );
}

#[test]
fn mending_a_requirement_does_not_hand_its_bcf_id_to_the_next() {
    let folder = Folder::new();
    let named = |name| format!("<attribute><name=Name><value={name}></attribute>");
    folder.write(
        "a.ids",
        ids(&specification(
            "<entity><name=IFCRAILING></entity>",
            &(named("a") + &named("b")),
        )),
    );
    let topics_for = |name| {
        written(folder.write("a.ifc", railing(name)), "a.ids a.ifc", "bcf");
        bcf_ids(&folder)[0].clone()
    };
    let (all, without_first, without_second) =
        (topics_for("'c'"), topics_for("'a'"), topics_for("'b'"));
    assert!(
        without_first != without_second
            && without_first
                .iter()
                .chain(&without_second)
                .all(|id| all.contains(id))
    );
}

#[test]
fn bcf_shows_failing_spaces_and_warns_of_a_large_selection() {
    let folder = sound_project("");
    for (left_out, is_large) in [(1000, false), (1001, true)] {
        let (run, report) = written(with_walls_left_out(&folder, left_out), "a.ids", "bcf");
        assert_eq!(
            [run.err.contains("slow"), report.contains("slow")],
            [is_large; 2]
        );
        assert!(!report.contains("ViewSetupHints"));
    }
    folder.write("a.ids", linked("a.ifc").replace("IFCRAILING", "IFCSPACE"));
    folder.write(
        "a.ifc",
        ifc(
            "IFC4",
            "#1=IFCSPACE('0123456789ABCDEFGHIJKL',$,$,$,$,$,$,$,$,$,$);",
        ),
    );
    assert!(
        written(&folder, "a.ids", "bcf")
            .1
            .contains(r#"<ViewSetupHints SpacesVisible="true""#)
    );
}

#[test]
fn sarif_text_has_no_placeholder_and_no_link() {
    let folder = sound_project("");
    for (name, expected) in [
        ("'[A-Z]{2}'", "[A-Z]{{2}}"),
        ("'[here](1)'", r"\[here\](1)"),
    ] {
        let demand = "</name><value><simpleValue>x</simpleValue></value></attribute>";
        folder
            .write(
                "a.ids",
                linked("a.ifc").replace("</name></attribute>", demand),
            )
            .write("a.ifc", railing(name));
        let run = &folder.run("check --format sarif").json()["runs"][0];
        assert!(
            run["results"][0]["message"]["text"]
                .as_str()
                .unwrap()
                .contains(expected),
            "{run}"
        );
        assert!(
            run["tool"]["driver"]["rules"][0]["fullDescription"]["text"]
                .as_str()
                .unwrap()
                .ends_with('.')
        );
    }
}

#[test]
fn a_sarif_fingerprint_follows_its_line() {
    let folder = sound_project("");
    let fingerprint_in = |text: String| {
        let log = folder
            .write("a.ids", text)
            .write("a.ifc", railing("$"))
            .run("check --format sarif")
            .json();
        log["runs"][0]["results"][0]["partialFingerprints"]["primaryLocationLineHash"]
            .as_str()
            .unwrap()
            .to_owned()
    };
    let first = fingerprint_in(linked("a.ifc"));
    assert_eq!(
        fingerprint_in(
            linked("a.ifc")
                .replace("<info>", "\n\n<info>")
                .replace('\n', "\r\n  ")
        ),
        first
    );
    assert_ne!(
        fingerprint_in(linked("a.ifc").replace(">Name<", ">Tag<")),
        first
    );
    // What GitHub's upload action gives for an empty file.
    assert_eq!(fingerprint_in(String::new()), "c129715d7a2bc9a3:1");
}
