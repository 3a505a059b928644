//! `check --since`: what has changed between two deliveries of one building.

use std::path::Path;

use ids_report::Format;
use serde_json::{Value, json};

use crate::support::building::*;
use crate::support::reports::written;
use crate::support::{Folder, ids};

const LAST_WEEK: &str = "1:d 2:d 3:d 4:nd 5:n";
/// 1 is fixed, 2 is still open, 3 is gone, 4 fails anew, 5 fails twice, and 6 is new.
const THIS_WEEK: &str = "6:d 5: 4:d 2:d 1:nd";

fn save_report(folder: &Folder, arguments: &str) {
    let run = folder.run(&format!(
        "check {arguments} --format json --output last.json"
    ));
    assert!(run.code < 2, "{}", run.err);
}

fn two_weeks() -> Folder {
    let folder = project(LAST_WEEK);
    save_report(&folder, "a.ids a.ifc");
    folder.write("b.ifc", building(700, THIS_WEEK));
    folder
}

fn compared(folder: &Folder, arguments: &str) -> Value {
    let run = folder.run(&format!(
        "check {arguments} --since last.json --format json"
    ));
    run.json()
}

/// The counts that are not zero, such as "1 fixed 2 new".
fn counts(since: &Value) -> String {
    let names = "fixed new open gone waived dropped deselected".split(' ');
    let occurring = names.filter(|&name| since[name] != 0);
    let parts: Vec<_> = occurring.map(|it| format!("{} {it}", since[it])).collect();
    parts.join(" ")
}

/// Takes from `last.json` what the first release did not write.
fn make_released(folder: &Folder) {
    fn strip(value: &mut Value) {
        match value {
            Value::Array(items) => items.iter_mut().for_each(strip),
            Value::Object(fields) => {
                let added = [
                    "meaning",
                    "selection",
                    "globalIds",
                    "unchecked",
                    "waived",
                    "waivers",
                ];
                fields.retain(|name, _| !added.contains(&name.as_str()));
                fields.values_mut().for_each(strip);
            }
            _ => {}
        }
    }
    let mut report = serde_json::from_str(&folder.read("last.json")).unwrap();
    strip(&mut report);
    folder.write("last.json", report.to_string());
}

#[test]
fn each_failure_is_new_or_open_and_each_earlier_one_is_fixed_or_gone() {
    for is_released in [false, true] {
        let folder = two_weeks();
        if is_released {
            make_released(&folder);
        }
        let report = compared(&folder, "a.ids b.ifc");
        let model = &report["files"][0]["models"][0];
        for since in [&report, model, &model["specifications"][0]].map(|it| &it["since"]) {
            assert_eq!(counts(since), "1 fixed 3 new 2 open 1 gone");
        }
        assert_eq!(model["since"]["warnings"], json!([]));
        let of = |requirement: usize, is_new: bool| {
            let failures = &model["specifications"][0]["requirements"][requirement]["failures"];
            let all = failures.as_array().unwrap().iter();
            numbers(all.filter(|failure| failure["isNew"] == is_new))
        };
        assert_eq!([of(0, true), of(0, false)], [vec![6, 5, 4], vec![2]]);
        assert_eq!([of(1, true), of(1, false)], [vec![], vec![5]]);
    }
}

#[test]
fn every_format_tells_what_is_new_and_the_summary_leads_with_the_counts() {
    let folder = two_weeks();
    for format in Format::NAMES {
        let (run, report) = written(&folder, "a.ids b.ifc --since last.json", format);
        assert_eq!(run.code, 1);
        let lead = "1 fixed, 3 new, 2 still open, 1 gone with its element";
        assert!(run.err.starts_with(lead), "{format}: {}", run.err);
        let said = match format {
            "json" => "\"isNew\":true",
            "csv" => "\"requirement-failed\",\"new\"",
            "bcf" => "3 new, 1 still open; new: #700 IFCWALL",
            _ => lead,
        };
        assert!(report.contains(said), "{format}: {report}");
    }
    folder.run("check a.ids b.ifc --since last.json --summary summary.md");
    assert!(
        folder
            .read("summary.md")
            .contains("failed\n\n1 fixed, 3 new")
    );
    assert!(
        !folder
            .run("check a.ids b.ifc --format json")
            .out
            .contains("isNew")
    );
}

#[test]
fn the_exit_code_does_not_change() {
    for (elements, code) in [(LAST_WEEK, 1), ("1:nd", 0), ("7:nd 8:nd 9:nd", 0)] {
        let folder = two_weeks();
        folder.write("b.ifc", building(9, elements));
        let run = folder.run("check a.ids b.ifc --since last.json --deny-warnings");
        assert_eq!(run.code, code, "{}", run.out);
    }
}

#[test]
fn specifications_go_by_identifier_or_name_and_requirements_by_meaning() {
    let [name, description] = [NEEDS_NAME, NEEDS_DESCRIPTION];
    let tag = "<attribute><name=Tag></attribute>";
    let same = "name=\"Wände\" identifier=\"W1\"";
    let rows = [
        (walls(same, &[description, name]), "4 open"),
        (walls(same, &[tag, name, description]), "5 new 4 open"),
        (walls(same, &[name]), "3 open 1 dropped"),
        (walls(same, &[tag, description]), "5 new 1 open 3 dropped"),
        (
            walls("name=\"Walls\" identifier=\"W1\"", &[name, description]),
            "4 open",
        ),
        (walls("name=\"Wände\"", &[name, description]), "4 open"),
        (
            walls("name=\"Walls\"", &[name, description]),
            "4 new 4 dropped",
        ),
        (
            walls("name=\"Wände\"", &[tag]) + &walls("name=\"B\" identifier=\"W1\"", &[name]),
            "5 new 3 open 1 dropped",
        ),
        // What cannot be checked now is not fixed.
        (
            walls(same, &[name]).replace("IFCWALL", "IFCWOLL"),
            "4 dropped",
        ),
    ];
    let folder = two_weeks();
    for (specifications, expected) in rows {
        folder.write("a.ids", format!("\n\n{}", ids(&specifications)));
        let report = compared(&folder, "a.ids a.ifc");
        assert_eq!(counts(&report["since"]), expected, "{specifications}");
    }
}

#[test]
fn a_requirement_keeps_its_meaning_however_it_is_written() {
    let property = |tag: &str, value: &str| {
        format!("<property {tag}><propertySet=S><baseName=P>{value}</property>")
    };
    let restriction = |base: &str, parts: &[&str]| {
        let parts: String = parts.iter().map(|part| format!("<xs:{part}/>")).collect();
        format!("<value><xs:restriction base=\"xs:{base}\">{parts}</xs:restriction></value>")
    };
    let [label, real, boolean] =
        ["LABEL", "REAL", "BOOLEAN"].map(|it| format!("dataType='IFC{it}'"));
    let [a, b] = ["enumeration value='1'", "enumeration value='1.0'"];
    let limit = |limit| property(&real, &restriction("double", &[limit]));
    // Those of one group mean the same, and no two groups do.
    let groups = [
        vec![
            property(&label, "<value=1>"),
            property(&label, &restriction("string", &[a])),
            property(
                &format!("{label} cardinality='required' instructions='x'"),
                "<value=1>",
            ),
        ],
        vec![property(&label, "<value=1.0>")],
        vec![property(&label, "")],
        vec![property(
            &format!("{label} cardinality='optional'"),
            "<value=1>",
        )],
        vec![property(
            &label,
            &restriction("string", &["pattern value='1'"]),
        )],
        vec![
            property(&label, &restriction("string", &[a, b])),
            property(&label, &restriction("string", &[b, a])),
        ],
        vec![
            property(&real, "<value=1>"),
            property(&real, "<value=1.00>"),
        ],
        vec![
            property(&boolean, "<value=1>"),
            property(&boolean, "<value=true>"),
        ],
        vec![
            limit("minInclusive value='0.9'"),
            limit("minInclusive value='9E-1'"),
        ],
        vec![limit("minExclusive value='0.9'")],
        vec![NEEDS_NAME.into()],
    ];
    let all = groups.iter().flatten();
    let specifications: String = all.map(|it| walls("name=\"A\"", &[it])).collect();
    let folder = project("1:");
    let run = folder
        .write("a.ids", ids(&specifications))
        .run("check a.ifc --format json");
    let report = run.json();
    let reported = report["files"][0]["models"][0]["specifications"].as_array();
    let mut meanings = reported
        .unwrap()
        .iter()
        .map(|it| &it["requirements"][0]["meaning"]);
    let mut seen = Vec::new();
    for group in &groups {
        let of_group: Vec<_> = meanings.by_ref().take(group.len()).collect();
        assert!(of_group.iter().all(|&it| it == of_group[0]), "{group:?}");
        assert!(
            of_group[0].is_string() && !seen.contains(&of_group[0]),
            "{group:?}"
        );
        seen.push(of_group[0]);
    }

    // Stored reports hold these marks, so they must never change.
    let marks: Vec<_> = seen.iter().filter_map(|mark| mark.as_str()).collect();
    let sample = &report["files"][0]["models"][0]["globalIds"];
    let selection = &report["files"][0]["models"][0]["specifications"][0]["selection"];
    let stored = format!("{}\n{selection}\n{sample}\n", marks.join("\n"));
    expect_test::expect_file!["snapshots/marks.txt"].assert_eq(&stored);
}

#[test]
fn a_released_report_is_matched_by_place() {
    let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/released/version-1");
    let read = |name: &str| std::fs::read_to_string(sample.join(name)).unwrap();
    let folder = Folder::new();
    folder
        .write("last.json", read("report.json"))
        .write("linked.ids", read("linked.ids"))
        .write("b.ifc", read("models/shed.ifc").replace("EI 60", "EI60"));
    let report = compared(&folder, "linked.ids b.ifc");
    assert_eq!(counts(&report["since"]), "1 fixed 1 open");
    let left_out = report["since"]["warnings"][0].as_str().unwrap();
    assert!(
        left_out.contains("shed.ifc against handover.ids"),
        "{left_out}"
    );
}

#[test]
fn says_so_if_most_global_ids_have_changed_and_only_then() {
    let rows = [
        ("11:d 12:d 13:d 14:nd 15:n", true, "4 new 4 gone"),
        ("1:nd 12:nd 13:nd 14:nd 15:nd", true, "1 fixed 3 gone"),
        // The failing walls are deleted, or the model has grown.
        ("4:nd", false, "4 gone"),
        (
            "1:d 2:d 3:d 4:nd 6:nd 7:nd 8:nd 9:nd 10:nd 11:nd",
            false,
            "3 open 1 gone",
        ),
    ];
    for is_released in [false, true] {
        let folder = two_weeks();
        if is_released {
            make_released(&folder);
        }
        for (elements, has_changed, expected) in rows {
            folder.write("b.ifc", building(1, elements));
            let run = folder.run("check a.ids b.ifc --since last.json --format json");
            let since = &run.json()["files"][0]["models"][0]["since"];
            assert_eq!(counts(since), expected);
            assert_eq!(since["globalIdsChanged"], has_changed, "{elements}");
            assert_eq!(run.err.starts_with("Most GlobalIds"), has_changed);
        }
    }
}

#[test]
fn models_are_told_apart_by_their_elements_whatever_they_are_called() {
    let folder = project("1:d 2:nd");
    folder.write("b.ifc", building(1, "11: 12:nd"));
    save_report(&folder, "a.ids a.ifc b.ifc");
    folder
        .write("renamed.ids", folder.read("a.ids"))
        .write("a.ifc", building(5, "11: 12:nd"))
        .write("c.ifc", building(5, "21:d"))
        .write("d.ifc", building(5, "1:nd 2:nd"));
    let report = compared(&folder, "renamed.ids a.ifc c.ifc d.ifc");
    let models = report["files"][0]["models"].as_array().unwrap();
    let all: Vec<_> = models.iter().map(|model| counts(&model["since"])).collect();
    assert_eq!(all, ["2 open", "1 new", "1 fixed"]);
    let warning = models[1]["since"]["warnings"][0].as_str().unwrap();
    assert!(warning.contains("no check of c.ifc"), "{warning}");
}

#[test]
fn what_is_waived_or_merely_no_longer_selected_is_counted_apart() {
    let folder = project("1:d 2:d 3:d 4:proxy 5:proxy");
    let specifications = walls("name=\"A\"", &[NEEDS_NAME]) + NO_PROXIES;
    folder.write("a.ids", ids(&specifications));
    let table = |element| {
        format!(
            "Specification,GlobalId,Justification\nA,{},x",
            global_id(element)
        )
    };
    folder.write("old.csv", table(1)).write("new.csv", table(2));
    save_report(&folder, "a.ifc --waivers old.csv");

    folder.write("a.ifc", building(8, "1:d 2:d 3:proxy 4:nd 5:proxy"));
    let report = compared(&folder, "a.ifc --waivers new.csv");
    let specifications = &report["files"][0]["models"][0]["specifications"];
    let [of_walls, of_proxies] = [0, 1].map(|index| counts(&specifications[index]["since"]));
    assert_eq!(of_walls, "1 fixed 1 open 1 waived 1 deselected");
    assert_eq!(of_proxies, "1 fixed 1 new 1 open");
}

#[test]
fn reads_a_report_as_windows_saves_it_and_names_the_fault_of_any_other_file() {
    let folder = two_weeks();
    let sound = folder.read("last.json");
    let marked = format!("\u{FEFF}{}", sound.replace(",\"", ",\r\n\""));
    let utf16 = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [marked.clone().into_bytes(), utf16] {
        let report = compared(folder.write("last.json", bytes), "a.ids b.ifc");
        assert_eq!(counts(&report["since"]), "1 fixed 3 new 2 open 1 gone");
    }

    let newer = sound.replace("\"version\":1", "\"version\":2");
    let rows = [
        ("", "is empty"),
        (&sound[..90], "cut off"),
        ("Checked 1 IDS file", "no JSON report"),
        ("{\"version\": \"2.1.0\", \"runs\": []}", "no JSON report"),
        (&newer, "version 2"),
    ];
    for (text, said) in rows {
        let run = folder
            .write("last.json", text)
            .run("check b.ifc --since last.json");
        assert_eq!((run.code, run.out.as_str()), (2, ""));
        assert!(
            run.err.contains("last.json") && run.err.contains(said),
            "{}",
            run.err
        );
    }
    assert!(
        folder
            .run("check b.ifc --since no.json")
            .err
            .contains("no such file")
    );
}

#[test]
fn only_a_whole_json_report_may_replace_the_earlier_one() {
    let folder = two_weeks();
    let earlier = folder.read("last.json");
    folder.write("cut.ifc", &building(1, THIS_WEEK)[..80]);
    let sound = folder.read("a.ids");
    let rows = [
        (sound.clone(), "b.ifc --format html"),
        (sound.clone(), "cut.ifc --format json"),
        (sound.clone(), "a.ids --format json"),
        (sound.replace("IFCWALL", "IFCWAL"), "b.ifc --format json"),
    ];
    for (text, arguments) in rows {
        folder.write("a.ids", text);
        let run = folder.run(&format!(
            "check {arguments} --since last.json --output last.json"
        ));
        assert_eq!((run.code, folder.read("last.json")), (2, earlier.clone()));
    }
    folder.write("a.ids", sound);
    let renew = "check b.ifc --format json --since last.json --output last.json";
    assert!(
        folder
            .run(renew)
            .err
            .starts_with("1 fixed, 3 new, 2 still open")
    );
    assert!(
        folder
            .run(renew)
            .err
            .starts_with("0 fixed, 0 new, 5 still open")
    );
}

#[test]
fn specifications_that_share_a_name_or_are_renumbered_keep_their_failures() {
    let of = |class: &str, attributes| walls(attributes, &[NEEDS_NAME]).replace("IFCWALL", class);
    let [wall, proxy] = ["IFCWALL", "IFCBUILDINGELEMENTPROXY"];
    let rows = [
        [
            of(wall, "name='A'") + &of(proxy, "name='A'"),
            of(proxy, "name='A'") + &of(wall, "name='A'"),
        ],
        [
            of(wall, "name='A' identifier='1'") + &of(proxy, "name='B' identifier='2'"),
            of(wall, "name='A' identifier='2'") + &of(proxy, "name='B' identifier='3'"),
        ],
    ];
    let folder = project("1: 2:proxy");
    for [earlier, later] in rows {
        save_report(folder.write("a.ids", ids(&earlier)), "a.ifc");
        let report = compared(folder.write("a.ids", ids(&later)), "a.ifc");
        assert_eq!(counts(&report["since"]), "2 open", "{later}");
    }
}

#[test]
fn copies_of_one_building_are_told_apart_by_their_names() {
    let folder = project("1:nd");
    folder.write("b1-w12.ifc", building(1, "1:d"));
    for name in ["b2-w12.ifc", "b2-w13.ifc"] {
        folder.write(name, building(1, "1:nd"));
    }
    save_report(&folder, "b1-w12.ifc b2-w12.ifc");
    assert_eq!(counts(&compared(&folder, "b2-w13.ifc")["since"]), "");
}

#[test]
fn says_what_had_nothing_to_be_compared_with() {
    let folder = project("1:d");
    let sound = folder.read("a.ids");
    save_report(
        folder.write("a.ids", sound.replace("IFCWALL", "IFCWAL")),
        "a.ifc",
    );
    folder.write("a.ids", sound);
    let summary = |arguments| {
        folder
            .run(&format!("check {arguments} --since last.json"))
            .out
    };
    assert!(summary("a.ifc").contains("could not check \"Wände\""));
    assert!(summary("a.ids").contains("Nothing was compared. The earlier report also has a.ifc"));
}
