//! Finds the known name that a wrong one stands for.

use std::borrow::Cow;

use ids_spec::{lookalike, similar};

/// The nearest of `names`, unless it says the opposite, as `IsExternal` does of `IsInternal`.
pub(crate) fn name<T: AsRef<str>>(written: &str, names: impl IntoIterator<Item = T>) -> Option<T> {
    similar::suggestion(&as_read(written), names)
        .filter(|name| !similar::are_opposites(written, name.as_ref()))
}

/// A name in the plain letters that it looks like. One in another script stays as it is.
pub(crate) fn as_read(written: &str) -> Cow<'_, str> {
    if lookalike::is_plain(written) {
        return written.into();
    }
    let latin = lookalike::latin(written);
    if lookalike::is_plain(&latin) {
        latin.into()
    } else {
        written.into()
    }
}

/// Names the character that makes a name differ from the one that it looks like.
pub(crate) fn unseen_difference(written: &str, meant: &str) -> Option<String> {
    if let Some(difference) = lookalike::difference(written, meant) {
        return Some(difference);
    }
    // The name may have a typing slip as well, so it is held against its own plain form.
    if !lookalike::is_plain(meant) {
        return None;
    }
    lookalike::difference(written, &as_read(written))
}
