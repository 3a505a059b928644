//! Checks processing instructions, and above all the XML declaration.

use crate::characters::{is_space, name_length};
use crate::error::ErrorKind;

/// What is wrong with a whole `<?…?>` that starts at `offset` in its tree.
///
/// A specification's tree starts with its own tag, so only the frame can have one at offset 0.
pub(crate) fn instruction_fault(written: &str, offset: usize) -> Option<ErrorKind> {
    let inside = written.strip_prefix("<?")?.strip_suffix("?>")?;
    let (target, data) = inside.split_once(is_space).unwrap_or((inside, ""));
    if target.is_empty() || name_length(target) < target.len() {
        return Some(ErrorKind::UnnamedInstruction);
    }
    if !target.eq_ignore_ascii_case("xml") {
        return None;
    }
    if offset > 0 {
        return Some(ErrorKind::MisplacedDeclaration);
    }
    let is_sound = target == "xml" && is_declaration(data);
    (!is_sound).then_some(ErrorKind::BadDeclaration)
}

/// Whether this may follow `<?xml `.
fn is_declaration(data: &str) -> bool {
    // Between the quotes, the names and the values take turns.
    let names: Vec<_> = data
        .split(['"', '\''])
        .step_by(2)
        .map(|name| name.replace(is_space, ""))
        .collect();
    let names: Vec<_> = names.iter().map(String::as_str).collect();
    matches!(
        names[..],
        ["version=", ""]
            | ["version=", "encoding=" | "standalone=", ""]
            | ["version=", "encoding=", "standalone=", ""]
    )
}
