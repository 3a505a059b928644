//! How each platform writes and compares paths.

use crate::parts::Parts;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Platform {
    Windows,
    Unix,
}

impl Platform {
    pub const HERE: Platform = if cfg!(windows) {
        Platform::Windows
    } else {
        Platform::Unix
    };

    pub(crate) fn parts(self, path: &str) -> Parts<'_> {
        match self {
            Platform::Windows => Parts::of_windows(path),
            Platform::Unix => Parts::of_unix(path),
        }
    }

    /// A path that a person wrote into a file, as this platform writes it. Projects move between
    /// platforms, so both kinds of slash separate folders on all of them.
    ///
    /// The result never starts with `\\?\` for a drive or a share. A long path needs no such
    /// prefix here, because Rust adds it when the file is opened.
    pub fn from_written(self, written: &str) -> String {
        match self {
            Platform::Windows => self.parts(written).joined("\\"),
            Platform::Unix => written.replace('\\', "/"),
        }
    }

    /// A path as we write it into files and reports that other platforms may read.
    pub fn with_slashes(self, path: &str) -> String {
        self.parts(path).joined("/")
    }

    /// The way from a folder to a path, with forward slashes. There is none to another drive or
    /// share.
    pub fn relative(self, folder: &str, path: &str) -> Option<String> {
        let (mut folder, mut path) = (self.parts(folder), self.parts(path));
        let folder_names = std::mem::take(&mut folder.names);
        let path_names = std::mem::take(&mut path.names);
        if !self.is_same(&folder.joined("/"), &path.joined("/")) {
            return None;
        }
        let pairs = folder_names.iter().zip(&path_names);
        let shared = pairs
            .take_while(|(ours, theirs)| self.is_same(ours, theirs))
            .count();
        let mut way = vec![".."; folder_names.len() - shared];
        way.extend(&path_names[shared..]);
        Some(way.join("/"))
    }

    /// The same, only for the folder itself and what lies in it.
    pub fn below(self, folder: &str, path: &str) -> Option<String> {
        let way = self.relative(folder, path)?;
        way.split('/').all(|name| name != "..").then_some(way)
    }

    fn is_same(self, left: &str, right: &str) -> bool {
        left == right || (self == Platform::Windows && left.to_lowercase() == right.to_lowercase())
    }
}

/// Whether Windows would take a written path to a share or a device. The answer is the same on
/// every platform, so that a file which is refused on one is refused on all.
pub fn names_share(written: &str) -> bool {
    // `\??\` is a prefix too, and taking `.` and `..` out of a path can uncover it.
    written.replace('\\', "/").starts_with("//")
        || Platform::Windows.with_slashes(written).starts_with("/??/")
}
