//! The rules of [`Platform::HERE`], for the paths of this machine.

use std::path::{Path, PathBuf};

use crate::platform::Platform;

const HERE: Platform = Platform::HERE;

pub fn from_written(written: &str) -> PathBuf {
    HERE.from_written(written).into()
}

pub fn with_slashes(path: &Path) -> String {
    HERE.with_slashes(&path.to_string_lossy())
}

pub fn relative(folder: &Path, path: &Path) -> Option<String> {
    HERE.relative(&folder.to_string_lossy(), &path.to_string_lossy())
}

pub fn below(folder: &Path, path: &Path) -> Option<PathBuf> {
    // Unlike a comparison of texts, this keeps a name that is not Unicode.
    if let Ok(rest) = path.strip_prefix(folder) {
        return Some(rest.into());
    }
    let rest = HERE.below(folder.to_str()?, path.to_str()?)?;
    Some(from_written(&rest))
}

pub fn to_uri(path: &Path) -> Option<String> {
    HERE.to_uri(path.to_str()?)
}

pub fn from_uri(uri: &str) -> Option<PathBuf> {
    let path = HERE.from_uri(uri).map(PathBuf::from);
    #[cfg(unix)]
    let path = path.or_else(|| from_uri_of_bytes(uri));
    path
}

/// A name on Unix is any bytes, such as those of an old code page.
#[cfg(unix)]
fn from_uri_of_bytes(uri: &str) -> Option<PathBuf> {
    use std::ffi::OsString;
    use std::os::unix::ffi::OsStringExt;

    let path = uri
        .strip_prefix("file://")
        .filter(|path| path.starts_with('/'))?;
    let bytes = percent_encoding::percent_decode_str(path).collect();
    Some(OsString::from_vec(bytes).into())
}
