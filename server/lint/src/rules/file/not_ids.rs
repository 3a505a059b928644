//! Reports that the file is not an IDS.

use crate::nodes::is_specification;
use crate::rules::prelude::*;
use crate::sentences::file as sentences;

pub static RULE: Rule = Rule {
    code: "not-ids",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/file/not-ids.md"),
};

pub(crate) const CHECK: Check = Check::Frame(check);

fn check(document: &Document, context: &mut Context) {
    let frame = document.frame();
    // A file that passes a limit was not read to its end, so its root tells nothing.
    if frame.errors().iter().any(|error| error.kind.is_limit()) {
        return;
    }
    match frame.root() {
        Some(root) if root.name() == "ids" => {}
        Some(root) if is_other_name_for_ids(root) => {
            let renaming = edits::rename(root, &context.dialect.tag("ids", false));
            let finding = context.report(root.name_span(), sentences::ROOT_IS_MISSPELT);
            finding.fix(Unsafe, titles::change_to_element("ids"), renaming);
        }
        Some(root) => {
            context.report(root.name_span(), sentences::ROOT_IS_NOT_IDS);
        }
        None if document.text().trim().is_empty() => {
            context.report(Span::at(0), sentences::FILE_IS_EMPTY);
        }
        None => {
            context.report(Span::at(0), sentences::FILE_HAS_NO_ROOT);
        }
    }
}

/// Other formats have a root of such a name too, so it must also hold specifications.
fn is_other_name_for_ids(root: Node) -> bool {
    let name = similar::fold(root.name());
    if name != "ids" && name != "informationdeliveryspecification" {
        return false;
    }
    let mut nodes = root.tree.nodes();
    nodes.any(|node| is_specification(node) || node.name().eq_ignore_ascii_case("specification"))
}
