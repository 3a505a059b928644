use std::sync::Arc;

use ids_spec::{Literal, edits, words};
use ids_syntax::{Edit, Span, Tree};

use crate::Rule;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    Info,
    Hint,
}

impl Severity {
    pub const ALL: [Severity; 4] = [
        Severity::Error,
        Severity::Warning,
        Severity::Info,
        Severity::Hint,
    ];

    pub fn name(self) -> &'static str {
        ["error", "warning", "info", "hint"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Safety {
    /// It changes no verdict that the file could give before.
    Safe,
    /// It is what the author most likely meant, and may change a verdict.
    Unsafe,
    /// Only the author can choose it.
    Choice,
}

impl Safety {
    pub(crate) fn safe_if(keeps_verdicts: bool) -> Safety {
        if keeps_verdicts {
            Safety::Safe
        } else {
            Safety::Unsafe
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fix {
    pub title: String,
    pub safety: Safety,
    pub edits: Vec<Edit>,
}

/// What a rule found. Its spans count from the start of the tree that it was found in.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub rule: &'static Rule,
    pub span: Span,
    pub message: String,
    pub level: Severity,
    pub fixes: Vec<Fix>,
    /// Another place that bears on it.
    pub related: Option<(Span, &'static str)>,
    /// Whether it leaves its specification with no meaning that can be checked.
    pub(crate) voids: bool,
    pub(crate) in_draft: InDraft,
}

/// What becomes of a finding in a file that is written in a draft's syntax.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum InDraft {
    Shown,
    /// The upgrade mends it.
    Upgraded,
    /// The drafts allowed it, so it waits until the file is upgraded.
    Deferred,
}

impl Finding {
    pub fn new(rule: &'static Rule, span: Span, message: impl Into<String>) -> Finding {
        let (message, level) = (message.into(), rule.level);
        Finding {
            rule,
            span,
            message,
            level,
            fixes: Vec::new(),
            related: None,
            voids: false,
            in_draft: InDraft::Shown,
        }
    }

    pub fn fix(
        &mut self,
        safety: Safety,
        title: impl Into<String>,
        edits: impl IntoIterator<Item = Edit>,
    ) -> &mut Finding {
        let edits: Vec<_> = edits.into_iter().collect();
        self.fixes.extend((!edits.is_empty()).then(|| Fix {
            title: title.into(),
            safety,
            edits,
        }));
        self
    }

    pub(crate) fn rewrite(
        &mut self,
        safety: Safety,
        tree: &Tree,
        literal: &Literal,
        text: &str,
    ) -> &mut Finding {
        self.fix(
            safety,
            format!("Change to {}", words::name(text)),
            [edits::set_literal(tree, literal, text)],
        )
    }

    /// Adds "did you mean" to the message, with its fix.
    pub(crate) fn suggest(
        &mut self,
        tree: &Tree,
        literal: &Literal,
        meant: Option<impl AsRef<str>>,
    ) -> &mut Finding {
        let Some(meant) = meant else { return self };
        if let Some(difference) = crate::meant::unseen_difference(&literal.text, meant.as_ref()) {
            self.message += &format!(": {difference}");
        }
        self.message += &format!("; did you mean {}?", words::name(meant.as_ref()));
        self.rewrite(Safety::Unsafe, tree, literal, meant.as_ref())
    }

    pub(crate) fn voids_if(&mut self, voids: bool) -> &mut Finding {
        self.voids = voids;
        self
    }

    pub(crate) fn voids(&mut self) -> &mut Finding {
        self.voids_if(true)
    }

    pub(crate) fn only_warn_if(&mut self, is_mild: bool) -> &mut Finding {
        self.level = if is_mild {
            Severity::Warning
        } else {
            self.level
        };
        self
    }

    pub(crate) fn in_draft(&mut self, fate: InDraft) -> &mut Finding {
        self.in_draft = fate;
        self
    }
}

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
        self.finding.rule == &crate::rules::file::draft_syntax::RULE && !self.finding.voids
    }

    /// Whether `--fix --unsafe-fixes` mends it.
    pub fn is_fixable(&self) -> bool {
        self.offers_upgrade()
            || self
                .finding
                .fixes
                .iter()
                .any(|fix| fix.safety != Safety::Choice)
    }
}
