//! What stands at an offset, found without reading more than one specification.

use ids_lint::{Analysis, Scope};
use ids_spec::{Facet, Literal, Specification, Value};
use ids_syntax::{Document, Node, Span, Tree};

use crate::role::Role;

pub(crate) struct Cursor<'a> {
    pub analysis: &'a Analysis,
    pub tree: &'a Tree,
    /// Where the tree starts in the document.
    pub origin: usize,
    /// The offset in the tree.
    pub at: usize,
    /// What IFC says about the specification, if the cursor is in one.
    scope: Option<Scope<'a>>,
}

/// The tree that holds an offset, with where it starts.
pub(crate) fn tree_at(document: &Document, offset: usize) -> (usize, &Tree) {
    let Some(index) = document.part_at(offset) else {
        return (0, document.frame());
    };
    let part = &document.parts()[index];
    (part.start, &part.tree)
}

/// The innermost element with content that a cursor is in.
pub(crate) fn container(tree: &Tree, at: usize) -> Option<Node<'_>> {
    let holds_cursor = |node: &Node| {
        node.is_element() && node.content().is_some_and(|content| content.touches(at))
    };
    tree.node_before(at)?.ancestry().find(holds_cursor)
}

/// Whether a start tag still lacks its `>`.
pub(crate) fn is_unfinished(node: Node) -> bool {
    node.is_element() && !node.tree.text()[node.start_tag().range()].ends_with('>')
}

impl<'a> Cursor<'a> {
    pub fn new(analysis: &'a Analysis, offset: usize) -> Cursor<'a> {
        let (origin, tree) = tree_at(analysis.document(), offset);
        let scope = analysis
            .specification_at(offset)
            .map(|(_, audited)| Scope::new(&audited.specification, analysis.sets()));
        Cursor {
            analysis,
            tree,
            origin,
            at: offset - origin,
            scope,
        }
    }

    /// The same place, in the tree around the specifications.
    pub fn in_frame(&self) -> Cursor<'a> {
        Cursor {
            analysis: self.analysis,
            tree: self.analysis.document().frame(),
            origin: 0,
            at: self.offset(),
            scope: None,
        }
    }

    /// The offset in the document.
    pub fn offset(&self) -> usize {
        self.origin + self.at
    }

    pub fn scope(&self) -> Option<&Scope<'a>> {
        self.scope.as_ref()
    }

    pub fn specification(&self) -> Option<&'a Specification> {
        Some(self.scope()?.specification)
    }

    pub fn facet(&self) -> Option<&'a Facet> {
        let holds_cursor = |facet: &&Facet| facet.span.start < self.at && self.at <= facet.span.end;
        self.specification()?.facets().find(holds_cursor)
    }

    /// The parameter whose element the cursor is in.
    pub fn parameter(&self) -> Option<(Role, &'a Value)> {
        for value in self.facet()?.parameters() {
            let mut ancestry = self.tree.node(value.node).ancestry();
            if let Some(parameter) = ancestry.find(|&node| Role::of(node).is_some())
                && parameter.span().touches(self.at)
            {
                return Some((Role::of(parameter)?, value));
            }
        }
        None
    }

    /// The name or value that the cursor is on.
    pub fn option(&self) -> Option<(Role, &'a Literal)> {
        let (role, value) = self.parameter()?;
        let option = value
            .options
            .iter()
            .find(|option| !option.text.is_empty() && option.span.touches(self.at))?;
        Some((role, option))
    }

    /// The `dataType` that the cursor is on.
    pub fn data_type(&self) -> Option<&'a Literal> {
        let name = self.facet()?.as_property()?.data_type.as_ref()?;
        name.span.touches(self.at).then_some(name)
    }

    /// A span of the tree as one of the document.
    pub fn placed(&self, span: Span) -> Span {
        span.shifted(self.origin)
    }
}
