//! Takes the specifications of an IDS as a draft, which has no cells yet.

use ids_schema::Base;
use ids_sheet::Address;
use ids_spec as read;
use ids_syntax::{Document, Node, Tree};

use crate::cells::Expected;
use crate::draft::{
    Draft, Entity, Facet, FacetKind, Info, Part, Sourced, Specification, Text, Value,
};

pub(super) fn draft(document: &Document) -> Draft {
    let mut draft = Draft::default();
    let info = document.frame().root().and_then(|root| root.child("info"));
    for tag in Info::TAGS {
        let node = info.and_then(|info| info.child(tag));
        draft.info.set(tag, node.map(|node| text(node.text())));
    }
    for part in document.parts() {
        let read = read::Specification::read(&part.tree);
        draft.specifications.push(specification(&read));
    }
    draft
}

fn text(text: impl Into<String>) -> Text {
    Sourced::new(text, Address::default())
}

fn attribute(node: Node, name: &str) -> Option<Text> {
    let value = node.attribute(name)?.value();
    (!value.is_empty()).then(|| text(value))
}

fn specification(read: &read::Specification) -> Specification {
    let node = read.node();
    let versions: Vec<_> = read.versions.iter().map(|version| version.name()).collect();
    let facets = |all: &[read::Facet]| all.iter().map(|it| facet(it, &read.tree)).collect();
    Specification {
        versions: text(versions.join(" ")),
        identifier: attribute(node, "identifier"),
        description: attribute(node, "description"),
        instructions: attribute(node, "instructions"),
        requirements_description: (node.child("requirements"))
            .and_then(|requirements| attribute(requirements, "description")),
        applicability: facets(&read.applicability),
        requirements: facets(&read.requirements),
        ..Specification::new(text(&read.name), read.cardinality)
    }
}

fn facet(read: &read::Facet, tree: &Tree) -> Facet {
    let name = |read: &read::Value| value(read, None, tree);
    let entity = |read: &read::Entity| Entity {
        name: name(&read.name),
        predefined_type: read.predefined_type.as_ref().map(name),
    };
    let mut kind = match &read.kind {
        read::FacetKind::Entity(read) => FacetKind::Entity(entity(read)),
        read::FacetKind::PartOf(read) => FacetKind::PartOf {
            relation: read.relation.map(|relation| text(relation.name())),
            entity: entity(&read.entity),
        },
        read::FacetKind::Classification(read) => FacetKind::Classification {
            // The drafts of IDS leave the system out to mean any.
            system: (read.system.as_ref()).map_or(Value::of(Part::Pattern, text(".*")), name),
            code: None,
        },
        read::FacetKind::Attribute(read) => FacetKind::Attribute {
            name: name(&read.name),
            value: None,
        },
        read::FacetKind::Property(read) => FacetKind::Property {
            set: name(&read.set),
            name: name(&read.name),
            data_type: read.data_type.as_ref().map(|literal| text(&literal.text)),
            value: None,
        },
        read::FacetKind::Material(_) => FacetKind::Material { value: None },
    };
    let expected = Expected::of_facet(&kind).base;
    kind.set_value(read.value().map(|read| value(read, expected, tree)));

    let mut facet = Facet::new(kind, Address::default());
    facet.cardinality.value = read.cardinality;
    facet.uri = attribute(tree.node(read.node), "uri");
    facet.instructions = read.instructions.as_ref().map(text);
    facet
}

fn value(read: &read::Value, expected: Option<Base>, tree: &Tree) -> Value {
    let mut value = Value::list(read.options.iter().map(|option| text(&option.text)));
    if read.is_simple {
        return value;
    }
    value.is_list = true;
    let patterns = read
        .patterns
        .iter()
        .map(|(source, _)| (Part::Pattern, source));
    let bounds = read
        .bounds
        .iter()
        .map(|it| (Part::Bound(it.limit), &it.literal));
    (value.parts).extend(
        patterns
            .chain(bounds)
            .map(|(part, it)| (part, text(&it.text))),
    );

    let node = tree.node(read.node);
    let white_space = node
        .child("whiteSpace")
        .and_then(|it| attribute(it, "value"));
    value
        .parts
        .extend(white_space.map(|it| (Part::WhiteSpace, it)));
    // The documentation of a single option becomes that of the restriction.
    let holders = std::iter::once(node).chain(node.elements());
    let annotations = holders.filter_map(|holder| holder.child("annotation"));
    let notes = annotations
        .flat_map(Node::elements)
        .filter(|it| it.name() == "documentation");
    value
        .parts
        .extend(notes.map(|note| (Part::Note, text(note.text()))));

    let written = read.base.as_ref().map_or("", |base| base.text.trim());
    let base = written.rsplit(':').next().unwrap_or_default();
    if base != value.implied_base(expected).xsd_name() || value.parts.is_empty() {
        value.parts.push((Part::Base, text(base)));
    }
    value
}
