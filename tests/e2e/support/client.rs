//! Drives the real server over the protocol, as an editor does.

use std::collections::{HashMap, VecDeque};
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::{BINARY, Folder};

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

/// An editor. It grants the server's requests, and keeps all that it has not yet waited for.
pub struct Client {
    pub process: Child,
    pub capabilities: Value,
    /// The answers to `workspace/configuration`, by scope. The general one has an empty key.
    pub settings: HashMap<String, Value>,
    inbox: Receiver<Value>,
    unread: VecDeque<Value>,
    versions: HashMap<String, i64>,
    last_id: i64,
}

impl Client {
    pub fn start(folder: &Folder) -> Client {
        Client::with(folder, json!({}))
    }

    /// `params` go into `initialize`: capabilities, initialization options. Code action literals
    /// and related information are declared unless they say otherwise.
    pub fn with(folder: &Folder, params: Value) -> Client {
        let mut process = Command::new(BINARY)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (sender, inbox) = channel();
        let mut output = BufReader::new(process.stdout.take().unwrap());
        std::thread::spawn(move || {
            let mut header = String::new();
            while output.read_line(&mut header).unwrap() > 0
                && output.read_line(&mut header).is_ok()
            {
                let mut body = vec![
                    0;
                    header
                        .trim()
                        .strip_prefix("Content-Length: ")
                        .unwrap()
                        .parse()
                        .unwrap()
                ];
                if output.read_exact(&mut body).is_err()
                    || sender.send(serde_json::from_slice(&body).unwrap()).is_err()
                {
                    break;
                }
                header.clear();
            }
        });
        let mut client = Client {
            process,
            capabilities: Value::Null,
            settings: HashMap::new(),
            inbox,
            unread: VecDeque::new(),
            versions: HashMap::new(),
            last_id: 0,
        };
        let mut all = json!({"processId": null, "rootUri": folder.uri(""), "capabilities": {}});
        all.as_object_mut()
            .unwrap()
            .extend(params.as_object().unwrap().clone());
        let declared = &mut all["capabilities"]["textDocument"];
        if declared["codeAction"]
            .get("codeActionLiteralSupport")
            .is_none()
        {
            declared["codeAction"]["codeActionLiteralSupport"] =
                json!({"codeActionKind": {"valueSet": []}});
        }
        if declared["publishDiagnostics"].is_null() {
            declared["publishDiagnostics"] = json!({"relatedInformation": true});
        }
        client.capabilities = client.request("initialize", all)["capabilities"].take();
        client.notify("initialized", json!({}));
        client
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) {
        self.process
            .stdin
            .as_mut()
            .unwrap()
            .write_all(bytes)
            .unwrap();
    }

    pub fn send_body(&mut self, body: &str) {
        self.send_bytes(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        message
            .as_object_mut()
            .unwrap()
            .retain(|key, value| key != "params" || !value.is_null());
        self.send_body(&message.to_string());
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({"method": method, "params": params}));
    }

    /// The whole response, with its `result` or its `error`.
    pub fn respond_to(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        let id = self.last_id;
        self.send(json!({"id": id, "method": method, "params": params}));
        self.wait(|message| message["id"] == id && message.get("method").is_none())
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let mut response = self.respond_to(method, params);
        assert_eq!(response["error"], Value::Null, "{method}");
        response["result"].take()
    }

    pub fn command(&mut self, command: &str, arguments: Value) -> Value {
        self.request(
            "workspace/executeCommand",
            json!({"command": command, "arguments": arguments}),
        )
    }

    /// Takes the first message that is wanted, be it a response, a notification or a request.
    pub fn wait(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        if let Some(index) = self.unread.iter().position(&wanted) {
            return self.unread.remove(index).unwrap();
        }
        loop {
            let message = self
                .inbox
                .recv_timeout(PATIENCE)
                .unwrap_or_else(|error| panic!("{error}; last: {:#?}", self.unread.back()));
            if message.get("method").is_some() && message.get("id").is_some() {
                let result = match message["method"].as_str() {
                    Some("workspace/applyEdit") => json!({"applied": true}),
                    Some("window/showDocument") => json!({"success": true}),
                    Some("workspace/configuration") => {
                        let items = message["params"]["items"].as_array().unwrap().iter();
                        items
                            .map(|item| {
                                json!(self.settings.get(item["scopeUri"].as_str().unwrap_or("")))
                            })
                            .collect()
                    }
                    _ => Value::Null,
                };
                self.send(json!({"id": message["id"], "result": result}));
            }
            if wanted(&message) {
                return message;
            }
            self.unread.push_back(message);
        }
    }

    /// Drops the messages that came before the one last waited for.
    pub fn forget_all(&mut self) {
        self.unread.clear();
    }

    pub fn open(&mut self, uri: &str, text: &str) {
        self.versions.insert(uri.into(), 1);
        self.notify(
            "textDocument/didOpen",
            json!({"textDocument": {"uri": uri, "languageId": "ids", "version": 1, "text": text}}),
        );
    }

    pub fn change(&mut self, uri: &str, changes: Value) {
        let version = *self
            .versions
            .entry(uri.into())
            .and_modify(|version| *version += 1)
            .or_default();
        self.notify(
            "textDocument/didChange",
            json!({"textDocument": {"uri": uri, "version": version}, "contentChanges": changes}),
        );
    }

    /// Replaces a range, given as `[line, character, end line, end character]`.
    pub fn edit(
        &mut self,
        uri: &str,
        [line, character, end_line, end_character]: [usize; 4],
        text: &str,
    ) {
        let range = json!({
            "start": {"line": line, "character": character},
            "end": {"line": end_line, "character": end_character},
        });
        self.change(uri, json!([{"range": range, "text": text}]));
    }

    /// The next diagnostics of the document's current version that satisfy `until`. All before them
    /// are dropped.
    pub fn diagnostics(&mut self, uri: &str, until: impl Fn(&[Value]) -> bool) -> Vec<Value> {
        let (version, mut last) = (self.versions[uri], None);
        let started = Instant::now();
        loop {
            let is_ours = |message: &Value| {
                message["method"] == "textDocument/publishDiagnostics"
                    && message["params"]["uri"] == uri
            };
            assert!(started.elapsed() < PATIENCE, "last: {last:#?}");
            let params = self.wait(is_ours)["params"].take();
            let diagnostics = params["diagnostics"].as_array().unwrap();
            if params["version"] == version && until(diagnostics) {
                return diagnostics.clone();
            }
            last = Some(params);
        }
    }

    pub fn exit_code(&mut self) -> Option<i32> {
        let started = Instant::now();
        while started.elapsed() < PATIENCE {
            if let Some(status) = self.process.try_wait().unwrap() {
                return status.code();
            }
            std::thread::sleep(Duration::from_millis(20));
        }
        panic!("the server does not exit");
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}
