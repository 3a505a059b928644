//! Linked models in the editor: loading, re-checking, reloading and going stale.

use serde_json::{Value, json};

use crate::server::codes;
use crate::support::projects::{linked, named_railings, railing};
use crate::support::{Client, Folder, example, ifc};

fn start(folder: &Folder) -> Client {
    Client::with(
        folder,
        json!({"capabilities": {
            "experimental": {"idsStatus": true},
            "window": {"workDoneProgress": true},
        }}),
    )
}

/// Waits until the first model is in this state, with this many specifications passed.
fn status(client: &mut Client, state: &str, passed: usize) {
    loop {
        let message = client.wait(|message| message["method"] == "ids-lsp/status");
        if (
            &message["params"]["models"][0]["state"],
            &message["params"]["models"][0]["passed"],
        ) == (&json!(state), &json!(passed))
        {
            return;
        }
    }
}

fn are(expected: &'static [&str]) -> impl Fn(&[Value]) -> bool {
    move |found| codes(found) == expected
}

#[test]
fn a_failure_sits_on_its_facet_and_leads_to_its_elements() {
    let folder = Folder::with_example();
    let (mut client, uri, text) = (
        start(&folder),
        folder.uri("office.ids"),
        example("office.ids"),
    );
    client.open(&uri, &text);
    let failure = client
        .diagnostics(&uri, are(&["requirement-failed"]))
        .remove(0);
    let line = |text: &str, at: &Value| {
        text.lines()
            .nth(at["range"]["start"]["line"].as_u64().unwrap() as usize)
            .unwrap()
            .to_owned()
    };
    assert!(line(&text, &failure).contains("<property dataType=\"IFCLABEL\""));
    assert!(
        line(
            &example("office.ifc"),
            &failure["relatedInformation"][0]["location"]
        )
        .contains("South wall")
    );
    for kind in ["begin", "end"] {
        client.wait(|message| {
            message["method"] == "$/progress" && message["params"]["value"]["kind"] == kind
        });
    }
    let results = client.command("ids-lsp.results", json!([uri]));
    assert_eq!(
        results["models"][0]
            .pointer("/specifications/0/requirements/0/causes/1/elements/0/name")
            .unwrap(),
        "West wall"
    );
    client.command(
        "ids-lsp.export",
        json!([uri, "csv", folder.path("out.csv")]),
    );
    assert_eq!(folder.read("out.csv"), folder.run("check --format csv").out);

    let lenient = text
        .replace("\"IFCLABEL\"", "\"IFCLABEL\" cardinality=\"optional\"")
        .replace("EI90", "EI90\"/><xs:enumeration value=\"EI 60");
    client.change(&uri, json!([{"text": lenient}]));
    status(&mut client, "ready", 6);
    client.diagnostics(&uri, are(&[]));
}

#[test]
fn a_model_reloads_goes_stale_and_recovers() {
    let folder = Folder::new();
    let (mut client, uri) = (start(&folder), folder.uri("a.ids"));
    client.open(
        &uri,
        &linked("a.ifc").replace(
            "<attribute>",
            "<material cardinality=\"optional\"/><attribute>",
        ),
    );
    let missing = client.diagnostics(&uri, are(&["optional-without-value", "model-unreadable"]));
    assert_eq!(
        missing[1]["range"],
        json!({"start": {"line": 0, "character": 18}, "end": {"line": 0, "character": 23}})
    );
    client.change(&uri, json!([{"text": linked("a.ifc")}]));

    folder.write("a.ifc", railing("$"));
    client.diagnostics(&uri, are(&["requirement-failed"]));
    folder.write("a.ifc", &railing("'named'")[..130]);
    let stale = client.diagnostics(&uri, are(&["model-stale", "requirement-failed"]));
    assert!(
        stale[0]["message"].to_string().contains("cut off")
            && stale[1]["message"].to_string().contains("(stale)")
    );
    let export = client.respond_to(
        "workspace/executeCommand",
        json!({"command": "ids-lsp.export", "arguments": [uri, "html", folder.path("a.html")]}),
    );
    assert!(
        export["error"]["message"].to_string().contains("cut off")
            && !folder.path("a.html").exists()
    );

    folder.write("a.ifc", railing("'named'"));
    status(&mut client, "ready", 1);
    folder.write("a.ifc", railing("'named',#9"));
    client.diagnostics(&uri, are(&["model-defects"]));
    std::fs::remove_file(folder.path("a.ifc")).unwrap();
    client.diagnostics(&uri, are(&["model-unreadable"]));
    folder.write("a.ifc", "ISO-10303-21;");
    client.diagnostics(&uri, are(&["model-stale"]));
}

#[test]
fn models_are_linked_in_three_ways_and_each_is_named() {
    let folder = Folder::new();
    for name in ["chosen.ifc", "own.ifc", "models/a.ifc", "models/b.ifc"] {
        folder.write(
            name,
            railing(if name == "own.ifc" { "'named'" } else { "$" }),
        );
    }
    let (mut client, uri) = (start(&folder), folder.uri("a.ids"));
    client.open(&uri, &named_railings());
    folder.write(
        "ids-lsp.toml",
        "[[link]]\nids = \"*.ids\"\nmodels = [\"models/*.ifc\"]",
    );
    let both = client.diagnostics(&uri, are(&["requirement-failed"; 2]));
    assert_eq!(
        [0, 1].map(|index| &both[index]["message"].as_str().unwrap()[..7]),
        ["a.ifc: ", "b.ifc: "]
    );
    client.edit(&uri, [0, 0, 0, 0], "<?ids-model href='own.ifc'?>");
    status(&mut client, "ready", 1);
    client.notify(
        "workspace/didChangeConfiguration",
        json!({"settings": {"ids-lsp": {"models": ["chosen.ifc"]}}}),
    );
    client.diagnostics(&uri, are(&["requirement-failed"]));
}

#[test]
fn geometry_is_loaded_when_an_edit_asks_about_it() {
    let folder = Folder::new();
    folder.write(
        "a.ifc",
        ifc(
            "IFC4",
            "#1=IFCSTYLEDITEM($,(#2),$);#2=IFCDIRECTION((1.,0.));",
        ),
    );
    let (mut client, uri) = (start(&folder), folder.uri("a.ids"));
    client.open(&uri, &linked("a.ifc"));
    client.diagnostics(&uri, are(&["nothing-selected"]));
    client.change(
        &uri,
        json!([{"text": linked("a.ifc").replace("IFCRAILING", "IFCSTYLEDITEM")}]),
    );
    assert_eq!(
        codes(&client.diagnostics(&uri, |found| !found.is_empty())),
        ["requirement-failed"]
    );
}

#[cfg(target_os = "linux")]
mod memory {
    use super::*;
    use crate::support::{ids, specification};

    fn resident_kilobytes(client: &Client) -> usize {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", client.process.id())).unwrap();
        status
            .split_once("RssAnon:")
            .unwrap()
            .1
            .split_whitespace()
            .next()
            .unwrap()
            .parse()
            .unwrap()
    }

    /// About 4 MB that all stay in memory.
    fn heavy(name: &str) -> String {
        let records: String = (1..2000)
            .map(|n| {
                format!(
                    "#{n}=IFCRAILING('{n:022}',$,{name},'{}',$,$,$,$,$);",
                    "x".repeat(2000)
                )
            })
            .collect();
        ifc("IFC4", &records)
    }

    #[test]
    fn stays_flat_over_edits_and_reloads() {
        let folder = Folder::new();
        let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
        let pattern = "<attribute><name=Name><value><xs:restriction base=\"xs:string\">\
            <xs:pattern value=\"\n00000\"/></xs:restriction></value></attribute>";
        folder.write("a.ifc", heavy("'n0'"));
        client.open(
            &uri,
            &format!(
                "<?ids-model href=\"a.ifc\"?>{}",
                ids(&specification(
                    "<entity><name=IFCRAILING></entity>",
                    pattern
                ))
            ),
        );
        let mut samples = Vec::new();
        for round in 1..=50 {
            (0..200).for_each(|key| {
                client.edit(&uri, [7, 0, 7, 5], &format!("{:05}", round * 200 + key))
            });
            folder.write("a.ifc", heavy(&format!("'n{round}'")));
            client.command("ids-lsp.check", json!([uri]));
            client.diagnostics(&uri, |found| {
                found.iter().any(|diagnostic| {
                    diagnostic["message"]
                        .to_string()
                        .contains(&format!("n{round}\\\""))
                })
            });
            samples.push(resident_kilobytes(&client));
        }
        // To keep each old model would add 100 MB between the halves.
        let (early, late) = (
            samples[..25].iter().max().unwrap(),
            samples[25..].iter().max().unwrap(),
        );
        assert!(*late < early + 16_000, "{samples:?}");
    }

    #[test]
    fn documents_share_one_copy_of_a_model() {
        let folder = Folder::new();
        folder.write("a.ifc", heavy("$")).write("sub/.keep", "");
        let mut client = Client::start(&folder);
        let mut open = |n: usize| {
            let uri = folder.uri(&format!("{n}.ids"));
            client.open(&uri, &linked(&("sub/../".repeat(n) + "a.ifc")));
            client.diagnostics(&uri, are(&["requirement-failed"]));
            resident_kilobytes(&client)
        };
        let sizes: Vec<_> = (0..8).map(&mut open).collect();
        assert!(sizes[7] < sizes[0] + 4000, "{sizes:?}");
    }
}
