//! Keeps a document together with its audit, and gives the diagnostics and their fixes.

use std::sync::Arc;

use ids_dictionary::Dictionaries;
use ids_schema::PropertySets;
use ids_spec::{Dialect, SCHEMA_LOCATION};
use ids_syntax::{DecodeError, Document, Edit, FrameVersion, Guess, Node, Span, Tree};

use crate::audit::{Audit, Audited};
use crate::audits::{Audits, Replaced};
use crate::conflicts::{Contradictions, Identifiers};
use crate::diagnostic::Diagnostic;
use crate::finding::{Finding, InDraft};
use crate::fix::Fix;
use crate::ignore::{IgnoredPlaces, ignores};
use crate::levels::Levels;
use crate::origin::Origin;
use crate::pattern_sum::{self, PatternSum};
use crate::rule::Rule;
use crate::rules::file::{draft_syntax, limit_exceeded, not_ids, unreadable_text};
use crate::severity::Severity;

/// A document with its audit. An edit audits only the specifications that it touches.
#[derive(Clone, Debug)]
pub struct Analysis {
    document: Document,
    dialect: Dialect,
    sets: Arc<PropertySets>,
    dictionaries: Arc<Dictionaries>,
    frame: Audit,
    /// The version of the frame that was audited.
    frame_version: FrameVersion,
    patterns: PatternSum,
    audits: Audits,
    identifiers: Identifiers,
    contradictions: Contradictions,
    renamings: usize,
    ignored: IgnoredPlaces,
    origin: Option<Arc<Origin>>,
}

impl Analysis {
    /// `sets` are the project's own property sets.
    pub fn new(text: String, sets: Arc<PropertySets>) -> Analysis {
        Analysis::with_dictionaries(text, sets, Arc::default())
    }

    /// The same, for a project that has dictionaries. Their property sets must be among `sets`.
    pub fn with_dictionaries(
        text: String,
        sets: Arc<PropertySets>,
        dictionaries: Arc<Dictionaries>,
    ) -> Analysis {
        let mut analysis = Analysis {
            document: Document::parse(text),
            dialect: Dialect::default(),
            sets,
            dictionaries,
            frame: Audit::default(),
            frame_version: FrameVersion::default(),
            patterns: PatternSum::default(),
            audits: Audits::default(),
            identifiers: Identifiers::default(),
            contradictions: Contradictions::default(),
            renamings: 0,
            ignored: IgnoredPlaces::default(),
            origin: None,
        };
        analysis.audit();
        analysis
    }

    /// Stands for a file whose bytes are not text.
    pub fn of_undecodable(error: &DecodeError) -> Analysis {
        let rule = match error {
            DecodeError::NotText => &not_ids::RULE,
            _ => &unreadable_text::RULE,
        };
        let finding = Finding::new(rule, Span::at(0), error.to_string());
        Analysis::without_text(finding, Arc::default())
    }

    /// Stands for a file whose bytes are likely in a code page that it does not name. Reading
    /// them in that code page is an unsafe fix.
    pub fn of_guessed(error: &DecodeError, guess: Guess, sets: Arc<PropertySets>) -> Analysis {
        Analysis::without_text(unreadable_text::finding(error, guess), sets)
    }

    fn without_text(finding: Finding, sets: Arc<PropertySets>) -> Analysis {
        let mut analysis = Analysis::new(String::new(), sets);
        analysis.frame = Audit {
            findings: vec![Arc::new(finding)],
            ignores: Vec::new(),
        };
        analysis
    }

    /// Stands for a spreadsheet that cannot be opened.
    pub fn of_unreadable_workbook(message: String) -> Analysis {
        let finding = Finding::new(&not_ids::RULE, Span::at(0), message);
        Analysis::without_text(finding, Arc::default())
    }

    /// The same, for a text that was made of a spreadsheet.
    pub fn with_origin(mut self, origin: Origin) -> Analysis {
        self.origin = Some(Arc::new(origin));
        self
    }

    /// The same text and origin, audited with other property sets and dictionaries.
    pub fn with_other(&self, sets: Arc<PropertySets>, dictionaries: Arc<Dictionaries>) -> Analysis {
        Analysis {
            origin: self.origin.clone(),
            ..Analysis::with_dictionaries(self.document.text().into(), sets, dictionaries)
        }
    }

    pub fn origin(&self) -> Option<&Origin> {
        self.origin.as_deref()
    }

    /// Edits the document, and audits what has changed.
    pub fn update(&mut self, edit: impl FnOnce(&mut Document)) {
        edit(&mut self.document);
        self.audit();
    }

    fn audit(&mut self) {
        let dialect = Dialect::of(&self.document);
        // Fixes are written in the file's dialect, so no audit survives a change of it.
        if dialect != self.dialect {
            self.frame_version = FrameVersion::default();
            self.forget_specifications();
        }
        self.dialect = dialect;
        self.audit_frame();
        if self.frame.is_of_ids() {
            self.audit_specifications();
        } else {
            self.forget_specifications();
        }
        let ignores = self
            .audits()
            .map(|(offset, audit)| (offset, &audit.ignores[..]));
        self.ignored = IgnoredPlaces::new(ignores);
    }

    /// The frame's rules do not look into a specification. So after an edit inside one, their
    /// findings still hold, unless they point at text that has moved.
    fn audit_frame(&mut self) {
        let document = &self.document;
        let first_start = document.parts().first().map_or(0, |first| first.start);
        if self.frame_version != *document.frame_version() || !self.frame.ends_before(first_start) {
            self.frame = Audit::of_frame(document, &self.dialect);
            self.frame_version = document.frame_version().clone();
        } else if !self.frame.ignores.is_empty() {
            // An ignore comment can stand after the edit, and so have moved.
            self.frame.ignores = ignores(document.frame());
        }
    }

    fn audit_specifications(&mut self) {
        let mut replaced = self.audits.replaced_in(self.document.parts());
        let did_exceed = self.patterns.exceeds_limit();
        self.add_up_patterns(&replaced);
        let refuses_patterns = self.patterns.exceeds_limit();
        if refuses_patterns != did_exceed {
            self.forget_audits();
            replaced = self.audits.replaced_in(self.document.parts());
        }

        let (dialect, sets, dictionaries) = (&self.dialect, &self.sets, &self.dictionaries);
        let audit = |tree: &Arc<Tree>| {
            if refuses_patterns && pattern_sum::sources(tree).next().is_some() {
                Audited::refusing_patterns(tree, dialect)
            } else {
                Audited::new(tree, dialect, sets, dictionaries)
            }
        };
        let removed = self.audits.renew(&replaced, self.document.parts(), audit);
        let all = self.audits.all();
        self.identifiers.update(&replaced, all);
        self.contradictions.update(&replaced, &removed, all, sets);
        if !names(&removed).eq(names(&all[replaced.new])) {
            self.renamings += 1;
        }
    }

    fn add_up_patterns(&mut self, replaced: &Replaced) {
        let removed = self.audits.all()[replaced.old.clone()].iter();
        let removed = removed.map(|audited| &*audited.specification.tree);
        let added = &self.document.parts()[replaced.new.clone()];
        self.patterns.update(removed, added);
    }

    fn forget_specifications(&mut self) {
        self.patterns = PatternSum::default();
        self.forget_audits();
    }

    fn forget_audits(&mut self) {
        self.renamings += 1;
        self.audits = Audits::default();
        self.identifiers = Identifiers::default();
        self.contradictions = Contradictions::default();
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

    pub fn dictionaries(&self) -> &Arc<Dictionaries> {
        &self.dictionaries
    }

    /// Each specification, with where it starts.
    pub fn specifications(&self) -> impl ExactSizeIterator<Item = (usize, &Arc<Audited>)> + Clone {
        let starts = self.document.parts().iter().map(|part| part.start);
        starts.zip(self.audits.all())
    }

    /// It grows with each edit that changes the list of the specifications' names and identifiers.
    pub fn renamings(&self) -> usize {
        self.renamings
    }

    /// The specification that a cursor is inside, with where it starts.
    pub fn specification_at(&self, offset: usize) -> Option<(usize, &Arc<Audited>)> {
        let index = self.document.part_at(offset)?;
        Some((
            self.document.parts()[index].start,
            self.audits.all().get(index)?,
        ))
    }

    /// The elements that hold the parts of a specification but are none, as with a misspelt tag.
    pub fn unread_specifications(&self) -> Vec<Span> {
        if !self.frame.is_of_ids() {
            return Vec::new();
        }
        let is_section = |child: Node| {
            let mut sections = ["applicability", "requirements"].into_iter();
            sections.any(|section| child.name().eq_ignore_ascii_case(section))
        };
        let nodes = self.document.frame().nodes();
        nodes
            .filter(|node| node.is_element() && node.elements().any(is_section))
            .map(Node::span)
            .collect()
    }

    pub fn exceeds_limit(&self) -> bool {
        self.findings()
            .any(|(_, finding)| finding.rule == &limit_exceeded::RULE)
    }

    /// What is wrong with the IDS itself, in the order of the text.
    pub fn diagnostics(&self, levels: &Levels) -> Vec<Diagnostic> {
        let mut diagnostics = self.unfolded_diagnostics(levels);
        self.fold_draft(&mut diagnostics);
        if let Some(origin) = &self.origin {
            // With no row to go by, the audit could only say that the text has no specification.
            if self.audits.all().is_empty() && !origin.is_whole {
                diagnostics.clear();
            }
            origin.add_to(&mut diagnostics, levels);
        }
        diagnostics
    }

    /// All diagnostics, with one for each place where the file uses a draft's syntax.
    pub(crate) fn unfolded_diagnostics(&self, levels: &Levels) -> Vec<Diagnostic> {
        let mut diagnostics = Vec::new();
        for (offset, finding) in self.findings() {
            diagnostics.extend(self.admit(finding.clone(), offset, levels));
        }
        let (all, parts) = (self.audits.all(), self.document.parts());
        let repeats = self.identifiers.findings(all, parts);
        for finding in repeats.chain(self.contradictions.findings(all, parts)) {
            diagnostics.extend(self.admit(Arc::new(finding), 0, levels));
        }
        diagnostics.sort_by_key(|diagnostic| diagnostic.span().start);
        diagnostics
    }

    /// If the file is a draft, replaces all that the upgrade mends with one diagnostic.
    fn fold_draft(&self, diagnostics: &mut Vec<Diagnostic>) {
        let Some(first) = diagnostics
            .iter()
            .find(|diagnostic| diagnostic.offers_upgrade())
            .cloned()
        else {
            return;
        };
        let mended: Vec<_> = diagnostics
            .extract_if(.., |diagnostic| {
                diagnostic.finding.in_draft == InDraft::Upgraded
            })
            .collect();
        let text = self.document.text();
        let is_early_draft = mended
            .iter()
            .any(|diagnostic| draft_syntax::is_early(&text[diagnostic.span().range()]));
        if is_early_draft && !self.declares_ids_1_0() {
            diagnostics.retain(|diagnostic| diagnostic.finding.in_draft != InDraft::Deferred);
        }
        let finding = Arc::new(draft_syntax::summary(&first.finding, mended.len()));
        diagnostics.push(Diagnostic { finding, ..first });
        diagnostics.sort_by_key(|diagnostic| diagnostic.span().start);
    }

    /// A finding as a diagnostic, unless its rule is turned off or ignored there.
    pub fn admit(
        &self,
        finding: Arc<Finding>,
        offset: usize,
        levels: &Levels,
    ) -> Option<Diagnostic> {
        let span = finding.span.shifted(offset);
        let severity = self.severity_at(finding.rule, finding.level, span, levels)?;
        Some(Diagnostic {
            finding,
            offset,
            severity,
        })
    }

    /// The level of a rule's finding at a place in the document, unless it is off or ignored.
    pub fn severity_at(
        &self,
        rule: &Rule,
        level: Severity,
        span: Span,
        levels: &Levels,
    ) -> Option<Severity> {
        let severity = levels.of(rule, level)?;
        (!self.ignored.covers(rule.code, span)).then_some(severity)
    }

    /// A diagnostic's fixes, with their edits in the whole document.
    pub fn fixes(&self, diagnostic: &Diagnostic) -> Vec<Fix> {
        let placed = |fix: &Fix| Fix {
            title: fix.title.clone(),
            safety: fix.safety,
            edits: self.place(&fix.edits, diagnostic.offset),
        };
        diagnostic.finding.fixes.iter().map(placed).collect()
    }

    /// Turns edits of the tree at `offset` into edits of the document. If they need the `xs`
    /// prefix, one more edit declares it.
    pub fn place(&self, edits: &[Edit], offset: usize) -> Vec<Edit> {
        let is_declared = edits.iter().any(|edit| edit.text.contains("xmlns:xs="));
        let declaration = edits
            .iter()
            .find_map(|edit| self.dialect.declaration_for(&edit.text, &self.document))
            .filter(|_| !is_declared);
        let shifted = edits.iter().map(|edit| edit.shifted(offset));
        shifted.chain(declaration).collect()
    }

    /// The audit of each tree that has anything to say, with where that tree starts.
    fn audits(&self) -> impl Iterator<Item = (usize, &Audit)> {
        let parts = self.document.parts();
        let not_empty = self.audits.not_empty();
        let of_specifications = not_empty.map(|(index, audit)| (parts[index].start, audit));
        std::iter::once((0, &self.frame)).chain(of_specifications)
    }

    fn findings(&self) -> impl Iterator<Item = (usize, &Arc<Finding>)> {
        self.audits()
            .flat_map(|(offset, audit)| audit.findings.iter().map(move |finding| (offset, finding)))
    }

    fn declares_ids_1_0(&self) -> bool {
        let Some(root) = self.document.frame().root() else {
            return false;
        };
        let is_location = |text: &str| text.split_whitespace().eq(SCHEMA_LOCATION.split(' '));
        root.attributes()
            .any(|attribute| is_location(&attribute.value()))
    }
}

fn names(all: &[Arc<Audited>]) -> impl Iterator<Item = (&String, Option<&String>)> {
    let specifications = all.iter().map(|audited| &audited.specification);
    specifications.map(|it| (&it.name, it.identifier.as_ref().map(|id| &id.text)))
}
