use super::forms;
use crate::rules::file::draft_syntax;
use crate::rules::prelude::*;

rule! {
    /// An element lacks a child that IDS requires.
    ///
    /// A classification with no `system` means any system, and is still checked.
    "missing-element", Error, Element(check), r#"
    <classification>
      <value><simpleValue>EF_25_10</simpleValue></value>
      {+<system><simpleValue>Uniclass 2015</simpleValue></system>+}
    </classification>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    let names = named_children(node, shape).map(|(_, name)| name);
    let is_draft_whole =
        draft_syntax::owns_attribute(node, shape, "entity") && node.attribute("entity").is_some();
    // A stray child or text is reported already, and is likely the missing one, misspelt.
    let is_in_tag = |name: &str| {
        node.attributes().any(|attribute| {
            forms::element_for(attribute, shape).is_some_and(|meant| meant.name == name)
        })
    };
    let has_bare_value =
        shape.is_facet() && names.clone().next().is_none() && !node.text().trim().is_empty();
    if is_draft_whole
        || is_in_tag("simpleValue")
        || has_bare_value
        || names
            .clone()
            .any(|name| shape.rank(name).is_none() && name != "url")
    {
        return;
    }
    if shape.is_parameter() && names.clone().next().is_none() && node.text().trim().is_empty() {
        let is_no_kind = shape.name == "predefinedType";
        let value = edits::insert_child(node, &Xml::simple(""), cx.dialect);
        let finding = cx
            .report(
                node.name_span(),
                format!("`<{}>` needs a simpleValue or a restriction", shape.name),
            )
            .voids();
        finding.fix(Choice, "Add a simpleValue", [value]);
        if is_no_kind || shape.name == "value" {
            finding.fix(
                Unsafe,
                format!("Remove <{}>", shape.name),
                [edits::remove(node)],
            );
        }
    }
    for wanted in shape
        .children()
        .iter()
        .filter(|each| each.is_required && !names.clone().any(|name| name == each.shape.name))
    {
        let (name, is_system) = (wanted.shape.name, wanted.shape.name == "system");
        if is_in_tag(name) {
            continue;
        }
        let child = match name {
            "system" => Xml::new(name).child(Xml::pattern(".*")),
            "title" => Xml::new(name).text(""),
            "info" => Xml::new(name).child(Xml::new("title").text("")),
            _ if wanted.shape.is_parameter() => Xml::parameter(name, ""),
            _ => Xml::new(name),
        };
        let edit = edits::insert_child(node, &child, cx.dialect);
        let finding = cx
            .report(
                node.name_span(),
                format!("`<{}>` needs `<{name}>`", shape.name),
            )
            .voids_if(!is_system);
        match name {
            "system" => finding
                .in_draft(Upgraded)
                .fix(Safe, "Allow any system", [edit]),
            "title" | "info" => {
                finding
                    .in_draft(Upgraded)
                    .fix(Safe, format!("Add <{name}>"), [edit])
            }
            _ => finding.fix(Choice, format!("Add <{name}>"), [edit]),
        };
    }
}
