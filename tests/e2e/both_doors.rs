//! The command line and the server get the same files, and must say the same about them.

use std::io::Read;

use regex::Regex;
use serde_json::{Value, json};

use crate::support::{Client, Folder, example};

const IDS: &str = "office.ids";
const OWN_LINK: &str = "<?ids-model href=\"office.ifc\"?>";
const SEVERITIES: [&str; 4] = ["error", "warning", "info", "hint"];

type Change = fn(&Folder);

/// Each changes the example in one of the things that a door could handle in its own way.
const PROJECTS: [(&str, Change); 6] = [
    ("the example", |_| {}),
    ("faults in the IDS", |folder| {
        replace(folder, IDS, "IFCWALLELEMENTEDCASE", "IFCWAL");
        replace(folder, IDS, "IFCSPACE", "IfcSpace");
    }),
    ("a near miss in the applicability", |folder| {
        let model = folder.read("office.ifc");
        let as_text = model.replacen("IFCBOOLEAN(.T.)", "IFCLABEL('true')", 1);
        folder.write("office.ifc", as_text);
    }),
    ("a defect of the model", |folder| {
        replace(folder, "office.ifc", "'North wall'", "'North wall',#9999");
    }),
    ("two models and a level from the settings", |folder| {
        replace(folder, IDS, OWN_LINK, "");
        let other = example("office.ifc").replace("'West wall'", "'West wall',#9999");
        folder.write("other.ifc", other);
        folder.write(
            "ids-lsp.toml",
            "[[link]]\nids = '*.ids'\nmodels = ['*.ifc']\n[rules]\nmodel-defects = 'error'",
        );
    }),
    ("a code page from the settings", |folder| {
        let model = folder.read("office.ifc");
        let (before, after) = model.split_once("South wall").unwrap();
        let raw = [before.as_bytes(), b"\xD1\xF2\xE5\xED\xE0", after.as_bytes()].concat();
        folder.write("office.ifc", raw);
        folder.write("ids-lsp.toml", "model-encoding = 'windows-1251'");
    }),
];

fn replace(folder: &Folder, name: &str, old: &str, new: &str) {
    let text = folder.read(name);
    assert!(text.contains(old), "{name} has no {old}");
    folder.write(name, text.replace(old, new));
}

/// Opens the IDS, and gives its diagnostics once every model is checked.
fn open_in_editor(folder: &Folder) -> (Client, Vec<Value>) {
    let capabilities = json!({"capabilities": {"experimental": {"idsStatus": true}}});
    let mut client = Client::with(folder, capabilities);
    client.open(&folder.uri(IDS), &folder.read(IDS));
    loop {
        let published = client.diagnostics(&folder.uri(IDS), |_| true);
        let status = client.wait(|message| message["method"] == "ids-lsp/status");
        let models = items(&status["params"]["models"]);
        if models.iter().all(|model| model["state"] == "ready") {
            return (client, published);
        }
    }
}

fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

/// A diagnostic's line, counted from one, its severity, its code and the start of its message.
type Finding = (u64, String, String, String);

/// The editor puts the causes on further lines, and either door may name the model first.
fn finding(line: u64, severity: &str, code: &Value, message: &Value) -> Finding {
    let first_line = message.as_str().unwrap().lines().next().unwrap();
    let start = first_line.rsplit(".ifc: ").next().unwrap();
    (line, severity.into(), code.to_string(), start.into())
}

fn findings_in_editor(published: &[Value]) -> Vec<Finding> {
    let mut findings = Vec::new();
    for diagnostic in published {
        findings.push(finding(
            diagnostic["range"]["start"]["line"].as_u64().unwrap() + 1,
            SEVERITIES[diagnostic["severity"].as_u64().unwrap() as usize - 1],
            &diagnostic["code"],
            &diagnostic["message"],
        ));
    }
    findings.sort();
    findings
}

/// SARIF is the format that lists the audit's findings and the results alike.
fn findings_on_command_line(folder: &Folder) -> Vec<Finding> {
    let sarif = folder.run("check --format sarif").json();
    let mut findings = Vec::new();
    for result in items(&sarif["runs"][0]["results"]) {
        let region = &result["locations"][0]["physicalLocation"]["region"];
        findings.push(finding(
            region["startLine"].as_u64().unwrap(),
            result["level"].as_str().unwrap(),
            &result["ruleId"],
            &result["message"]["text"],
        ));
    }
    findings.sort();
    findings
}

fn verdicts(models: &Value) -> Vec<[&Value; 4]> {
    let specifications = items(models)
        .iter()
        .flat_map(|model| items(&model["specifications"]));
    specifications
        .map(|result| ["name", "status", "applicable", "failed"].map(|field| &result[field]))
        .collect()
}

/// A report as text. A BCF report is unzipped, and loses the time at which it was written.
fn report_text(folder: &Folder, name: &str) -> String {
    if !name.ends_with(".bcf") && !name.ends_with(".xlsx") {
        return folder.read(name);
    }
    let file = std::fs::File::open(folder.path(name)).unwrap();
    let mut archive = zip::ZipArchive::new(file).unwrap();
    let mut bytes = Vec::new();
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index).unwrap();
        bytes.extend(entry.name_raw());
        entry.read_to_end(&mut bytes).unwrap();
    }
    let time = Regex::new(r"\d{4}-\d\d-\d\dT[\d:]+Z").unwrap();
    time.replace_all(&String::from_utf8_lossy(&bytes), "")
        .into()
}

#[test]
fn both_doors_give_the_same_diagnostics_verdicts_and_reports() {
    for (project, change) in PROJECTS {
        let folder = Folder::with_example();
        change(&folder);
        let (mut client, published) = open_in_editor(&folder);

        assert!(!published.is_empty(), "{project}");
        assert_eq!(
            findings_in_editor(&published),
            findings_on_command_line(&folder),
            "{project}"
        );

        let results = client.command("ids-lsp.results", json!([folder.uri(IDS)]));
        let report = folder.run("check --format json").json();
        assert!(!verdicts(&results["models"]).is_empty(), "{project}");
        assert_eq!(
            verdicts(&results["models"]),
            verdicts(&report["files"][0]["models"]),
            "{project}"
        );

        for format in ids_report::Format::NAMES {
            let (exported, printed) = (format!("editor.{format}"), format!("cli.{format}"));
            let arguments = json!([folder.uri(IDS), format, folder.path(&exported)]);
            client.command("ids-lsp.export", arguments);
            let run = folder.run(&format!("check --format {format} --output {printed}"));
            let (code, said) = (run.code, run.err);
            assert!(folder.path(&printed).is_file(), "{printed}: {code}, {said}");
            assert_eq!(
                report_text(&folder, &exported),
                report_text(&folder, &printed),
                "{project}: {format}"
            );
        }
    }
}
