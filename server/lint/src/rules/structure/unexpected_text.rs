use crate::rules::prelude::*;

rule! {
    /// Text stands where only elements may.
    ///
    /// A value always sits in a `simpleValue` or a restriction.
    "unexpected-text", Error, Element(check), r#"
    <material><value>{+<simpleValue>+}Oak{+</simpleValue>+}</value></material>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    if matches!(shape.content, Content::Text(_) | Content::Anything) {
        return;
    }
    for text in node.children().filter(|child| matches!(child.kind(), Kind::Text | Kind::CData) && !child.is_blank()) {
        let trimmed = text.source().trim_matches(ids_syntax::is_space);
        let span = Span::new(0, trimmed.len())
            .shifted(text.span().end - text.source().trim_start_matches(ids_syntax::is_space).len());
        if shape.is_parameter() && node.elements().next().is_none() {
            let tag = cx.dialect.tag("simpleValue", false);
            let wrapped = Edit::replace(span, format!("<{tag}>{trimmed}</{tag}>"));
            cx.report(span, "a value must stand in `<simpleValue>`").voids().fix(
                Safe,
                "Put it in a simpleValue",
                [wrapped],
            );
        } else {
            let kept = Edit::replace(span, edits::set_aside_comment(trimmed));
            cx.report(span, format!("`<{}>` cannot hold text", shape.name)).fix(Unsafe, "Keep it as a comment", [kept]);
        }
    }
}
