//! Reports that the file is written in the syntax of a draft from before IDS 1.0.

use ids_schema::Relation;
use ids_spec::{
    IDS_NAMESPACE, XSI_NAMESPACE, data_type_from_draft, occurs_cardinality, written_cardinality,
};
use ids_syntax::{Attribute, escape_attribute};

use crate::rules::prelude::*;
use crate::sentences::file as sentences;

pub static RULE: Rule = Rule {
    code: "draft-syntax",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/file/draft-syntax.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

/// The XML attributes with which the drafts made something optional or prohibited.
const OCCURS: [&str; 3] = ["minOccurs", "maxOccurs", "use"];

/// Whether an attribute that IDS 1.0 lacks here is this rule's to report.
pub(crate) fn owns_attribute(node: Node, shape: &Shape, name: &str) -> bool {
    match (shape.name, name) {
        ("ids", "schemaLocation") => true,
        ("property", "measure" | "datatype") => node.attribute("dataType").is_none(),
        ("partOf", "entity") => node.child("entity").is_none(),
        ("entity", _) if is_child_of(node, "partOf") => false,
        _ => OCCURS.contains(&name) && (shape.name == "specification" || shape.is_facet()),
    }
}

/// Whether a child that IDS 1.0 lacks here is this rule's to report.
pub(crate) fn owns_child(node: Node, name: &str) -> bool {
    match (node.name(), name) {
        ("classification", "url") => true,
        ("entity", "simpleValue" | "restriction") => {
            node.elements().nth(2).is_none()
                && node.child("name").is_none()
                && is_child_of(node, "partOf")
        }
        _ => false,
    }
}

/// Whether a word is from an early draft. Those had no rules yet on what may be optional or
/// prohibited, or have a value.
pub(crate) fn is_early(written: &str) -> bool {
    OCCURS.contains(&written) || matches!(written, "measure" | "datatype")
}

/// The one finding that stands for all the places that the upgrade mends.
pub(crate) fn summary(first: &Finding, place_count: usize) -> Finding {
    let message = sentences::draft_summary(&first.message, place_count.saturating_sub(1));
    Finding::new(&RULE, first.span, message)
}

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    match shape.name {
        "ids" => {
            check_namespace(node, context);
            check_schema_location(node, context);
        }
        "specification" => check_versions(node, context),
        "property" => {
            check_property_name(node, context);
            check_data_type(node, context);
        }
        "classification" => check_url(node, shape, context),
        "partOf" => {
            check_relation(node, context);
            check_whole(node, context);
        }
        _ => {}
    }
    check_occurs(node, shape, context);
}

/// Reports a place that the upgrade mends with these edits.
fn report(
    span: Span,
    message: &str,
    upgrade: impl IntoIterator<Item = Edit>,
    context: &mut Context,
) {
    context
        .report(span, message)
        .in_draft(Upgraded)
        .fix(Safe, titles::WRITE_AS_IDS_1_0, upgrade);
}

fn check_namespace(root: Node, context: &mut Context) {
    if context.dialect.root_namespace.as_deref() == Some(IDS_NAMESPACE) {
        return;
    }
    let declaration = match root.prefix() {
        "" => "xmlns".into(),
        prefix => format!("xmlns:{prefix}"),
    };
    let span = root
        .attribute(&declaration)
        .map_or(root.name_span(), |written| written.span());
    let upgrade = edits::set_attribute(root, &declaration, IDS_NAMESPACE);
    report(span, &sentences::wrong_root_namespace(), [upgrade], context);
}

fn check_schema_location(root: Node, context: &mut Context) {
    let Some(location) = root.attribute("schemaLocation") else {
        return;
    };
    let upgrade = [
        Edit::insert(location.span().start, "xsi:"),
        edits::set_attribute(root, "xmlns:xsi", XSI_NAMESPACE),
    ];
    let span = location.name_span();
    report(span, sentences::LOCATION_NEEDS_PREFIX, upgrade, context);
}

fn check_versions(specification: Node, context: &mut Context) {
    let Some(attribute) = specification.attribute("ifcVersion") else {
        return;
    };
    let written = attribute.value();
    let modern = |name| Version::from_any_name(name).map_or(name, |version| version.name());
    let Some(old) = written
        .split_whitespace()
        .find(|&name| modern(name) != name)
    else {
        return;
    };
    let modern_names: Vec<_> = written.split_whitespace().map(modern).collect();
    let upgrade = edits::set_attribute(specification, "ifcVersion", &modern_names.join(" "));
    let message = sentences::version_renamed(old, modern(old));
    report(attribute.value_span(), &message, [upgrade], context);
}

fn check_property_name(property: Node, context: &mut Context) {
    let Some(name) = property.child("name") else {
        return;
    };
    let prefix = name.written_name().trim_end_matches("name");
    let upgrade = edits::rename(name, &format!("{prefix}baseName"));
    let span = name.name_span();
    report(span, sentences::NAME_IS_NOW_BASE_NAME, upgrade, context);
}

fn check_data_type(property: Node, context: &mut Context) {
    if property.attribute("dataType").is_some() {
        return;
    }
    let Some(old) = property
        .attribute("datatype")
        .or(property.attribute("measure"))
    else {
        return;
    };
    let data_type = escape_attribute(&data_type_from_draft(&old.value()));
    let upgrade = Edit::replace(old.span(), format!("dataType=\"{data_type}\""));
    let message = sentences::is_now_data_type(old.name());
    report(old.name_span(), &message, [upgrade], context);
}

fn check_url(classification: Node, shape: &Shape, context: &mut Context) {
    let Some(url) = classification.child("url") else {
        return;
    };
    let can_move = shape.attribute("uri").is_some()
        && classification.attribute("uri").is_none()
        && !url.source().contains("<!--");
    let upgrade = match url.child("simpleValue") {
        Some(address) if can_move => vec![
            edits::set_attribute(classification, "uri", address.text().trim()),
            edits::remove(url),
        ],
        _ => vec![edits::set_aside(url)],
    };
    report(url.name_span(), sentences::URL_IS_GONE, upgrade, context);
}

fn check_relation(part_of: Node, context: &mut Context) {
    if let Some(written) = part_of.attribute("relation")
        && let Some(relation) = Relation::from_any_name(&written.value())
        && relation.name() != written.value()
    {
        let upgrade = edits::set_attribute(part_of, "relation", relation.name());
        let message = sentences::relation_renamed(relation.name());
        report(written.value_span(), &message, [upgrade], context);
    }
}

/// The drafts named the whole in an XML attribute, or in an `<entity>` with no `<name>`.
fn check_whole(part_of: Node, context: &mut Context) {
    let message = sentences::WHOLE_IS_NOW_ENTITY;
    if let Some(entity) = part_of.child("entity") {
        let is_bare_value = |child: &Node| owns_child(entity, child.name());
        if let Some(value) = entity.elements().find(is_bare_value) {
            let tag = context.dialect.tag("name", false);
            let upgrade = [
                Edit::insert(value.span().start, format!("<{tag}>")),
                Edit::insert(value.span().end, format!("</{tag}>")),
            ];
            report(value.name_span(), message, upgrade, context);
        }
    } else if let Some(class) = part_of.attribute("entity") {
        let entity = Xml::new("entity").child(Xml::parameter("name", class.value()));
        let mut upgrade = Vec::from_iter(edits::remove_attribute(part_of, "entity"));
        upgrade.push(edits::insert_child(part_of, &entity, context.dialect));
        report(class.name_span(), message, upgrade, context);
    }
}

fn check_occurs(node: Node, shape: &Shape, context: &mut Context) {
    let written: Vec<_> = OCCURS
        .into_iter()
        .filter(|name| owns_attribute(node, shape, name))
        .filter_map(|name| node.attribute(name))
        .collect();
    let Some(first) = written.first() else { return };
    let cardinality = written_cardinality(node).unwrap_or(Cardinality::Required);
    let mut upgrade = removals(node, &written);
    let message = if shape.name == "specification" {
        upgrade.extend(move_to_applicability(node, cardinality));
        upgrade.extend(set_aside_counts(node, &written, context));
        sentences::occurs_moved(first.name())
    } else if allows_cardinality(shape, cardinality) {
        if node.attribute("cardinality").is_none() {
            upgrade.push(edits::set_attribute(
                node,
                "cardinality",
                cardinality.name(),
            ));
        }
        sentences::occurs_replaced(first.name())
    } else if cardinality == Cardinality::Required {
        sentences::occurs_dropped(first.name())
    } else {
        report_lost_cardinality(node, &written, cardinality, context);
        return;
    };
    report(first.name_span(), &message, upgrade, context);
}

fn removals(node: Node, attributes: &[Attribute]) -> Vec<Edit> {
    attributes
        .iter()
        .filter_map(|attribute| edits::remove_attribute(node, attribute.name()))
        .collect()
}

/// An applicability that has occurs of its own keeps them.
fn move_to_applicability(specification: Node, cardinality: Cardinality) -> Vec<Edit> {
    match specification.child("applicability") {
        Some(applicability) if occurs_cardinality(applicability).is_none() => {
            edits::set_occurs(applicability, cardinality)
        }
        _ => Vec::new(),
    }
}

/// The drafts could count elements. IDS 1.0 cannot, so a count is kept as a comment.
fn set_aside_counts(specification: Node, occurs: &[Attribute], context: &Context) -> Option<Edit> {
    let is_count = |attribute: &Attribute| {
        let highest_allowed = if attribute.name() == "minOccurs" {
            1.0
        } else {
            0.0
        };
        lexical::number(&attribute.value()).is_some_and(|count| count > highest_allowed)
    };
    let counts: Vec<_> = occurs.iter().copied().filter(is_count).collect();
    (!counts.is_empty()).then(|| set_aside_attributes(specification, &counts, context))
}

fn set_aside_attributes(node: Node, attributes: &[Attribute], context: &Context) -> Edit {
    let sources: Vec<_> = attributes.iter().copied().map(Attribute::source).collect();
    edits::set_aside_before(node, &sources.join(" "), context.dialect)
}

fn allows_cardinality(shape: &Shape, cardinality: Cardinality) -> bool {
    match shape
        .attribute("cardinality")
        .map(|attribute| attribute.format)
    {
        Some(Format::OneOf(allowed)) => allowed.contains(&cardinality.name()),
        _ => false,
    }
}

/// Reports an optional or prohibited facet that IDS 1.0 can only require.
fn report_lost_cardinality(
    facet: Node,
    occurs: &[Attribute],
    cardinality: Cardinality,
    context: &mut Context,
) {
    let mut make_plain = removals(facet, occurs);
    make_plain.push(set_aside_attributes(facet, occurs, context));
    // Without an optional requirement the verdicts stay, but without any other facet they do not.
    let is_optional = cardinality == Cardinality::Optional;
    let can_go = is_optional && is_child_of(facet, "requirements");

    let message = sentences::cardinality_has_no_form(cardinality);
    let finding = context.report(occurs[0].span(), message).voids();
    finding.fix(
        Safety::likely_if(can_go),
        titles::KEEP_FACET_AS_COMMENT,
        [edits::set_aside(facet)],
    );
    // A plain facet would say the opposite of a prohibited one.
    if is_optional {
        let safety = Safety::likely_if(!can_go);
        finding.fix(safety, titles::MAKE_PLAIN_FACET, make_plain);
    }
}
