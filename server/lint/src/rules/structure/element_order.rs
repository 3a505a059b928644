use crate::rules::prelude::*;

rule! {
    /// Elements are not in the order that IDS fixes.
    ///
    /// The order has no meaning, but tools that validate the file refuse it. Only requirements may come in any order.
    "element-order", Error, Element(check), r#"
    <classification>
      [-<system><simpleValue>Uniclass 2015</simpleValue></system>-]
      <value><simpleValue>EF_25_10</simpleValue></value>
      {+<system><simpleValue>Uniclass 2015</simpleValue></system>+}
    </classification>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    let ranked = || {
        named_children(node, shape)
            .filter_map(|(child, name)| Some((shape.order(name)?, child, name)))
    };
    let Some(((.., before), (_, late, name))) =
        ranked().zip(ranked().skip(1)).find(|(a, b)| a.0 > b.0)
    else {
        return;
    };

    // Each element moves with the comments just before it.
    let (mut pieces, mut comments_start) = (Vec::new(), None);
    let mut ranks = ranked().peekable();
    for child in node.children().filter(|child| !child.is_blank()) {
        let start = comments_start.take().unwrap_or(child.span().start);
        match ranks.next_if(|(_, next, _)| *next == child) {
            Some((rank, ..)) => pieces.push((rank, Span::new(start, child.span().end))),
            None => comments_start = (child.kind() == Kind::Comment).then_some(start),
        }
    }
    let mut sorted = pieces.clone();
    sorted.sort_by_key(|(rank, _)| *rank);
    let moved = pieces.iter().zip(&sorted).filter(|(old, new)| old != new);
    let edits: Vec<_> = moved
        .map(|((_, old), (_, new))| Edit::replace(*old, &node.tree.text()[new.range()]))
        .collect();
    cx.report(
        head(late),
        format!("`<{name}>` must come before `<{before}>`"),
    )
    .in_draft(Upgraded)
    .fix(Safe, "Put the elements in order", edits);
}
