use ids_syntax::is_space;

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
    let texts =
        || node.children().filter(|child| matches!(child.kind(), Kind::Text | Kind::CData) && !child.is_blank());
    let trimmed = |first: Node, last: Node| {
        let (start, end) = (first.source().trim_start_matches(is_space), last.source().trim_end_matches(is_space));
        Span::new(first.span().end - start.len(), last.span().start + end.len())
    };
    if shape.is_parameter() && node.elements().next().is_none() {
        if let Some(span) = texts().next().zip(texts().last()).map(|(first, last)| trimmed(first, last)) {
            let tag = cx.dialect.tag("simpleValue", false);
            let wrapping = [Edit::insert(span.start, format!("<{tag}>")), Edit::insert(span.end, format!("</{tag}>"))];
            cx.report(span, "a value must stand in `<simpleValue>`").voids().fix(
                Safe,
                "Put it in a simpleValue",
                wrapping,
            );
        }
        return;
    }
    for span in texts().map(|text| trimmed(text, text)) {
        let kept = Edit::replace(span, edits::set_aside_comment(&cx.tree.text()[span.range()]));
        cx.report(span, format!("`<{}>` cannot hold text", shape.name)).fix(Unsafe, "Keep it as a comment", [kept]);
    }
}
