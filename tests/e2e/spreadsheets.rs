//! `check` and `convert` on spreadsheets: their findings, their files and their exit codes.

use serde_json::json;

use crate::support::Folder;
use crate::support::reports::written;

const SOUND: &str = "Class,Property set,Property\nIfcSpace,Qto_SpaceBaseQuantities,NetFloorArea\n";
const MISSPELT: &str = "Class;Pset;Property;Value\n\nIfcSpace;Pset_SpaceCommon;Isexternal;no\n";
const UNREADABLE: &str = "Class,Pset,Property,Required\nIfcSpace,,Name\nIfcSpace,S,P,perhaps\n";

fn with_table(rows: &str) -> Folder {
    let folder = Folder::with_example();
    folder.write("table.csv", rows);
    folder
}

#[test]
fn the_exit_code_and_the_file_follow_the_findings() {
    for (rows, code, is_written, said) in [
        (SOUND, 0, true, "no problems"),
        (
            MISSPELT,
            1,
            true,
            "table!C3: Pset_SpaceCommon has no property Isexternal",
        ),
        (UNREADABLE, 1, false, "table!D3: \"perhaps\""),
        ("Name,Price\nNail,2", 1, false, "no table of requirements"),
        ("Class,Property\n\"IfcWall,Name", 1, false, "line 2"),
    ] {
        let folder = with_table(rows);
        for command in ["convert table.csv --output table.ids", "check table.csv"] {
            let run = folder.run(command);
            assert_eq!(run.code, code, "{command}: {}", run.out);
            assert!(run.out.contains(said), "{}", run.out);
        }
        assert_eq!(folder.path("table.ids").exists(), is_written);
    }
}

#[test]
fn a_finding_has_its_cell_in_every_format() {
    let folder = with_table(MISSPELT);
    let report = folder
        .run("check table.csv --model office.ifc --format json")
        .json();
    let [diagnostic] = &report["files"][0]["diagnostics"].as_array().unwrap()[..] else {
        panic!("{report}");
    };
    let fields = ["code", "cell", "line", "column", "fixable"].map(|name| &diagnostic[name]);
    assert_eq!(
        json!(fields),
        json!(["unknown-property", "table!C3", 3, 3, false])
    );
    let specification = &report["files"][0]["models"][0]["specifications"][0];
    assert_eq!(specification["cell"], "table!A3");
    assert_eq!(specification["requirements"][0]["cell"], "table!C3");

    for format in [
        "text", "github", "sarif", "junit", "html", "csv", "bcf", "xlsx",
    ] {
        let (run, report) = written(&folder, "table.csv --model office.ifc", format);
        assert!(
            run.code == 1 && report.contains("table!C3: "),
            "{format}: {report}"
        );
    }
}

#[test]
fn an_unreadable_row_lets_no_model_pass_whatever_the_settings_say() {
    let folder = with_table(UNREADABLE);
    folder.write("ids-lsp.toml", "[rules]\nunreadable-cell = \"off\"");
    let run = folder.run("check table.csv --model office.ifc --format json");
    let file = &run.json()["files"][0];
    assert_eq!((run.code, &file["models"]), (1, &json!([])));
    assert_eq!(file["diagnostics"][0]["code"], "unreadable-cell");
}

#[test]
fn an_exported_workbook_has_the_verdicts_of_its_ids() {
    let folder = Folder::with_example();
    let verdicts = |file: &str| {
        let out = folder.run(&format!("check {file} --model office.ifc")).out;
        let rows = out.lines().filter(|line| line.contains("(applicable: "));
        rows.map(String::from).collect::<Vec<_>>()
    };
    assert_eq!(verdicts("office.ids").len(), 6);
    for sheet in ["office.xlsx", "office.csv"] {
        let run = folder.run(&format!("convert office.ids --output {sheet}"));
        assert!(
            run.code == 0 && run.err.contains("model links"),
            "{}",
            run.err
        );
        assert_eq!(verdicts(sheet), verdicts("office.ids"));
        assert_eq!(
            folder
                .run(&format!("convert {sheet} --output back.ids --force"))
                .code,
            0
        );
        assert_eq!(verdicts("back.ids"), verdicts("office.ids"));
        assert_eq!(folder.run("fmt --check back.ids").code, 0);
    }
}

#[test]
fn no_file_is_replaced_unasked() {
    let folder = with_table(MISSPELT);
    folder
        .write("old.ids", "mine")
        .write("all/table.ids", "mine");
    for (command, code, said) in [
        ("convert table.csv --output old.ids", 2, "--force"),
        ("convert table.csv --output all", 2, "--force"),
        (
            "convert table.csv --output table.csv --force",
            2,
            "overwrite the input",
        ),
        (
            "convert table.csv --output table.pdf",
            2,
            "must end in .ids",
        ),
        (
            "convert office.ids --output old.ids --force",
            2,
            "must end in .xlsx",
        ),
        (
            "check table.csv --format csv --output table.csv",
            2,
            "would overwrite",
        ),
        (
            "check table.csv --fix --unsafe-fixes",
            1,
            "changes no spreadsheet",
        ),
    ] {
        let run = folder.run(command);
        assert!(
            run.code == code && run.err.contains(said),
            "{command}: {}",
            run.err
        );
    }
    let kept = ["old.ids", "all/table.ids", "table.csv"].map(|name| folder.read(name));
    assert_eq!(kept, ["mine", "mine", MISSPELT]);
    folder.run("convert table.csv --output old.ids --force");
    assert!(folder.read("old.ids").contains("Isexternal"));
}

#[test]
fn a_pattern_leaves_out_the_lock_file_of_an_open_workbook() {
    let folder = with_table(SOUND);
    folder.write("~$table.csv", "\0");
    assert_eq!(folder.run("check *.csv").code, 0);
}
