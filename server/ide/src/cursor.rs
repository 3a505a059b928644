//! What stands at an offset, found without reading more than one specification.

use ids_lint::{Analysis, Scope};
use ids_schema::{ClassSet, Version};
use ids_spec::{Facet, FacetKind, Literal, Specification, Value};
use ids_syntax::{Document, Node, Span, Tree};

pub(crate) struct Cursor<'a> {
    pub analysis: &'a Analysis,
    pub tree: &'a Tree,
    /// Where the tree starts in the document.
    pub origin: usize,
    /// The offset in the tree.
    pub at: usize,
    /// The specification's place among the others, and what IFC says about it.
    pub specification: Option<(usize, Scope<'a>)>,
}

/// What a facet's parameter holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Class,
    PredefinedType,
    Attribute,
    Set,
    Property,
    System,
    Value,
}

impl Role {
    /// The role of a parameter's element, such as `<baseName>`.
    pub fn of(parameter: Node) -> Option<Role> {
        Some(match (parameter.parent()?.name(), parameter.name()) {
            ("entity", "name") => Role::Class,
            ("entity", "predefinedType") => Role::PredefinedType,
            ("attribute", "name") => Role::Attribute,
            ("property", "propertySet") => Role::Set,
            ("property", "baseName" | "name") => Role::Property,
            ("classification", "system") => Role::System,
            (_, "value") => Role::Value,
            _ => return None,
        })
    }

    pub fn around(node: Node) -> Option<Role> {
        node.ancestry().find_map(Role::of)
    }
}

/// The tree that holds a cursor, with where it starts.
pub(crate) fn tree_at(document: &Document, offset: usize) -> (usize, &Tree) {
    let part = document
        .part_at(offset)
        .map(|index| &document.parts()[index]);
    part.map_or((0, document.frame()), |part| (part.start, &*part.tree))
}

/// The innermost element with content that a cursor is in.
pub(crate) fn container(tree: &Tree, at: usize) -> Option<Node<'_>> {
    let holds = |node: &Node| {
        node.is_element() && node.content().is_some_and(|content| content.touches(at))
    };
    tree.node_before(at)?.ancestry().find(holds)
}

/// Whether a start tag still lacks its `>`.
pub(crate) fn is_unfinished(node: Node) -> bool {
    node.is_element() && !node.tree.text()[node.start_tag().range()].ends_with('>')
}

/// The versions that a specification lists, or IFC4 while it lists none.
pub(crate) fn versions(specification: &Specification) -> &[Version] {
    if specification.versions.is_empty() {
        &[Version::Ifc4]
    } else {
        &specification.versions
    }
}

/// The classes that a specification can select, or all while it names none that exists.
pub(crate) fn selected(scope: &Scope, version: Version) -> ClassSet {
    Some(scope.selected(version))
        .filter(|classes| !classes.is_empty())
        .unwrap_or_else(|| version.schema().classes().iter().collect())
}

impl<'a> Cursor<'a> {
    pub fn new(analysis: &'a Analysis, offset: usize) -> Cursor<'a> {
        let document = analysis.document();
        let (origin, tree) = tree_at(document, offset);
        let scope = analysis
            .specification_at(offset)
            .map(|(_, each)| Scope::new(&each.specification, analysis.sets()));
        Cursor {
            analysis,
            tree,
            origin,
            at: offset - origin,
            specification: document.part_at(offset).zip(scope),
        }
    }

    pub fn scope(&self) -> Option<&Scope<'a>> {
        self.specification.as_ref().map(|(_, scope)| scope)
    }

    pub fn facet(&self) -> Option<&'a Facet> {
        let holds = |facet: &&Facet| facet.span.start < self.at && self.at <= facet.span.end;
        self.scope()?.specification.facets().find(holds)
    }

    /// The parameter whose element the cursor is in.
    pub fn parameter(&self) -> Option<(Role, &'a Value)> {
        self.facet()?.parameters().find_map(|value| {
            let parameter = self
                .tree
                .node(value.node)
                .ancestry()
                .find(|&node| Role::of(node).is_some())?;
            Role::of(parameter)
                .filter(|_| parameter.span().touches(self.at))
                .map(|role| (role, value))
        })
    }

    /// The name or value that the cursor is on.
    pub fn option(&self) -> Option<(Role, &'a Literal)> {
        let (role, value) = self.parameter()?;
        Some((
            role,
            value
                .options
                .iter()
                .find(|option| !option.text.is_empty() && option.span.touches(self.at))?,
        ))
    }

    pub fn data_type(&self) -> Option<&'a Literal> {
        let FacetKind::Property(property) = &self.facet()?.kind else {
            return None;
        };
        property
            .data_type
            .as_ref()
            .filter(|name| name.span.touches(self.at))
    }

    /// A span of the tree as one of the document.
    pub fn placed(&self, span: Span) -> Span {
        span.shifted(self.origin)
    }
}
