//! Mends elements with a level too few or too many around them, and lists that are split in two.

use ids_spec::Dialect;

use super::forms::child_shapes;
use crate::nodes::{has_attributes, is_element_or_specification, is_specification};
use crate::rules::prelude::*;

/// Elements that say nothing about what they hold. Others, such as `<or>`, do say something.
const IDLE_WRAPPERS: [&str; 4] = ["requirement", "facet", "facets", "simpletype"];

/// XML attributes that bear on no verdict.
const LABELS: [&str; 5] = ["name", "id", "identifier", "description", "instructions"];

/// Puts `<specifications>` around the first run of specifications that stand under the root.
pub(super) fn gather_specifications(first: Node, dialect: &Dialect) -> Edit {
    let run = first.following().take_while(|node| !node.is_element());
    let last = run.filter(|&node| is_specification(node)).last();
    let span = Span::new(first.span().start, last.unwrap_or(first).span().end);

    let tag = dialect.tag("specifications", false);
    let separator = edits::separator(first, dialect);
    let step = if separator.is_empty() {
        ""
    } else {
        &dialect.indent
    };
    let inside = indented(&first.tree.text()[span.range()], step);
    let gathered = format!("<{tag}>{separator}{step}{inside}{separator}</{tag}>");
    Edit::replace(span, gathered)
}

/// XML with each line that starts with a tag moved in by a step. Values keep their own line breaks.
fn indented(xml: &str, step: &str) -> String {
    let document = Document::parse(xml.into());
    let mut changes = Vec::new();
    for (start, tree) in document.trees() {
        for node in tree.nodes().filter(|&node| is_break_between_tags(node)) {
            changes.push(Edit::insert(start + node.span().end, step));
        }
    }
    ids_syntax::apply_edits(xml, &changes)
}

fn is_break_between_tags(node: Node) -> bool {
    let is_value = node.parent().is_some_and(|parent| !has_elements(parent));
    node.is_blank() && node.source().contains(['\n', '\r']) && !is_value
}

/// The only child that a bare value in a facet can be meant for.
pub(super) fn home_of_value(facet: Node, shape: &Shape) -> Option<&'static str> {
    let home = match shape.name {
        "entity" | "attribute" => "name",
        "material" => "value",
        "partOf" => "entity",
        _ => return None,
    };
    let is_taken = facet.child(home).is_some() || facet.attribute(home).is_some();
    (!is_taken).then_some(home)
}

pub(super) fn wrap(span: Span, tag: &str) -> Vec<Edit> {
    vec![
        Edit::insert(span.start, format!("<{tag}>")),
        Edit::insert(span.end, format!("</{tag}>")),
    ]
}

/// Adds the level that a child lacks, and says which element that is.
pub(super) fn add_level(
    child: Node,
    shape: &Shape,
    dialect: &Dialect,
) -> Option<(&'static str, Vec<Edit>)> {
    let parent = child.parent()?;
    if matches!(child.name(), "simpleValue" | "restriction") {
        let is_only_child = parent.elements().nth(1).is_none();
        let home = home_of_value(parent, shape).filter(|_| is_only_child)?;
        return Some((home, wrap(child.span(), &dialect.tag(home, false))));
    }
    // The parts of a restriction are wrapped together, by the fix for the first of them.
    let restriction = shape.child("restriction")?;
    let is_part = |sibling: Node| restriction.rank(sibling.name()).is_some();
    if parent.elements().next() != Some(child) || !parent.elements().all(is_part) {
        return None;
    }
    let span = Span::new(child.span().start, parent.elements().last()?.span().end);
    Some(("restriction", wrap(span, &dialect.tag("restriction", true))))
}

/// Takes away a level that says nothing, such as `<requirement>` around a facet.
pub(super) fn remove_level(wrapper: Node, shape: &Shape) -> Option<Vec<Edit>> {
    let is_idle = IDLE_WRAPPERS.contains(&&*similar::fold(wrapper.name()));
    let fits = |inner: Node| {
        child_shapes(shape).any(|known| known.name.eq_ignore_ascii_case(inner.name()))
    };
    let holds_only_parts = has_elements(wrapper) && wrapper.elements().all(fits);
    let has_only_labels = wrapper
        .attributes()
        .all(|attribute| LABELS.contains(&attribute.name()));
    if !(is_idle && holds_only_parts && has_only_labels) {
        return None;
    }
    let labels: Vec<_> = wrapper.attributes().map(|label| label.source()).collect();
    let comment = if labels.is_empty() {
        String::new()
    } else {
        edits::set_aside_comment(&labels.join(" "))
    };
    Some(vec![
        Edit::replace(wrapper.start_tag(), comment),
        Edit::delete(wrapper.end_tag()?),
    ])
}

/// Joins a list to the list of the same name just before it.
pub(super) fn join(earlier: Node, later: Node) -> Option<Vec<Edit>> {
    for list in [later, earlier] {
        if !has_attributes(list) && list.children().all(Node::is_blank) {
            return Some(vec![edits::remove(list)]);
        }
    }
    let next = earlier
        .following()
        .find(|&node| is_element_or_specification(node));
    if next != Some(later)
        || has_attributes(later)
        || later.written_name() != earlier.written_name()
        || later.end_tag().is_none()
    {
        return None;
    }
    let delete_with_space = |tag: Span| {
        let start = later.tree.text()[..tag.start].trim_end().len();
        Edit::delete(Span::new(start, tag.end))
    };
    Some(vec![
        delete_with_space(earlier.end_tag()?),
        delete_with_space(later.start_tag()),
    ])
}

/// Makes one enumeration of several simple values, or of several entities that have only a class.
pub(super) fn enumerate(repeats: &[Node], dialect: &Dialect) -> Option<Vec<Edit>> {
    let mut values = Vec::new();
    for &repeat in repeats {
        values.push(only_simple_value(repeat)?);
    }
    let first_value = *values.first()?;
    let enumeration = Xml::enumeration(Base::String, values.iter().map(|value| value.text()));
    let mut changes: Vec<_> = repeats[1..].iter().copied().map(edits::remove).collect();
    changes.push(edits::replace(first_value, &enumeration, dialect));
    Some(changes)
}

/// The `simpleValue` that an element is or holds, if there is nothing else to it.
fn only_simple_value(node: Node) -> Option<Node> {
    if has_attributes(node) {
        return None;
    }
    let mut children = node.elements();
    match (node.name(), children.next(), children.next()) {
        ("simpleValue", None, _) => Some(node),
        ("entity" | "name", Some(only), None) => only_simple_value(only),
        _ => None,
    }
}
