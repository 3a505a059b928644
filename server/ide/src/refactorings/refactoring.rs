//! One change that the author can choose.

use ids_syntax::Edit;

#[derive(Debug)]
pub struct Refactoring {
    pub title: String,
    pub edits: Vec<Edit>,
}

impl Refactoring {
    pub(super) fn new(title: impl Into<String>, edits: Vec<Edit>) -> Refactoring {
        Refactoring {
            title: title.into(),
            edits,
        }
    }
}
