use ids_syntax::{ErrorKind, SyntaxError};

use crate::rules::prelude::*;

rule! {
    /// Blank space comes before the XML declaration.
    ///
    /// It changes nothing here, but strict XML readers refuse the file.
    "misplaced-declaration", Warning, Tree(check), r#"
    [- -]<?xml version="1.0"?>
    <ids xmlns="http://standards.buildingsmart.org/IDS">…</ids>
    "#
}

pub(super) fn follows_only_space(tree: &Tree, error: &SyntaxError) -> bool {
    error.kind == ErrorKind::MisplacedDeclaration
        && tree.text()[..error.span.start]
            .chars()
            .all(ids_syntax::is_space)
}

fn check(tree: &Tree, cx: &mut Context) {
    if let Some(error) = tree
        .errors()
        .iter()
        .find(|error| follows_only_space(tree, error))
    {
        let message = "other XML readers refuse blank space before the declaration";
        cx.report(error.span, message).fix(
            Safe,
            "Remove the blank space",
            [Edit::delete(Span::new(0, error.span.start))],
        );
    }
}
