//! Elements with a level too few or too many around them, and lists that are split in two.

use ids_spec::Dialect;

use crate::rules::prelude::*;

/// Puts `<specifications>` around the first run of specifications that stand straight under the root.
pub(super) fn gather_specifications(first: Node, dialect: &Dialect) -> Vec<Edit> {
    let run = first.following().take_while(|node| !node.is_element());
    let last = run
        .filter(|node| matches!(node.kind(), Kind::Part(_)))
        .last()
        .unwrap_or(first);
    let span = Span::new(first.span().start, last.span().end);
    let (tag, separator) = (
        dialect.tag("specifications", false),
        edits::separator(first, dialect),
    );
    let step = if separator.is_empty() {
        ""
    } else {
        &dialect.indent
    };
    let inside = indented(&first.tree.text()[span.range()], step);
    vec![Edit::replace(
        span,
        format!("<{tag}>{separator}{step}{inside}{separator}</{tag}>"),
    )]
}

/// XML with each line that starts with a tag moved in by a step. Values keep their own line breaks.
fn indented(xml: &str, step: &str) -> String {
    let document = Document::parse(xml.into());
    let mut changes = Vec::new();
    for (start, tree) in document.trees() {
        let is_layout = |node: &Node| {
            let is_value = node
                .parent()
                .is_some_and(|parent| parent.elements().next().is_none());
            node.is_blank() && node.source().contains(['\n', '\r']) && !is_value
        };
        changes.extend(
            tree.nodes()
                .filter(is_layout)
                .map(|node| Edit::insert(start + node.span().end, step)),
        );
    }
    ids_syntax::apply_edits(xml, &changes)
}

/// The child that a bare value in a facet can only be meant for.
pub(super) fn home_of_value(node: Node, shape: &Shape) -> Option<&'static str> {
    let home = match shape.name {
        "entity" | "attribute" => "name",
        "material" => "value",
        "partOf" => "entity",
        _ => return None,
    };
    let has_it = node.child(home).is_some() || node.attribute(home).is_some();
    (!has_it).then_some(home)
}

pub(super) fn wrap(span: Span, tag: &str) -> Vec<Edit> {
    vec![
        Edit::insert(span.start, format!("<{tag}>")),
        Edit::insert(span.end, format!("</{tag}>")),
    ]
}

/// Adds the level that a child lacks, and says which that is.
pub(super) fn add_level(
    child: Node,
    shape: &Shape,
    dialect: &Dialect,
) -> Option<(&'static str, Vec<Edit>)> {
    let node = child.parent()?;
    if matches!(child.name(), "simpleValue" | "restriction") {
        let home = home_of_value(node, shape).filter(|_| node.elements().nth(1).is_none())?;
        return Some((home, wrap(child.span(), &dialect.tag(home, false))));
    }
    let restriction = shape.child("restriction")?;
    let is_first = node.elements().next() == Some(child);
    if !is_first
        || !node
            .elements()
            .all(|part| restriction.rank(part.name()).is_some())
    {
        return None;
    }
    let span = Span::new(child.span().start, node.elements().last()?.span().end);
    Some(("restriction", wrap(span, &dialect.tag("restriction", true))))
}

/// Takes away a level that says nothing, such as `<requirement>` around a facet. Others, such as `<or>`, do say something.
pub(super) fn remove_level(child: Node, shape: &Shape) -> Option<Vec<Edit>> {
    let is_idle = matches!(
        &*similar::fold(child.name()),
        "requirement" | "facet" | "facets" | "simpletype"
    );
    let fits = |inner: Node| {
        shape
            .children()
            .iter()
            .any(|known| known.shape.name.eq_ignore_ascii_case(inner.name()))
    };
    let holds_only_parts = child.elements().next().is_some() && child.elements().all(fits);
    let is_label = |name| {
        matches!(
            name,
            "name" | "id" | "identifier" | "description" | "instructions"
        )
    };
    if !is_idle
        || !holds_only_parts
        || !child
            .attributes()
            .all(|attribute| is_label(attribute.name()))
    {
        return None;
    }
    let labels: Vec<_> = child
        .attributes()
        .map(|attribute| attribute.source())
        .collect();
    let kept = if labels.is_empty() {
        String::new()
    } else {
        edits::set_aside_comment(&labels.join(" "))
    };
    Some(vec![
        Edit::replace(child.start_tag(), kept),
        Edit::delete(child.end_tag()?),
    ])
}

/// Joins a list to the one of its name just before it.
pub(super) fn join(earlier: Node, later: Node) -> Option<Vec<Edit>> {
    let is_empty =
        |node: Node| node.attributes().next().is_none() && node.children().all(Node::is_blank);
    if let Some(empty) = [later, earlier].into_iter().find(|&node| is_empty(node)) {
        return Some(vec![edits::remove(empty)]);
    }
    let next = earlier
        .following()
        .find(|node| matches!(node.kind(), Kind::Element | Kind::Part(_)));
    if next != Some(later)
        || later.attributes().next().is_some()
        || later.written_name() != earlier.written_name()
    {
        return None;
    }
    let with_space_before =
        |tag: Span| Span::new(later.tree.text()[..tag.start].trim_end().len(), tag.end);
    later.end_tag()?;
    Some(vec![
        Edit::delete(with_space_before(earlier.end_tag()?)),
        Edit::delete(with_space_before(later.start_tag())),
    ])
}

/// Makes one enumeration of several simple values, or of several entities that have only a class.
pub(super) fn enumerate(repeats: &[Node], dialect: &Dialect) -> Option<Vec<Edit>> {
    let values = repeats
        .iter()
        .map(|&node| only_simple_value(node))
        .collect::<Option<Vec<_>>>()?;
    let enumeration = Xml::enumeration(Base::String, values.iter().map(|value| value.text()));
    let removals = repeats[1..].iter().map(|&node| edits::remove(node));
    Some(
        removals
            .chain([edits::replace(*values.first()?, &enumeration, dialect)])
            .collect(),
    )
}

fn only_simple_value(node: Node) -> Option<Node> {
    let mut children = node.elements();
    match (node.name(), children.next(), children.next()) {
        _ if node.attributes().next().is_some() => None,
        ("simpleValue", None, _) => Some(node),
        ("entity" | "name", Some(only), None) => only_simple_value(only),
        _ => None,
    }
}
