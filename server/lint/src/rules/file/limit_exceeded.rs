//! Reports that the file passes a limit on its size, its nesting or the size of a pattern.

use ids_spec::pattern::{Fault, MAX_COMPILED_SIZE, Pattern};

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
    for pattern in tree.nodes().filter(|node| node.name() == "pattern") {
        if let Some(source) = pattern.attribute("value")
            && is_too_large(&source.value())
        {
            let message = sentences::pattern_too_large(MAX_COMPILED_SIZE);
            context.report(source.value_span(), message).voids();
        }
    }
}

fn is_too_large(source: &str) -> bool {
    Pattern::new(source)
        .error()
        .is_some_and(|error| error.fault == Fault::TooLarge)
}
