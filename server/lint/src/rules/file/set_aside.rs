//! Reports that a fix kept something that IDS 1.0 has no place for, as a comment.

use crate::rules::prelude::*;
use crate::sentences::file as sentences;

pub static RULE: Rule = Rule {
    code: "set-aside",
    level: Severity::Info,
    page: include_str!("../../sentences/pages/file/set-aside.md"),
};

pub(crate) const CHECK: Check = Check::Tree(check);

fn check(tree: &Tree, context: &mut Context) {
    let opening = format!("<!-- {}", edits::SET_ASIDE);
    for node in tree.nodes() {
        if node.kind() == Kind::Comment && node.source().starts_with(&opening) {
            let span = Span::new(0, opening.len()).shifted(node.span().start);
            let finding = context.report(span, sentences::SET_ASIDE);
            finding.fix(Choice, titles::DELETE_COMMENT, [edits::remove(node)]);
        }
    }
}
