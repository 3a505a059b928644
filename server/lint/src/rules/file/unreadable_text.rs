//! Reports that the file's bytes are not valid in the encoding that it declares.

use ids_syntax::{DecodeError, Guess};

use crate::rules::prelude::*;
use crate::sentences::file as sentences;

pub static RULE: Rule = Rule {
    code: "unreadable-text",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/file/unreadable-text.md"),
};

pub(crate) const CHECK: Check = Check::Tree(check);

/// An editor shows this in place of bytes that it could not read.
const MARK: char = char::REPLACEMENT_CHARACTER;

/// The finding for a file that has no text yet. Its fix writes all of the text.
pub(crate) fn finding(error: &DecodeError, guess: Guess) -> Finding {
    let message = sentences::wrong_encoding(error, &guess);
    let title = titles::read_as(&guess.code_page);
    let mut finding = Finding::new(&RULE, Span::at(0), message);
    finding.fix(Unsafe, title, [Edit::insert(0, guess.text)]);
    finding
}

fn check(tree: &Tree, context: &mut Context) {
    if let Some(span) = tree.nodes().find_map(own_mark) {
        context
            .report(span, sentences::REPLACEMENT_CHARACTER)
            .only_warn();
    }
}

/// The first mark in a node, leaving out its children.
fn own_mark(node: Node) -> Option<Span> {
    let own_text = match node.kind() {
        Kind::Part(_) | Kind::Comment => return None,
        Kind::Element => node.start_tag(),
        _ => node.span(),
    };
    let offset = node.tree.text()[own_text.range()].find(MARK)?;
    Some(Span::new(0, MARK.len_utf8()).shifted(own_text.start + offset))
}
