//! Reports that an element has the wrong prefix, or a prefix is not declared.

use ids_spec::{Dialect, XS_NAMESPACE, XSI_NAMESPACE};

use crate::rules::prelude::*;
use crate::sentences::structure as sentences;

pub static RULE: Rule = Rule {
    code: "wrong-namespace",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/structure/wrong-namespace.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    check_xsi_is_declared(node, context);
    let dialect = context.dialect;
    if !is_misplaced(node, shape, dialect) || has_misplaced_parent(node, dialect) {
        return;
    }
    let right_tag = dialect.tag(node.name(), shape.is_xs);
    let message = if right_tag != node.written_name() {
        sentences::wrong_prefix(&right_tag)
    } else if dialect.namespace(node, node.prefix()).is_none() {
        sentences::undeclared_prefix(node.prefix())
    } else {
        sentences::wrong_namespace(&right_tag)
    };
    let mut changes = Vec::new();
    mend(node, shape.is_xs, dialect, &mut changes);
    let finding = context.report(node.name_span(), message).in_draft(Upgraded);
    finding.fix(Safe, titles::PUT_IN_NAMESPACE, changes);
}

fn check_xsi_is_declared(node: Node, context: &mut Context) {
    let uses_xsi = node
        .attributes()
        .any(|attribute| attribute.name().starts_with("xsi:"));
    if uses_xsi && context.dialect.namespace(node, "xsi").is_none() {
        let declaration = edits::set_attribute(node, "xmlns:xsi", XSI_NAMESPACE);
        context
            .report(node.name_span(), sentences::undeclared_prefix("xsi"))
            .in_draft(Upgraded)
            .fix(Safe, titles::DECLARE_PREFIX, [declaration]);
    }
}

fn is_misplaced(node: Node, shape: &Shape, dialect: &Dialect) -> bool {
    // The root's own namespace counts as right here, because the upgrade mends a wrong one.
    let wanted = if shape.is_xs {
        Some(XS_NAMESPACE)
    } else {
        dialect.root_namespace.as_deref()
    };
    let found = dialect.namespace(node, node.prefix());
    if found.as_deref() != wanted {
        return true;
    }
    found.is_none() && node.written_name() != dialect.tag(node.name(), shape.is_xs)
}

/// The finding for a parent covers all that it holds.
fn has_misplaced_parent(node: Node, dialect: &Dialect) -> bool {
    let Some(parent) = node.parent() else {
        return false;
    };
    Shape::of(parent).is_some_and(|shape| is_misplaced(parent, shape, dialect))
}

/// Gives an element and all that it holds the right prefix.
fn mend(node: Node, is_xs: bool, dialect: &Dialect, changes: &mut Vec<Edit>) {
    let right_tag = dialect.tag(node.name(), is_xs);
    let own_declaration = match right_tag.split_once(':') {
        Some((prefix, _)) => format!("xmlns:{prefix}"),
        None => "xmlns".into(),
    };
    changes.extend(edits::rename(node, &right_tag));
    changes.extend(edits::remove_attribute(node, &own_declaration));
    // These two may hold XML of any namespace.
    if matches!(node.name(), "documentation" | "appinfo") {
        return;
    }
    for child in node.elements() {
        let child_is_xs = is_xs || child.name() == "restriction";
        mend(child, child_is_xs, dialect, changes);
    }
}
