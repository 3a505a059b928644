//! SARIF 2.1.0, for code scanning.

use std::io::{self, Write};

use ids_lint::{Rule, Severity};
use serde_json::{Value, json};

use crate::{FileReport, Message};

pub(crate) fn write(files: &[FileReport], out: &mut dyn Write) -> io::Result<()> {
    let results: Vec<_> =
        files.iter().flat_map(|file| file.messages().into_iter().map(|message| result(file, &message))).collect();
    let rules = Rule::all().filter(|rule| results.iter().any(|result| result["ruleId"] == rule.code)).map(|rule| {
        json!({
            "id": rule.code,
            "shortDescription": {"text": rule.summary()},
            "help": {"text": rule.summary(), "markdown": rule.explanation()},
            "defaultConfiguration": {"level": level(rule.level)},
        })
    });
    let driver = json!({"name": "ids-lsp", "version": env!("CARGO_PKG_VERSION"), "rules": rules.collect::<Vec<_>>()});
    let log = json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{"tool": {"driver": driver}, "columnKind": "unicodeCodePoints", "results": results}],
    });
    serde_json::to_writer(&mut *out, &log)?;
    writeln!(out)
}

fn level(severity: Severity) -> &'static str {
    ["error", "warning", "note", "note"][severity as usize]
}

fn result(file: &FileReport, message: &Message) -> Value {
    let place = file.place(message.diagnostic.span());
    json!({
        "ruleId": message.diagnostic.code(),
        "level": level(message.diagnostic.severity),
        // In SARIF's plain text, brackets make links.
        "message": {"text": message.text().replace('[', r"\[").replace(']', r"\]")},
        "locations": [{"physicalLocation": {
            "artifactLocation": {"uri": uri(&file.path)},
            "region": {"startLine": place.line, "startColumn": place.column, "endLine": place.end_line, "endColumn": place.end_column},
        }}],
    })
}

fn uri(path: &str) -> String {
    let encode = |byte: u8| match byte {
        b'\\' if cfg!(windows) => "/".into(),
        _ if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    let encoded: String = path.bytes().map(encode).collect();
    if std::path::Path::new(path).is_absolute() {
        format!("file:///{}", encoded.trim_start_matches('/'))
    } else {
        encoded
    }
}
