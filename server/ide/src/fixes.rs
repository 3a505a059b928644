//! Diagnostics' fixes as an editor offers them.

use ids_lint::{Analysis, Diagnostic, Levels, Safety, Selection, Severity, ignore_edit};
use ids_syntax::Edit;

use crate::diff::line_edits;
use crate::sentences::actions;

#[derive(Debug)]
pub struct QuickFix {
    pub title: String,
    pub edits: Vec<Edit>,
    /// Whether an editor may apply it without asking which.
    pub is_preferred: bool,
}

pub fn quick_fixes(analysis: &Analysis, diagnostic: &Diagnostic) -> Vec<QuickFix> {
    let mut offers = Vec::new();
    for fix in analysis.fixes(diagnostic) {
        let is_preferred = offers.is_empty() && fix.safety != Safety::Choice;
        offers.push(QuickFix {
            title: fix.title,
            edits: fix.edits,
            is_preferred,
        });
    }
    offers
}

/// The comment that silences a diagnostic. There is none for an error which says that the file
/// cannot be read as an IDS.
pub fn ignore_fix(analysis: &Analysis, diagnostic: &Diagnostic) -> Option<QuickFix> {
    let code = diagnostic.code();
    let is_unreadable = matches!(code, "xml-syntax" | "not-ids" | "limit-exceeded");
    if is_unreadable && diagnostic.severity == Severity::Error {
        return None;
    }
    let span = diagnostic.span();
    let edit = ignore_edit(analysis.document(), analysis.dialect(), span, code)?;
    Some(QuickFix {
        title: actions::ignore_here(code),
        edits: vec![edit],
        is_preferred: false,
    })
}

/// Whether "fix all" would mend a diagnostic.
pub fn has_safe_fix(diagnostic: &Diagnostic) -> bool {
    let fixes = &diagnostic.finding.fixes;
    diagnostic.offers_upgrade() || fixes.iter().any(|fix| fix.safety == Safety::Safe)
}

/// What `--fix`, or the upgrade, does to the file.
pub fn whole_file_edits(analysis: &Analysis, levels: &Levels, selection: Selection) -> Vec<Edit> {
    let (fixed, _) = analysis.fixed(levels, selection);
    line_edits(analysis.document().text(), &fixed)
}
