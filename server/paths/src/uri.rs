//! File URIs as editors write them.
//!
//! The `url` crate follows the rules of the web, which spoil the names of Windows servers such as
//! `files@SSL` and `сервер`. It also knows Windows paths only when it is built for Windows.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::parts::{Root, is_drive};
use crate::platform::Platform;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'/')
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');

impl Platform {
    /// The URI of an absolute path, or the relative reference for any other. A device has neither.
    pub fn to_uri(self, path: &str) -> Option<String> {
        let parts = self.parts(path);
        let names = escape(&parts.names.join("/"));
        match parts.root {
            Root::None => Some(names),
            Root::Top => Some(format!("file:///{names}")),
            Root::Drive(drive) => Some(format!("file:///{drive}/{names}")),
            Root::Share {
                server: "" | "." | "?",
                ..
            } => None,
            Root::Share { server, share } => {
                let (server, share) = (escape(server), escape(share));
                Some(format!("file://{server}/{share}/{names}"))
            }
        }
    }

    /// `None` for another scheme, and for a file that this platform cannot name.
    pub fn from_uri(self, uri: &str) -> Option<String> {
        let (scheme, rest) = uri.split_once(':')?;
        if !scheme.eq_ignore_ascii_case("file") {
            return None;
        }
        let rest = rest.split(['?', '#']).next()?;
        let (host, path) = match rest.strip_prefix("//") {
            Some(rest) => rest.split_at(rest.find('/').unwrap_or(rest.len())),
            None => ("", rest),
        };
        let (host, path) = (unescape(host)?, unescape(path)?);
        match self {
            Platform::Windows => windows_path(&host, &path).map(|path| self.from_written(&path)),
            Platform::Unix => (is_this_machine(&host) && path.starts_with('/')).then_some(path),
        }
    }
}

fn windows_path(host: &str, path: &str) -> Option<String> {
    let bare = path.trim_start_matches('/');
    let starts_with_drive = bare.split(['/', '\\']).next().is_some_and(is_drive);
    if starts_with_drive && is_this_machine(host) {
        Some(bare.into())
    } else if is_drive(host) {
        Some(format!("{host}/{bare}"))
    } else if !host.is_empty() {
        Some(format!("//{host}/{bare}"))
    } else {
        // Neovim leaves the host empty, and puts the server into the path.
        path.starts_with("//").then(|| format!("//{bare}"))
    }
}

fn is_this_machine(host: &str) -> bool {
    host.is_empty() || host.eq_ignore_ascii_case("localhost")
}

fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string()
}

fn unescape(text: &str) -> Option<String> {
    Some(percent_decode_str(text).decode_utf8().ok()?.into())
}

/// Whether a written path is really a URL. One letter before a colon is a drive.
pub fn names_scheme(written: &str) -> bool {
    written
        .split_once(':')
        .is_some_and(|(scheme, _)| scheme.len() > 1 && !scheme.contains(['/', '\\']))
}
