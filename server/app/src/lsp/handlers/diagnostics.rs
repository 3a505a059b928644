//! Chooses the diagnostics that an editor gets.

use std::collections::BTreeMap;

use ids_workspace::{Document, Shown};
use ls_types::Diagnostic;

use crate::lsp::convert;
use crate::lsp::support::Support;
use crate::sentences::lsp as sentences;

/// Past this many, an editor slows down on every key, and no one reads them all.
const MOST: usize = 500;
/// How many are shown then of each rule, and besides in the specification that is being edited.
const MOST_OF_A_RULE: usize = 20;
const MOST_WHERE_EDITED: usize = 100;

#[derive(Default)]
struct Tally<'a> {
    shown: usize,
    hidden: usize,
    first_hidden: Option<&'a Shown<'a>>,
}

pub(in crate::lsp) fn published(document: &Document, support: Support) -> Vec<Diagnostic> {
    let all = document.diagnostics();
    let convert = |shown| convert::diagnostic(document, shown, support);
    if all.len() <= MOST {
        return all.iter().map(convert).collect();
    }

    let edited = document
        .last_edit
        .and_then(|offset| document.analysis.specification_at(offset));
    let edited_start = edited.map(|(start, _)| start);
    let mut published = Vec::new();
    let mut where_edited = 0;
    let mut by_rule = BTreeMap::<_, Tally>::new();
    for shown in &all {
        let tally = by_rule.entry(shown.diagnostic.code()).or_default();
        let is_edited =
            Some(shown.diagnostic.offset) == edited_start && where_edited < MOST_WHERE_EDITED;
        if tally.shown < MOST_OF_A_RULE || is_edited {
            tally.shown += 1;
            where_edited += usize::from(is_edited);
            published.push(convert(shown));
        } else {
            tally.hidden += 1;
            tally.first_hidden.get_or_insert(shown);
        }
    }

    for (code, tally) in by_rule {
        let Some(first) = tally.first_hidden else {
            continue;
        };
        let message = sentences::more_findings(tally.hidden, code);
        published.push(Diagnostic {
            message,
            related_information: None,
            ..convert(first)
        });
    }
    published
}
