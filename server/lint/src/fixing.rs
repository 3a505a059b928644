//! Applies many fixes at once.

use std::collections::BTreeSet;

use ids_syntax::{Edit, Span, apply_edits};

use crate::analysis::Analysis;
use crate::diagnostic::Diagnostic;
use crate::finding::InDraft;
use crate::fix::{Fix, Safety};
use crate::levels::Levels;

/// One fix can uncover or overlap another, so fixing repeats. No real file needs this many passes.
const MAX_PASSES: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Selection {
    Safe,
    SafeAndUnsafe,
    /// The safe fixes that turn a draft into IDS 1.0.
    Upgrade,
}

impl Selection {
    fn allows(self, fix: &Fix) -> bool {
        match self {
            Selection::SafeAndUnsafe => fix.safety <= Safety::Unsafe,
            Selection::Safe | Selection::Upgrade => fix.safety == Safety::Safe,
        }
    }
}

impl Analysis {
    /// The text with the selected fixes, and how many there were.
    pub fn fixed(&self, levels: &Levels, selection: Selection) -> (String, usize) {
        let mut latest: Option<Analysis> = None;
        let mut fix_count = 0;
        for _ in 0..MAX_PASSES {
            let current = latest.as_ref().unwrap_or(self);
            let batch = current.next_batch(levels, selection);
            let text = apply_edits(current.document().text(), &batch.edits);
            if text == current.document().text() {
                break;
            }
            let (sets, dictionaries) = (self.sets().clone(), self.dictionaries().clone());
            latest = Some(Analysis::with_dictionaries(text, sets, dictionaries));
            fix_count += batch.fix_count;
        }
        let last = latest.as_ref().unwrap_or(self);
        (last.document().text().into(), fix_count)
    }

    fn next_batch(&self, levels: &Levels, selection: Selection) -> Batch {
        let (upgrades, others): (Vec<_>, Vec<_>) = self
            .unfolded_diagnostics(levels)
            .into_iter()
            .partition(|diagnostic| diagnostic.finding.in_draft == InDraft::Upgraded);
        // The drafts' forms go first, so that no other fix builds on them.
        let upgrade = self.batch_for(&upgrades, selection);
        if upgrade.fix_count > 0 || selection == Selection::Upgrade {
            return upgrade;
        }
        self.batch_for(&others, selection)
    }

    fn batch_for(&self, diagnostics: &[Diagnostic], selection: Selection) -> Batch {
        let mut batch = Batch::default();
        for diagnostic in diagnostics {
            let mut fixes = self.fixes(diagnostic).into_iter();
            if let Some(fix) = fixes.find(|fix| selection.allows(fix)) {
                batch.add_if_free(fix);
            }
        }
        batch
    }
}

/// The edits of fixes that do not touch each other, and so can be applied together.
#[derive(Default)]
struct Batch {
    edits: Vec<Edit>,
    taken: BTreeSet<Span>,
    fix_count: usize,
}

impl Batch {
    fn add_if_free(&mut self, fix: Fix) {
        if fix.edits.iter().all(|edit| self.is_free(edit.span)) {
            self.taken.extend(fix.edits.iter().map(|edit| edit.span));
            self.edits.extend(fix.edits);
            self.fix_count += 1;
        }
    }

    fn is_free(&self, span: Span) -> bool {
        let mut starting_before = self.taken.range(..=Span::new(span.end, usize::MAX));
        starting_before
            .next_back()
            .is_none_or(|taken| !taken.meets(span))
    }
}
