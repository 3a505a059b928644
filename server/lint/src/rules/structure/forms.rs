//! Mends what is written as an element where IDS has an XML attribute, and the reverse.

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

/// The shapes of the elements that IDS allows in this one.
pub(super) fn child_shapes(shape: &Shape) -> impl Iterator<Item = &'static Shape> {
    shape.children().iter().map(|child| child.shape)
}

/// The XML attribute that a child element stands for.
pub(super) fn attribute_for(child: Node, shape: &Shape) -> Option<&'static str> {
    if !child.is_element() {
        return None;
    }
    let has_cardinality =
        shape.is_facet() || matches!(shape.name, "specification" | "applicability");
    let own_names = shape.attributes.iter().map(|attribute| attribute.name);
    let mut names = own_names.chain(OF_CARDINALITY.into_iter().filter(|_| has_cardinality));
    names.find(|name| stands_for(child.name(), name, shape))
}

/// Moves a child's text into an attribute, unless that says something else already.
pub(super) fn to_attribute(child: Node, name: &str) -> Option<Vec<Edit>> {
    let parent = child.parent()?;
    let text = plain_text(child)?;
    let value = match parent.attribute(name).map(Attribute::value) {
        None => text,
        Some(old) if old.trim().is_empty() || old == text => text,
        Some(old) if name == "ifcVersion" => format!("{old} {text}"),
        Some(_) => return None,
    };
    Some(vec![
        edits::set_attribute(parent, name, &value),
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
    child_shapes(shape)
        .find(|child| holds_one_text(child) && stands_for(attribute.name(), child.name, shape))
}

/// Whether one text is enough to write an element of this shape.
fn holds_one_text(shape: &Shape) -> bool {
    let is_part_of_restriction = shape.is_xs && shape.attribute("value").is_some();
    matches!(shape.content, Content::Text(_))
        || shape.is_parameter()
        || is_part_of_restriction
        || shape.name == "entity"
}

/// Moves an attribute's value into a child, unless there is one that says something else.
pub(super) fn to_element(
    node: Node,
    attribute: Attribute,
    wanted: &'static Shape,
    dialect: &Dialect,
) -> Option<Vec<Edit>> {
    let mut changes = give_child(node, wanted, &attribute.value(), dialect)?;
    changes.extend(edits::remove_attribute(node, attribute.name()));
    Some(changes)
}

/// The part of `<info>` that an attribute or a child of the root stands for.
pub(super) fn info_part_for(name: &str, shape: &Shape) -> Option<&'static Shape> {
    if name.contains(':') {
        return None;
    }
    child_shapes(shape.child("info")?).find(|part| stands_for(name, part.name, shape))
}

/// Puts a text in the root's `<info>`, which is made if there is none.
pub(super) fn to_info(
    root: Node,
    part: &'static Shape,
    text: &str,
    dialect: &Dialect,
) -> Option<Vec<Edit>> {
    let is_info = |child: &Node| child.name().eq_ignore_ascii_case("info");
    if let Some(info) = root.elements().find(is_info) {
        return give_child(info, part, text, dialect);
    }
    let info = Xml::new("info").child(element_with_text(part, text));
    Some(vec![edits::insert_child(root, &info, dialect)])
}

/// The text of an element that holds nothing else, bare or in a `simpleValue`. Its lines lose
/// their indentation.
pub(super) fn plain_text(node: Node) -> Option<String> {
    if node
        .attributes()
        .any(|attribute| attribute.name() != "xml:lang")
    {
        return None;
    }
    let mut elements = node.elements();
    match (elements.next(), elements.next()) {
        (None, _) => {
            let text = node.text();
            let lines: Vec<_> = text.trim().lines().map(str::trim).collect();
            Some(lines.join("\n"))
        }
        (Some(only), None) if only.name() == "simpleValue" && !has_text(node) => plain_text(only),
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

/// Gives an element a child with this text. No edit is needed if it has just that child.
fn give_child(
    parent: Node,
    wanted: &'static Shape,
    text: &str,
    dialect: &Dialect,
) -> Option<Vec<Edit>> {
    let shape = Shape::of(parent)?;
    let new_child = element_with_text(wanted, text);
    let is_in_its_place =
        |child: &Node| shape.is_parameter() || stands_for(child.name(), wanted.name, shape);
    let Some(old_child) = parent.elements().find(is_in_its_place) else {
        if has_text(parent) {
            return None;
        }
        return Some(vec![edits::insert_child(parent, &new_child, dialect)]);
    };
    let old_text = plain_text(old_child)?;
    if old_text == text {
        Some(Vec::new())
    } else if old_text.is_empty() {
        Some(vec![edits::replace(old_child, &new_child, dialect)])
    } else {
        None
    }
}

fn element_with_text(shape: &'static Shape, text: &str) -> Xml {
    match shape.name {
        "entity" => Xml::new("entity").child(Xml::parameter("name", text)),
        name if shape.is_xs => Xml::xs(name).with("value", text),
        name if shape.is_parameter() => Xml::parameter(name, text),
        name => Xml::new(name).text(text),
    }
}
