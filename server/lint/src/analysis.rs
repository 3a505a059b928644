use std::sync::Arc;

use ids_schema::PropertySets;
use ids_spec::{Dialect, SCHEMA_LOCATION};
use ids_syntax::{DecodeError, Document, Edit, Guess, Span};
use rustc_hash::FxHashMap;

use crate::audit::Audit;
use crate::finding::InDraft;
use crate::rules::file::{draft_syntax, limit_exceeded, not_ids, unreadable_text};
use crate::{Audited, Diagnostic, Finding, Fix, Levels, conflicts};

/// A document with its audit. An edit audits only the specifications that it touches.
#[derive(Clone, Debug)]
pub struct Analysis {
    document: Document,
    dialect: Dialect,
    sets: Arc<PropertySets>,
    frame: Audit,
    /// One for each of the document's parts, or none if it is not IDS.
    audited: Vec<Arc<Audited>>,
    /// The places where each rule is ignored, in order and without overlap.
    ignored: FxHashMap<String, Vec<Span>>,
}

impl Analysis {
    /// `sets` are the project's own property sets.
    pub fn new(text: String, sets: Arc<PropertySets>) -> Analysis {
        let (dialect, frame, audited, ignored) = Default::default();
        let mut analysis = Analysis {
            document: Document::parse(text),
            dialect,
            sets,
            frame,
            audited,
            ignored,
        };
        analysis.update(|_| {});
        analysis
    }

    /// Stands for a file whose bytes are not text.
    pub fn of_undecodable(error: &DecodeError) -> Analysis {
        let rule = if *error == DecodeError::NotText {
            &not_ids::RULE
        } else {
            &unreadable_text::RULE
        };
        let frame = Audit {
            findings: vec![Finding::new(rule, Span::at(0), error.to_string()).into()],
            ignores: Vec::new(),
        };
        Analysis {
            frame,
            ..Analysis::new(String::new(), Arc::default())
        }
    }

    /// Stands for a file whose bytes are likely in a code page that it does not name. Reading them so is an unsafe fix.
    pub fn of_guessed(error: &DecodeError, guess: Guess, sets: Arc<PropertySets>) -> Analysis {
        let frame = Audit {
            findings: vec![unreadable_text::finding(error, guess).into()],
            ignores: Vec::new(),
        };
        Analysis {
            frame,
            ..Analysis::new(String::new(), sets)
        }
    }

    pub fn update(&mut self, edit: impl FnOnce(&mut Document)) {
        edit(&mut self.document);
        let dialect = Dialect::of(&self.document);
        if dialect != self.dialect {
            self.audited.clear();
        }
        let mut reusable: FxHashMap<_, _> = self
            .audited
            .drain(..)
            .map(|each| (Arc::as_ptr(&each.specification.tree), each))
            .collect();
        self.frame = Audit::of_frame(&self.document, &dialect);
        if self
            .frame
            .findings
            .iter()
            .all(|finding| finding.rule != &not_ids::RULE)
        {
            self.audited
                .extend(self.document.parts().iter().map(|part| {
                    let fresh = || Arc::new(Audited::new(&part.tree, &dialect, &self.sets));
                    reusable
                        .remove(&Arc::as_ptr(&part.tree))
                        .unwrap_or_else(fresh)
                }));
        }
        self.dialect = dialect;
        self.ignored = self.ignored_places();
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn dialect(&self) -> &Dialect {
        &self.dialect
    }

    pub fn sets(&self) -> &Arc<PropertySets> {
        &self.sets
    }

    /// Each specification, with where it starts.
    pub fn specifications(&self) -> impl ExactSizeIterator<Item = (usize, &Arc<Audited>)> + Clone {
        self.document
            .parts()
            .iter()
            .map(|part| part.start)
            .zip(&self.audited)
    }

    /// The specification that a cursor is inside, with where it starts.
    pub fn specification_at(&self, offset: usize) -> Option<(usize, &Arc<Audited>)> {
        let index = self.document.part_at(offset)?;
        Some((self.document.parts()[index].start, self.audited.get(index)?))
    }

    pub fn exceeds_limit(&self) -> bool {
        self.findings()
            .any(|(_, finding)| finding.rule == &limit_exceeded::RULE)
    }

    /// What is wrong with the IDS itself, in the order of the text.
    pub fn diagnostics(&self, levels: &Levels) -> Vec<Diagnostic> {
        let mut all = self.unfolded_diagnostics(levels);
        if let Some(first) = all.iter().find(|each| each.offers_upgrade()).cloned() {
            let folded = all
                .extract_if(.., |each| each.finding.in_draft == InDraft::Upgraded)
                .collect::<Vec<_>>();
            let is_early = |each: &Diagnostic| {
                draft_syntax::is_early(&self.document.text()[each.span().range()])
            };
            if folded.iter().any(is_early) && !self.declares_1_0() {
                all.retain(|each| each.finding.in_draft != InDraft::Deferred);
            }
            all.push(Diagnostic {
                finding: draft_syntax::summary(&first.finding, &folded).into(),
                ..first
            });
            all.sort_by_key(|each| each.span().start);
        }
        all
    }

    /// All diagnostics, a draft's many among them.
    pub(crate) fn unfolded_diagnostics(&self, levels: &Levels) -> Vec<Diagnostic> {
        let across = conflicts::findings(self)
            .into_iter()
            .map(|finding| (0, Arc::new(finding)));
        let all = self
            .findings()
            .map(|(offset, finding)| (offset, finding.clone()))
            .chain(across);
        let mut all: Vec<_> = all
            .filter_map(|(offset, finding)| self.admit(finding, offset, levels))
            .collect();
        all.sort_by_key(|each| each.span().start);
        all
    }

    /// A finding as a diagnostic, unless its rule is turned off or ignored there.
    pub fn admit(
        &self,
        finding: Arc<Finding>,
        offset: usize,
        levels: &Levels,
    ) -> Option<Diagnostic> {
        let (severity, span) = (
            levels.of(finding.rule, finding.level)?,
            finding.span.shifted(offset),
        );
        let places = self
            .ignored
            .get(finding.rule.code)
            .map_or(&[][..], Vec::as_slice);
        let last_before =
            places[..places.partition_point(|place| place.start <= span.start)].last();
        last_before
            .is_none_or(|place| !place.covers(span))
            .then_some(Diagnostic {
                finding,
                offset,
                severity,
            })
    }

    /// A diagnostic's fixes, with their edits in the whole document.
    pub fn fixes(&self, diagnostic: &Diagnostic) -> Vec<Fix> {
        let placed = |fix: &Fix| Fix {
            edits: self.place(&fix.edits, diagnostic.offset),
            title: fix.title.clone(),
            ..*fix
        };
        diagnostic.finding.fixes.iter().map(placed).collect()
    }

    /// Edits of the tree at `offset` as edits of the document, which declare the `xs` prefix if they need it.
    pub fn place(&self, edits: &[Edit], offset: usize) -> Vec<Edit> {
        let declares = edits.iter().any(|edit| edit.text.contains("xmlns:xs="));
        let declaration = edits
            .iter()
            .find_map(|edit| self.dialect.declaration_for(&edit.text, &self.document));
        edits
            .iter()
            .map(|edit| edit.shifted(offset))
            .chain(declaration.filter(|_| !declares))
            .collect()
    }

    fn audits(&self) -> impl Iterator<Item = (usize, &Audit)> {
        std::iter::once((0, &self.frame)).chain(
            self.specifications()
                .map(|(start, each)| (start, &each.audit)),
        )
    }

    fn findings(&self) -> impl Iterator<Item = (usize, &Arc<Finding>)> {
        self.audits()
            .flat_map(|(offset, audit)| audit.findings.iter().map(move |finding| (offset, finding)))
    }

    fn declares_1_0(&self) -> bool {
        let mut attributes = self
            .document
            .frame()
            .root()
            .into_iter()
            .flat_map(|root| root.attributes());
        attributes.any(|attribute| {
            attribute
                .value()
                .split_whitespace()
                .eq(SCHEMA_LOCATION.split(' '))
        })
    }

    fn ignored_places(&self) -> FxHashMap<String, Vec<Span>> {
        let mut places = FxHashMap::<_, Vec<Span>>::default();
        for (offset, audit) in self.audits() {
            audit.ignores.iter().for_each(|each| {
                places
                    .entry(each.code.clone())
                    .or_default()
                    .push(each.target.shifted(offset))
            });
        }
        for spans in places.values_mut() {
            spans.sort_by_key(|span| (span.start, std::cmp::Reverse(span.end)));
            spans.dedup_by(|inner, outer| outer.covers(*inner));
        }
        places
    }
}
