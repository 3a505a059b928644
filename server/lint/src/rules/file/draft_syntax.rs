use ids_schema::Relation;
use ids_spec::{
    IDS_NAMESPACE, XSI_NAMESPACE, data_type_from_draft, occurs_cardinality, written_cardinality,
};
use ids_syntax::Attribute;

use crate::rules::prelude::*;

use crate::Diagnostic;

rule! {
    /// The file is written in the syntax of a draft from before IDS 1.0.
    ///
    /// One diagnostic stands for all such places, and its fix upgrades the whole file: occurs and `use` on
    /// specifications and facets, `name`, `measure` and `datatype` on properties, `url` on classifications, the old
    /// forms of `partOf`, version names, the namespace, `schemaLocation`, element order, the case of names, and
    /// restrictions with no `base`. What IDS 1.0 has no place for becomes a comment. Until then the file is checked
    /// as it is.
    "draft-syntax", Error, Element(check), r#"
    <property [-measure="IfcLabel" minOccurs="0"-]{+dataType="IFCLABEL" cardinality="optional"+}>
      <propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet>
      <baseName><simpleValue>FireRating</simpleValue></baseName>
    </property>
    "#
}

const OCCURS: [&str; 3] = ["minOccurs", "maxOccurs", "use"];

/// Whether an attribute that IDS 1.0 lacks here is this rule's to report.
pub(crate) fn owns_attribute(node: Node, shape: &Shape, name: &str) -> bool {
    match (shape.name, name) {
        ("ids", "schemaLocation") => true,
        ("property", "measure" | "datatype") => node.attribute("dataType").is_none(),
        ("partOf", "entity") => node.child("entity").is_none(),
        ("entity", _)
            if node
                .parent()
                .is_some_and(|parent| parent.name() == "partOf") =>
        {
            false
        }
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
                && node
                    .parent()
                    .is_some_and(|parent| parent.name() == "partOf")
        }
        _ => false,
    }
}

/// Whether a draft's word dates from before the rules on what may be optional or prohibited, or have a value.
pub(crate) fn is_early(written: &str) -> bool {
    OCCURS.contains(&written) || matches!(written, "measure" | "datatype")
}

/// The one finding that stands for all that the upgrade mends.
pub(crate) fn summary(first: &Finding, mended: &[Diagnostic]) -> Finding {
    let others = match mended.len().saturating_sub(1) {
        0 => String::new(),
        others => format!(" and {}", words::counted(others, "other place")),
    };
    let message = format!(
        "this file is not in the syntax of IDS 1.0: {}. The upgrade mends this{others}",
        first.message
    );
    Finding::new(&RULE, first.span, message)
}

fn report<'a>(
    cx: &'a mut Context,
    span: Span,
    message: &str,
    edits: impl IntoIterator<Item = Edit>,
) -> &'a mut Finding {
    cx.report(span, message)
        .in_draft(Upgraded)
        .fix(Safe, "Write it as IDS 1.0 does", edits)
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    match shape.name {
        "ids" => root(node, cx),
        "specification" => versions(node, cx),
        "property" => property(node, cx),
        "classification" => url(node, shape, cx),
        "partOf" => part_of(node, cx),
        _ => {}
    }
    occurs(node, shape, cx);
}

fn root(node: Node, cx: &mut Context) {
    if cx.dialect.root_namespace.as_deref() != Some(IDS_NAMESPACE) {
        let attribute = if node.prefix().is_empty() {
            "xmlns".into()
        } else {
            format!("xmlns:{}", node.prefix())
        };
        let span = node
            .attribute(&attribute)
            .map_or(node.name_span(), |written| written.span());
        let message = format!("the namespace must be {IDS_NAMESPACE}");
        report(
            cx,
            span,
            &message,
            [edits::set_attribute(node, &attribute, IDS_NAMESPACE)],
        );
    }
    if let Some(location) = node.attribute("schemaLocation") {
        let declaration = edits::set_attribute(node, "xmlns:xsi", XSI_NAMESPACE);
        let edits = [Edit::insert(location.span().start, "xsi:"), declaration];
        report(
            cx,
            location.name_span(),
            "`schemaLocation` needs the prefix `xsi`",
            edits,
        );
    }
}

fn versions(node: Node, cx: &mut Context) {
    let Some(attribute) = node.attribute("ifcVersion") else {
        return;
    };
    let written = attribute.value();
    let read = |name| Version::from_any_name(name).map_or(name, |version| version.name());
    if let Some(old) = written.split_whitespace().find(|&name| read(name) != name) {
        let modern = written
            .split_whitespace()
            .map(read)
            .collect::<Vec<_>>()
            .join(" ");
        let message = format!("{} is now written {}", words::name(old), read(old));
        report(
            cx,
            attribute.value_span(),
            &message,
            [edits::set_attribute(node, "ifcVersion", &modern)],
        );
    }
}

fn occurs(node: Node, shape: &Shape, cx: &mut Context) {
    let written = || {
        OCCURS
            .into_iter()
            .filter(|name| owns_attribute(node, shape, name))
            .filter_map(|name| node.attribute(name))
    };
    let Some(first) = written().next() else {
        return;
    };
    let cardinality = written_cardinality(node).unwrap_or(Cardinality::Required);
    let mut edits: Vec<_> = written()
        .filter_map(|each| edits::remove_attribute(node, each.name()))
        .collect();
    let has_form =
        |format| matches!(format, Format::OneOf(words) if words.contains(&cardinality.name()));
    let message = if shape.name == "specification" {
        let applicability = node
            .child("applicability")
            .filter(|&child| occurs_cardinality(child).is_none());
        edits.extend(
            applicability
                .into_iter()
                .flat_map(|child| edits::set_occurs(child, cardinality)),
        );
        // The drafts could count elements.
        let is_count = |each: &Attribute| {
            let most_plain = if each.name() == "minOccurs" { 1.0 } else { 0.0 };
            lexical::number(&each.value()).is_some_and(|count| count > most_plain)
        };
        let counts: Vec<_> = written().filter(is_count).map(Attribute::source).collect();
        edits.extend(
            (!counts.is_empty())
                .then(|| edits::set_aside_before(node, &counts.join(" "), cx.dialect)),
        );
        format!("`{}` now belongs on the applicability", first.name())
    } else if shape
        .attribute("cardinality")
        .is_some_and(|attribute| has_form(attribute.format))
    {
        edits.extend(
            node.attribute("cardinality")
                .is_none()
                .then(|| edits::set_attribute(node, "cardinality", cardinality.name())),
        );
        format!(
            "a facet now has `cardinality` in place of `{}`",
            first.name()
        )
    } else if cardinality == Cardinality::Required {
        format!("this facet no longer takes `{}`", first.name())
    } else {
        let message = format!(
            "IDS 1.0 has no way to make this facet {}",
            cardinality.name()
        );
        // Without an optional requirement the verdicts stay, but without any other facet they do not.
        let is_idle = cardinality == Cardinality::Optional
            && node
                .parent()
                .is_some_and(|each| each.name() == "requirements");
        let source = written()
            .map(Attribute::source)
            .collect::<Vec<_>>()
            .join(" ");
        edits.push(edits::set_aside_before(node, &source, cx.dialect));
        let finding = cx.report(first.span(), message).voids();
        finding.fix(
            if is_idle { Unsafe } else { Choice },
            "Keep the facet as a comment",
            [edits::set_aside(node)],
        );
        // A plain facet says the opposite of a prohibited one.
        if cardinality == Cardinality::Optional {
            finding.fix(
                if is_idle { Choice } else { Unsafe },
                "Make it a plain facet",
                edits,
            );
        }
        return;
    };
    report(cx, first.name_span(), &message, edits);
}

fn property(node: Node, cx: &mut Context) {
    if let Some(name) = node.child("name") {
        let modern = format!("{}baseName", name.written_name().trim_end_matches("name"));
        report(
            cx,
            name.name_span(),
            "a property's `name` is now `baseName`",
            edits::rename(name, &modern),
        );
    }
    let old = node
        .attribute("datatype")
        .or(node.attribute("measure"))
        .filter(|_| node.attribute("dataType").is_none());
    if let Some(old) = old {
        let name = ids_syntax::escape_attribute(&data_type_from_draft(&old.value()));
        let edit = [Edit::replace(old.span(), format!("dataType=\"{name}\""))];
        report(
            cx,
            old.name_span(),
            &format!("`{}` is now `dataType`", old.name()),
            edit,
        );
    }
}

fn url(node: Node, shape: &Shape, cx: &mut Context) {
    let Some(url) = node.child("url") else { return };
    let has_room = shape.attribute("uri").is_some()
        && node.attribute("uri").is_none()
        && !url.source().contains("<!--");
    let edits = match url.child("simpleValue").filter(|_| has_room) {
        Some(address) => vec![
            edits::set_attribute(node, "uri", address.text().trim()),
            edits::remove(url),
        ],
        None => vec![edits::set_aside(url)],
    };
    report(
        cx,
        url.name_span(),
        "a classification no longer has a `url` element",
        edits,
    );
}

fn part_of(node: Node, cx: &mut Context) {
    if let Some(written) = node.attribute("relation")
        && let Some(relation) = Relation::from_any_name(&written.value())
            .filter(|relation| relation.name() != written.value())
    {
        let message = format!("this relation is now written {}", relation.name());
        report(
            cx,
            written.value_span(),
            &message,
            [edits::set_attribute(node, "relation", relation.name())],
        );
    }
    let message = "the whole is now an `entity` with a `name`";
    match (node.child("entity"), node.attribute("entity")) {
        (None, Some(class)) => {
            let entity = edits::insert_child(
                node,
                &Xml::new("entity").child(Xml::parameter("name", class.value())),
                cx.dialect,
            );
            report(
                cx,
                class.name_span(),
                message,
                edits::remove_attribute(node, "entity")
                    .into_iter()
                    .chain([entity]),
            );
        }
        (Some(entity), _) => {
            if let Some(value) = entity
                .elements()
                .find(|child| owns_child(entity, child.name()))
            {
                let (tag, Span { start, end }) = (cx.dialect.tag("name", false), value.span());
                report(
                    cx,
                    value.name_span(),
                    message,
                    [
                        Edit::insert(start, format!("<{tag}>")),
                        Edit::insert(end, format!("</{tag}>")),
                    ],
                );
            }
        }
        _ => {}
    }
}
