//! Chooses the diagnostics that an editor gets.

use ids_lint::Rule;
use ids_workspace::{Document, Listed};
use ls_types::Diagnostic;

use crate::lsp::convert;
use crate::lsp::support::Support;
use crate::sentences::lsp as sentences;

/// Past this many, an editor slows down on every key, and no one reads them all.
const MOST: usize = 500;
/// How many are shown then of each rule, and besides in the specification that is being edited.
const MOST_OF_A_RULE: usize = 20;
const MOST_WHERE_EDITED: usize = 100;

struct Tally<'a> {
    rule: &'static Rule,
    shown: usize,
    hidden: usize,
    first_hidden: Option<&'a Listed<'a>>,
}

pub(in crate::lsp) fn published(document: &Document, support: Support) -> Vec<Diagnostic> {
    let all = document.listed();
    let convert = |listed: &Listed| convert::diagnostic(document, &listed.shown(), support);
    if all.len() <= MOST {
        return all.iter().map(convert).collect();
    }

    let edited = document
        .last_edit
        .and_then(|offset| document.analysis.specification_at(offset));
    let edited_start = edited.map(|(start, _)| start);
    let mut published = Vec::new();
    let mut where_edited = 0;
    let mut by_rule = Vec::new();
    for listed in &all {
        let tally = tally_of(listed.rule, &mut by_rule);
        let is_edited = Some(listed.offset) == edited_start && where_edited < MOST_WHERE_EDITED;
        if tally.shown < MOST_OF_A_RULE || is_edited {
            tally.shown += 1;
            where_edited += usize::from(is_edited);
            published.push(convert(listed));
        } else {
            tally.hidden += 1;
            tally.first_hidden.get_or_insert(listed);
        }
    }

    by_rule.sort_by_key(|tally| tally.rule.code);
    for tally in by_rule {
        let Some(first) = tally.first_hidden else {
            continue;
        };
        let message = sentences::more_findings(tally.hidden, tally.rule.code);
        published.push(Diagnostic {
            message,
            related_information: None,
            ..convert(first)
        });
    }
    published
}

/// Few rules have findings, so a scan is quicker than a map.
fn tally_of<'a, 'b>(rule: &'static Rule, tallies: &'b mut Vec<Tally<'a>>) -> &'b mut Tally<'a> {
    let known = tallies.iter().position(|tally| tally.rule == rule);
    let index = known.unwrap_or_else(|| {
        tallies.push(Tally {
            rule,
            shown: 0,
            hidden: 0,
            first_hidden: None,
        });
        tallies.len() - 1
    });
    &mut tallies[index]
}
