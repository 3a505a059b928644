//! The preview's HTTP server, through both doors.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use serde_json::{Value, json};

use crate::support::{BINARY, Client, Folder, example};

struct Address {
    host: String,
    token: String,
}

impl Address {
    fn parse(text: &str) -> Address {
        let form = regex::Regex::new(r"^http://(127\.0\.0\.1:\d+)/([0-9a-f]{32})/$").unwrap();
        let (_, [host, token]) = form.captures(text.trim()).expect(text).extract();
        Address {
            host: host.into(),
            token: token.into(),
        }
    }

    /// The status, and the whole response.
    fn ask(&self, request: &str, headers: &str) -> (u16, String) {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        stream
            .set_read_timeout(Some(Duration::from_secs(60)))
            .unwrap();
        let text = format!("{request} HTTP/1.1\r\n{headers}Connection: close\r\n\r\n");
        stream.write_all(text.as_bytes()).unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        (response[9..12].parse().unwrap(), response)
    }

    fn get(&self, path: &str) -> (u16, String) {
        let host = format!("Host: {}\r\n", self.host);
        self.ask(&format!("GET /{}/{path}", self.token), &host)
    }

    /// Takes updates, as a page does, up to the first response that has some words.
    fn follow(&self, since: &mut String, wanted: &str) -> String {
        for _ in 0..200 {
            let (status, response) = self.get(&format!("update/{since}"));
            let (_, body) = response.split_once("\r\n\r\n").unwrap();
            assert_ne!(status, 204, "nothing came with {wanted}");
            *since = match serde_json::from_str::<Value>(body) {
                Ok(update) => update["revision"].to_string(),
                Err(_) => String::new(),
            };
            if body.contains(wanted) {
                return body.into();
            }
            std::thread::sleep(Duration::from_millis(50));
        }
        panic!("nothing came with {wanted}");
    }
}

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

fn start(folder: &Folder, arguments: &[&str]) -> (Running, Address) {
    let mut command = Command::new(BINARY);
    command
        .arg("preview")
        .args(arguments)
        .current_dir(folder.path(""));
    let mut running = Running(
        command
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap(),
    );
    let mut line = String::new();
    BufReader::new(running.0.stdout.take().unwrap())
        .read_line(&mut line)
        .unwrap();
    (running, Address::parse(&line))
}

#[test]
fn it_answers_only_for_its_own_address() {
    let folder = Folder::with_example();
    let (_running, address) = start(&folder, &["office.ids"]);
    let (_other, other) = start(&folder, &["office.ids"]);
    assert_ne!(address.token, other.token);
    let (_, port) = address.host.split_once(':').unwrap();
    let ours = "Host: 127.0.0.1:PORT\r\n";
    let cases = [
        ("GET /TOKEN/", ours, 200),
        ("GET /TOKEN/update/", "Host: localhost:PORT\r\n", 200),
        ("GET /", ours, 403),
        ("GET /update/", ours, 403),
        ("GET //update/", ours, 403),
        ("GET /TOKEN0/update/", ours, 403),
        ("GET /OTHER/update/", ours, 403),
        ("GET /office.ids", ours, 403),
        ("GET /TOKEN/update/", "", 403),
        ("GET /TOKEN/update/", "Host: example.org:PORT\r\n", 403),
        (
            "GET /TOKEN/update/",
            "Host: 127.0.0.1.example.org:PORT\r\n",
            403,
        ),
        ("GET /TOKEN/update/", "Host: 127.0.0.1\r\n", 403),
        ("GET /TOKEN/office.ids", ours, 404),
        ("GET /TOKEN/../office.ids", ours, 404),
        ("GET /TOKEN/update/../../office.ifc", ours, 404),
        ("POST /TOKEN/update/", ours, 404),
    ];
    for (request, headers, expected) in cases {
        let request = request
            .replace("TOKEN", &address.token)
            .replace("OTHER", &other.token);
        let (status, response) = address.ask(&request, &headers.replace("PORT", port));
        assert_eq!(status, expected, "{request} {headers}");
        assert!(response.contains("content-security-policy: default-src 'none'"));
        assert!(response.contains("referrer-policy: no-referrer"));
        assert!(status == 200 || !response.contains("office"), "{response}");
    }
}

#[test]
fn the_command_line_follows_the_files_on_disk() {
    let folder = Folder::with_example();
    folder.write("other.ifc", example("office.ifc"));
    let (_running, address) = start(&folder, &["office.ids", "--model", "other.ifc"]);
    let since = &mut String::new();
    assert!(address.follow(since, "2 of 4 fail").contains("other.ifc"));

    folder.write(
        "office.ids",
        example("office.ids").replace("wide enough", "very wide"),
    );
    assert!(!address.follow(since, "very wide").contains("fire rating"));
    folder.write("other.ifc", example("office.ifc").replace("EI 60", "EI60"));
    address.follow(since, "1 of 4 fails");

    std::fs::remove_file(folder.path("office.ids")).unwrap();
    address.follow(since, "office.ids cannot be read now");
    folder.write("office.ids", b"\x00\x01\xff\x00\x00\x00");
    address.follow(since, "Error");
    folder.write("office.ids", example("office.ids"));
    address.follow(since, "wide enough");
}

#[test]
fn a_missing_file_starts_no_preview() {
    for arguments in ["missing.ids", "office.ids --model missing"] {
        let run = Folder::with_example().run(&format!("preview {arguments}"));
        assert_eq!((run.code, run.out.as_str()), (2, ""));
        assert!(run.err.contains("missing"), "{}", run.err);
    }
}

#[test]
fn an_editor_opens_it_by_a_code_action_and_it_follows_each_key() {
    let folder = Folder::with_example();
    let capabilities = json!({"capabilities": {"window": {"showDocument": {"support": true}}}});
    let (mut client, uri) = (
        Client::with(&folder, capabilities),
        folder.uri("office.ids"),
    );
    client.open(&uri, &example("office.ids"));
    let mut offered = |trigger_kind: u8| {
        let cursor = json!({"line": 20, "character": 0});
        let params = json!({
            "textDocument": {"uri": uri},
            "range": {"start": cursor, "end": cursor},
            "context": {"diagnostics": [], "triggerKind": trigger_kind},
        });
        let actions = client.request("textDocument/codeAction", params);
        let mut commands = actions
            .as_array()
            .unwrap()
            .iter()
            .map(|one| one["command"].clone());
        commands.find(|command| command["command"] == "ids-lsp.preview")
    };
    assert_eq!(offered(2), None, "it is no reason for a light bulb");
    let command = offered(1).unwrap();
    let answer = client.command("ids-lsp.preview", command["arguments"].clone());
    let shown = client.wait(|message| message["method"] == "window/showDocument");
    assert_eq!(shown["params"]["uri"], answer);
    assert_eq!(shown["params"]["external"], true);
    assert_eq!(client.command("ids-lsp.preview", json!([uri])), answer);

    let address = Address::parse(answer.as_str().unwrap());
    let since = &mut String::new();
    address.follow(since, "2 of 4 fail");
    let typed = example("office.ids").replace("EI90", "EI30");
    client.change(&uri, json!([{"text": typed}]));
    address.follow(since, "3 of 4 fail");

    let other = folder.uri("other.ids");
    client.open(
        &other,
        &example("office.ids").replace("Small office", "Other"),
    );
    let second = Address::parse(
        client
            .command("ids-lsp.preview", json!([other]))
            .as_str()
            .unwrap(),
    );
    assert!(second.host == address.host && second.token != address.token);
    assert!(!address.get("update/").1.contains("Other"));

    client.notify(
        "textDocument/didClose",
        json!({"textDocument": {"uri": uri}}),
    );
    address.follow(since, "closed in the editor");
}
