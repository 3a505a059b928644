use ids_syntax::ErrorKind;

use crate::rules::prelude::*;

use super::misplaced_declaration::follows_only_space;

rule! {
    /// The file is not well-formed XML.
    ///
    /// Other checkers refuse the whole file. Here the damaged specification is `invalid` and the rest are checked.
    "xml-syntax", Error, Tree(check), r#"
    <material><value><simpleValue>Stud [-&-]{+&amp;+} board</simpleValue></value></material>
    "#
}

fn check(tree: &Tree, cx: &mut Context) {
    for error in tree
        .errors()
        .iter()
        .filter(|error| !error.kind.is_limit() && !follows_only_space(tree, error))
    {
        let finding = cx.report(error.span, error.kind.to_string()).voids();
        let write = |text: &str| [Edit::replace(error.span, text)];
        match &error.kind {
            ErrorKind::BareAmpersand => finding.fix(Safe, "Write &amp;", write("&amp;")),
            ErrorKind::BareLessThan => {
                let safety = if is_comparison(&tree.text()[error.span.end..]) {
                    Unsafe
                } else {
                    Choice
                };
                finding.fix(safety, "Write &lt;", write("&lt;"))
            }
            ErrorKind::MisplacedDeclaration => finding.fix(
                Safe,
                "Move it to the start",
                declaration_first(tree, error.span),
            ),
            ErrorKind::BareCDataEnd => finding.fix(Safe, "Write ]]&gt;", write("]]&gt;")),
            ErrorKind::MissingSpace => {
                finding.fix(Safe, "Add a space", [Edit::insert(error.span.start, " ")])
            }
            ErrorKind::MismatchedEndTag(name) => {
                finding.fix(Unsafe, format!("Write </{name}>"), write(name))
            }
            ErrorKind::StrayEndTag => finding.fix(Choice, "Remove the tag", write("")),
            ErrorKind::Unclosed(name) => {
                finding.fix(Choice, format!("Add </{name}>"), closing(tree, error.span))
            }
            _ => finding,
        };
    }
}

/// An end tag after an element's text, or else after all that it holds.
fn closing(tree: &Tree, name: Span) -> Option<Edit> {
    let node = tree.node_before(name.end)?;
    let last = node
        .children()
        .next()
        .filter(|first| first.kind() == Kind::Text && !first.is_blank())
        .unwrap_or(node);
    Some(Edit::insert(
        last.span().start + last.source().trim_end().len(),
        format!("</{}>", node.written_name()),
    ))
}

/// Whether what follows a `<` makes it "less than", and not a tag that is half typed.
fn is_comparison(after: &str) -> bool {
    after
        .trim_start_matches(' ')
        .starts_with(|next: char| next.is_ascii_digit() || next == '=')
}

/// Swaps the declaration with the comments before it.
fn declaration_first(tree: &Tree, declaration: Span) -> Option<Edit> {
    let mut before = tree
        .top_level()
        .take_while(|node| node.span().start < declaration.start);
    if !before.all(|node| node.is_blank() || node.kind() == Kind::Comment) {
        return None;
    }
    let (comments, written) = (
        &tree.text()[..declaration.start],
        &tree.text()[declaration.range()],
    );
    let gap = &comments[comments.trim_end().len()..];
    Some(Edit::replace(
        Span::new(0, declaration.end),
        format!("{written}{gap}{}", comments.trim()),
    ))
}
