//! JSON-RPC on standard input and output.
//!
//! The library's own loop stops at the first malformed message and dies with a handler that panics. This one
//! answers both and goes on.

use std::io::{self, BufRead, Read, Write};
use std::panic::AssertUnwindSafe;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use futures::{FutureExt, SinkExt, StreamExt};
use regex::{Captures, Regex};
use serde::Serialize;
use serde_json::Value;
use tokio::sync::mpsc;
use tower_lsp_server::jsonrpc::{Error, Id, Request, Response};
use tower_lsp_server::{ClientSocket, LanguageServer, LspService};
use tower_service::Service;

/// Room for the largest IDS, with every character escaped.
const MAX_MESSAGE_SIZE: u64 = 512 << 20;

enum Incoming {
    Request(Request),
    Response(Response),
    Faulty(Id, Error),
}

/// Serves until the client says `exit` or closes the input. Tells whether it asked for a shutdown first.
pub(super) async fn run(
    (mut service, socket): (LspService<impl LanguageServer>, ClientSocket),
    input: impl Read + Send + 'static,
    output: impl Write + Send + 'static,
) -> bool {
    let output = Output(Arc::new(Mutex::new(output)));
    let (sender, mut inbox) = mpsc::unbounded_channel();
    std::thread::spawn(move || {
        let mut input = io::BufReader::with_capacity(64 << 10, input);
        while let Ok(Some(body)) = read_frame(&mut input) {
            if sender.send(parse(&body)).is_err() {
                break;
            }
        }
    });
    let (requests, mut responses) = socket.split();
    let to_client = output.clone();
    tokio::spawn(
        requests
            .map(move |request| to_client.send(&request))
            .collect::<()>(),
    );
    let mut was_shut_down = false;
    while let Some(message) = inbox.recv().await {
        match message {
            Incoming::Faulty(id, error) => output.send(&Response::from_error(id, error)),
            Incoming::Response(response) => _ = responses.send(response).await,
            Incoming::Request(request) if request.method() == "exit" => break,
            // The library drops these, but only a notification may go unanswered.
            Incoming::Request(request)
                if request.method().starts_with("$/") && request.id().is_some() =>
            {
                output.send(&Response::from_error(
                    request.id().cloned().unwrap_or(Id::Null),
                    Error::method_not_found(),
                ))
            }
            Incoming::Request(request) => {
                was_shut_down |= request.method() == "shutdown";
                let (id, output) = (request.id().cloned(), output.clone());
                let mut answer =
                    Box::pin(AssertUnwindSafe(service.call(request)).catch_unwind().map(
                        move |outcome| {
                            let on_panic = |_| {
                                Ok(id.map(|id| Response::from_error(id, Error::internal_error())))
                            };
                            outcome
                                .unwrap_or_else(on_panic)
                                .into_iter()
                                .flatten()
                                .for_each(|response| output.send(&response));
                        },
                    ));
                // The first poll runs a handler up to its first `await`, so edits and snapshots keep their order.
                if futures::poll!(&mut answer).is_pending() {
                    tokio::spawn(answer);
                }
            }
        }
    }
    was_shut_down
}

#[derive(Clone)]
struct Output(Arc<Mutex<dyn Write + Send>>);

impl Output {
    /// A client that takes no more is gone, and so the server goes too.
    fn send(&self, message: &impl Serialize) {
        let Ok(body) = serde_json::to_vec(message) else {
            return;
        };
        let frame = [
            format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(),
            &body,
        ]
        .concat();
        let mut out = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if out.write_all(&frame).and_then(|()| out.flush()).is_err() {
            std::process::exit(1);
        }
    }
}

/// The next message's body, or `None` at the end. All up to the next sound header is passed over.
fn read_frame(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let (mut length, mut line) = (None, Vec::new());
    loop {
        line.clear();
        if input.take(1 << 20).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let header = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if let Some((_, value)) = header.rsplit_once("content-length:") {
            length = value
                .trim()
                .parse()
                .ok()
                .filter(|&length| length <= MAX_MESSAGE_SIZE);
        } else if let Some(length) = length.filter(|_| header.trim().is_empty()) {
            let mut body = Vec::new();
            return Ok(
                (input.take(length).read_to_end(&mut body)? as u64 == length).then_some(body),
            );
        }
    }
}

fn parse(body: &[u8]) -> Incoming {
    let Ok(mut message) = serde_json::from_slice::<Value>(body)
        .or_else(|_| serde_json::from_str(&without_broken_characters(body)))
    else {
        return Incoming::Faulty(Id::Null, Error::parse_error());
    };
    let id = message
        .get("id")
        .and_then(|id| serde_json::from_value(id.clone()).ok())
        .unwrap_or(Id::Null);
    let parsed = if message.get("method").is_some() {
        encode_uris(&mut message);
        serde_json::from_value(message).map(Incoming::Request)
    } else {
        serde_json::from_value(message).map(Incoming::Response)
    };
    parsed.unwrap_or(Incoming::Faulty(id, Error::invalid_request()))
}

/// An editor can hold half a surrogate pair. To drop the edit that brings it would put the two texts out of step.
fn without_broken_characters(body: &[u8]) -> String {
    static ESCAPE: LazyLock<Result<Regex, regex::Error>> =
        LazyLock::new(|| Regex::new(r"(?i)\\ud[89ab]..\\ud[c-f]..|(\\ud[89a-f]..)|\\."));
    let text = String::from_utf8_lossy(body);
    let mend = |found: &Captures| {
        found
            .get(1)
            .map_or(found[0].to_owned(), |_| "\u{FFFD}".into())
    };
    ESCAPE.as_ref().map_or(text.to_string(), |escape| {
        escape.replace_all(&text, mend).into()
    })
}

/// Some clients leave spaces, brackets and letters outside ASCII in a URI, which the library would refuse.
fn encode_uris(value: &mut Value) {
    let encode = |byte: u8| match byte {
        _ if byte.is_ascii_graphic() && !br#"[]{}|\^`"<>"#.contains(&byte) => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    match value {
        Value::Array(items) => items.iter_mut().for_each(encode_uris),
        Value::Object(members) => members.iter_mut().for_each(|member| match member {
            (key, Value::String(uri)) if key == "uri" || key == "rootUri" => {
                *uri = uri.bytes().map(encode).collect()
            }
            (_, inner) => encode_uris(inner),
        }),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;
    use tower_lsp_server::jsonrpc::Result;
    use tower_lsp_server::ls_types::*;

    use super::*;

    /// The real server has no known panic and no endless request, so this one stands in.
    struct Faulty;

    impl LanguageServer for Faulty {
        async fn initialize(&self, _: InitializeParams) -> Result<InitializeResult> {
            Ok(InitializeResult::default())
        }

        async fn shutdown(&self) -> Result<()> {
            Ok(())
        }

        async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
            assert_ne!(params.command, "panic");
            std::future::pending().await
        }
    }

    #[test]
    fn a_panic_or_a_cancellation_ends_one_request_alone() {
        let ((input, mut to_server), (from_server, output)) =
            (io::pipe().unwrap(), io::pipe().unwrap());
        let runtime = tokio::runtime::Builder::new_current_thread()
            .build()
            .unwrap();
        let server = std::thread::spawn(move || {
            runtime.block_on(run(LspService::new(|_| Faulty), input, output))
        });
        let mut from_server = io::BufReader::new(from_server);
        let mut error_after = |messages: &[Value]| {
            for mut message in messages.iter().cloned() {
                message["jsonrpc"] = "2.0".into();
                write!(
                    to_server,
                    "Content-Length: {}\r\n\r\n{message}",
                    message.to_string().len()
                )
                .unwrap();
            }
            let response: Value =
                serde_json::from_slice(&read_frame(&mut from_server).unwrap().unwrap()).unwrap();
            response["error"]["code"].as_i64()
        };
        let command = |id, name| json!({"id": id, "method": "workspace/executeCommand", "params": {"command": name}});
        assert_eq!(
            error_after(&[
                json!({"id": 1, "method": "initialize", "params": {"capabilities": {}}})
            ]),
            None
        );
        assert_eq!(error_after(&[command(2, "panic")]), Some(-32603));
        assert_eq!(
            error_after(&[
                command(3, "wait"),
                json!({"method": "$/cancelRequest", "params": {"id": 3}})
            ]),
            Some(-32800)
        );
        assert_eq!(
            error_after(&[
                json!({"id": 4, "method": "shutdown"}),
                json!({"method": "exit"})
            ]),
            None
        );
        assert!(server.join().unwrap());
    }
}
