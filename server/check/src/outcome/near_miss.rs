//! Near misses, and the edits of the IDS that would make them match.

use ids_syntax::Edit;
use serde::{Deserialize, Serialize};

use crate::sentences::Phrase;

/// Something that nearly meets a facet, so that the IDS may be at fault.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NearMiss {
    pub phrase: Phrase,
    #[serde(skip)]
    pub remedy: Option<Remedy>,
    /// Whether the right thing stands in another place.
    /// Elements of other kinds may well have it there.
    pub(crate) is_elsewhere: bool,
    /// Whether it blames a unit.
    pub(crate) is_about_unit: bool,
}

impl NearMiss {
    pub(crate) fn new(phrase: Phrase) -> NearMiss {
        NearMiss {
            phrase,
            remedy: None,
            is_elsewhere: false,
            is_about_unit: false,
        }
    }

    pub(crate) fn elsewhere(phrase: Phrase) -> NearMiss {
        NearMiss {
            is_elsewhere: true,
            ..NearMiss::new(phrase)
        }
    }

    pub(crate) fn with_remedy(self, remedy: Option<Remedy>) -> NearMiss {
        NearMiss { remedy, ..self }
    }
}

/// An edit of the IDS. It changes verdicts, so only the author may choose it.
#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    pub title: String,
    pub edits: Vec<Edit>,
}

impl Remedy {
    /// `None` if there is nothing to edit.
    pub(crate) fn new(title: String, edits: impl IntoIterator<Item = Edit>) -> Option<Remedy> {
        let edits: Vec<_> = edits.into_iter().collect();
        (!edits.is_empty()).then_some(Remedy { title, edits })
    }
}
