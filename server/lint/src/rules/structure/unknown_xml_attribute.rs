use ids_spec::{XS_NAMESPACE, XSI_NAMESPACE};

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
            Some(("xmlns", _)) => true,
            Some(("xml", _)) => shape.is_xs,
            Some((prefix, local)) => match cx.dialect.namespace(node, prefix).as_deref() {
                // An undeclared `xsi` has its own rule.
                None if prefix != "xsi" => false,
                None | Some(XSI_NAMESPACE) => matches!(local, "schemaLocation" | "noNamespaceSchemaLocation"),
                Some(namespace) => shape.is_xs && namespace != XS_NAMESPACE,
            },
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
        let comment = edits::set_aside_before(node, attribute.source(), cx.dialect);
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
