//! A document's own diagnostics and those of its models, as the editor gets them.

use std::sync::Arc;

use ids_lint::rules::model::model_stale;
use ids_lint::{Diagnostic, Finding};
use ids_model::Entity;
use ids_report::{Element, defects_finding};
use ids_spec::words::counted;
use rustc_hash::FxHashMap;
use tower_lsp_server::ls_types::{
    self as lsp, DiagnosticRelatedInformation, DiagnosticSeverity, Location, Position, Range,
};

use super::capabilities::Support;
use super::document::{Document, Linked};

/// Past this many, an editor slows down on every key, and no one reads them all.
const MOST: usize = 500;
/// How many of each rule are shown then, besides those in the specification that is being edited.
const FIRST_OF_EACH: usize = 20;

pub(super) struct Shown<'a> {
    pub diagnostic: Diagnostic,
    /// For a result: the model, and some of the elements.
    pub source: Option<(&'a Linked, &'a [Entity])>,
}

impl Document {
    /// All diagnostics, however many.
    pub fn diagnostics(&self) -> Vec<Shown<'_>> {
        let admit =
            |finding: Arc<Finding>, offset| self.analysis.admit(finding, offset, &self.levels);
        let own = self.analysis.diagnostics(&self.levels).into_iter();
        let of_links = self
            .linked
            .iter()
            .filter_map(link_finding)
            .filter_map(|finding| admit(finding.into(), 0));
        let mut all: Vec<_> = own
            .chain(of_links)
            .map(|diagnostic| Shown {
                diagnostic,
                source: None,
            })
            .collect();
        for linked in &self.linked {
            for (start, verdict) in self
                .analysis
                .specifications()
                .filter_map(|(start, each)| Some((start, linked.verdict(each)?)))
            {
                let shown = verdict.remarks.iter().filter_map(|remark| {
                    Some(Shown {
                        diagnostic: admit(remark.finding.clone(), start)?,
                        source: Some((linked, &remark.examples[..])),
                    })
                });
                all.extend(shown);
            }
        }
        all
    }

    pub fn published_diagnostics(&self, support: Support) -> Vec<lsp::Diagnostic> {
        let all = self.diagnostics();
        let edited = self
            .last_edit
            .and_then(|offset| self.analysis.specification_at(offset))
            .map(|(start, _)| start);
        let (mut published, mut in_edited) = (Vec::new(), 0);
        // For each rule: how many are shown, how many are not, and the first of those.
        let mut by_rule = FxHashMap::<_, (usize, usize, Option<&Shown>)>::default();
        for shown in &all {
            let (count, hidden, first_hidden) = by_rule.entry(shown.diagnostic.code()).or_default();
            let is_edited = Some(shown.diagnostic.offset) == edited && in_edited < MOST / 5;
            if all.len() <= MOST || *count < FIRST_OF_EACH || is_edited {
                (*count, in_edited) = (*count + 1, in_edited + usize::from(is_edited));
                published.push(self.to_lsp(shown, support));
            } else {
                (*hidden, *first_hidden) = (*hidden + 1, first_hidden.or(Some(shown)));
            }
        }
        let mut cut: Vec<_> = by_rule
            .into_iter()
            .filter_map(|(code, (_, hidden, first))| Some((code, hidden, first?)))
            .collect();
        cut.sort_by_key(|(code, ..)| *code);
        published.extend(
            cut.into_iter()
                .map(|(code, hidden, first)| lsp::Diagnostic {
                    message: format!(
                        "{} of `{code}` from here on; `ids-lsp check` lists them all",
                        counted(hidden, "more finding")
                    ),
                    related_information: None,
                    ..self.to_lsp(first, support)
                }),
        );
        published
    }

    pub fn to_lsp(
        &self,
        Shown { diagnostic, source }: &Shown,
        support: Support,
    ) -> lsp::Diagnostic {
        let severities = [
            DiagnosticSeverity::ERROR,
            DiagnosticSeverity::WARNING,
            DiagnosticSeverity::INFORMATION,
            DiagnosticSeverity::HINT,
        ];
        let lead = source.map_or(String::new(), |(linked, _)| {
            match (self.linked.len() > 1, linked.fault.is_some()) {
                (false, false) => String::new(),
                (_, is_stale) => format!(
                    "{}{}: ",
                    linked.link.file_name(),
                    if is_stale { " (stale)" } else { "" }
                ),
            }
        });
        let other_place =
            diagnostic
                .finding
                .related
                .map(|(span, what)| DiagnosticRelatedInformation {
                    location: Location::new(
                        self.uri.clone(),
                        self.range(span.shifted(diagnostic.offset)),
                    ),
                    message: what.into(),
                });
        let related: Vec<_> = other_place
            .into_iter()
            .chain(
                source
                    .and_then(|(linked, elements)| element_lines(linked, elements))
                    .into_iter()
                    .flatten(),
            )
            .collect();
        lsp::Diagnostic {
            range: self.range(diagnostic.span()),
            severity: Some(severities[diagnostic.severity as usize]),
            code: Some(lsp::NumberOrString::String(diagnostic.code().into())),
            source: Some("ids-lsp".into()),
            message: lead + diagnostic.message(),
            related_information: (support.related_information && !related.is_empty())
                .then_some(related),
            ..Default::default()
        }
    }
}

fn link_finding(
    Linked {
        link, model, fault, ..
    }: &Linked,
) -> Option<Finding> {
    match (model, fault) {
        (None, fault) => Some(link.unreadable(fault.as_ref()?)),
        (Some(model), None) => defects_finding(model, link.span),
        (Some(_), Some(fault)) => {
            let message = format!(
                "the results are stale, as {} cannot be read now: {fault}",
                link.file_name()
            );
            Some(Finding::new(&model_stale::RULE, link.span, message))
        }
    }
}

fn element_lines(
    linked: &Linked,
    elements: &[Entity],
) -> Option<Vec<DiagnosticRelatedInformation>> {
    let (model, uri) = (
        linked.model.as_ref().filter(|_| !elements.is_empty())?,
        linked.text_uri()?,
    );
    let line = |&element: &Entity| {
        let start = Position::new(model.line(element) as u32, 0);
        DiagnosticRelatedInformation {
            location: Location::new(uri.clone(), Range::new(start, start)),
            message: Element::of(model, element).to_string(),
        }
    };
    Some(elements.iter().map(line).collect())
}
