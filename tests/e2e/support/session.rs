//! An editor that has `a.ids` open, and waits for its results.

use serde_json::{Value, json};

use super::{Client, Folder};

pub struct Session {
    pub folder: Folder,
    pub client: Client,
    pub uri: String,
}

impl Session {
    /// The editor declares all that we add to the protocol.
    pub fn open(folder: Folder) -> Session {
        let experimental = json!({"idsStatus": true, "idsScene": true, "idsWaive": true});
        Session::with(folder, experimental)
    }

    pub fn with(folder: Folder, experimental: Value) -> Session {
        let params = json!({"capabilities": {"experimental": experimental}});
        let mut client = Client::with(&folder, params);
        let uri = folder.uri("a.ids");
        client.open(&uri, &folder.read("a.ids"));
        Session {
            folder,
            client,
            uri,
        }
    }

    /// The results of the first model, once they are whole and as wanted.
    pub fn results(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            let results = self.client.command("ids-lsp.results", json!([self.uri]));
            let model = &results["models"][0];
            if model["unchecked"].is_object() && wanted(model) {
                return model.clone();
            }
            (self.client).wait(|message| message["method"] == "textDocument/publishDiagnostics");
        }
    }

    /// Asks about one place in the text.
    pub fn ask(&mut self, method: &str, line: usize, character: usize) -> Value {
        let position = json!({"line": line, "character": character});
        let params = json!({
            "textDocument": {"uri": self.uri},
            "position": position,
            "range": {"start": position, "end": position},
            "context": {"diagnostics": []},
        });
        self.client.request(method, params)
    }

    /// The code actions on a line whose titles start so.
    pub fn actions(&mut self, line: usize, start: &str) -> Vec<Value> {
        let all = self.ask("textDocument/codeAction", line, 0);
        let starts_so = |action: &&Value| action["title"].as_str().unwrap().starts_with(start);
        all.as_array()
            .unwrap()
            .iter()
            .filter(starts_so)
            .cloned()
            .collect()
    }

    /// The whole response, with its `result` or its `error`.
    pub fn try_command(&mut self, command: &str, arguments: Value) -> Value {
        let params = json!({"command": command, "arguments": arguments});
        self.client.respond_to("workspace/executeCommand", params)
    }

    /// The next message that the server shows.
    pub fn told(&mut self) -> String {
        let message = (self.client).wait(|message| message["method"] == "window/showMessage");
        message["params"]["message"].as_str().unwrap().into()
    }
}
