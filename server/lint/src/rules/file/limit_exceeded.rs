//! Reports that the file passes a limit on its size, its nesting or the size of its patterns.

use ids_spec::pattern::{Fault, MAX_COMPILED_SIZE, MAX_TOTAL_SIZE, Pattern};

use crate::pattern_sum::sources;
use crate::rules::prelude::*;
use crate::sentences::file as sentences;

pub static RULE: Rule = Rule {
    code: "limit-exceeded",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/file/limit-exceeded.md"),
};

pub(crate) const CHECK: Check = Check::Tree(check);

fn check(tree: &Tree, context: &mut Context) {
    for error in tree.errors().iter().filter(|error| error.kind.is_limit()) {
        context.report(error.span, error.kind.to_string()).voids();
    }
}

/// For a specification in a file whose patterns together are within their limit.
pub(crate) fn check_each_pattern(tree: &Tree, context: &mut Context) {
    for source in sources(tree).filter(|source| is_too_large(&source.value())) {
        let message = sentences::pattern_too_large(MAX_COMPILED_SIZE);
        context.report(source.value_span(), message).voids();
    }
}

/// For a specification in a file whose patterns together pass their limit.
pub(crate) fn refuse_patterns(tree: &Tree, context: &mut Context) {
    if let Some(first) = sources(tree).next() {
        let message = sentences::patterns_too_large(MAX_TOTAL_SIZE);
        context.report(first.value_span(), message).voids();
    }
}

fn is_too_large(source: &str) -> bool {
    Pattern::new(source)
        .error()
        .is_some_and(|error| error.fault == Fault::TooLarge)
}
