use ids_syntax::is_space;

use super::nesting;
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
    let texts = || {
        node.children()
            .filter(|child| matches!(child.kind(), Kind::Text | Kind::CData) && !child.is_blank())
    };
    let trimmed = |first: Node, last: Node| {
        let (start, end) = (
            first.source().trim_start_matches(is_space),
            last.source().trim_end_matches(is_space),
        );
        Span::new(
            first.span().end - start.len(),
            last.span().start + end.len(),
        )
    };
    let Some((first, last)) = texts().next().zip(texts().last()) else {
        return;
    };
    let is_alone = node.elements().next().is_none();
    let home = if shape.is_parameter() {
        Some("simpleValue")
    } else {
        nesting::home_of_value(node, shape)
    };
    if let Some(home) = home.filter(|_| is_alone) {
        let (span, tag) = (trimmed(first, last), cx.dialect.tag(home, false));
        let finding = cx
            .report(span, format!("a value must stand in `<{home}>`"))
            .voids();
        finding.fix(
            Safe,
            format!("Put it in <{home}>"),
            nesting::wrap(span, &tag),
        );
        return;
    }
    if is_alone && shape.attribute("value").is_some() && node.attribute("value").is_none() {
        let span = trimmed(first, last);
        let has_only_text = node.children().all(|child| child.kind() != Kind::Comment);
        let tail = Span::new(node.start_tag().end - 1, node.span().end);
        let emptied = if has_only_text {
            Edit::replace(tail, "/>")
        } else {
            Edit::delete(span)
        };
        let edits = [
            edits::set_attribute(node, "value", node.text().trim()),
            emptied,
        ];
        let message = format!(
            "`<{}>` takes its value in the tag, as `value=\"…\"`",
            shape.name
        );
        cx.report(span, message)
            .voids()
            .fix(Safe, "Make it the attribute value", edits);
        return;
    }
    // Text that is all there is in a facet or a list of them is what the author asks for, and no stray mark.
    let is_demand = is_alone && (shape.is_facet() || shape.name == "requirements");
    for span in texts().map(|text| trimmed(text, text)) {
        let kept = Edit::replace(
            span,
            edits::set_aside_comment(&cx.tree.text()[span.range()]),
        );
        let finding = cx
            .report(span, format!("`<{}>` cannot hold text", shape.name))
            .voids_if(is_demand);
        finding.fix(
            if is_demand { Choice } else { Unsafe },
            "Keep it as a comment",
            [kept],
        );
    }
}
