use ids_spec::{XS_NAMESPACE, XSI_NAMESPACE};

use crate::rules::prelude::*;

rule! {
    /// An element has the wrong prefix, or a prefix is not declared.
    ///
    /// A restriction and its parts belong to XML Schema's namespace, and all other elements to that of IDS.
    "wrong-namespace", Error, Element(check), r#"
    <material><value>
      <{+xs:+}restriction base="xs:string"><xs:pattern value="Oak.+"/></{+xs:+}restriction>
    </value></material>
    "#
}

fn is_misplaced(node: Node, shape: &Shape, cx: &Context) -> bool {
    // The root's own namespace is the upgrade's to mend.
    let wanted = if shape.is_xs {
        Some(XS_NAMESPACE)
    } else {
        cx.dialect.root_namespace.as_deref()
    };
    let found = cx.dialect.namespace(node, node.prefix());
    found.as_deref() != wanted
        || found.is_none() && node.written_name() != cx.dialect.tag(node.name(), shape.is_xs)
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    if node
        .attributes()
        .any(|each| each.name().starts_with("xsi:"))
        && cx.dialect.namespace(node, "xsi").is_none()
    {
        let declaration = edits::set_attribute(node, "xmlns:xsi", XSI_NAMESPACE);
        cx.report(node.name_span(), "the prefix `xsi` is not declared")
            .in_draft(Upgraded)
            .fix(Safe, "Declare it", [declaration]);
    }
    let is_reported =
        |parent: Node| Shape::of(parent).is_some_and(|shape| is_misplaced(parent, shape, cx));
    if !is_misplaced(node, shape, cx) || node.parent().is_some_and(is_reported) {
        return;
    }
    let right = cx.dialect.tag(node.name(), shape.is_xs);
    let message = match cx.dialect.namespace(node, node.prefix()) {
        _ if right != node.written_name() => format!("this element must be written `{right}` here"),
        None => format!("the prefix `{}` is not declared", node.prefix()),
        Some(_) => format!("`{right}` is in the wrong namespace"),
    };
    let mut edits = Vec::new();
    mend(node, shape.is_xs, cx, &mut edits);
    cx.report(node.name_span(), message).in_draft(Upgraded).fix(
        Safe,
        "Put it in the right namespace",
        edits,
    );
}

fn mend(node: Node, is_xs: bool, cx: &Context, edits: &mut Vec<Edit>) {
    let right = cx.dialect.tag(node.name(), is_xs);
    let own_declaration = right
        .split_once(':')
        .map_or("xmlns".into(), |(prefix, _)| format!("xmlns:{prefix}"));
    edits.extend(
        edits::rename(node, &right)
            .into_iter()
            .chain(edits::remove_attribute(node, &own_declaration)),
    );
    for child in node
        .elements()
        .filter(|_| !matches!(node.name(), "documentation" | "appinfo"))
    {
        mend(child, is_xs || child.name() == "restriction", cx, edits);
    }
}
