//! Diagnostics' fixes as an editor offers them.

use ids_lint::{Analysis, Diagnostic, Levels, Safety, Selection, Severity, ignore_edit};
use ids_syntax::Edit;

use crate::diff::line_edits;

#[derive(Debug)]
pub struct QuickFix {
    pub title: String,
    pub edits: Vec<Edit>,
    /// Whether an editor may apply it without asking which.
    pub is_preferred: bool,
}

pub fn quick_fixes(analysis: &Analysis, diagnostic: &Diagnostic) -> Vec<QuickFix> {
    let fixes = analysis.fixes(diagnostic).into_iter().enumerate();
    let offer = |(index, fix): (usize, ids_lint::Fix)| QuickFix {
        is_preferred: index == 0 && fix.safety != Safety::Choice,
        title: fix.title,
        edits: fix.edits,
    };
    fixes.map(offer).collect()
}

/// The comment that silences a diagnostic. A file that is not sound XML, or not IDS, cannot be talked round.
pub fn ignore_fix(analysis: &Analysis, diagnostic: &Diagnostic) -> Option<QuickFix> {
    let code = diagnostic.code();
    let is_fatal = diagnostic.severity == Severity::Error
        && matches!(code, "xml-syntax" | "not-ids" | "limit-exceeded");
    let edit = ignore_edit(
        analysis.document(),
        analysis.dialect(),
        diagnostic.span(),
        code,
    )
    .filter(|_| !is_fatal)?;
    Some(QuickFix {
        title: format!("Ignore {code} here"),
        edits: vec![edit],
        is_preferred: false,
    })
}

/// Whether "fix all" would mend a diagnostic.
pub fn has_safe_fix(diagnostic: &Diagnostic) -> bool {
    diagnostic.offers_upgrade()
        || diagnostic
            .finding
            .fixes
            .iter()
            .any(|fix| fix.safety == Safety::Safe)
}

/// What `--fix`, or the upgrade, does to the file.
pub fn whole_file_edits(analysis: &Analysis, levels: &Levels, selection: Selection) -> Vec<Edit> {
    line_edits(
        analysis.document().text(),
        &analysis.fixed(levels, selection).0,
    )
}
