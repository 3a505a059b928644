use crate::rules::prelude::*;

rule! {
    /// The file is not an IDS.
    ///
    /// An IDS is XML whose root element is `<ids>`. In an empty file, completion offers a whole document.
    "not-ids", Error, Frame(check), r#"
    [-<rules/>-]{+<ids xmlns="http://standards.buildingsmart.org/IDS">…</ids>+}
    "#
}

fn check(document: &Document, cx: &mut Context) {
    match document.frame().root() {
        _ if document
            .frame()
            .errors()
            .iter()
            .any(|error| error.kind.is_limit()) => {}
        Some(root) if root.name() == "ids" => {}
        Some(root) if is_other_name_for_ids(root) => {
            let renamed = edits::rename(root, &cx.dialect.tag("ids", false));
            cx.report(
                root.name_span(),
                "the root element of an IDS is written `<ids>`",
            )
            .fix(Unsafe, "Change to <ids>", renamed);
        }
        Some(root) => {
            _ = cx.report(
                root.name_span(),
                "this is not an IDS file: its root element is not `<ids>`",
            )
        }
        None if document.text().trim().is_empty() => {
            _ = cx.report(Span::at(0), "this is not an IDS file: it is empty")
        }
        None => {
            _ = cx.report(
                Span::at(0),
                "this is not an IDS file: it has no `<ids>` element",
            )
        }
    }
}

/// Other formats have such a root too, so it must hold specifications.
fn is_other_name_for_ids(root: Node) -> bool {
    let is_specification = |node: Node| {
        matches!(node.kind(), Kind::Part(_)) || node.name().eq_ignore_ascii_case("specification")
    };
    matches!(
        &*similar::fold(root.name()),
        "ids" | "informationdeliveryspecification"
    ) && root.tree.nodes().any(is_specification)
}
