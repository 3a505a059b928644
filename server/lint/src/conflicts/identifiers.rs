//! Keeps track of the specifications that repeat the identifier of an earlier one.

use std::sync::Arc;

use ids_syntax::Part;
use rustc_hash::FxHashMap;

use crate::audit::Audited;
use crate::audits::Replaced;
use crate::finding::Finding;
use crate::rules::logic::repeated_identifier;

#[derive(Clone, Debug, Default)]
pub(crate) struct Identifiers {
    /// One for each specification.
    fingerprints: Vec<Option<u64>>,
    /// The index of each specification that repeats a fingerprint, and of the first that has it.
    repeats: Vec<(usize, usize)>,
}

impl Identifiers {
    pub fn update(&mut self, replaced: &Replaced, all: &[Arc<Audited>]) {
        let new = all[replaced.new.clone()].iter();
        let new: Vec<_> = new.map(|audited| audited.digest.identifier).collect();
        if self.fingerprints[replaced.old.clone()] == new {
            return;
        }
        self.fingerprints.splice(replaced.old.clone(), new);
        self.repeats.clear();
        let mut first_uses = FxHashMap::default();
        for (index, fingerprint) in self.fingerprints.iter().enumerate() {
            let Some(fingerprint) = fingerprint else {
                continue;
            };
            let first = *first_uses.entry(fingerprint).or_insert(index);
            if first != index {
                self.repeats.push((index, first));
            }
        }
    }

    /// Their spans count from the start of the document.
    pub fn findings(&self, all: &[Arc<Audited>], parts: &[Part]) -> impl Iterator<Item = Finding> {
        let identifier_of = |index: usize| {
            let identifier = all[index].specification.identifier.as_ref()?;
            Some((
                identifier.span.shifted(parts[index].start),
                &identifier.text,
            ))
        };
        self.repeats.iter().filter_map(move |&(index, first)| {
            let (span, text) = identifier_of(index)?;
            let (first_span, first_text) = identifier_of(first)?;
            (text == first_text).then(|| repeated_identifier::finding(span, text, first_span))
        })
    }
}
