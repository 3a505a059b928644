//! Names files in a report that is sent to others, who have no use for the sender's folders.

const SEPARATORS: [char; 2] = ['/', '\\'];
const CANNOT_CHECK: &str = "cannot check ";

pub(crate) fn file_name(path: &str) -> &str {
    let path = path.trim_end_matches(SEPARATORS);
    path.rsplit(SEPARATORS).next().unwrap_or_default()
}

/// Each file's name. Files of one name keep as many folders as tell them apart.
pub(crate) fn short_names<'a>(paths: impl Iterator<Item = &'a str>) -> Vec<String> {
    let all: Vec<Vec<_>> = paths.map(|path| path.split(SEPARATORS).collect()).collect();
    let short_name = |path: &Vec<&str>| {
        let shared_with = |other: &Vec<&str>| {
            let pairs = path.iter().rev().zip(other.iter().rev());
            pairs.take_while(|(own, others)| own == others).count()
        };
        let others = all.iter().filter(|&other| other != path);
        let needed = others.map(shared_with).max().unwrap_or(0) + 1;
        path[path.len().saturating_sub(needed)..].join("/")
    };
    all.iter().map(short_name).collect()
}

/// For a message of the form "cannot check PATH: reason".
pub(crate) fn without_folders(message: &str) -> String {
    let parts = message.strip_prefix(CANNOT_CHECK);
    match parts.and_then(|rest| rest.split_once(": ")) {
        Some((path, reason)) => format!("{CANNOT_CHECK}{}: {reason}", file_name(path)),
        None => message.into(),
    }
}
