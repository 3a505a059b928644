//! What only Windows has: drives, shares, long paths, and files that other programs hold open.
//!
//! The ignored tests need a folder on a share in `IDS_TEST_SHARE`, and one on a mapped drive in
//! `IDS_TEST_DRIVE`. `bash .ci/run windows_test` sets up both, under Wine.

use std::fs::File;
use std::os::windows::fs::OpenOptionsExt;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use crate::server::codes;
use crate::support::projects::{linked, named_railings, railing};
use crate::support::{BINARY, Client, Folder};

const LINK_BY_PATTERN: &str = "[[link]]\r\nids = \"*.ids\"\r\nmodels = [\"models\\*.ifc\"]\r\n";

/// What others may still do with a file that is held open.
const SHARE_NOTHING: u32 = 0;
const SHARE_READING: u32 = 1;

fn on(variable: &str) -> Folder {
    Folder::inside(std::env::var(variable).expect(variable))
}

fn on_share() -> Folder {
    on("IDS_TEST_SHARE")
}

fn on_mapped_drive() -> Folder {
    on("IDS_TEST_DRIVE")
}

fn hold(path: &Path, share_mode: u32) -> File {
    let mut options = File::options();
    options.read(true).write(true).share_mode(share_mode);
    options.open(path).unwrap()
}

/// Wine cannot start a program in a folder on a share, so `folder` must be another.
fn check(folder: &Folder, ids: &Path) -> Value {
    let mut command = Command::new(BINARY);
    command.args(["check", "--format", "json"]).arg(ids);
    folder.finish(&mut command).json()["files"][0].take()
}

fn wait_for_failure(client: &mut Client, uri: &str) -> Value {
    let is_failure = |found: &[Value]| codes(found) == ["requirement-failed"];
    client.diagnostics(uri, is_failure).remove(0)
}

/// An editor takes two URIs that differ only in the spelling of the drive for one.
fn assert_same_file(sent: &Value, expected: &str) {
    let plain = |uri: &str| uri.replace("%3A", ":").to_lowercase();
    assert_eq!(plain(sent.as_str().unwrap()), plain(expected));
}

#[test]
#[ignore = "needs a share and a mapped drive"]
fn patterns_in_the_settings_match_on_every_kind_of_drive() {
    for folder in [Folder::new(), on_share(), on_mapped_drive()] {
        folder
            .write("a.ids", named_railings())
            .write("ids-lsp.toml", LINK_BY_PATTERN)
            .write("Models/Büro #1.IFC", railing("$"));
        let ids = folder.path("a.ids");
        for spelling in [&ids, &ids.canonicalize().unwrap()] {
            let model = &check(&Folder::new(), spelling)["models"][0];
            assert_eq!(model["status"], "fail", "{spelling:?}");
        }
        let model = &check(&Folder::new(), &ids)["models"][0];
        assert_eq!(model["path"], json!(folder.path("models/Büro #1.IFC")));
    }
}

#[test]
#[ignore = "needs a share and a mapped drive"]
fn uris_keep_the_drive_or_share_by_which_the_editor_knows_a_file() {
    const MODEL: &str = "models/Стена #1 100%.ifc";
    for folder in [Folder::new(), on_share(), on_mapped_drive()] {
        folder
            .write("ids-lsp.toml", LINK_BY_PATTERN)
            .write(MODEL, railing("$"))
            .write("sub/closed #2.ids", named_railings());
        let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
        for text in [named_railings(), linked(MODEL)] {
            client.open(&uri, &text);
            let failure = wait_for_failure(&mut client, &uri);
            let element = &failure["relatedInformation"][0]["location"];
            assert_same_file(&element["uri"], &folder.uri(MODEL));
        }

        let document = json!({"textDocument": {"uri": uri}});
        let links = client.request("textDocument/documentLink", document);
        assert_same_file(&links[0]["target"], &folder.uri(MODEL));
        let symbols = client.request("workspace/symbol", json!({"query": "Test"}));
        let closed = folder.uri("sub/closed #2.ids");
        assert_same_file(&symbols[1]["location"]["uri"], &closed);
    }
}

#[test]
#[ignore = "needs a share and a mapped drive"]
fn a_model_is_linked_in_the_ids_unless_that_would_name_a_share() {
    let (local, share, drive) = (Folder::new(), on_share(), on_mapped_drive());
    let on_drive = drive.path("a.ifc").to_str().unwrap().replace('\\', "/");
    let rows = [(&local, &drive, &*on_drive), (&share, &share, "a.ifc")];
    for (of_ids, of_model, href) in rows {
        of_model.write("a.ifc", railing("$"));
        let (mut client, uri) = (Client::start(of_ids), of_ids.uri("a.ids"));
        client.open(&uri, &named_railings());
        client.command("ids-lsp.linkModel", json!([uri, of_model.path("a.ifc")]));
        let request = client.wait(|message| message["method"] == "workspace/applyEdit");
        let added = &request["params"]["edit"]["changes"][&uri][0]["newText"];
        assert_eq!(*added, format!("<?ids-model href=\"{href}\"?>\n"));

        client.change(&uri, json!([{"text": linked(href)}]));
        wait_for_failure(&mut client, &uri);
        assert!(!of_ids.path("ids-lsp.toml").exists());
    }
}

#[test]
#[ignore = "needs a share"]
fn a_model_on_a_share_is_linked_in_the_settings() {
    let (folder, share) = (Folder::new(), on_share());
    share.write("a [1].ifc", railing("$"));
    folder.write("a.ids", named_railings());
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    client.open(&uri, &named_railings());

    client.command("ids-lsp.linkModel", json!([uri, share.path("a [1].ifc")]));
    let told = client.wait(|message| message["method"] == "window/showMessage");
    assert!(told.to_string().contains("ids-lsp.toml"), "{told}");
    let failure = wait_for_failure(&mut client, &uri);
    let element = &failure["relatedInformation"][0]["location"];
    assert_same_file(&element["uri"], &share.uri("a [1].ifc"));
    assert_eq!(folder.run("check").code, 1);
}

#[test]
#[ignore = "needs a share"]
fn a_draft_from_a_share_is_linked_in_the_settings() {
    let (folder, share) = (Folder::new(), on_share());
    let model = share.write("a.ifc", railing("'a'")).path("a.ifc");

    let mut init = Command::new(BINARY);
    init.args(["init", "--output", "a.ids", "--model"]);
    let run = folder.finish(init.arg(&model));
    assert!(run.err.contains("ids-lsp.toml"), "{}", run.err);

    let (mut client, uri) = (Client::start(&folder), folder.uri("b.ids"));
    client.open(&uri, "");
    client.command("ids-lsp.draft", json!([uri, model]));
    let request = client.wait(|message| message["method"] == "workspace/applyEdit");
    let draft = &request["params"]["edit"]["changes"][&uri][0]["newText"];
    folder.write("b.ids", draft.as_str().unwrap());

    for name in ["a.ids", "b.ids"] {
        let report = check(&folder, name.as_ref());
        assert_eq!(report["models"][0]["status"], "pass", "{report}");
        assert!(!folder.read(name).contains("ids-model"));
    }
}

#[test]
#[ignore = "needs a share"]
fn a_share_is_opened_from_the_settings_and_never_from_an_ids() {
    let (folder, share) = (Folder::new(), on_share());
    let model = share.write("a.ifc", railing("$")).path("a.ifc");
    let pasted = model.to_str().unwrap();

    for href in [
        pasted.into(),
        pasted.replace('\\', "/"),
        pasted.replacen(r"\\", r"\\?\UNC\", 1),
        pasted.replacen(r"\\", r"\??\UNC\", 1),
    ] {
        let run = folder.write("a.ids", linked(&href)).run("check");
        assert!(run.code == 2 && run.err.contains("network share"), "{href}");
    }

    folder.write("a.ids", named_railings());
    for path in [pasted, &pasted.replace("a.ifc", "*.ifc")] {
        let settings = format!("[[link]]\nids = \"a.ids\"\nmodels = [\"{path}\"]");
        folder.write("ids-lsp.toml", settings);
        let report = check(&folder, "a.ids".as_ref());
        assert_eq!(report["models"][0]["path"], pasted, "{report}");
    }
}

#[test]
fn paths_over_260_characters_are_read_and_written() {
    let (folder, deep) = (Folder::new(), "a-long-name/".repeat(25));
    let [ids, report] = ["a.ids", "report.csv"].map(|name| format!("{deep}{name}"));
    folder
        .write(&ids, named_railings().replace("IFCRAILING", "IfcRailing"))
        .write(&format!("{deep}ids-lsp.toml"), LINK_BY_PATTERN)
        .write(&format!("{deep}models/a.ifc"), railing("$"));

    // The second run replaces the report that the first one made.
    for _ in 0..2 {
        let run = folder.run(&format!("check --fix --format csv --output {report}"));
        assert_eq!(run.code, 1, "{}", run.err);
    }
    assert_eq!(folder.read(&ids), named_railings());
    assert!(folder.read(&report).contains("requirement-failed"));

    let (mut client, uri) = (Client::start(&folder), folder.uri(&ids));
    client.open(&uri, &named_railings());
    let failure = wait_for_failure(&mut client, &uri);
    let element = &failure["relatedInformation"][0]["location"];
    assert_same_file(&element["uri"], &folder.uri(&format!("{deep}models/a.ifc")));
}

#[test]
fn a_model_that_an_exporter_holds_is_read_when_it_is_let_go() {
    let folder = Folder::new();
    folder
        .write("a.ids", linked("a.ifc"))
        .write("a.ifc", railing("$"));
    let exporter = hold(&folder.path("a.ifc"), SHARE_NOTHING);

    let run = folder.run("check");
    assert!(
        run.code == 2 && run.err.contains("another program"),
        "{}",
        run.err
    );
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    client.open(&uri, &linked("a.ifc"));
    client.diagnostics(&uri, |found| codes(found) == ["model-unreadable"]);

    drop(exporter);
    wait_for_failure(&mut client, &uri);
    // The server holds nothing, so the next export can have the file to itself.
    hold(&folder.path("a.ifc"), SHARE_NOTHING);
}

#[test]
fn a_report_that_excel_holds_stays_whole() {
    let folder = Folder::with_example();
    let arguments = "check --format csv --output report.csv";
    folder.write("report.csv", "earlier");
    let excel = hold(&folder.path("report.csv"), SHARE_READING);

    let run = folder.run(arguments);
    assert!(run.code == 2 && run.err.contains("close it"), "{}", run.err);
    assert_eq!(folder.read("report.csv"), "earlier");

    drop(excel);
    assert_eq!(folder.run(arguments).code, 1);
    assert!(folder.read("report.csv").contains("South wall"));
    assert_eq!(folder.path("").read_dir().unwrap().count(), 3);
}

#[test]
fn annotations_name_files_as_the_repository_does() {
    let folder = Folder::new();
    folder
        .write("requirements/a.ids", linked(r"..\a.ifc"))
        .write("a.ifc", railing("$"));
    for path in [r"requirements\a.ids", r".\requirements\*.ids"] {
        let out = folder.run(&format!("check {path} --format github")).out;
        assert!(out.starts_with("::error file=requirements/a.ids,"), "{out}");
    }
}

#[test]
#[ignore = "needs a share"]
fn sarif_names_a_file_on_a_drive_or_a_share_by_its_uri() {
    for folder in [Folder::new(), on_share()] {
        folder
            .write("a.ids", linked("a.ifc"))
            .write("a.ifc", railing("$"));
        let mut command = Command::new(BINARY);
        command.args(["check", "--format", "sarif"]);
        let sarif = Folder::new()
            .finish(command.arg(folder.path("a.ids")))
            .json();
        let location = &sarif["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
        assert_same_file(&location["artifactLocation"]["uri"], &folder.uri("a.ids"));
    }
}
