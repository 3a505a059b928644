//! Reports that the file is not well-formed XML.

use ids_syntax::{ErrorKind, SyntaxError};

use super::misplaced_declaration::follows_only_space;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "xml-syntax",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/file/xml-syntax.md"),
};

pub(crate) const CHECK: Check = Check::Tree(check);

fn check(tree: &Tree, context: &mut Context) {
    for error in tree.errors() {
        // These two have rules of their own.
        if error.kind.is_limit() || follows_only_space(tree, error) {
            continue;
        }
        let finding = context.report(error.span, error.kind.to_string()).voids();
        offer_fix(finding, tree, error);
    }
}

fn offer_fix(finding: &mut Finding, tree: &Tree, error: &SyntaxError) {
    let replacement = |text: &str| Some(Edit::replace(error.span, text));
    let escape = |safety, text| (safety, titles::write_escaped(text), replacement(text));
    let (safety, title, edit) = match &error.kind {
        ErrorKind::BareAmpersand => escape(Safe, "&amp;"),
        ErrorKind::BareCDataEnd => escape(Safe, "]]&gt;"),
        ErrorKind::BareLessThan => {
            let after = &tree.text()[error.span.end..];
            escape(Safety::likely_if(is_comparison(after)), "&lt;")
        }
        ErrorKind::MisplacedDeclaration => {
            let swap = move_declaration_first(tree, error.span);
            (Safe, titles::MOVE_TO_START.into(), swap)
        }
        ErrorKind::MissingSpace => {
            let space = Edit::insert(error.span.start, " ");
            (Safe, titles::ADD_SPACE.into(), Some(space))
        }
        ErrorKind::MismatchedEndTag(name) => {
            (Unsafe, titles::write_end_tag(name), replacement(name))
        }
        ErrorKind::StrayEndTag => (Choice, titles::REMOVE_TAG.into(), replacement("")),
        ErrorKind::Unclosed(name) => (Choice, titles::add_end_tag(name), close(tree, error.span)),
        _ => return,
    };
    finding.fix(safety, title, edit);
}

/// Adds an end tag after an element's text, or else after all that it holds.
fn close(tree: &Tree, name: Span) -> Option<Edit> {
    let element = tree.node_before(name.end)?;
    let content = match element.children().next() {
        Some(first) if first.kind() == Kind::Text && !first.is_blank() => first,
        _ => element,
    };
    let end = content.span().start + content.source().trim_end().len();
    Some(Edit::insert(end, format!("</{}>", element.written_name())))
}

/// Whether what follows a `<` makes it "less than", and not a tag that is half typed.
fn is_comparison(after: &str) -> bool {
    after
        .trim_start_matches(' ')
        .starts_with(|next: char| next.is_ascii_digit() || next == '=')
}

/// Swaps the declaration with the comments before it.
fn move_declaration_first(tree: &Tree, declaration: Span) -> Option<Edit> {
    let mut before = tree
        .top_level()
        .take_while(|node| node.span().start < declaration.start);
    if !before.all(|node| node.is_blank() || node.kind() == Kind::Comment) {
        return None;
    }
    let comments = &tree.text()[..declaration.start];
    let gap = &comments[comments.trim_end().len()..];
    let written = &tree.text()[declaration.range()];
    let swapped = format!("{written}{gap}{}", comments.trim());
    Some(Edit::replace(Span::new(0, declaration.end), swapped))
}
