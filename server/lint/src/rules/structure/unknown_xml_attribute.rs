//! Reports that a tag has an attribute that IDS does not give it.

use ids_spec::{Dialect, XS_NAMESPACE, XSI_NAMESPACE, occurs_cardinality, written_cardinality};
use ids_syntax::Attribute;

use super::forms;
use crate::rules::file::draft_syntax;
use crate::rules::prelude::*;
use crate::sentences::structure as sentences;

pub static RULE: Rule = Rule {
    code: "unknown-xml-attribute",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/structure/unknown-xml-attribute.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

/// If one of these is misspelt, the specification does not say what its author meant.
const BEAR_ON_VERDICT: [&str; 6] = [
    "cardinality",
    "dataType",
    "relation",
    "minOccurs",
    "maxOccurs",
    "value",
];

/// Names that people give to an attribute whose value is a cardinality.
const CARDINALITY_NAMES: [&str; 7] = [
    "cardinality",
    "use",
    "usage",
    "necessity",
    "optionality",
    "occurrence",
    "presence",
];

/// What IDS has in place of an attribute.
struct OtherForm {
    phrase: String,
    edits: Vec<Edit>,
}

/// How IDS writes a cardinality on an element.
struct CardinalityForm {
    advice: String,
    /// These are missing if IDS has no such form, or if the element says something else already.
    edits: Option<Vec<Edit>>,
}

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    for attribute in node.attributes() {
        if is_allowed(attribute.name(), node, shape, context.dialect) {
            continue;
        }
        if let Some(form) = other_form(node, attribute, shape, context.dialect) {
            report_other_form(attribute, form, shape, context);
        } else if let Some(cardinality) = meant_cardinality(attribute)
            && let Some(form) = cardinality_form(node, cardinality, shape)
        {
            report_cardinality(node, attribute, form, shape, context);
        } else {
            report_unknown(node, attribute, shape, context);
        }
    }
}

fn is_allowed(name: &str, node: Node, shape: &Shape, dialect: &Dialect) -> bool {
    match name.split_once(':') {
        Some(("xmlns", _)) => true,
        Some(("xml", _)) => shape.is_xs,
        Some((prefix, local_name)) => {
            let is_location = matches!(local_name, "schemaLocation" | "noNamespaceSchemaLocation");
            match dialect.namespace(node, prefix).as_deref() {
                // An undeclared `xsi` has its own rule.
                None => prefix == "xsi" && is_location,
                Some(XSI_NAMESPACE) => is_location,
                Some(namespace) => shape.is_xs && namespace != XS_NAMESPACE,
            }
        }
        None => {
            name == "xmlns"
                || shape.attribute(name).is_some()
                || draft_syntax::owns_attribute(node, shape, name)
        }
    }
}

/// Beside an element that says something else, an attribute has no other form and is just unknown.
fn other_form(
    node: Node,
    attribute: Attribute,
    shape: &Shape,
    dialect: &Dialect,
) -> Option<OtherForm> {
    if let Some(element) = forms::element_for(attribute, shape) {
        return Some(OtherForm {
            phrase: sentences::element_form(element.name),
            edits: forms::to_element(node, attribute, element, dialect)?,
        });
    }
    let name = attribute.name();
    let removal = edits::remove_attribute(node, name);
    // On the root, `version` is that of IDS and not that of the file.
    if let Some(part) = forms::info_part_for(name, shape)
        && part.name != "version"
    {
        let mut edits = forms::to_info(node, part, &attribute.value(), dialect)?;
        edits.extend(removal);
        let phrase = sentences::info_form(part.name);
        return Some(OtherForm { phrase, edits });
    }
    let takes_text = matches!(shape.content, Content::Text(_));
    if name == "value" && takes_text && node.children().all(Node::is_blank) {
        let mut edits = Vec::from_iter(removal);
        edits.push(edits::set_text(node, &attribute.value()));
        let phrase = sentences::TEXT_FORM.into();
        return Some(OtherForm { phrase, edits });
    }
    None
}

fn report_other_form(attribute: Attribute, form: OtherForm, shape: &Shape, context: &mut Context) {
    context
        .report(
            attribute.name_span(),
            sentences::unknown_attribute(shape.name, attribute.name()),
        )
        .advise(&sentences::written_as(&form.phrase))
        .voids()
        .in_draft(Upgraded)
        .fix(Safe, titles::make_it(&form.phrase), form.edits);
}

/// What an attribute such as `optional="true"` asks for. If it were dropped, its specification or
/// facet would become required.
fn meant_cardinality(attribute: Attribute) -> Option<Cardinality> {
    let name = similar::fold(attribute.name());
    let value = similar::fold(&attribute.value());
    let names_cardinality = CARDINALITY_NAMES.contains(&&*name);
    match (&*name, &*value) {
        ("required" | "mandatory", "false") | ("optional", "true") => Some(Cardinality::Optional),
        ("prohibited" | "forbidden" | "negate" | "not", "true") => Some(Cardinality::Prohibited),
        (_, "optional") if names_cardinality => Some(Cardinality::Optional),
        (_, "prohibited" | "forbidden") if names_cardinality => Some(Cardinality::Prohibited),
        _ => None,
    }
}

fn cardinality_form(node: Node, meant: Cardinality, shape: &Shape) -> Option<CardinalityForm> {
    let applicability = match shape.name {
        "applicability" => Some(node),
        _ => node.child("applicability"),
    };
    if let Some(applicability) = applicability {
        let agrees = occurs_cardinality(applicability).is_none_or(|written| written == meant);
        return Some(CardinalityForm {
            advice: sentences::written_as_occurs(meant),
            edits: agrees.then(|| edits::set_occurs(applicability, meant)),
        });
    }
    if shape.attribute("cardinality").is_some() {
        let agrees = written_cardinality(node).is_none_or(|written| written == meant);
        return Some(CardinalityForm {
            advice: sentences::written_as_cardinality(meant),
            edits: agrees.then(|| vec![edits::set_attribute(node, "cardinality", meant.name())]),
        });
    }
    if shape.is_facet() && meant == Cardinality::Prohibited {
        let advice = if is_child_of(node, "requirements") {
            advice::HOW_TO_BAN
        } else {
            sentences::CANNOT_SELECT_BY_LACK
        };
        return Some(CardinalityForm {
            advice: advice.into(),
            edits: None,
        });
    }
    None
}

fn report_cardinality(
    node: Node,
    attribute: Attribute,
    form: CardinalityForm,
    shape: &Shape,
    context: &mut Context,
) {
    let message = sentences::misplaced_cardinality(shape.name, attribute.name());
    let finding = context.report(attribute.name_span(), message);
    finding.advise(&form.advice).voids();
    if let Some(addition) = form.edits {
        let mut changes = Vec::from_iter(edits::remove_attribute(node, attribute.name()));
        changes.extend(addition);
        finding.in_draft(Upgraded);
        finding.fix(Safe, titles::WRITE_AS_IDS_1_0, changes);
    }
}

fn report_unknown(node: Node, attribute: Attribute, shape: &Shape, context: &mut Context) {
    let name = attribute.name();
    let message = if shape.is_facet() && is_child_of(node, "applicability") {
        sentences::unknown_attribute_in_applicability(shape.name, name)
    } else {
        sentences::unknown_attribute(shape.name, name)
    };
    let dialect = context.dialect;
    let finding = context.report(attribute.name_span(), message);

    let known_names = shape.attributes.iter().map(|known| known.name);
    let unused_names = known_names.filter(|known| node.attribute(known).is_none());
    if let Some(meant) = meant::name(name, unused_names) {
        let renaming = Edit::replace(attribute.name_span(), meant);
        finding
            .advise(&sentences::did_you_mean_attribute(meant))
            .voids_if(BEAR_ON_VERDICT.contains(&meant))
            .fix(Unsafe, titles::change_to(meant), [renaming]);
        return;
    }

    let removal = edits::remove_attribute(node, name);
    match name {
        "cardinality" if attribute.value() == "required" => {
            finding.in_draft(Upgraded);
            finding.fix(Safe, titles::REMOVE_IT, removal);
        }
        "cardinality" | "dataType" | "relation" => {
            finding.voids().fix(Choice, titles::REMOVE_IT, removal);
        }
        _ => {
            let mut changes = Vec::from_iter(removal);
            changes.push(edits::set_aside_before(node, attribute.source(), dialect));
            finding.in_draft(Upgraded);
            finding.fix(Safe, titles::KEEP_AS_COMMENT, changes);
        }
    }
}
