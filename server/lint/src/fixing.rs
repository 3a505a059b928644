//! Applies many fixes at once.

use std::collections::BTreeSet;

use ids_syntax::{Edit, Span, apply_edits};

use crate::finding::InDraft;
use crate::{Analysis, Diagnostic, Levels, Safety};

/// One fix can uncover or overlap another, so fixing repeats. No chain is this long.
const MAX_PASSES: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Selection {
    Safe,
    SafeAndUnsafe,
    /// The safe fixes that make a draft IDS 1.0.
    Upgrade,
}

impl Analysis {
    /// The text with the selected fixes, and how many there were.
    pub fn fixed(&self, levels: &Levels, selection: Selection) -> (String, usize) {
        let (mut latest, mut total) = (None::<Analysis>, 0);
        for _ in 0..MAX_PASSES {
            let current = latest.as_ref().unwrap_or(self);
            let (edits, count) = current.pass(levels, selection);
            let text = apply_edits(current.document().text(), &edits);
            if text == current.document().text() {
                break;
            }
            (latest, total) = (
                Some(Analysis::new(text, self.sets().clone())),
                total + count,
            );
        }
        (
            latest.as_ref().unwrap_or(self).document().text().into(),
            total,
        )
    }

    /// The edits of as many fixes as do not touch each other.
    fn pass(&self, levels: &Levels, selection: Selection) -> (Vec<Edit>, usize) {
        let diagnostics = self.unfolded_diagnostics(levels);
        let (mut edits, mut taken, mut count) = (Vec::new(), BTreeSet::<Span>::new(), 0);
        // The drafts' forms go first, so that no other fix builds on them.
        let is_upgrade = |each: &Diagnostic| each.finding.in_draft == InDraft::Upgraded;
        let (upgrades, others): (Vec<_>, Vec<_>) = diagnostics.into_iter().partition(is_upgrade);
        let most = if selection == Selection::SafeAndUnsafe {
            Safety::Unsafe
        } else {
            Safety::Safe
        };
        for group in [
            upgrades,
            if selection == Selection::Upgrade {
                Vec::new()
            } else {
                others
            },
        ] {
            for fix in group
                .iter()
                .filter_map(|each| self.fixes(each).into_iter().find(|fix| fix.safety <= most))
            {
                let is_free = |span: Span| {
                    let last_before = taken.range(..=Span::new(span.end, usize::MAX)).next_back();
                    last_before.is_none_or(|other| !other.meets(span))
                };
                if fix.edits.iter().all(|edit| is_free(edit.span)) {
                    taken.extend(fix.edits.iter().map(|edit| edit.span));
                    edits.extend(fix.edits);
                    count += 1;
                }
            }
            if count > 0 {
                break;
            }
        }
        (edits, count)
    }
}
