//! Dictionaries through both doors: the audit, the editor's features and the reading view.

use serde_json::{Value, json};

use crate::support::Simulated::{Helix, Neovim, NeovimWithPlugin, Plain, VsCode};
use crate::support::{Client, Folder, example, ids, specification};

const CODE: &str = "unknown-classification-code";
const TABLE: &str = "classification/Uniclass 2015.csv";
const ROOMS: &str = "classification/rooms.json";

fn project() -> Folder {
    let folder = Folder::with_example();
    folder
        .write("ids-lsp.toml", "dictionaries = ['classification/*']")
        .write("classification/LICENSE.md", "Not a dictionary")
        .write("classification/~$Open.xlsx", "Excel's mark");
    for name in [TABLE, ROOMS] {
        folder.write(name, example(name));
    }
    folder
}

fn classification(value: &str, system: &str) -> String {
    format!("<classification>\n{value}\n<system={system}>\n</classification>")
}

fn requiring(facet: &str) -> String {
    ids(&specification("<entity><name=IFCSPACE></entity>", facet))
}

/// Opens a text without its mark `‸`. Gives that text, the mark's offset, and a request's params.
fn open_at_mark(client: &mut Client, folder: &Folder, marked: &str) -> (String, usize, Value) {
    let (before, after) = marked.split_once('‸').unwrap();
    let (text, uri) = (format!("{before}{after}"), folder.uri("a.ids"));
    client.open(&uri, &text);
    let column = before.rsplit('\n').next().unwrap().len();
    let position = json!({"line": before.matches('\n').count(), "character": column});
    (
        text,
        before.len(),
        json!({"textDocument": {"uri": uri}, "position": position}),
    )
}

#[test]
fn a_code_is_completed_by_its_title_in_every_editor() {
    let folder = project();
    let (typed, done) = (
        classification("<value=confer‸>", ""),
        classification("<value=RM_10_20>", "Office rooms"),
    );
    let with_uri = done.replacen('>', " uri=\"https://example.org/rooms/RM_10_20\">", 1);
    let selecting = |facet: &str| ids(&specification(facet, ""));
    let no_system = |facet: &str| facet.replace("<system=>\n", "");
    let cases = [
        (requiring(&typed), requiring(&with_uri)),
        (selecting(&typed), selecting(&done)),
    ];
    for editor in [VsCode, Helix, Neovim, NeovimWithPlugin, Plain] {
        let mut client = Client::with(&folder, editor.introduction());
        for (marked, expected) in &cases {
            let (text, cursor, params) = open_at_mark(&mut client, &folder, marked);
            let list = client.request("textDocument/completion", params);
            assert_eq!(list["items"][0]["label"], "RM_10_20 Meeting room");
            assert_eq!(editor.accept(&text, cursor, &list["items"][0]), *expected);
        }
    }
    let mut client = Client::with(&folder, VsCode.introduction());
    let (text, cursor, params) = open_at_mark(&mut client, &folder, &selecting(&no_system(&typed)));
    let list = client.request("textDocument/completion", params);
    let accepted = VsCode.accept(&text, cursor, &list["items"][0]);
    assert!(
        accepted.contains("<simpleValue>Office rooms</simpleValue>"),
        "{accepted}"
    );
}

#[test]
fn a_completed_code_keeps_no_uri_of_another() {
    let folder = project();
    let mut client = Client::with(&folder, VsCode.introduction());
    for (uri, stays) in [
        ("https://example.org/rooms/RM_10_10", false),
        ("https://example.org/uri/a/b/1/class/X", false),
        ("https://example.org/our-handbook", true),
    ] {
        let facet = classification("<value=EF_25_10‸>", "");
        let marked = requiring(&facet.replacen('>', &format!(" uri=\"{uri}\">"), 1));
        let (text, cursor, params) = open_at_mark(&mut client, &folder, &marked);
        let list = client.request("textDocument/completion", params);
        let accepted = VsCode.accept(&text, cursor, &list["items"][0]);
        assert_eq!(accepted.contains("uri="), stays, "{accepted}");
    }
}

#[test]
fn a_folder_stands_for_its_dictionaries() {
    let folder = project();
    folder
        .write("ids-lsp.toml", "dictionaries = ['classification']")
        .write("a.ids", requiring(&classification("<value=X>", "rooms")));
    let run = folder.run("check a.ids --no-model --format json");
    assert_eq!(run.code, 0, "{}", run.err);
    assert_eq!(run.json()["files"][0]["diagnostics"][0]["code"], CODE);
}

#[test]
fn systems_properties_and_values_are_completed() {
    let folder = project();
    let mut client = Client::start(&folder);
    let property = |rest| format!("<property><propertySet=Office_Room>{rest}</property>");
    let cases = [
        (classification("", "‸"), "Uniclass 2015|Office rooms"),
        (classification("<value=wall‸>", "Office rooms"), ""),
        (
            classification("<value=wall‸>", "Uniclass 2015"),
            "EF_25_10 Walls|EF_25 Walls and their openings|EF_25_30 Doors and windows in walls",
        ),
        (property("<baseName=‸>"), "AreaPerDesk|Booking|ClearHeight"),
        (property("<baseName=Booking><value=‸>"), "FREE|BOOKED"),
    ];
    for (facet, expected) in cases {
        let (.., params) = open_at_mark(&mut client, &folder, &requiring(&facet));
        let list = client.request("textDocument/completion", params);
        let items = list["items"].as_array().unwrap().iter();
        let labels: Vec<_> = items.map(|item| item["label"].as_str().unwrap()).collect();
        assert_eq!(labels.join("|"), expected);
    }
}

#[test]
fn hover_hint_and_reading_view_explain_codes_and_patterns() {
    let folder = project();
    folder.write(TABLE, example(TABLE).replace("their", "<b>"));
    let mut client = Client::start(&folder);
    let pattern = r#"<value><xs:restriction base="xs:string">
        <xs:pattern value="EF_3‸0.*"/></xs:restriction></value>"#;
    let cases = [
        (
            "<value=EF_25‸_10>",
            "openings",
            "Walls ‹ Walls and <b> openings",
        ),
        (pattern, "Floors", "matches 3 codes"),
    ];
    for (value, named, hint) in cases {
        let marked = requiring(&classification(value, "Uniclass 2015"));
        let (text, _, mut params) = open_at_mark(&mut client, &folder, &marked);
        let hover = client.request("textDocument/hover", params.clone());
        params["range"] =
            json!({"start": {"line": 0, "character": 0}, "end": {"line": 99, "character": 0}});
        let hints = client.request("textDocument/inlayHint", params);
        assert!(
            hints
                .as_array()
                .unwrap()
                .iter()
                .any(|one| one["label"] == hint),
            "{hints}"
        );

        folder.write("a.ids", text);
        let mut pages = vec![hover["contents"]["value"].as_str().unwrap().to_owned()];
        for page in ["a.html", "a.md"] {
            folder.run(&format!("convert a.ids --force --output {page}"));
            pages.push(folder.read(page));
        }
        for page in pages {
            assert!(page.contains(named) && !page.contains("and <b>"), "{page}");
        }
    }
}

#[test]
fn the_audit_follows_files_that_change_appear_and_disappear() {
    let folder = project();
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    client.open(&uri, &requiring(&classification("<value=A2>", "Mine")));
    let has_warning = |all: &[Value]| all.iter().any(|one| one["code"] == CODE);
    client.diagnostics(&uri, |all| !has_warning(all));
    for (table, warns) in [
        ("A1,One", true),
        ("A1,One\nA2,Two", false),
        ("A3,Three\nA4,Four", true),
    ] {
        folder.write(
            "classification/Mine.csv",
            format!("Code,Title\nB,Other\n{table}"),
        );
        client.diagnostics(&uri, |all| has_warning(all) == warns);
    }
    std::fs::remove_file(folder.path("classification/Mine.csv")).unwrap();
    client.diagnostics(&uri, |all| !has_warning(all));
}

#[test]
fn a_faulty_dictionary_is_told_once_and_stops_nothing() {
    let folder = project();
    let text = example("office.ids").replace("EF_25_10", "EF_25_11");
    folder.write("office.ids", &text).write("copy.ids", &text);
    folder.write(ROOMS, "{\n\"Classes\": [,]}");
    let run = folder.run("check --format json");
    let message = "rooms.json: cannot read this dictionary: line 2, column 13";
    assert_eq!(
        (run.code, run.err.matches(message).count()),
        (2, 1),
        "{}",
        run.err
    );
    let report = run.json();
    assert_eq!(report["files"][0]["diagnostics"][0]["code"], CODE);
    assert_eq!(
        report["files"][0]["models"][0]["specifications"][0]["applicable"],
        4
    );

    folder.run("convert office.ids --output page.html");
    let page = folder.read("page.html");
    assert!(page.contains(&format!("faulty: {message}")), "{page}");

    let mut client = Client::start(&folder);
    client.open(&folder.uri("office.ids"), &text);
    let told = client.wait(|one| one["method"] == "window/showMessage");
    assert!(
        told["params"]["message"]
            .as_str()
            .unwrap()
            .contains(message)
    );
}

#[test]
fn a_code_in_the_model_that_the_dictionary_lacks_changes_no_verdict() {
    let folder = project();
    let model = example("office.ifc").replace("EF_25_10", "EF_25_19");
    let walls = "<entity><name=IFCWALLTYPE></entity>";
    let text = ids(&specification(walls, &classification("", "Uniclass 2015")));
    folder.write("office.ifc", model).write("a.ids", &text);
    let run = folder.run("check a.ids --model office.ifc --format json");
    assert_eq!(run.code, 0, "{}", run.out);
    let message = &run.json()["files"][0]["diagnostics"][0]["message"];
    assert!(
        message
            .as_str()
            .unwrap()
            .contains("EF_25_19 is unknown, as on #18"),
        "{message}"
    );

    folder.write(
        "ids-lsp.toml",
        "dictionaries = ['*/*']\n[[link]]\nids = 'a.ids'\nmodels = ['*.ifc']",
    );
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    client.open(&uri, &text);
    client.diagnostics(&uri, |all| all.iter().any(|one| one["message"] == *message));
}
