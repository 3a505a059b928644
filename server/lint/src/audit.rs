//! Runs the rules over one tree.

use std::sync::Arc;

use ids_schema::PropertySets;
use ids_spec::grammar::{self, Shape};
use ids_spec::{Dialect, Specification};
use ids_syntax::{Document, Kind, Node, Span, Tree};

use crate::conflicts::Digest;
use crate::ignore::{Ignore, ignores};
use crate::rule::Check;
use crate::{Finding, Rule, Safety, Scope, rules};

/// One specification with all that follows from its own text.
#[derive(Debug)]
pub struct Audited {
    pub specification: Specification,
    /// Why it has no meaning that can be checked.
    pub obstacle: Option<Arc<Finding>>,
    pub(crate) audit: Audit,
    pub(crate) digest: Digest,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Audit {
    pub findings: Vec<Arc<Finding>>,
    pub ignores: Vec<Ignore>,
}

pub(crate) struct Context<'a> {
    pub tree: &'a Tree,
    pub dialect: &'a Dialect,
    rule: &'static Rule,
    findings: Vec<Finding>,
}

impl Audited {
    pub(crate) fn new(tree: &Arc<Tree>, dialect: &Dialect, sets: &PropertySets) -> Audited {
        let specification = Specification::read(tree);
        let (scope, mut cx) = (
            Scope::new(&specification, sets),
            Context::new(tree, dialect),
        );
        cx.check_tree(&grammar::SPECIFICATION);
        let whole_facets = || {
            specification
                .facets()
                .filter(|facet| !tree.node(facet.node).is_damaged())
        };
        for rule in Rule::all() {
            cx.rule = rule;
            match rule.check {
                Check::Specification(check) if tree.errors().is_empty() => check(&scope, &mut cx),
                Check::Facet(check) => {
                    whole_facets().for_each(|facet| check(facet, &scope, &mut cx))
                }
                Check::Parameter(check) => {
                    whole_facets().for_each(|facet| {
                        facet
                            .parameters()
                            .for_each(|value| check(value, facet, &scope, &mut cx))
                    });
                }
                _ => {}
            }
        }
        let audit = cx.finish();
        let obstacle = audit.findings.iter().find(|finding| finding.voids).cloned();
        let digest = if obstacle.is_none() {
            Digest::of(&specification)
        } else {
            Digest::default()
        };
        Audited {
            specification,
            obstacle,
            audit,
            digest,
        }
    }
}

impl Audit {
    pub fn of_frame(document: &Document, dialect: &Dialect) -> Audit {
        let mut cx = Context::new(document.frame(), dialect);
        for rule in Rule::all() {
            if let Check::Frame(check) = rule.check {
                cx.rule = rule;
                check(document, &mut cx);
            }
        }
        // Nothing more is said of a file that is not IDS, so nothing of it is echoed.
        if cx
            .findings
            .iter()
            .all(|finding| finding.rule != &rules::file::not_ids::RULE)
        {
            cx.check_tree(&grammar::IDS);
        }
        cx.finish()
    }
}

impl<'a> Context<'a> {
    fn new(tree: &'a Tree, dialect: &'a Dialect) -> Context<'a> {
        Context {
            tree,
            dialect,
            rule: &rules::file::xml_syntax::RULE,
            findings: Vec::new(),
        }
    }

    pub fn report(&mut self, span: Span, message: impl Into<String>) -> &mut Finding {
        let index = self.findings.len();
        self.findings.push(Finding::new(self.rule, span, message));
        &mut self.findings[index]
    }

    /// Whether an earlier rule has a finding at just this place.
    pub fn has_reported(&self, span: Span) -> bool {
        self.findings.iter().any(|finding| finding.span == span)
    }

    fn check_tree(&mut self, shape: &'static Shape) {
        let mut placed = Vec::new();
        if let Some(root) = self.tree.root() {
            place(root, shape, &mut placed);
        }
        for rule in Rule::all() {
            self.rule = rule;
            match rule.check {
                Check::Tree(check) => check(self.tree, self),
                Check::Element(check) => placed
                    .iter()
                    .for_each(|&(node, shape)| check(node, shape, self)),
                _ => {}
            }
        }
    }

    fn finish(mut self) -> Audit {
        let text = self.tree.text();
        for fix in self
            .findings
            .iter_mut()
            .flat_map(|finding| &mut finding.fixes)
        {
            // A comment inside another has its dashes spaced.
            let comments = |text: &str| text.matches("<!-").count();
            let lost: usize = fix
                .edits
                .iter()
                .map(|edit| comments(&text[edit.span.range()]))
                .sum();
            if lost > fix.edits.iter().map(|edit| comments(&edit.text)).sum() {
                fix.safety = Safety::Choice;
            }
        }
        self.findings.sort_by_key(|finding| finding.span.start);
        Audit {
            findings: self.findings.into_iter().map(Arc::new).collect(),
            ignores: ignores(self.tree),
        }
    }
}

fn place<'a>(node: Node<'a>, shape: &'static Shape, placed: &mut Vec<(Node<'a>, &'static Shape)>) {
    placed.extend((!node.is_damaged()).then_some((node, shape)));
    for child in node.elements() {
        if let Some(child_shape) = shape.child(shape.modern_name(child.name())) {
            place(child, child_shape, placed);
        }
    }
}

/// An element's children with their names in IDS 1.0, counting the specifications that stand in the frame.
pub(crate) fn named_children<'a>(
    node: Node<'a>,
    shape: &Shape,
) -> impl Iterator<Item = (Node<'a>, &'a str)> + Clone {
    grammar::named_children(node).map(|(child, name)| (child, shape.modern_name(name)))
}

/// The name in a node's start tag, also where the frame holds a specification.
pub(crate) fn head(node: Node) -> Span {
    match node.kind() {
        Kind::Part(_) => {
            let name = node
                .source()
                .split(|c: char| c.is_whitespace() || c == '>' || c == '/')
                .next()
                .unwrap_or_default();
            Span::new(1, name.len()).shifted(node.span().start)
        }
        _ => node.name_span(),
    }
}
