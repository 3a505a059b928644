//! Takes a path apart into its root and its names.

/// Where a path starts.
#[derive(Clone, Copy)]
pub(crate) enum Root<'a> {
    /// The path is relative.
    None,
    /// `/`, or on Windows the top of the current drive.
    Top,
    /// A letter with its colon.
    Drive(&'a str),
    /// Windows spells devices like shares, with `.` or `?` for a server.
    Share { server: &'a str, share: &'a str },
}

pub(crate) struct Parts<'a> {
    pub root: Root<'a>,
    pub names: Vec<&'a str>,
}

const SEPARATORS: [char; 2] = ['/', '\\'];

impl<'a> Parts<'a> {
    /// `..` stays, as it leads elsewhere after a symbolic link.
    pub fn of_unix(path: &'a str) -> Parts<'a> {
        let root = if path.starts_with('/') {
            Root::Top
        } else {
            Root::None
        };
        let names = path.split('/').filter(|name| !matches!(*name, "" | "."));
        Parts {
            root,
            names: names.collect(),
        }
    }

    /// Windows resolves `..` in the text, and never climbs out of a drive or a share.
    pub fn of_windows(path: &'a str) -> Parts<'a> {
        let pieces: Vec<_> = path.split(SEPARATORS).collect();
        let (root, rest) = windows_root(&pieces);
        let mut names = Vec::new();
        for &name in rest {
            match name {
                "" | "." => {}
                ".." if names.last().is_some_and(|last| *last != "..") => _ = names.pop(),
                ".." if !matches!(root, Root::None) => {}
                _ => names.push(name),
            }
        }
        Parts { root, names }
    }

    pub fn joined(&self, separator: &str) -> String {
        let root = match self.root {
            Root::None => String::new(),
            Root::Top => separator.into(),
            Root::Drive(drive) => [drive, ""].join(separator),
            Root::Share { server, share } => ["", "", server, share, ""].join(separator),
        };
        root + &self.names.join(separator)
    }
}

/// The `\\?\` forms are those that Windows gives when it resolves a path.
fn windows_root<'a, 'b>(pieces: &'b [&'a str]) -> (Root<'a>, &'b [&'a str]) {
    match pieces {
        ["", "", "?", unc, server, share, rest @ ..] if unc.eq_ignore_ascii_case("UNC") => {
            (Root::Share { server, share }, rest)
        }
        ["", "", "?", drive, rest @ ..] | [drive, rest @ ..] if is_drive(drive) => {
            (Root::Drive(drive), rest)
        }
        ["", "", server, share, rest @ ..] => (Root::Share { server, share }, rest),
        ["", _, ..] => (Root::Top, pieces),
        _ => (Root::None, pieces),
    }
}

pub(crate) fn is_drive(name: &str) -> bool {
    matches!(name.as_bytes(), [letter, b':'] if letter.is_ascii_alphabetic())
}
