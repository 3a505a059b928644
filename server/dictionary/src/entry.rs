//! Gives a code together with its system, and its place there.

use ids_spec::pattern::Pattern;

use crate::code::{Code, MAX_DEPTH};
use crate::system::System;

#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    pub system: &'a System,
    pub code: &'a Code,
}

impl System {
    pub fn entry(&self, text: &str) -> Option<Entry<'_>> {
        let code = self.code(text)?;
        Some(Entry { system: self, code })
    }

    /// The codes that a pattern matches, in either way of writing them.
    pub fn matching<'a>(&'a self, pattern: &'a Pattern) -> impl Iterator<Item = Entry<'a>> {
        let matches = |text: &str| !text.is_empty() && pattern.matches(text);
        self.entries()
            .filter(move |entry| matches(&entry.code.text) || matches(&entry.code.reference))
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.codes.iter().map(|code| Entry { system: self, code })
    }
}

impl<'a> Entry<'a> {
    /// "EF_25_10 Walls"
    pub fn label(&self) -> String {
        let Code { text, title, .. } = self.code;
        if title.is_empty() || title == text {
            return text.clone();
        }
        format!("{text} {title}")
    }

    /// Itself, and then the codes above it.
    pub fn lineage(&self) -> Vec<Entry<'a>> {
        let mut chain = vec![*self];
        while chain.len() < MAX_DEPTH
            && let Some(parent) = self.system.entry(&chain[chain.len() - 1].code.parent)
            && chain.iter().all(|seen| seen.code.text != parent.code.text)
        {
            chain.push(parent);
        }
        chain
    }
}
