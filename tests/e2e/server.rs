//! The protocol: synchronisation, positions, settings, and all that a client can do wrong.

use serde_json::{Value, json};

use crate::support::{Client, Folder, ids, specification};

pub fn codes(diagnostics: &[Value]) -> Vec<&str> {
    diagnostics
        .iter()
        .map(|diagnostic| diagnostic["code"].as_str().unwrap())
        .collect()
}

fn railings(requirements: &str) -> String {
    ids(&specification(
        "<entity><name=IFCRAILING></entity>",
        requirements,
    ))
}

const OPTIONAL: &str = r#"<material cardinality="optional"/>"#;

#[test]
fn diagnostics_follow_edits_and_carry_the_version() {
    let folder = Folder::new();
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    assert_eq!(client.capabilities["textDocumentSync"]["change"], 2);
    client.open(&uri, &railings(OPTIONAL));
    let found = client.diagnostics(&uri, |_| true);
    assert_eq!(
        (
            codes(&found),
            &found[0]["source"],
            &found[0]["range"]["start"]["line"]
        ),
        (vec!["optional-without-value"], &json!("ids-lsp"), &json!(6))
    );
    client.edit(&uri, [6, 23, 6, 31], "required");
    assert_eq!(client.diagnostics(&uri, |_| true), [] as [Value; 0]);
    client.change(&uri, json!([{"text": railings(OPTIONAL)}]));
    assert_eq!(client.diagnostics(&uri, |_| true), found);
    client.notify(
        "textDocument/didClose",
        json!({"textDocument": {"uri": uri}}),
    );
    assert_eq!(
        client
            .wait(|message| message["method"] == "textDocument/publishDiagnostics")
            .pointer("/params/diagnostics")
            .unwrap()
            .clone(),
        json!([])
    );
}

#[test]
fn positions_are_in_the_negotiated_encoding() {
    for (offered, chosen, width) in [
        (json!(["utf-16"]), "utf-16", 3),
        (json!(["utf-32", "utf-8", "utf-16"]), "utf-8", 6),
        (Value::Null, "utf-16", 3),
    ] {
        let folder = Folder::new();
        let mut client = Client::with(
            &folder,
            json!({"capabilities": {"general": {"positionEncodings": offered}}}),
        );
        assert_eq!(client.capabilities["positionEncoding"], chosen);
        let uri = folder.uri("a.ids");
        client.open(
            &uri,
            &railings(&format!("<!--é😀-->{OPTIONAL}")).replace('\n', "\r\n"),
        );
        assert_eq!(
            client.diagnostics(&uri, |_| true)[0]["range"]["start"],
            json!({"line": 6, "character": 17 + width})
        );
        client.edit(&uri, [6, 30 + width, 6, 38 + width], "required");
        assert!(client.diagnostics(&uri, |_| true).is_empty());
    }
}

#[test]
fn a_burst_of_edits_is_applied_in_order() {
    let folder = Folder::new();
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    client.open(&uri, &railings(""));
    let typed = OPTIONAL.repeat(5);
    typed
        .chars()
        .enumerate()
        .for_each(|(column, key)| client.edit(&uri, [6, column, 6, column], &key.to_string()));
    let found = client.diagnostics(&uri, |_| true);
    client.open(&folder.uri("b.ids"), &railings(&typed));
    let fresh = client.diagnostics(&folder.uri("b.ids"), |_| true);
    let places = |all: &[Value]| {
        all.iter()
            .map(|diagnostic| (diagnostic["code"].clone(), diagnostic["range"].clone()))
            .collect::<Vec<_>>()
    };
    assert!(found.len() >= 5 && places(&found) == places(&fresh));
}

#[test]
fn malformed_messages_are_answered_and_survived() {
    let folder = Folder::new();
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    for (body, code) in [
        ("{not json", -32700),
        ("[]", -32600),
        (r#"{"id": 7, "method": 3}"#, -32600),
        (&"[".repeat(9999), -32700),
    ] {
        client.send_body(body);
        assert_eq!(
            client.wait(|message| message.get("error").is_some())["error"]["code"],
            code,
            "{body:.20}"
        );
    }
    client.send_bytes(
        b"\xFF\xFEnoise\r\nContent-Length: minus one\r\n\r\nContent-Length: 99999999999999\r\n\r\n",
    );
    assert_eq!(
        client.respond_to("no/such", json!({}))["error"]["code"],
        -32601
    );
    assert_eq!(
        client.respond_to("workspace/executeCommand", json!({"command": 1}))["error"]["code"],
        -32602
    );
    assert_eq!(
        client.respond_to(
            "workspace/executeCommand",
            json!({"command": "ids-lsp.results", "arguments": [1, 2]})
        )["error"]["code"],
        -32602
    );
    client.notify("textDocument/didOpen", json!({"textDocument": 1}));
    client.notify("$/cancelRequest", json!({"id": 12345}));
    client.send(json!({"id": 999, "result": null}));
    client.edit(&folder.uri("closed.ids"), [0, 0, 0, 0], "x");
    assert_eq!(
        client.command("ids-lsp.results", json!([folder.uri("closed.ids")])),
        Value::Null
    );

    client.open(&uri, &railings(OPTIONAL));
    client.edit(&uri, [900, 5, 800, 4_000_000_000], "<!---->");
    assert_eq!(
        codes(&client.diagnostics(&uri, |_| true)),
        ["optional-without-value"]
    );
}

#[test]
fn half_a_surrogate_pair_does_not_lose_its_edit() {
    let folder = Folder::new();
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    client.open(&uri, "");
    let change = json!({"jsonrpc": "2.0", "method": "textDocument/didChange", "params": {
        "textDocument": {"uri": uri, "version": 2},
        "contentChanges": [{"text": railings(&format!("<!--HALF-->{OPTIONAL}"))}]}});
    client.send_body(&change.to_string().replace("HALF", r"\ud83d"));
    let published = client.wait(|message| message["params"]["version"] == 2);
    assert_eq!(
        published["params"]["diagnostics"][0]["range"]["start"]["character"],
        18
    );
}

#[test]
fn any_uri_gets_its_diagnostics() {
    let mut client = Client::start(&Folder::new());
    for uri in [
        "file:///c%3A/My%20Project/Pr%C3%BCfung.ids",
        "untitled:Untitled-1",
    ] {
        client.open(uri, &railings(OPTIONAL));
        assert_eq!(
            codes(&client.diagnostics(uri, |_| true)),
            ["optional-without-value"]
        );
    }
    client.open("file:///C:/a [é].ids", &railings(OPTIONAL));
    client.wait(|message| message["params"]["uri"] == "file:///C:/a%20%5B%C3%A9%5D.ids");
}

#[test]
fn the_exit_code_says_whether_there_was_a_shutdown() {
    for (shuts_down, code) in [(true, 0), (false, 1)] {
        let mut client = Client::start(&Folder::new());
        if shuts_down {
            client.request("shutdown", Value::Null);
            assert_eq!(
                client.respond_to(
                    "workspace/executeCommand",
                    json!({"command": "ids-lsp.check"})
                )["error"]["code"],
                -32600
            );
        }
        client.notify("exit", Value::Null);
        assert_eq!(client.exit_code(), Some(code));
    }
}

#[test]
fn the_server_exits_when_its_client_dies() {
    let folder = Folder::new();
    let mut closes_input = Client::start(&folder);
    drop(closes_input.process.stdin.take());
    assert_eq!(closes_input.exit_code(), Some(1));

    let stand_in = Client::start(&folder);
    let mut watches = Client::with(&folder, json!({"processId": stand_in.process.id()}));
    drop(stand_in);
    assert_eq!(watches.exit_code(), Some(1));
}

#[test]
fn settings_and_the_project_file_take_effect_with_no_restart() {
    let folder = Folder::new();
    let (mut client, uri) = (Client::start(&folder), folder.uri("sub/a.ids"));
    let complaint = |client: &mut Client| {
        client.wait(|message| message["method"] == "window/showMessage")["params"]["message"]
            .to_string()
    };
    client.open(&uri, &railings(OPTIONAL));
    assert_eq!(client.diagnostics(&uri, |_| true)[0]["severity"], 1);
    folder.write(
        "ids-lsp.toml",
        "[rules]\noptional-without-value = \"hint\"\n",
    );
    client.diagnostics(&uri, |found| found[0]["severity"] == 4);
    client.notify(
        "workspace/didChangeConfiguration",
        json!({"settings": {"ids-lsp": {"rules": {"optional-without-value": "off"}}}}),
    );
    client.diagnostics(&uri, <[Value]>::is_empty);

    client.notify(
        "workspace/didChangeConfiguration",
        json!({"settings": {"ids-lsp": {"modles": []}}}),
    );
    assert!(complaint(&mut client).contains("`ids-lsp.modles`"));
    folder.write(
        "ids-lsp.toml",
        "[rules]\noptional-without-value = \"loud\"\n",
    );
    assert!(complaint(&mut client).contains("`rules.optional-without-value`"));
}

#[test]
fn thousands_of_findings_are_cut_to_the_first_of_each_rule_and_a_count() {
    let folder = Folder::new();
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    let many = vec![specification("<entity><name=IFCRAILING></entity>", OPTIONAL); 1000].join("\n");
    let text = ids(&format!(
        "{many}\n{}",
        specification("<entity><name=IFCRALING></entity>", "<material/>")
    ));
    client.open(&uri, &text);
    let found = client.diagnostics(&uri, |_| true);
    assert_eq!(found.len(), 22);
    assert!(
        codes(&found).contains(&"unknown-class")
            && found[21]["message"]
                .as_str()
                .unwrap()
                .starts_with("980 more findings")
    );

    let line = 6 + 6 * 900;
    client.edit(&uri, [line, 0, line, 0], " ");
    assert!(
        client
            .diagnostics(&uri, |_| true)
            .iter()
            .any(|diagnostic| diagnostic["range"]["start"]["line"] == line)
    );
    folder.write("a.ids", text);
    assert_eq!(
        folder.run("check --format json").json()["files"][0]["diagnostics"]
            .as_array()
            .unwrap()
            .len(),
        1001
    );
}
