use ids_spec::XSI_NAMESPACE;

use crate::rules::prelude::*;

use crate::rules::file::draft_syntax;

rule! {
    /// A tag has an attribute that IDS does not give it.
    ///
    /// Facets in the applicability, and entity facets, take no `cardinality`.
    "unknown-xml-attribute", Error, Element(check), r#"
    <material [-cardinalty-]{+cardinality+}="prohibited"/>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    for attribute in node.attributes() {
        let name = attribute.name();
        let is_allowed = match name.split_once(':') {
            Some(("xmlns" | "xsi", _)) => true,
            Some((prefix, _)) => shape.is_xs || cx.dialect.namespace(node, prefix).as_deref() == Some(XSI_NAMESPACE),
            None => {
                name == "xmlns" || shape.attribute(name).is_some() || draft_syntax::owns_attribute(node, shape, name)
            }
        };
        if is_allowed {
            continue;
        }
        let free = shape.attributes.iter().map(|each| each.name).filter(|name| node.attribute(name).is_none());
        let meant = similar::suggestion(name, free);
        let removal = edits::remove_attribute(node, name);
        let comment = Edit::insert(
            node.span().start,
            edits::set_aside_comment(attribute.source()) + &edits::separator(node, cx.dialect),
        );
        let place = if shape.is_facet() && node.parent().is_some_and(|parent| parent.name() == "applicability") {
            " in the applicability"
        } else {
            ""
        };
        let finding = cx.report(
            attribute.name_span(),
            format!("`<{}>`{place} has no attribute `{}`", shape.name, words::short(name)),
        );
        match (meant, name) {
            (Some(meant), _) => {
                finding.message += &format!("; did you mean `{meant}`?");
                let bears_on_verdict =
                    ["cardinality", "dataType", "relation", "minOccurs", "maxOccurs", "value"].contains(&meant);
                finding.voids_if(bears_on_verdict).fix(
                    Unsafe,
                    format!("Change to {meant}"),
                    [Edit::replace(attribute.name_span(), meant)],
                )
            }
            (_, "cardinality") if attribute.value() == "required" => {
                finding.in_draft(Upgraded).fix(Safe, "Remove it", removal)
            }
            (_, "cardinality" | "dataType" | "relation") => finding.voids().fix(Choice, "Remove it", removal),
            _ => finding.in_draft(Upgraded).fix(Safe, "Keep it as a comment", removal.into_iter().chain([comment])),
        };
    }
}
