//! A context gives a rule the tree that it looks at, and takes its findings.

use ids_spec::Dialect;
use ids_syntax::{Span, Tree};

use crate::finding::Finding;
use crate::rule::Rule;

pub(crate) struct Context<'a> {
    pub tree: &'a Tree,
    pub dialect: &'a Dialect,
    rule: &'static Rule,
    /// The findings of all rules that have looked at this tree so far.
    findings: &'a mut Vec<Finding>,
}

impl<'a> Context<'a> {
    pub fn new(
        rule: &'static Rule,
        tree: &'a Tree,
        dialect: &'a Dialect,
        findings: &'a mut Vec<Finding>,
    ) -> Context<'a> {
        Context {
            tree,
            dialect,
            rule,
            findings,
        }
    }

    /// Adds a finding of the running rule, and returns it so that the rule can add fixes.
    pub fn report(&mut self, span: Span, message: impl Into<String>) -> &mut Finding {
        let index = self.findings.len();
        self.findings.push(Finding::new(self.rule, span, message));
        &mut self.findings[index]
    }

    /// Whether an earlier rule has a finding at just this place.
    pub fn has_reported(&self, span: Span) -> bool {
        self.findings.iter().any(|finding| finding.span == span)
    }
}
