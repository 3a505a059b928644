//! Reports that blank space comes before the XML declaration.

use ids_syntax::{ErrorKind, SyntaxError, is_space};

use crate::rules::prelude::*;
use crate::sentences::file as sentences;

pub static RULE: Rule = Rule {
    code: "misplaced-declaration",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/file/misplaced-declaration.md"),
};

pub(crate) const CHECK: Check = Check::Tree(check);

fn check(tree: &Tree, context: &mut Context) {
    let mut errors = tree.errors().iter();
    let Some(error) = errors.find(|error| follows_only_space(tree, error)) else {
        return;
    };
    let removal = Edit::delete(Span::new(0, error.span.start));
    let finding = context.report(error.span, sentences::SPACE_BEFORE_DECLARATION);
    finding.fix(Safe, titles::REMOVE_BLANK_SPACE, [removal]);
}

/// Whether an error is about a declaration that has nothing but blank space before it.
pub(super) fn follows_only_space(tree: &Tree, error: &SyntaxError) -> bool {
    error.kind == ErrorKind::MisplacedDeclaration
        && tree.text()[..error.span.start].chars().all(is_space)
}
