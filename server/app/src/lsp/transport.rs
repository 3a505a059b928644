//! Messages on standard input and output. A malformed one is answered, and reading goes on.

use std::io::{self, BufRead, Read, Write};
use std::sync::LazyLock;

use regex::{Captures, Regex};
use serde::Serialize;
use serde_json::Value;

use super::rpc::{Error, Incoming};

/// Room for the largest IDS, with every character escaped.
const MAX_MESSAGE_SIZE: u64 = 512 << 20;

/// The client's messages, until it closes its end.
pub(super) fn incoming() -> impl Iterator<Item = Incoming> {
    let mut input = io::BufReader::with_capacity(64 << 10, io::stdin());
    std::iter::from_fn(move || Some(parse(&read_frame(&mut input).ok()??)))
}

/// A client that takes no more is gone, and so the server goes too.
pub(super) fn send(message: impl Serialize) {
    #[derive(Serialize)]
    struct Versioned<M> {
        jsonrpc: &'static str,
        #[serde(flatten)]
        message: M,
    }
    let Ok(body) = serde_json::to_vec(&Versioned {
        jsonrpc: "2.0",
        message,
    }) else {
        return;
    };
    let header = format!("Content-Length: {}\r\n\r\n", body.len());
    let mut out = io::stdout().lock();
    let written = out.write_all(&[header.as_bytes(), &body].concat());
    if written.and_then(|()| out.flush()).is_err() {
        std::process::exit(1);
    }
}

/// The next message's body, or `None` at the end. All up to the next sound header is passed over.
fn read_frame(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let mut length = None;
    let mut line = Vec::new();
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
            input.take(length).read_to_end(&mut body)?;
            return Ok((body.len() as u64 == length).then_some(body));
        }
    }
}

fn parse(body: &[u8]) -> Incoming {
    let parsed = serde_json::from_slice::<Value>(body);
    let parsed = parsed.or_else(|_| serde_json::from_str(&without_broken_characters(body)));
    let Ok(mut message) = parsed else {
        return Incoming::Faulty(None, Error::PARSE);
    };
    if message.get("method").is_some() {
        encode_uris(&mut message);
    }
    Incoming::from_json(message)
}

/// An editor can hold half a surrogate pair. To drop the edit that brings it would put the two
/// texts out of step.
fn without_broken_characters(body: &[u8]) -> String {
    static ESCAPE: LazyLock<Result<Regex, regex::Error>> =
        LazyLock::new(|| Regex::new(r"(?i)\\ud[89ab]..\\ud[c-f]..|(?<half>\\ud[89a-f]..)|\\."));
    let text = String::from_utf8_lossy(body);
    let Ok(escape) = &*ESCAPE else {
        return text.into();
    };
    let mend = |found: &Captures| match found.name("half") {
        Some(_) => "\u{FFFD}".to_owned(),
        None => found[0].to_owned(),
    };
    escape.replace_all(&text, mend).into()
}

/// Some clients leave spaces, brackets and letters outside ASCII in a URI, which the types of LSP
/// would refuse.
fn encode_uris(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(encode_uris),
        Value::Object(members) => {
            for (key, member) in members {
                match member {
                    Value::String(uri) if key == "uri" || key == "rootUri" => {
                        *uri = uri.bytes().map(encode_byte).collect();
                    }
                    inner => encode_uris(inner),
                }
            }
        }
        _ => {}
    }
}

fn encode_byte(byte: u8) -> String {
    let is_allowed = byte.is_ascii_graphic() && !br#"[]{}|\^`"<>"#.contains(&byte);
    if is_allowed {
        char::from(byte).into()
    } else {
        format!("%{byte:02X}")
    }
}
