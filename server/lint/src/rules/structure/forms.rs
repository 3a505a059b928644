//! What is written as an element where IDS has an XML attribute, and the reverse.

use ids_spec::Dialect;
use ids_syntax::Attribute;

use crate::rules::prelude::*;

/// Other names that people give to a part: in which element, the other name, and that of IDS.
const SYNONYMS: [[&str; 3]; 15] = [
    ["ids", "name", "title"],
    ["info", "name", "title"],
    ["specification", "title", "name"],
    ["specification", "ifcversions", "ifcVersion"],
    ["applicability", "quantity", "property"],
    ["requirements", "quantity", "property"],
    ["attribute", "attributename", "name"],
    ["attribute", "basename", "name"],
    ["material", "name", "value"],
    ["property", "measure", "dataType"],
    ["property", "name", "baseName"],
    ["property", "propertyname", "baseName"],
    ["property", "propertysetname", "propertySet"],
    ["property", "pset", "propertySet"],
    ["property", "quantityset", "propertySet"],
];

/// Attributes that other rules put right, wherever they stand.
const OF_CARDINALITY: [&str; 4] = ["cardinality", "minOccurs", "maxOccurs", "use"];

/// Whether a written name stands for a part that IDS has in this element.
pub(super) fn stands_for(written: &str, wanted: &str, shape: &Shape) -> bool {
    let folded = similar::fold(written);
    folded.eq_ignore_ascii_case(wanted) || SYNONYMS.contains(&[shape.name, &folded, wanted])
}

/// The XML attribute that a child element stands for.
pub(super) fn attribute_for(child: Node, shape: &Shape) -> Option<&'static str> {
    let has_cardinality =
        shape.is_facet() || matches!(shape.name, "specification" | "applicability");
    let own = shape.attributes.iter().map(|attribute| attribute.name);
    let mut names = own.chain(OF_CARDINALITY.into_iter().filter(|_| has_cardinality));
    names.find(|name| child.is_element() && stands_for(child.name(), name, shape))
}

/// Moves a child's text into an attribute, unless that says something else already.
pub(super) fn to_attribute(child: Node, name: &str) -> Option<Vec<Edit>> {
    let (node, mut text) = (child.parent()?, plain_text(child)?);
    match node.attribute(name).map(Attribute::value) {
        Some(old) if old.trim().is_empty() || old == text => {}
        Some(old) if name == "ifcVersion" => text = format!("{old} {text}"),
        Some(_) => return None,
        None => {}
    }
    Some(vec![
        edits::set_attribute(node, name, &text),
        remove_but_comments(child),
    ])
}

/// The child element that an XML attribute stands for.
pub(super) fn element_for(attribute: Attribute, shape: &Shape) -> Option<&'static Shape> {
    if attribute.value().is_empty() || attribute.name().contains(':') {
        return None;
    }
    if shape.is_parameter() && attribute.name() == "value" {
        return shape.child("simpleValue");
    }
    let holds_one_text = |child: &&Shape| {
        let is_limit = child.is_xs && child.attribute("value").is_some();
        matches!(child.content, Content::Text(_))
            || child.is_parameter()
            || is_limit
            || child.name == "entity"
    };
    let mut children = shape
        .children()
        .iter()
        .map(|child| child.shape)
        .filter(holds_one_text);
    children.find(|child| stands_for(attribute.name(), child.name, shape))
}

/// Moves an attribute's value into a child, unless there is one that says something else.
pub(super) fn to_element(
    node: Node,
    attribute: Attribute,
    wanted: &'static Shape,
    dialect: &Dialect,
) -> Option<Vec<Edit>> {
    let mut changes = put(node, wanted, &attribute.value(), dialect)?;
    changes.extend(edits::remove_attribute(node, attribute.name()));
    Some(changes)
}

/// The part of `<info>` that an attribute or a child of the root stands for.
pub(super) fn info_part_for(name: &str, shape: &Shape) -> Option<&'static Shape> {
    let mut parts = shape
        .child("info")?
        .children()
        .iter()
        .map(|child| child.shape);
    parts.find(|part| !name.contains(':') && stands_for(name, part.name, shape))
}

/// Puts a text in the root's `<info>`, which is made if there is none.
pub(super) fn to_info(
    root: Node,
    part: &'static Shape,
    text: &str,
    dialect: &Dialect,
) -> Option<Vec<Edit>> {
    match root
        .elements()
        .find(|child| child.name().eq_ignore_ascii_case("info"))
    {
        Some(info) => put(info, part, text, dialect),
        None => Some(vec![edits::insert_child(
            root,
            &Xml::new("info").child(holding(part, text)),
            dialect,
        )]),
    }
}

/// The text of an element that holds nothing else, bare or in a `simpleValue`, without the layout around its lines.
pub(super) fn plain_text(node: Node) -> Option<String> {
    if node
        .attributes()
        .any(|attribute| attribute.name() != "xml:lang")
    {
        return None;
    }
    let mut elements = node.elements();
    match (elements.next(), elements.next()) {
        (None, _) => Some(
            node.text()
                .trim()
                .lines()
                .map(str::trim)
                .collect::<Vec<_>>()
                .join("\n"),
        ),
        (Some(only), None) if only.name() == "simpleValue" && node.text().trim().is_empty() => {
            plain_text(only)
        }
        _ => None,
    }
}

pub(super) fn remove_but_comments(node: Node) -> Edit {
    let comments: String = node
        .children()
        .filter(|child| child.kind() == Kind::Comment)
        .map(Node::source)
        .collect();
    if comments.is_empty() {
        edits::remove(node)
    } else {
        Edit::replace(node.span(), comments)
    }
}

/// Gives an element a child with this text. No edit is needed if it has just that one.
fn put(node: Node, wanted: &'static Shape, text: &str, dialect: &Dialect) -> Option<Vec<Edit>> {
    let shape = Shape::of(node)?;
    let is_rival =
        |child: &Node| shape.is_parameter() || stands_for(child.name(), wanted.name, shape);
    let Some(rival) = node.elements().find(is_rival) else {
        let is_free = node.text().trim().is_empty();
        return is_free.then(|| vec![edits::insert_child(node, &holding(wanted, text), dialect)]);
    };
    match plain_text(rival)? {
        old if old == text => Some(Vec::new()),
        old if old.is_empty() => Some(vec![edits::replace(rival, &holding(wanted, text), dialect)]),
        _ => None,
    }
}

fn holding(shape: &'static Shape, text: &str) -> Xml {
    match shape.name {
        "entity" => Xml::new("entity").child(Xml::parameter("name", text)),
        name if shape.is_xs => Xml::xs(name).with("value", text),
        name if shape.is_parameter() => Xml::parameter(name, text),
        name => Xml::new(name).text(text),
    }
}
