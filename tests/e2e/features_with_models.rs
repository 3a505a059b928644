//! Editor features over the protocol that need a model.

use std::path::PathBuf;

use serde_json::{Value, json};

use crate::features::{Editor, position, texts_at, titled};
use crate::support::{Folder, ids, ifc, specification};

const RAILINGS: &str = "#1=IFCRAILING('0000000000000000000001',$,'Stair',$,$,$,$,'R1',$);
#2=IFCRAILING('0000000000000000000002',$,'Balcony',$,$,$,$,$,$);
#3=IFCRAILING('0000000000000000000003',$,'Stair',$,$,$,$,'R3',$);";

fn tags(models: &[&str]) -> String {
    let links: String = models
        .iter()
        .map(|href| format!("<?ids-model href=\"{href}\"?>\n"))
        .collect();
    links
        + &ids(&specification(
            "<entity><name=IFCRAILING></entity>",
            "<attribute><name=Tag></attribute>",
        ))
}

fn open(text: &str) -> (Folder, Editor) {
    let folder = Folder::new();
    folder
        .write("models/a é.ifc", ifc("IFC4", RAILINGS))
        .write("b.ifc", ifc("IFC4", &RAILINGS.replace("$,$);", "'R2',$);")));
    let capabilities =
        json!({"window": {"showDocument": {"support": true}}, "experimental": {"idsStatus": true}});
    let editor = Editor::new(&folder, &folder.uri("a.ids"), text, capabilities);
    (folder, editor)
}

fn checked(text: &str) -> (Folder, Editor) {
    let (folder, mut editor) = open(text);
    let is_ready = |models: &Value| {
        !texts_at(models, "/state").is_empty()
            && texts_at(models, "/state")
                .iter()
                .all(|state| *state == "ready")
    };
    editor.client.wait(|message| {
        message["method"] == "ids-lsp/status" && is_ready(&message["params"]["models"])
    });
    (folder, editor)
}

fn path(uri: &Value) -> PathBuf {
    url::Url::parse(uri.as_str().unwrap())
        .unwrap()
        .to_file_path()
        .unwrap()
}

/// Runs a command, and gives the parameters of the request that it makes of the editor.
fn run(editor: &mut Editor, command: &Value, request: &str) -> Value {
    editor.client.command(
        command["command"].as_str().unwrap(),
        command["arguments"].clone(),
    );
    editor.client.wait(|message| message["method"] == request)["params"].take()
}

#[test]
fn counts_are_shown_for_each_model() {
    let (_folder, mut editor) = checked(&tags(&[r"models\a é.ifc", "b.ifc"]));
    let lenses = editor.ask("codeLens", json!({}));
    assert_eq!(
        texts_at(&lenses, "/command/title"),
        [
            "a é.ifc: 3 apply, 2 pass, 1 fails",
            "b.ifc: 3 apply, 3 pass, 0 fail"
        ]
    );
    let [start, end] = ["<attribute>", "</ids>"].map(|tag| position(&editor.text, tag));
    let range = json!({"start": start, "end": end});
    assert_eq!(
        texts_at(&editor.ask("inlayHint", json!({"range": range})), "/label"),
        ["required", "a é.ifc: 2 of 3 pass, b.ifc: 3 of 3 pass"]
    );
    let hover = editor.ask_at("hover", "ttribute>", json!({}))["contents"]["value"].to_string();
    assert!(
        hover.contains("**a é.ifc**: 3 railings") && hover.contains("R2"),
        "{hover}"
    );
}

#[test]
fn a_failure_leads_to_its_element() {
    let (folder, mut editor) = checked(&tags(&["models/a é.ifc"]));
    let found = editor.ask_at(
        "references",
        "ttribute>",
        json!({"context": {"includeDeclaration": false}}),
    );
    assert_eq!(
        (texts_at(&found, "/uri").len(), path(&found[0]["uri"])),
        (1, folder.path("models/a é.ifc"))
    );
    assert_eq!(
        found[0]["range"]["start"],
        position(&folder.read("models/a é.ifc"), "#2=")
    );
    assert_eq!(
        path(&editor.ask("documentLink", json!({}))[0]["target"]),
        folder.path("models/a é.ifc")
    );

    let actions = editor.actions("<attribute>", None);
    let (results, element) = (
        titled(&actions, "Show the results: 3 apply"),
        titled(&actions, "Show the failing #2"),
    );
    assert_eq!(
        results["command"]["arguments"],
        editor.ask("codeLens", json!({}))[0]["command"]["arguments"]
    );
    let [results, element] = [results, element]
        .map(|action| path(&run(&mut editor, &action["command"], "window/showDocument")["uri"]));
    assert!(
        std::fs::read_to_string(&results)
            .unwrap()
            .contains("### Tag: 2 of 3 pass")
    );
    assert!(
        std::fs::read_to_string(&element)
            .unwrap()
            .contains("| Name | Balcony |")
    );

    editor.client.request("shutdown", Value::Null);
    assert!(!results.exists() && !element.exists());
}

#[test]
fn a_warning_leads_to_its_elements() {
    let text = tags(&["b.ifc"])
        .replace("IFCRAILING", "IFCWALL")
        .replace("IFC4", "IFC2X3");
    let walls = "#1=IFCWALL('0000000000000000000001',$,'North',$,$,$,$,'W1',$);
#2=IFCWALLSTANDARDCASE('0000000000000000000002',$,'South',$,$,$,$,$,$);";
    let folder = Folder::new();
    let uri = folder.write("b.ifc", ifc("IFC4", walls)).uri("a.ids");
    let mut editor = Editor::new(
        &folder,
        &uri,
        &text,
        json!({"experimental": {"idsStatus": true}}),
    );
    editor
        .client
        .wait(|message| message["params"]["models"][0]["state"] == "ready");

    let results =
        editor.client.command("ids-lsp.results", json!([uri]))["models"][0]["specifications"][0]
            .take();
    assert_eq!(
        texts_at(&results["warningDetails"], "/text"),
        texts_at(&results["warnings"], "")
    );
    let mut details = results["warningDetails"].as_array().unwrap().clone();
    details.sort_by_key(|warning| warning["count"].as_u64());
    let [of_schema, of_subclass] = &details[..] else {
        panic!("{details:#?}")
    };
    assert_eq!(
        (&of_schema["count"], &of_schema["causes"]),
        (&json!(0), &json!([]))
    );
    assert_eq!(of_schema["range"]["start"], position(&text, "IFC2X3"));
    assert_eq!(
        (
            &of_subclass["count"],
            texts_at(&of_subclass["causes"][0]["elements"], "/name")
        ),
        (&json!(1), vec!["South"])
    );

    let page = editor.client.command(
        "ids-lsp.showResults",
        json!([uri, results["range"]["start"]["line"]]),
    );
    let page = std::fs::read_to_string(page.as_str().unwrap()).unwrap();
    assert!(
        page.contains(r#"IFCWALLSTANDARDCASE "South" | 0000000000000000000002 |"#),
        "{page}"
    );
    assert!(!page.contains("North"), "{page}");
}

#[test]
fn completion_has_the_models_values() {
    let text = tags(&["b.ifc"]).replace(
        "Tag</simpleValue></name>",
        "Name</simpleValue></name><value><simpleValue>x</simpleValue></value>",
    );
    let (_folder, mut editor) = checked(&text);
    let items = editor.ask_at("completion", "x</simpleValue>", json!({}))["items"].take();
    assert_eq!(
        (texts_at(&items, "/label"), texts_at(&items, "/detail")),
        (
            vec!["Stair", "Balcony"],
            vec!["2 in the model", "1 in the model"]
        )
    );
}

#[test]
fn a_near_miss_is_a_quick_fix_that_is_never_preferred() {
    let text = tags(&["b.ifc"]).replace(
        "Tag</simpleValue></name>",
        "Name</simpleValue></name><value><simpleValue>stair</simpleValue></value>",
    );
    let (_folder, mut editor) = checked(&text);
    let fix = editor.actions("<attribute>", Some("quickfix"))[0].take();
    assert!(
        editor.after(&fix["edit"]).contains("Stair") && fix["isPreferred"].is_null(),
        "{fix:#}"
    );
    assert_eq!(
        editor.actions("<attribute>", Some("source.fixAll")),
        json!([])
    );
}

#[test]
fn a_model_in_the_workspace_is_linked() {
    let (folder, mut editor) = open(&tags(&["b.ifc"]));
    let actions = editor.actions("<info>", None);
    assert_eq!(
        texts_at(&actions, "/title"),
        [
            "Link the model models/a é.ifc",
            "Open the preview in the browser"
        ]
    );
    let model = folder.path("models/a é.ifc");
    let command = json!({"command": "ids-lsp.linkModel", "arguments": [editor.uri, model]});
    let edit = run(&mut editor, &command, "workspace/applyEdit")["edit"].take();
    assert_eq!(
        (editor.after(&edit), &edit),
        (tags(&["b.ifc", "models/a é.ifc"]), &actions[0]["edit"])
    );
}

#[test]
fn an_empty_file_is_drafted_from_a_model() {
    let (folder, mut editor) = open("\n");
    let draft = titled(&editor.actions("\n", None), "Draft an IDS from b.ifc");
    let edit = run(&mut editor, &draft["command"], "workspace/applyEdit")["edit"].take();
    let report = folder
        .write("a.ids", editor.after(&edit))
        .run("check a.ids --format json")
        .json()["files"][0]
        .take();
    assert_eq!(
        (&report["diagnostics"], &report["models"][0]["status"]),
        (&json!([]), &json!("pass"))
    );
}

#[test]
fn commands_refuse_what_they_cannot_do() {
    let (folder, mut editor) = checked(&tags(&["b.ifc"]));
    let (uri, model) = (editor.uri.clone(), folder.path("b.ifc"));
    let cases = [
        ("draft", json!([uri, model]), "a draft needs an empty file"),
        (
            "linkModel",
            json!([uri, folder.path("none.ifc")]),
            "there is no such file",
        ),
        (
            "linkModel",
            json!(["file:///closed.ids", model]),
            "the IDS file is not open",
        ),
        ("showElement", json!([model, 99]), "b.ifc has no #99"),
        (
            "showElement",
            json!([folder.path("models/a é.ifc"), 1]),
            "is not a loaded model",
        ),
        (
            "showResults",
            json!([uri, 0]),
            "there is no specification on this line",
        ),
        (
            "showResults",
            json!([]),
            "ids-lsp.showResults: invalid length",
        ),
    ];
    for (name, arguments, expected) in cases {
        let params = json!({"command": format!("ids-lsp.{name}"), "arguments": arguments});
        let message =
            editor.client.respond_to("workspace/executeCommand", params)["error"]["message"]
                .to_string();
        assert!(message.contains(expected), "{message}");
    }
}
