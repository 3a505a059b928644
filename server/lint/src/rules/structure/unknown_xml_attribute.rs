use ids_spec::{XS_NAMESPACE, XSI_NAMESPACE};

use ids_syntax::Attribute;

use super::forms;
use crate::rules::file::draft_syntax;
use crate::rules::prelude::*;

rule! {
    /// A tag has an attribute that IDS does not give it.
    ///
    /// Facets in the applicability, and entity facets, take no `cardinality`. Where IDS has an element of that name, as
    /// for `<entity name="IFCWALL"/>`, the fix writes the element.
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
                None | Some(XSI_NAMESPACE) => {
                    matches!(local, "schemaLocation" | "noNamespaceSchemaLocation")
                }
                Some(namespace) => shape.is_xs && namespace != XS_NAMESPACE,
            },
            None => {
                name == "xmlns"
                    || shape.attribute(name).is_some()
                    || draft_syntax::owns_attribute(node, shape, name)
            }
        };
        if is_allowed
            || report_element(node, attribute, shape, cx)
            || report_cardinality(node, attribute, shape, cx)
        {
            continue;
        }
        let free = shape
            .attributes
            .iter()
            .map(|each| each.name)
            .filter(|name| node.attribute(name).is_none());
        let meant = meant::name(name, free);
        let removal = edits::remove_attribute(node, name);
        let comment = edits::set_aside_before(node, attribute.source(), cx.dialect);
        let place = if shape.is_facet()
            && node
                .parent()
                .is_some_and(|parent| parent.name() == "applicability")
        {
            " in the applicability"
        } else {
            ""
        };
        let finding = cx.report(
            attribute.name_span(),
            format!(
                "`<{}>`{place} has no attribute `{}`",
                shape.name,
                words::short(name)
            ),
        );
        match (meant, name) {
            (Some(meant), _) => {
                finding.message += &format!("; did you mean `{meant}`?");
                let bears_on_verdict = [
                    "cardinality",
                    "dataType",
                    "relation",
                    "minOccurs",
                    "maxOccurs",
                    "value",
                ]
                .contains(&meant);
                finding.voids_if(bears_on_verdict).fix(
                    Unsafe,
                    format!("Change to {meant}"),
                    [Edit::replace(attribute.name_span(), meant)],
                )
            }
            (_, "cardinality") if attribute.value() == "required" => {
                finding.in_draft(Upgraded).fix(Safe, "Remove it", removal)
            }
            (_, "cardinality" | "dataType" | "relation") => {
                finding.voids().fix(Choice, "Remove it", removal)
            }
            _ => finding.in_draft(Upgraded).fix(
                Safe,
                "Keep it as a comment",
                removal.into_iter().chain([comment]),
            ),
        };
    }
}

/// Reports an attribute that IDS has as an element, and tells whether this is one.
fn report_element(node: Node, attribute: Attribute, shape: &Shape, cx: &mut Context) -> bool {
    let (name, text) = (attribute.name(), attribute.value());
    let (home, edits) = if let Some(wanted) = forms::element_for(attribute, shape) {
        (
            format!("the element `<{}>`", wanted.name),
            forms::to_element(node, attribute, wanted, cx.dialect),
        )
    } else if let Some(part) =
        forms::info_part_for(name, shape).filter(|part| part.name != "version")
    {
        // `version` is left out, as on the root it is that of IDS and not of the file.
        let removal = edits::remove_attribute(node, name);
        let edits = forms::to_info(node, part, &text, cx.dialect)
            .map(|edits| edits.into_iter().chain(removal).collect());
        (format!("`<{}>` in `<info>`", part.name), edits)
    } else if name == "value"
        && matches!(shape.content, Content::Text(_))
        && node.children().all(Node::is_blank)
    {
        let removal = edits::remove_attribute(node, name);
        (
            "the text between the tags".into(),
            Some(
                removal
                    .into_iter()
                    .chain([edits::set_text(node, &text)])
                    .collect(),
            ),
        )
    } else {
        return false;
    };
    // Beside an element that says something else, it is an unknown attribute like any other.
    let Some(edits) = edits else { return false };
    let message = format!(
        "`<{}>` has no attribute `{}`; IDS writes it as {home}",
        shape.name,
        words::short(name)
    );
    let title = format!("Make it {}", home.replace('`', ""));
    cx.report(attribute.name_span(), message)
        .voids()
        .in_draft(Upgraded)
        .fix(Safe, title, edits);
    true
}

/// Reports an attribute that makes something optional or prohibited in a way that IDS does not have. Without it, the
/// specification or facet would be required.
fn report_cardinality(node: Node, attribute: Attribute, shape: &Shape, cx: &mut Context) -> bool {
    let said = match (
        &*similar::fold(attribute.name()),
        &*similar::fold(&attribute.value()),
    ) {
        ("required" | "mandatory", "false") | ("optional", "true") => Cardinality::Optional,
        ("prohibited" | "forbidden" | "negate" | "not", "true") => Cardinality::Prohibited,
        (
            "cardinality" | "use" | "usage" | "necessity" | "optionality" | "occurrence"
            | "presence",
            word,
        ) => match word {
            "optional" => Cardinality::Optional,
            "prohibited" | "forbidden" => Cardinality::Prohibited,
            _ => return false,
        },
        _ => return false,
    };
    let applicability = if shape.name == "applicability" {
        Some(node)
    } else {
        node.child("applicability")
    };
    let (advice, edits) = if let Some(applicability) = applicability {
        let is_free =
            ids_spec::occurs_cardinality(applicability).is_none_or(|written| written == said);
        let (least, most) = said.occurs();
        let advice =
            format!("IDS writes minOccurs=\"{least}\" maxOccurs=\"{most}\" on the applicability");
        (
            advice,
            is_free.then(|| edits::set_occurs(applicability, said)),
        )
    } else if shape.attribute("cardinality").is_some() {
        let is_free = ids_spec::written_cardinality(node).is_none_or(|written| written == said);
        let advice = format!("IDS writes cardinality=\"{}\"", said.name());
        (
            advice,
            is_free.then(|| vec![edits::set_attribute(node, "cardinality", said.name())]),
        )
    } else if shape.is_facet() && said == Cardinality::Prohibited {
        let is_requirement = node
            .parent()
            .is_some_and(|parent| parent.name() == "requirements");
        let advice = if is_requirement {
            ban::ADVICE
        } else {
            "IDS cannot select elements by what they lack"
        };
        (advice.into(), None)
    } else {
        return false;
    };
    let message = format!(
        "`<{}>` cannot have `{}` here; {advice}",
        shape.name,
        words::short(attribute.name())
    );
    let finding = cx.report(attribute.name_span(), message).voids();
    if let Some(edits) = edits {
        let removal = edits::remove_attribute(node, attribute.name());
        finding.in_draft(Upgraded).fix(
            Safe,
            "Write it as IDS 1.0 does",
            removal.into_iter().chain(edits),
        );
    }
    true
}
