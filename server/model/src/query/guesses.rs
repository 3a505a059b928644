//! What had to be guessed about a model's texts and values.

use crate::code_page::CodePage;
use crate::index::sets::Symbol;
use crate::model::Model;

impl Model {
    /// Whether the code page of any text is a guess.
    pub fn has_guessed_texts(&self) -> bool {
        !self.guessed_texts.is_empty()
    }

    /// What a text would be in the other common code pages.
    /// A text that was no guess has no other readings.
    pub fn other_readings(&self, text: &str) -> Vec<(CodePage, String)> {
        self.guessed_texts.other_readings(text)
    }

    /// Whether any property of this name has an [`Oddity`](crate::Oddity) that is a defect, or a
    /// twin that disagrees.
    pub fn has_odd_values(&self, name: Symbol) -> bool {
        self.odd_names.binary_search(&name).is_ok()
    }
}
