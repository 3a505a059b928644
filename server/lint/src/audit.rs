//! Runs the rules over one tree: the frame, or a specification.

use std::sync::Arc;

use ids_dictionary::Dictionaries;
use ids_schema::PropertySets;
use ids_spec::grammar::{self, Shape};
use ids_spec::{Dialect, Specification};
use ids_syntax::{Document, Node, Tree};

use crate::check::Check;
use crate::context::Context;
use crate::digest::Digest;
use crate::finding::Finding;
use crate::fix::Safety;
use crate::ignore::{Ignore, ignores};
use crate::rules::file::{limit_exceeded, not_ids};
use crate::rules::groups::{CHECKS, CODES};
use crate::scope::Scope;

/// One specification with all that follows from its own text.
#[derive(Debug)]
pub struct Audited {
    pub specification: Specification,
    /// Why it has no meaning that can be checked.
    pub obstacle: Option<Arc<Finding>>,
    pub(crate) audit: Audit,
    pub(crate) digest: Digest,
}

impl Audited {
    pub(crate) fn new(
        tree: &Arc<Tree>,
        dialect: &Dialect,
        sets: &PropertySets,
        dictionaries: &Dictionaries,
    ) -> Audited {
        let specification = Specification::read(tree);
        let mut auditor = Auditor::new(tree, dialect);
        auditor.check_limit(limit_exceeded::check_each_pattern);
        auditor.check_xml(&grammar::SPECIFICATION);
        auditor.check_meaning(&Scope::new(&specification, sets).with_dictionaries(dictionaries));
        Audited::with_audit(specification, auditor.finish())
    }

    /// For a file whose patterns together are too large.
    pub(crate) fn refusing_patterns(tree: &Arc<Tree>, dialect: &Dialect) -> Audited {
        let mut auditor = Auditor::new(tree, dialect);
        auditor.check_limit(limit_exceeded::refuse_patterns);
        // Without its patterns it has no meaning to audit.
        auditor.check_xml(&grammar::SPECIFICATION);
        let specification = Specification::read_without_patterns(tree);
        Audited::with_audit(specification, auditor.finish())
    }

    fn with_audit(specification: Specification, audit: Audit) -> Audited {
        let obstacle = audit.findings.iter().find(|finding| finding.voids).cloned();
        let digest = match obstacle {
            None => Digest::of(&specification),
            Some(_) => Digest::default(),
        };
        Audited {
            specification,
            obstacle,
            audit,
            digest,
        }
    }
}

/// The findings and the ignore comments of one tree.
#[derive(Clone, Debug, Default)]
pub(crate) struct Audit {
    pub findings: Vec<Arc<Finding>>,
    pub ignores: Vec<Ignore>,
}

impl Audit {
    pub fn of_frame(document: &Document, dialect: &Dialect) -> Audit {
        let mut auditor = Auditor::new(document.frame(), dialect);
        auditor.check_frame(document);
        // Nothing more is said of a file that is not IDS, so that nothing of it is echoed.
        if !auditor.findings.iter().any(says_not_ids) {
            auditor.check_xml(&grammar::IDS);
        }
        auditor.finish()
    }

    /// Whether all that its findings and their fixes point at lies before an offset.
    pub fn ends_before(&self, offset: usize) -> bool {
        self.findings.iter().all(|finding| {
            let edits = finding.fixes.iter().flat_map(|fix| &fix.edits);
            let related = finding.related.map(|(span, _)| span);
            let mut spans = edits.map(|edit| edit.span).chain(related);
            finding.span.end < offset && spans.all(|span| span.end < offset)
        })
    }

    pub fn is_of_ids(&self) -> bool {
        !self.findings.iter().any(|finding| says_not_ids(finding))
    }
}

fn says_not_ids(finding: &Finding) -> bool {
    finding.rule == &not_ids::RULE
}

/// An audit that is under way.
struct Auditor<'a> {
    tree: &'a Tree,
    dialect: &'a Dialect,
    findings: Vec<Finding>,
    ignores: Vec<Ignore>,
}

impl<'a> Auditor<'a> {
    fn new(tree: &'a Tree, dialect: &'a Dialect) -> Auditor<'a> {
        Auditor {
            tree,
            dialect,
            findings: Vec::new(),
            ignores: ignores(tree),
        }
    }

    fn check_frame(&mut self, document: &Document) {
        for (rule, check) in CHECKS {
            if let Check::Frame(check) = check {
                let mut context = Context::new(rule, self.tree, self.dialect, &mut self.findings);
                check(document, &mut context);
            }
        }
    }

    fn check_limit(&mut self, check: fn(&Tree, &mut Context)) {
        let rule = &limit_exceeded::RULE;
        let mut context = Context::new(rule, self.tree, self.dialect, &mut self.findings);
        check(self.tree, &mut context);
    }

    /// Runs the rules that look at how the tree is written.
    fn check_xml(&mut self, root_shape: &'static Shape) {
        let mut elements = Vec::new();
        if let Some(root) = self.tree.root() {
            collect_elements(root, root_shape, &mut elements);
        }
        for (rule, check) in CHECKS {
            let mut context = Context::new(rule, self.tree, self.dialect, &mut self.findings);
            match check {
                Check::Tree(check) => check(self.tree, &mut context),
                Check::Element(check) => {
                    for &(node, shape) in &elements {
                        check(node, shape, &mut context);
                    }
                }
                Check::Ignore(check) => {
                    for ignore in &self.ignores {
                        check(ignore, CODES, &mut context);
                    }
                }
                _ => {}
            }
        }
    }

    /// Runs the rules that look at what a specification says.
    fn check_meaning(&mut self, scope: &Scope) {
        let tree = self.tree;
        let whole_facets = || {
            let facets = scope.specification.facets();
            facets.filter(|facet| !tree.node(facet.node).is_damaged())
        };
        for (rule, check) in CHECKS {
            let mut context = Context::new(rule, tree, self.dialect, &mut self.findings);
            match check {
                Check::Specification(check) if tree.errors().is_empty() => {
                    check(scope, &mut context)
                }
                Check::Facet(check) => {
                    for facet in whole_facets() {
                        check(facet, scope, &mut context);
                    }
                }
                Check::Parameter(check) => {
                    for facet in whole_facets() {
                        for value in facet.parameters() {
                            check(value, facet, scope, &mut context);
                        }
                    }
                }
                _ => {}
            }
        }
    }

    fn finish(mut self) -> Audit {
        for finding in &mut self.findings {
            for fix in &mut finding.fixes {
                // Only the author may give up a comment.
                if fix.loses_comment(self.tree.text()) {
                    fix.safety = Safety::Choice;
                }
            }
        }
        self.findings.sort_by_key(|finding| finding.span.start);
        Audit {
            findings: self.findings.into_iter().map(Arc::new).collect(),
            ignores: self.ignores,
        }
    }
}

/// Collects the elements that have a place in the grammar and no syntax error, with their shapes.
fn collect_elements<'a>(
    node: Node<'a>,
    shape: &'static Shape,
    elements: &mut Vec<(Node<'a>, &'static Shape)>,
) {
    if !node.is_damaged() {
        elements.push((node, shape));
    }
    for child in node.elements() {
        if let Some(child_shape) = shape.child(shape.modern_name(child.name())) {
            collect_elements(child, child_shape, elements);
        }
    }
}
