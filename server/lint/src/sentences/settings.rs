//! Holds the messages for a wrong rule code or level.

use ids_spec::words;

pub fn unknown_rule(code: &str, meant: Option<&str>) -> String {
    let code = words::short(code);
    match meant {
        Some(meant) => format!("there is no rule `{code}`; did you mean `{meant}`?"),
        None => format!("there is no rule `{code}`; `ids-lsp rule` lists them"),
    }
}

pub fn unknown_level(level: &str) -> String {
    let level = words::short(level);
    format!("`{level}` is not a level; use off, hint, info, warning or error")
}
