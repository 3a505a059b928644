//! What the server does for clients that declare less, or that have settings for each folder.

use serde_json::{Value, json};

use crate::features::{Editor, applied, position, texts_at, titled};
use crate::server::codes;
use crate::support::{Client, Folder, ids, ifc, specification};

const RAILING: &str = "#1=IFCRAILING('0000000000000000000001',$,'Stair',$,$,$,$,$,$);";

fn railings() -> String {
    ids(&specification(
        "<entity><name=IFCRAILING></entity>",
        "<attribute><name=Tag></attribute>",
    ))
}

fn fails(found: &[Value]) -> bool {
    codes(found).contains(&"requirement-failed")
}

#[test]
fn an_optional_request_is_refused_and_an_optional_notification_is_not() {
    let mut client = Client::start(&Folder::new());
    client.notify("$/unknown", json!({}));
    client.send(json!({"id": "asked", "method": "$/unknown"}));
    let refusal = client.wait(|message| message.get("error").is_some());
    assert_eq!(
        (&refusal["id"], &refusal["error"]["code"]),
        (&json!("asked"), &json!(-32601))
    );
}

#[test]
fn a_client_without_action_literals_gets_commands() {
    let (folder, text) = (
        Folder::new(),
        railings().replace("IFCRAILING", "IfcRailing"),
    );
    let declared =
        json!({"codeActionLiteralSupport": null, "resolveSupport": {"properties": ["edit"]}});
    let mut editor = Editor::new(
        &folder,
        &folder.uri("a.ids"),
        &text,
        json!({"textDocument": {"codeAction": declared}}),
    );
    let actions = editor.actions("IfcRailing", None);
    assert_eq!(
        texts_at(&actions, "/command").len(),
        actions.as_array().unwrap().len()
    );
    for title in ["Change to IFCRAILING", "Fix all"] {
        editor
            .client
            .request("workspace/executeCommand", titled(&actions, title));
        let request = editor
            .client
            .wait(|message| message["method"] == "workspace/applyEdit");
        assert_eq!(editor.after(&request["params"]["edit"]), railings());
    }
    editor.client.edit(&folder.uri("a.ids"), [0, 0, 0, 0], "\n");
    assert_eq!(
        editor
            .client
            .respond_to("workspace/executeCommand", actions[0].clone())["error"]["code"],
        -32803
    );
}

#[test]
fn related_information_goes_only_to_a_client_that_takes_it() {
    for is_taken in [true, false] {
        let (folder, text) = (
            Folder::new(),
            format!("<?ids-model href=\"a.ifc\"?>{}", railings()),
        );
        let uri = folder.write("a.ifc", ifc("IFC4", RAILING)).uri("a.ids");
        let capabilities =
            json!({"textDocument": {"publishDiagnostics": {"relatedInformation": is_taken}}});
        let found = Editor::new(&folder, &uri, &text, capabilities)
            .client
            .diagnostics(&uri, fails);
        assert_eq!(
            found
                .iter()
                .any(|diagnostic| diagnostic.get("relatedInformation").is_some()),
            is_taken
        );
    }
}

#[test]
fn formatting_indents_as_the_editor_asks_and_the_command_line_keeps_that() {
    let folder = Folder::new();
    folder.write("a.ids", railings()).run("fmt a.ids");
    let text = folder.read("a.ids");
    let mut editor = Editor::new(&folder, &folder.uri("a.ids"), &text, json!({}));
    for (size, has_spaces, indent) in [
        (2, true, "  "),
        (4, true, "    "),
        (4, false, "\t"),
        (0, true, " "),
    ] {
        let options = json!({"tabSize": size, "insertSpaces": has_spaces});
        let formatted = applied(
            &text,
            &editor.ask("formatting", json!({"options": options})),
        );
        assert_eq!(formatted, text.replace("  ", indent));
        folder.write("b.ids", &formatted).run("fmt b.ids");
        assert_eq!(folder.read("b.ids"), formatted);

        let whole = json!({"start": position(&text, "<ids"), "end": {"line": 99, "character": 0}});
        assert_eq!(
            applied(
                &text,
                &editor.ask(
                    "rangeFormatting",
                    json!({"options": options, "range": whole})
                )
            ),
            formatted
        );
        let part = json!({"start": position(&text, "<info>"), "end": position(&text, "</info>")});
        assert_eq!(
            editor.ask(
                "rangeFormatting",
                json!({"options": options, "range": part})
            ),
            json!([])
        );
    }
}

/// Waits until a document is linked to the models with these file names.
fn linked(client: &mut Client, uri: &str, wanted: &[&str]) {
    client.change(uri, json!([]));
    client.wait(|message| {
        let paths = message["params"]["models"]
            .as_array()
            .map(|_| texts_at(&message["params"]["models"], "/path"));
        let names = paths.map(|paths| {
            paths
                .into_iter()
                .filter_map(|path| path.rsplit(['/', '\\']).next())
                .collect()
        });
        message["params"]["uri"] == uri && names == Some(wanted.to_vec())
    });
    client.forget_all();
}

#[test]
fn empty_settings_clear_the_earlier_ones_and_those_of_other_tools_do_not() {
    let folder = Folder::new();
    let uri = folder.write("a.ifc", ifc("IFC4", RAILING)).uri("a.ids");
    let mut client = Client::start(&folder);
    client.open(&uri, &railings());
    for empty in [json!({}), json!({"ids-lsp": {}}), json!([])] {
        client.notify(
            "workspace/didChangeConfiguration",
            json!({"settings": {"models": ["a.ifc"]}}),
        );
        client.diagnostics(&uri, fails);
        client.notify(
            "workspace/didChangeConfiguration",
            json!({"settings": {"xml": {}}}),
        );
        assert_eq!(
            client.command("ids-lsp.results", json!([uri]))["models"]
                .as_array()
                .unwrap()
                .len(),
            1
        );
        client.notify(
            "workspace/didChangeConfiguration",
            json!({"settings": empty}),
        );
        assert_eq!(
            client.command("ids-lsp.results", json!([uri]))["models"],
            json!([])
        );
        client.diagnostics(&uri, |found| !fails(found));
    }
}

#[test]
fn each_workspace_folder_has_its_own_settings() {
    let folder = Folder::new();
    let named = |name: &str| json!({"uri": folder.uri(name), "name": name});
    let capabilities =
        json!({"workspace": {"configuration": true}, "experimental": {"idsStatus": true}});
    let introduction = json!({
        "capabilities": capabilities,
        "workspaceFolders": [named("east"), named("west")],
        "initializationOptions": {"models": ["first.ifc"]},
    });
    let mut client = Client::with(&folder, introduction);
    let [east, west, annex] =
        ["east/a.ids", "west/a.ids", "west/annex/a.ids"].map(|name| folder.uri(name));
    client.settings.insert(
        folder.uri("east"),
        json!({"models": ["east.ifc"], "rules": {"class-case": "off"}}),
    );
    for uri in [&east, &west, &annex] {
        client.open(uri, &railings().replace("IFCRAILING", "IfcRailing"));
    }
    linked(&mut client, &east, &["east.ifc"]);
    linked(&mut client, &west, &["first.ifc"]);
    for (uri, is_reported) in [(&east, false), (&west, true)] {
        client.change(uri, json!([]));
        assert_eq!(
            codes(&client.diagnostics(uri, |_| true)).contains(&"class-case"),
            is_reported
        );
    }

    client
        .settings
        .insert(folder.uri("west/annex"), json!({"models": ["annex.ifc"]}));
    let event = json!({"added": [named("west/annex")], "removed": []});
    client.notify(
        "workspace/didChangeWorkspaceFolders",
        json!({"event": event}),
    );
    linked(&mut client, &annex, &["annex.ifc"]);

    client.settings = [(String::new(), json!({}))].into();
    client.notify(
        "workspace/didChangeConfiguration",
        json!({"settings": null}),
    );
    for uri in [&east, &west, &annex] {
        linked(&mut client, uri, &[]);
    }
}
