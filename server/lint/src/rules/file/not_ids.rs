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
        _ if document.frame().errors().iter().any(|error| error.kind.is_limit()) => {}
        Some(root) if root.name() == "ids" => {}
        Some(root) => _ = cx.report(root.name_span(), "this is not an IDS file: its root element is not `<ids>`"),
        None if document.text().trim().is_empty() => _ = cx.report(Span::at(0), "this is not an IDS file: it is empty"),
        None => _ = cx.report(Span::at(0), "this is not an IDS file: it has no `<ids>` element"),
    }
}
