//! A finding is what a rule has to say about one place, with the fixes that it offers.

use ids_sheet::Address;
use ids_spec::{Literal, edits};
use ids_syntax::{Edit, Span, Tree};

use crate::fix::{Fix, Safety};
use crate::meant;
use crate::rule::Rule;
use crate::sentences::{advice, titles};
use crate::severity::Severity;

/// What a rule found. Its spans count from the start of the tree that it was found in.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub rule: &'static Rule,
    pub span: Span,
    pub message: String,
    pub level: Severity,
    pub fixes: Vec<Fix>,
    /// Another place that bears on the finding.
    pub related: Option<(Span, &'static str)>,
    /// Whether the finding leaves its specification with no meaning that can be checked.
    pub(crate) voids: bool,
    pub(crate) in_draft: InDraft,
    /// The cell that it is about, if no text was made of that.
    pub(crate) cell: Option<Address>,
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
        Finding {
            rule,
            span,
            message: message.into(),
            level: rule.level,
            fixes: Vec::new(),
            related: None,
            voids: false,
            in_draft: InDraft::Shown,
            cell: None,
        }
    }

    pub fn in_cell(rule: &'static Rule, cell: Address, message: impl Into<String>) -> Finding {
        Finding {
            cell: Some(cell),
            ..Finding::new(rule, Span::at(0), message)
        }
    }

    /// Offers a fix. One with no edits is left out, so a rule may pass an `Option` of an edit.
    pub fn fix(
        &mut self,
        safety: Safety,
        title: impl Into<String>,
        edits: impl IntoIterator<Item = Edit>,
    ) -> &mut Finding {
        let edits: Vec<_> = edits.into_iter().collect();
        if !edits.is_empty() {
            self.fixes.push(Fix {
                title: title.into(),
                safety,
                edits,
            });
        }
        self
    }

    /// Offers to change a literal to `text`.
    pub(crate) fn rewrite(
        &mut self,
        safety: Safety,
        tree: &Tree,
        literal: &Literal,
        text: &str,
    ) -> &mut Finding {
        let edit = edits::set_literal(tree, literal, text);
        self.fix(safety, titles::change_value_to(text), [edit])
    }

    /// Adds "did you mean" to the message, with its fix.
    pub(crate) fn suggest(
        &mut self,
        tree: &Tree,
        literal: &Literal,
        meant: Option<impl AsRef<str>>,
    ) -> &mut Finding {
        let Some(meant) = meant else { return self };
        let meant = meant.as_ref();
        if let Some(difference) = meant::unseen_difference(&literal.text, meant) {
            self.explain(&difference);
        }
        self.advise(&advice::did_you_mean(meant));
        self.rewrite(Safety::Unsafe, tree, literal, meant)
    }

    /// Adds a detail to the message, after a colon.
    pub(crate) fn explain(&mut self, detail: &str) -> &mut Finding {
        self.message += ": ";
        self.message += detail;
        self
    }

    /// Adds advice to the message, after a semicolon.
    pub(crate) fn advise(&mut self, advice: &str) -> &mut Finding {
        self.message += "; ";
        self.message += advice;
        self
    }

    pub(crate) fn relate(&mut self, span: Span, note: &'static str) -> &mut Finding {
        self.related = Some((span, note));
        self
    }

    /// Marks the specification as having no meaning, so that it is not checked against a model.
    pub(crate) fn voids(&mut self) -> &mut Finding {
        self.voids_if(true)
    }

    pub(crate) fn voids_if(&mut self, voids: bool) -> &mut Finding {
        self.voids = voids;
        self
    }

    /// Makes this finding a warning, although its rule gives errors.
    pub(crate) fn only_warn(&mut self) -> &mut Finding {
        self.only_warn_if(true)
    }

    pub(crate) fn only_warn_if(&mut self, is_mild: bool) -> &mut Finding {
        if is_mild {
            self.level = Severity::Warning;
        }
        self
    }

    pub(crate) fn in_draft(&mut self, treatment: InDraft) -> &mut Finding {
        self.in_draft = treatment;
        self
    }
}
