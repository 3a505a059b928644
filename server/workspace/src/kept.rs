//! A verdict as a document keeps it, with copies of the little that each key asks of it.
//!
//! To look into thousands of verdicts instead would miss the processor's cache each time.

use std::sync::Arc;

use ids_lint::{Audited, Rule, Severity};
use ids_report::{Remark, Status, Verdict};
use ids_syntax::Span;

#[derive(Clone)]
pub(crate) struct Kept {
    /// So that no other specification gets its address.
    _audited: Arc<Audited>,
    pub verdict: Arc<Verdict>,
    pub passes: bool,
    pub waived_failures: usize,
    /// One for each of the verdict's remarks.
    pub gists: Box<[Gist]>,
}

/// What decides whether a remark is shown.
#[derive(Clone, Copy)]
pub(crate) struct Gist {
    pub rule: &'static Rule,
    pub level: Severity,
    pub span: Span,
    pub is_waiver: bool,
}

impl Kept {
    pub fn new(audited: &Arc<Audited>, verdict: &Arc<Verdict>) -> Kept {
        let gist = |remark: &Remark| Gist {
            rule: remark.finding.rule,
            level: remark.finding.level,
            span: remark.finding.span,
            is_waiver: remark.is_waiver(),
        };
        Kept {
            _audited: audited.clone(),
            verdict: verdict.clone(),
            passes: verdict.status() == Status::Pass,
            waived_failures: verdict.waived_failures(),
            gists: verdict.remarks.iter().map(gist).collect(),
        }
    }
}
