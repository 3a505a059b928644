//! No format looks clean when the run was not.

use ids_report::Format;
use serde_json::json;

use crate::support::projects::{
    linked, named_railings, railing, sound_project, with_walls_left_out,
};
use crate::support::reports::{unzipped, written};
use crate::support::{Folder, ids};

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
        "xlsx" => &["\nerror | ", " | fail | ", " | invalid | "],
        _ => &[r#","error","#, r#","fail","#, r#","invalid","#],
    };
    marks.iter().any(|mark| report.contains(mark))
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
            .filter(|row| row.contains(r#","warning","subclasses-left-out""#))
            .count(),
        1 + 7
    );
    assert!(html.contains("<td>Wall 8</td>") && !html.contains("badge pass"));
    let (selection, _) = bcf.split_once("</Selection>").unwrap();
    assert!(
        bcf.contains(r#"TopicType="Warning""#) && selection.matches("IfcGuid=").count() == 7,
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
