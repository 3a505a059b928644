//! Reports whose lists are written in many pieces, of models that wait in a temporary file.

use std::process::Command;

use serde_json::Value;

use crate::support::building::{NEEDS_DESCRIPTION, global_id, walls};
use crate::support::{BINARY, Folder, ids, ifc};

const WALLS: usize = 400;

/// The start of a name as a model has it, and as a CSV cell does.
const NAMES: [(&str, &str); 5] = [
    ("Wand", "\"Wand"),
    ("a \"b\", c", "\"a \"\"b\"\", c"),
    ("=1+", "\"'=1+"),
    ("é <", "\"é <"),
    ("1.", "1."),
];

/// It is long, so that few walls fill many pieces.
fn name(wall: usize) -> String {
    format!("{}{wall:02000}", NAMES[wall % NAMES.len()].0)
}

fn project() -> Folder {
    let record = |wall| {
        let (global_id, name) = (global_id(wall), name(wall));
        format!("#{wall}=IFCWALL('{global_id}',$,'{name}',$,$,$,$,$,$);\n")
    };
    let model = ifc("IFC4", &String::from_iter((1..=WALLS).map(record)));
    let requirements = [NEEDS_DESCRIPTION, "<attribute><name=Tag></attribute>"];
    let folder = Folder::new();
    folder
        .write("a.ids", ids(&walls("name=\"Walls\"", &requirements)))
        .write("a.ifc", &model)
        .write("b.ifc", &model);
    folder
}

#[test]
fn json_has_each_failure_whether_or_not_there_is_a_temporary_folder() {
    let folder = project();
    std::fs::create_dir(folder.path("empty")).unwrap();
    let expected = Value::from_iter((1..=WALLS).map(name));
    for temporary in ["empty", "absent"] {
        let mut command = Command::new(BINARY);
        command.args(["check", "a.ids", "a.ifc", "b.ifc", "--format", "json"]);
        command.envs(["TMPDIR", "TMP"].map(|name| (name, folder.path(temporary))));
        let report = folder.finish(&mut command).json();
        for (model, requirement) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let specification = &report["files"][0]["models"][model]["specifications"][0];
            let failures = specification["requirements"][requirement]["failures"].as_array();
            let names = failures.unwrap().iter().map(|it| it["name"].clone());
            assert!(Value::from_iter(names) == expected, "{temporary}");
        }
    }
    assert_eq!(folder.path("empty").read_dir().unwrap().count(), 0);
}

#[test]
fn csv_has_a_whole_row_for_each_failure() {
    let run = project().run("check a.ids a.ifc b.ifc --format csv");
    let rows: Vec<_> = run.out.split_terminator("\r\n").skip(1).collect();
    assert_eq!(rows.len(), 4 * WALLS);
    for (row, wall) in rows.into_iter().zip((1..=WALLS).cycle()) {
        let (global_id, start) = (global_id(wall), NAMES[wall % NAMES.len()].1);
        let element = format!(",{wall},\"IFCWALL\",\"{global_id}\",{start}{wall:02000}");
        assert!(
            row.starts_with("\"a.ids\",") && row.contains(&element),
            "{row}"
        );
        assert!(row.ends_with(",\"fail\",\"requirement-failed\",\"\",\"\",\"\",\"\""));
    }
}

/// A limit on the size of files stands in for a full disk.
#[cfg(unix)]
#[test]
fn a_full_temporary_folder_gives_the_whole_report_or_a_plain_error() {
    let folder = project();
    let check = |format| format!("check a.ids a.ifc b.ifc --format {format}");
    let limited = |format| {
        let script = format!("ulimit -f 100; \"$0\" {}", check(format));
        folder.finish(Command::new("sh").args(["-c", &script, BINARY]))
    };
    assert!(limited("csv").out == folder.run(&check("csv")).out);

    let run = limited("xlsx");
    assert_eq!((run.code, run.err.lines().count()), (2, 1), "{}", run.err);
    assert!(run.err.contains("temporary"), "{}", run.err);
}
