//! One specification in words, with its findings and results where they belong.

use askama::Template;
use ids_lint::rules::model::requirement_failed;
use ids_lint::{Audited, Severity};
use ids_spec::{Cardinality, Specification, describe, words};

use super::input::Audience;
use super::note::Note;
use super::part::{Checked, Part, Parts};
use super::prose::{Prose, filled};
use super::sentences;
use super::summary::Summary;
use super::term::{Count, Term};
use crate::element::Element;
use crate::page::Badge;
use crate::verdict::{Failed, Remark, Status, Verdict};
use crate::waivers::warns_of_rows;

/// How many failing elements a requirement names.
const MOST_EXAMPLES: usize = 3;

#[derive(Template)]
#[template(path = "reading/section.html")]
pub(super) struct Section {
    /// It makes the section's anchor, so no two in a page have the same.
    pub number: usize,
    pub name: String,
    pub identifier: Option<String>,
    pub versions: String,
    pub description: Option<Prose>,
    pub instructions: Option<Prose>,
    /// "Applies to every wall that is external. The model must have at least one."
    pub applies_to: String,
    pub selectors: Vec<Term>,
    pub requirements_description: Option<Prose>,
    pub requirements: Vec<Term>,
    pub results: Vec<Summary>,
    /// On the specification as a whole, and on the text that follows it.
    pub notes: Vec<Note>,
    pub closing_notes: Vec<Note>,
    /// For a list of contents: the gravest thing that the audit found, if it is grave.
    pub audit: Option<Badge>,
    is_live: bool,
}

/// The section's line in the table of contents.
#[derive(Template)]
#[template(path = "reading/entry.html")]
pub(super) struct Entry<'a> {
    pub section: &'a Section,
}

impl Section {
    pub fn all(parts: &Parts) -> Vec<Section> {
        let numbered = parts.parts.iter().zip(1..);
        numbered
            .map(|(part, number)| Section::new(parts, part, number))
            .collect()
    }

    pub fn new(parts: &Parts, part: &Part, number: usize) -> Section {
        let specification = &part.audited.specification;
        let first_line = parts.lines().line_of(part.start);
        let line = |offset| parts.lines().line_of(part.start + offset) - first_line;
        let dictionaries = parts.reading.analysis.dictionaries();
        let terms = |facets: &[ids_spec::Facet]| {
            let term =
                |facet| Term::new(specification, facet, line(facet.span.start), dictionaries);
            facets.iter().map(term).collect()
        };
        let requirements = specification.node().child("requirements");
        let versions = specification.versions.iter().map(|version| version.name());
        let name = filled(&specification.name).unwrap_or(sentences::UNNAMED.into());
        let identifier = specification.identifier.as_ref();
        let identifier = identifier.and_then(|literal| filled(&literal.text));
        let mut section = Section {
            number,
            identifier: identifier.filter(|identifier| !starts_with_word(&name, identifier)),
            name,
            versions: words::list(versions, ""),
            description: specification.description.as_deref().and_then(Prose::new),
            instructions: specification.instructions.as_deref().and_then(Prose::new),
            applies_to: applies_to(part.audited),
            selectors: terms(&specification.applicability),
            requirements_description: requirements
                .and_then(|node| Prose::new(&node.attribute("description")?.value())),
            requirements: terms(&specification.requirements),
            results: Vec::new(),
            notes: Vec::new(),
            closing_notes: Vec::new(),
            audit: audit_badge(part),
            is_live: parts.audience == Audience::Author,
        };

        if part.audited.obstacle.is_some() {
            section.notes.push(Note::new(
                Severity::Error,
                sentences::HAS_NO_SURE_MEANING,
                0,
            ));
        }
        for finding in &part.findings {
            let offset = finding.span().start - part.start;
            let note = Note::new(finding.severity, finding.message(), line(offset));
            section.place(specification, offset, note);
        }
        for checked in &part.results {
            let summary = Summary::new(parts, specification, checked);
            let name = summary.model.clone();
            let name = name.as_deref();
            section.results.push(summary);
            let Some(verdict) = checked.verdict else {
                continue;
            };
            section.add_counts(verdict, name);
            for &(remark, severity) in &checked.remarks {
                let offset = remark.finding.span.start;
                let mut note = remark_note(specification, checked, remark, severity, line(offset));
                note.label = sentences::in_model(&note.label, name);
                section.place(specification, offset, note);
            }
        }
        section
    }

    pub fn has_counts(&self) -> bool {
        let mut requirements = self.requirements.iter();
        requirements.any(|term| !term.results.is_empty())
    }

    /// Puts a note with the facet at an offset in the specification.
    fn place(&mut self, specification: &Specification, offset: usize, note: Note) {
        let terms = self.selectors.iter_mut().chain(&mut self.requirements);
        let mut pairs = specification.facets().zip(terms);
        match pairs.find(|(facet, _)| facet.span.range().contains(&offset)) {
            Some((_, term)) => term.notes.push(note),
            None if offset > specification.tree.text().len() => self.closing_notes.push(note),
            None => self.notes.push(note),
        }
    }

    fn add_counts(&mut self, verdict: &Verdict, model: Option<&str>) {
        let Some(outcome) = &verdict.outcome else {
            return;
        };
        let count = |look, text: String| Count {
            look,
            text: sentences::in_model(&text, model),
        };
        let selectors = self.selectors.iter_mut().enumerate();
        for ((index, term), &remaining) in selectors.zip(&outcome.remaining) {
            term.results
                .push(count("", sentences::remaining(index, remaining)));
        }
        if outcome.applicable == 0 {
            return;
        }
        let requirements = self.requirements.iter_mut().zip(&outcome.requirements);
        for (index, (term, failures)) in requirements.enumerate() {
            let failed = failures.count;
            let waived = outcome.waived_of(Some(index));
            if failed > 0 {
                let text = sentences::some_fail(failed, outcome.applicable);
                term.results.push(count(Status::Fail.name(), text));
            }
            if let Some(waived) = waived {
                let text = sentences::some_waived(waived.failures.count, outcome.applicable);
                term.results.push(count("waived", text));
            } else if failed == 0 {
                let text = sentences::all_pass(outcome.applicable);
                term.results.push(count(Status::Pass.name(), text));
            }
        }
    }
}

/// Many authors start a name with its identifier, which is then not said twice.
fn starts_with_word(name: &str, word: &str) -> bool {
    let rest = name.strip_prefix(word);
    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', ':']))
}

fn applies_to(audited: &Audited) -> String {
    let specification = &audited.specification;
    if specification.applicability.is_empty() {
        return sentences::APPLIES_TO_NOTHING.into();
    }
    let subject = describe::subject(specification);
    match specification.cardinality {
        _ if audited.obstacle.is_some() => sentences::seems_to_apply(&subject),
        Cardinality::Required => sentences::applies_and_must_exist(&subject),
        Cardinality::Optional => sentences::applies_and_may_exist(&subject),
        Cardinality::Prohibited => describe::specification(specification),
    }
}

fn audit_badge(part: &Part) -> Option<Badge> {
    let end = part.start + part.audited.specification.tree.text().len();
    let own = part
        .findings
        .iter()
        .filter(|finding| finding.span().start <= end && !warns_of_rows(finding.code()));
    let gravest = own.map(|finding| finding.severity).min()?;
    (gravest <= Severity::Warning).then(|| Badge {
        look: gravest.name(),
        label: sentences::in_the_ids(gravest),
    })
}

/// A failed requirement has its rule and its count in its row, so its note gives only the causes,
/// or the justifications of what is waived.
fn remark_note(
    specification: &Specification,
    checked: &Checked,
    remark: &Remark,
    severity: Severity,
    line: usize,
) -> Note {
    let finding = &remark.finding;
    let mut note = Note::new(severity, &finding.message, line);
    if finding.level == Severity::Error {
        note.label = sentences::FAILURE.into();
    }
    if remark.is_waiver() && severity > Severity::Warning {
        (note.look, note.label) = ("waived", sentences::WAIVED.into());
    }
    let Some((failed, lines)) = checked
        .verdict
        .and_then(|it| listed(specification, it, remark))
    else {
        return note;
    };
    let count = failed.failures.count;
    (note.headline, note.details) = match lines {
        lines if lines.len() == 1 => (lines.concat(), Vec::new()),
        lines => (words::counted(count, &describe::noun(specification)), lines),
    };
    let examples = remark.examples.iter().take(MOST_EXAMPLES);
    let names: Vec<_> = examples
        .map(|&entity| Element::of(checked.model, entity).brief())
        .collect();
    note.examples = Some(sentences::elements(&names, count - names.len()));
    note
}

/// The requirement's failures that a remark tells of, with their causes or justifications.
fn listed<'a>(
    specification: &'a Specification,
    verdict: &'a Verdict,
    remark: &Remark,
) -> Option<(Failed<'a>, Vec<String>)> {
    let is_meant = |failed: &Failed| failed.head == remark.finding.span;
    if remark.is_waiver() {
        let (failed, waived) = verdict.waived(specification).find(|(it, _)| is_meant(it))?;
        return Some((failed, sentences::justifications(&waived.justifications())));
    }
    if remark.finding.rule != &requirement_failed::RULE {
        return None;
    }
    let failed = verdict.failed(specification).find(is_meant)?;
    let causes = failed.failures.lines();
    Some((failed, causes))
}
