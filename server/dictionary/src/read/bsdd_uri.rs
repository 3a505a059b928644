//! Reads and writes the URIs that bSDD gives to dictionaries, classes and properties.

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

use crate::code::tidy;

const ROOT: &str = "https://identifier.buildingsmart.org/uri";

/// What cannot stand in one step of a path.
const RESERVED: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'#')
    .add(b'%')
    .add(b'/')
    .add(b'<')
    .add(b'>')
    .add(b'?')
    .add(b'[')
    .add(b'\\')
    .add(b']');

/// Empty unless all three are given.
pub(super) fn of_dictionary(organization: &str, code: &str, version: &str) -> String {
    let steps = [organization, code, version];
    if steps.contains(&"") {
        return String::new();
    }
    let [organization, code, version] = steps.map(|step| utf8_percent_encode(step, RESERVED));
    format!("{ROOT}/{organization}/{code}/{version}")
}

/// `kind` is `class` or `prop`. It is empty if the dictionary's own URI is.
pub(super) fn within(dictionary: &str, kind: &str, code: &str) -> String {
    if dictionary.is_empty() {
        return String::new();
    }
    format!(
        "{dictionary}/{kind}/{}",
        utf8_percent_encode(code, RESERVED)
    )
}

/// The code of the class or property that a URI stands for.
pub(super) fn last_step(uri: &str) -> String {
    let step = uri.rsplit(['/', '#']).find(|step| !step.is_empty());
    tidy(&percent_decode_str(step.unwrap_or_default()).decode_utf8_lossy())
}

/// What tells one dictionary from another. A text that is not known is empty.
#[derive(Default)]
pub(super) struct Identity {
    pub organization: String,
    pub code: String,
    pub version: String,
}

/// Reads `…/uri/ORG/CODE/1.0/…`, or the older `…/uri/ORG/CODE-1.0/…`.
pub(super) fn identity(uri: &str) -> Identity {
    let (_, path) = uri.split_once("/uri/").unwrap_or_default();
    let mut steps = path.split('/');
    let [organization, code, version] = [(); 3].map(|()| steps.next().unwrap_or_default());
    let (code, version) = match version {
        "" | "class" | "prop" => code.rsplit_once('-').unwrap_or((code, "")),
        _ => (code, version),
    };
    Identity {
        organization: last_step(organization),
        code: last_step(code),
        version: last_step(version),
    }
}
