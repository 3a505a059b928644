//! Editor features over the protocol, with no model.

use serde_json::{Value, json};

use crate::support::{Client, Folder, ids, specification};

/// A client with one open document.
pub struct Editor {
    pub client: Client,
    pub uri: String,
    pub text: String,
}

/// The position of the start of `needle`, in UTF-16.
pub fn position(text: &str, needle: &str) -> Value {
    let before = &text[..text.find(needle).expect(needle)];
    let line = before.rsplit('\n').next().unwrap();
    json!({"line": before.matches('\n').count(), "character": line.encode_utf16().count()})
}

pub fn applied(text: &str, edits: &Value) -> String {
    let lines: Vec<Vec<u16>> = text
        .split_inclusive('\n')
        .map(|line| line.encode_utf16().collect())
        .collect();
    let offset = |at: &Value| {
        let [line, character] = ["line", "character"].map(|key| at[key].as_u64().unwrap() as usize);
        lines[..line].iter().map(Vec::len).sum::<usize>() + character
    };
    let (mut units, mut edits) = (lines.concat(), edits.as_array().unwrap().clone());
    edits.sort_by_key(|edit| offset(&edit["range"]["start"]));
    for edit in edits.iter().rev() {
        let range = offset(&edit["range"]["start"])..offset(&edit["range"]["end"]);
        units.splice(range, edit["newText"].as_str().unwrap().encode_utf16());
    }
    String::from_utf16(&units).unwrap()
}

pub fn texts_at<'a>(list: &'a Value, pointer: &str) -> Vec<&'a str> {
    list.as_array()
        .unwrap()
        .iter()
        .filter_map(|item| item.pointer(pointer)?.as_str())
        .collect()
}

pub fn titled(actions: &Value, title: &str) -> Value {
    let mut all = actions.as_array().unwrap().iter();
    all.find(|action| action["title"].as_str().unwrap().starts_with(title))
        .unwrap_or_else(|| panic!("{actions:#}"))
        .clone()
}

impl Editor {
    pub fn new(folder: &Folder, uri: &str, text: &str, capabilities: Value) -> Editor {
        let mut client = Client::with(folder, json!({"capabilities": capabilities}));
        client.open(uri, text);
        Editor {
            client,
            uri: uri.into(),
            text: text.into(),
        }
    }

    pub fn ask(&mut self, method: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({"uri": self.uri});
        self.client
            .request(&format!("textDocument/{method}"), params)
    }

    /// Asks with the cursor just before `needle`.
    pub fn ask_at(&mut self, method: &str, needle: &str, mut params: Value) -> Value {
        params["position"] = position(&self.text, needle);
        self.ask(method, params)
    }

    pub fn actions(&mut self, needle: &str, only: Option<&str>) -> Value {
        let at = position(&self.text, needle);
        self.ask(
            "codeAction",
            json!({
                "range": {"start": at, "end": at},
                "context": {"diagnostics": [], "only": only.map(|kind| [kind])},
            }),
        )
    }

    pub fn after(&self, edit: &Value) -> String {
        applied(&self.text, &edit["changes"][&self.uri])
    }
}

/// As VS Code on Windows writes it. The file need not exist.
const WINDOWS_URI: &str = "file:///c%3A/My%20Projects/%C3%A9.ids";

fn roofs(requirements: &str) -> String {
    ids(&specification(
        "<entity><name=IFCROOF></entity>",
        requirements,
    ))
}

fn plain(text: &str) -> (Folder, Editor) {
    let folder = Folder::new();
    let editor = Editor::new(&folder, WINDOWS_URI, text, json!({}));
    (folder, editor)
}

#[test]
fn completion_suits_the_client() {
    let (folder, text) = (Folder::new(), roofs("  <!-- 𝄞 --><material/>\n  FireRat"));
    let snippets = json!({"completion": {"completionItem": {"snippetSupport": true}}});
    let first = |capabilities| {
        let list = Editor::new(&folder, WINDOWS_URI, &text, capabilities).ask_at(
            "completion",
            "\n</requirements>",
            json!({}),
        );
        assert_eq!(
            (&list["isIncomplete"], &list["items"][0]["label"]),
            (&json!(true), &json!("FireRating"))
        );
        list["items"][0].clone()
    };
    let bare = first(json!({}));
    let written = applied(&text, &json!([bare["textEdit"]]));
    assert!(
        written.contains(concat!(
            "\n  <property dataType=\"IFCLABEL\">",
            "\n    <propertySet>\n      <simpleValue>Pset_RoofCommon<"
        )),
        "{written}"
    );
    assert!(!written.contains('$') && bare["insertTextFormat"].is_null());

    let neovim = first(json!({"textDocument": snippets}));
    assert_eq!(
        (&neovim["insertTextFormat"], &neovim["command"]),
        (&json!(2), &Value::Null)
    );
    let vscode =
        first(json!({"textDocument": snippets, "general": {"markdown": {"parser": "marked"}}}));
    assert_eq!(vscode["command"]["command"], "editor.action.triggerSuggest");
}

#[test]
fn a_completions_other_edits_count_in_utf16() {
    let (_folder, mut editor) = plain(&roofs(
        "<!-- 𝄞 --><property><propertySet=Pset_RoofCommon><baseName=extern></property>",
    ));
    let item =
        editor.ask_at("completion", "</simpleValue></baseName>", json!({}))["items"][0].take();
    assert_eq!(item["filterText"], "externIsExternal");
    let written = applied(
        &editor.text,
        &json!([item["textEdit"], item["additionalTextEdits"][0]]),
    );
    assert_eq!(
        written,
        roofs(concat!(
            r#"<!-- 𝄞 --><property dataType="IFCBOOLEAN">"#,
            "<propertySet=Pset_RoofCommon><baseName=IsExternal></property>"
        ))
    );
}

#[test]
fn reading_features() {
    let (_folder, mut editor) = plain(&roofs(r#"<material uri="https://example.org/é"/>"#));
    let hover = editor.ask_at("hover", "ecification name", json!({}));
    assert!(
        hover["contents"]["value"]
            .as_str()
            .unwrap()
            .starts_with("Every roof must have a material.")
    );
    let start_of = |line| json!({"line": line, "character": 0});
    let lines = |from, to| json!({"range": {"start": start_of(from), "end": start_of(to)}});
    assert_eq!(
        texts_at(&editor.ask("inlayHint", lines(0, 99)), "/label"),
        ["required"]
    );
    assert_eq!(editor.ask("inlayHint", lines(0, 5)), json!([]));
    assert_eq!(
        texts_at(&editor.ask("documentSymbol", json!({})), "/name"),
        ["Test", "IFCROOF", "material"]
    );
    assert_eq!(
        texts_at(&editor.ask("documentLink", json!({})), "/target"),
        ["https://example.org/%C3%A9"]
    );
    assert_eq!(
        editor.ask("foldingRange", json!({}))[2],
        json!({"startLine": 3, "endLine": 7})
    );
    assert_eq!(editor.ask("codeLens", json!({})), json!([]));
    let selections = editor.ask(
        "selectionRange",
        json!({"positions": [position(&editor.text, "ROOF")]}),
    );
    assert_eq!(
        selections[0]["range"]["start"],
        position(&editor.text, "IFCROOF")
    );
    assert_eq!(
        selections[0]["parent"]["range"]["start"],
        position(&editor.text, "<simpleValue>")
    );
}

#[test]
fn the_outline_nests_where_the_client_can_show_that() {
    let (folder, nested) = (
        Folder::new(),
        json!({"textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}}),
    );
    let symbols = Editor::new(&folder, WINDOWS_URI, &roofs("<material/>"), nested)
        .ask("documentSymbol", json!({}));
    assert_eq!(
        texts_at(&symbols[0]["children"], "/name"),
        ["IFCROOF", "material"]
    );
}

#[test]
fn tags_close_and_are_edited_in_pairs() {
    let (_folder, mut editor) = plain(&roofs("<material>"));
    let typed = json!({"ch": ">", "options": {"tabSize": 2, "insertSpaces": true}});
    let edits = editor.ask_at("onTypeFormatting", "\n</requirements>", typed);
    assert_eq!(
        applied(&editor.text, &edits),
        roofs("<material></material>")
    );
    let pair = editor.ask_at("linkedEditingRange", "itle>", json!({}));
    assert_eq!(
        pair["ranges"][1]["start"],
        position(&editor.text, "title></info>")
    );
}

#[test]
fn formatting_agrees_with_the_command_line() {
    let (folder, mut editor) = plain(&roofs("<!-- 𝄞 --><material/>").replace('\n', "\r\n"));
    let options = json!({"tabSize": 2, "insertSpaces": true});
    let whole = editor.ask("formatting", json!({"options": options}));
    assert_eq!(folder.write("a.ids", &editor.text).run("fmt a.ids").code, 0);
    assert_eq!(applied(&editor.text, &whole), folder.read("a.ids"));

    let [start, end] = ["<info>", "</info>"].map(|tag| position(&editor.text, tag));
    let range = json!({"start": start, "end": end});
    let edits = editor.ask(
        "rangeFormatting",
        json!({"options": options, "range": range}),
    );
    let part = applied(&editor.text, &edits);
    assert!(
        part.contains("\r\n    <title>") && part.contains("\r\n<specifications>"),
        "{part}"
    );
    editor.client.edit(WINDOWS_URI, [1, 0, 1, 0], "<");
    assert_eq!(
        editor.ask("formatting", json!({"options": options})),
        Value::Null
    );
}

#[test]
fn quick_fixes_ignoring_and_refactorings() {
    let text = roofs("<material/>").replace("IFCROOF", "IfcRoof");
    let (_folder, mut editor) = plain(&text);
    let fixes = editor.actions("<applicability", Some("quickfix"));
    assert_eq!(
        texts_at(&fixes, "/title"),
        ["Change to IFCROOF", "Ignore class-case here"]
    );
    assert_eq!(texts_at(&fixes, "/diagnostics/0/code"), ["class-case"; 2]);
    assert_eq!(editor.after(&fixes[0]["edit"]), roofs("<material/>"));
    assert!(
        editor
            .after(&fixes[1]["edit"])
            .contains("<!-- ids-lsp: ignore class-case --><entity>")
    );

    let all = editor.actions("<material", Some("source.fixAll"));
    assert_eq!(texts_at(&all, "/kind"), ["source.fixAll"]);
    assert_eq!(editor.after(&all[0]["edit"]), roofs("<material/>"));

    let prohibit = titled(
        &editor.actions("<material", Some("refactor")),
        "Make this requirement prohibited",
    );
    assert!(
        editor
            .after(&prohibit["edit"])
            .contains(r#"<material cardinality="prohibited"/>"#)
    );
}

#[test]
fn the_upgrade_is_computed_when_it_is_chosen() {
    let (folder, text) = (
        Folder::new(),
        roofs(r#"<property measure="IfcLabel"><propertySet=A><name=B></property>"#),
    );
    let lazy = json!({
        "textDocument": {"codeAction": {"resolveSupport": {"properties": ["edit"]}}},
        "workspace": {"workspaceEdit": {"documentChanges": true}},
    });
    let mut editor = Editor::new(&folder, WINDOWS_URI, &text, lazy);
    assert_eq!(
        titled(&editor.actions("<info>", None), "Upgrade to IDS 1.0")["kind"],
        "source"
    );
    let upgrade = titled(&editor.actions("measure", None), "Upgrade to IDS 1.0");
    assert_eq!(
        (&upgrade["kind"], &upgrade["edit"]),
        (&json!("quickfix"), &Value::Null)
    );

    let change =
        editor.client.request("codeAction/resolve", upgrade.clone())["edit"]["documentChanges"][0]
            .take();
    assert_eq!(
        change["textDocument"],
        json!({"uri": WINDOWS_URI, "version": 1})
    );
    assert_eq!(
        texts_at(&change["edits"], "/newText")
            .concat()
            .lines()
            .count(),
        1
    );
    assert_eq!(
        applied(&text, &change["edits"]),
        roofs(r#"<property dataType="IFCLABEL"><propertySet=A><baseName=B></property>"#)
    );

    editor.client.edit(WINDOWS_URI, [0, 0, 0, 0], "\n");
    assert_eq!(
        editor.client.respond_to("codeAction/resolve", upgrade)["error"]["code"],
        -32801
    );
}

#[test]
fn names_are_found_and_renamed_across_the_workspace() {
    let uses = |set: &str| {
        roofs(&format!(
            "<!-- 𝄞 --><property><propertySet={set}><baseName=Zone></property>"
        ))
    };
    let folder = Folder::new();
    let utf16: Vec<u8> = format!("\u{FEFF}{}", uses("Acme"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    folder
        .write("open.ids", uses("Acme").replace("Zone", "OnDisk"))
        .write("deep/closed.ids", utf16)
        .write("other.ids", uses("Other"));
    // The editor spells the open file's URI in its own way, and it is still one file.
    let uri = folder.uri("open.ids").replace("open.ids", "%6Fpen.ids");
    let mut editor = Editor::new(&folder, &uri, &uses("Acme"), json!({}));

    let found = editor.ask_at(
        "references",
        "Acme",
        json!({"context": {"includeDeclaration": true}}),
    );
    let closed = texts_at(&found, "/uri")[1].to_owned();
    assert_eq!(texts_at(&found, "/uri"), [&uri, &closed]);
    assert_eq!(
        url::Url::parse(&closed).unwrap().to_file_path().unwrap(),
        folder.path("deep/closed.ids")
    );

    assert_eq!(
        editor.ask_at("prepareRename", "Acme", json!({}))["placeholder"],
        "Acme"
    );
    let changes = editor.ask_at("rename", "Acme", json!({"newName": "A & B"}))["changes"].take();
    assert_eq!(changes.as_object().unwrap().len(), 2);
    for file in [&uri, &closed] {
        assert_eq!(applied(&uses("Acme"), &changes[file]), uses("A &amp; B"));
    }
    let symbols = editor
        .client
        .request("workspace/symbol", json!({"query": "zone"}));
    assert_eq!(
        texts_at(&symbols, "/name"),
        ["Acme.Zone", "Acme.Zone", "Other.Zone"]
    );
}

#[test]
fn a_standard_name_is_not_renamed() {
    let (_folder, mut editor) = plain(&roofs(
        "<property><propertySet=Pset_RoofCommon><baseName=FireRating></property>",
    ));
    let at = position(&editor.text, "FireRating");
    let params = json!({"textDocument": {"uri": WINDOWS_URI}, "position": at, "newName": "A"});
    for method in ["textDocument/prepareRename", "textDocument/rename"] {
        let refusal = editor.client.respond_to(method, params.clone());
        assert_eq!(
            refusal["error"]["message"],
            "FireRating is defined by IFC, so it cannot be renamed"
        );
    }
}

#[test]
fn a_position_outside_the_text_or_a_closed_document_is_no_error() {
    let (_folder, mut editor) = plain("<ids>𝄞");
    let methods = [
        "completion",
        "hover",
        "references",
        "prepareRename",
        "linkedEditingRange",
        "codeAction",
        "inlayHint",
    ];
    for (uri, line, character) in [
        (WINDOWS_URI, 0, 6),
        (WINDOWS_URI, 9, 9),
        ("file:///closed.ids", 0, 0),
    ] {
        let at = json!({"line": line, "character": character});
        let context = json!({"diagnostics": [], "includeDeclaration": true, "triggerKind": 1});
        let params = json!({
            "textDocument": {"uri": uri},
            "position": at,
            "range": {"start": at, "end": at},
            "context": context,
        });
        for method in methods {
            assert_eq!(
                editor
                    .client
                    .respond_to(&format!("textDocument/{method}"), params.clone())["error"],
                Value::Null
            );
        }
    }
}
