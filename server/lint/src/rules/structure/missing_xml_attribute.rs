use super::forms;
use crate::rules::prelude::*;

rule! {
    /// A tag lacks an attribute that IDS requires.
    ///
    /// A specification needs a `name` and an `ifcVersion`, and each part of a restriction a `value`.
    "missing-xml-attribute", Error, Element(check), r#"
    <specification name="Roofs exist"{+ ifcVersion="IFC4X3_ADD2"+}>
      <applicability><entity><name><simpleValue>IFCROOF</simpleValue></name></entity></applicability>
    </specification>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    for name in shape
        .attributes
        .iter()
        .filter(|each| each.is_required)
        .map(|each| each.name)
        .filter(|name| node.attribute(name).is_none())
    {
        // What stands between the tags instead has its own rule.
        let is_child = node
            .elements()
            .any(|child| forms::attribute_for(child, shape) == Some(name));
        if is_child || shape.is_xs && !node.text().trim().is_empty() {
            continue;
        }
        let finding = cx
            .report(
                node.name_span(),
                format!("`<{}>` needs the attribute `{name}`", shape.name),
            )
            .voids_if(shape.is_xs);
        let set = |value: &str| [edits::set_attribute(node, name, value)];
        match name {
            "ifcVersion" => {
                for version in Version::ALL {
                    finding.fix(Choice, format!("Write for {version}"), set(version.name()));
                }
                finding.fix(
                    Unsafe,
                    "Write for all versions",
                    set(&Version::ALL.map(Version::name).join(" ")),
                );
            }
            "name" => {
                _ = finding
                    .in_draft(Upgraded)
                    .fix(Safe, "Add a name", set("Unnamed"))
            }
            _ => _ = finding.fix(Choice, format!("Add {name}"), set("")),
        }
    }
}
