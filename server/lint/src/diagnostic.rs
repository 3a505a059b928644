//! A diagnostic is a finding as the user gets it: placed in the file, at the project's level.

use std::sync::Arc;

use ids_syntax::Span;

use crate::finding::Finding;
use crate::fix::Safety;
use crate::rules::file::draft_syntax;
use crate::severity::Severity;

/// A finding at its place in the file, with the level that the project gives it.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub finding: Arc<Finding>,
    /// Where the finding's tree starts.
    pub offset: usize,
    pub severity: Severity,
}

impl Diagnostic {
    pub fn span(&self) -> Span {
        self.finding.span.shifted(self.offset)
    }

    pub fn code(&self) -> &'static str {
        self.finding.rule.code
    }

    pub fn message(&self) -> &str {
        &self.finding.message
    }

    /// Whether this is the one diagnostic that stands for all of a draft's syntax.
    pub fn offers_upgrade(&self) -> bool {
        self.finding.rule == &draft_syntax::RULE && !self.finding.voids
    }

    /// Whether `--fix --unsafe-fixes` mends it.
    pub fn is_fixable(&self) -> bool {
        let fixes = &self.finding.fixes;
        self.offers_upgrade() || fixes.iter().any(|fix| fix.safety != Safety::Choice)
    }
}
