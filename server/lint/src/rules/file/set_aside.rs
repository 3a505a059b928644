use crate::rules::prelude::*;

rule! {
    /// A fix kept something that IDS 1.0 has no place for, as a comment.
    ///
    /// It is no longer checked. Say it another way if it matters, and then delete the comment.
    "set-aside", Info, Tree(check), r#"
    [-<!-- not in IDS 1.0: instructions="Ask the architect" -->-]
    <material/>
    "#
}

fn check(tree: &Tree, cx: &mut Context) {
    let opening = format!("<!-- {}", edits::SET_ASIDE);
    for comment in tree
        .nodes()
        .filter(|node| node.kind() == Kind::Comment && node.source().starts_with(&opening))
    {
        let message = "IDS 1.0 has no place for this, so it is kept as a comment and not checked";
        cx.report(
            Span::new(0, opening.len()).shifted(comment.span().start),
            message,
        )
        .fix(Choice, "Delete the comment", [edits::remove(comment)]);
    }
}
