//! The page of one specification's results.

use ids_check::{Cause, Failures, Note};
use ids_lint::Audited;
use ids_model::Entity;
use ids_spec::markdown;
use ids_spec::{Specification, describe};

use crate::lens::lens;
use crate::linked::{Checked, Linked};
use crate::outline;
use crate::sentences::{labels, pages as sentences};

/// How many causes of a requirement, and how many elements of a cause, the page lists.
const MOST_LISTED: usize = 50;

/// One specification's results: each warning and requirement, its causes, and their elements.
pub fn results_page(audited: &Audited, results: &[Checked]) -> String {
    let specification = &audited.specification;
    let mut blocks = vec![
        format!("# {}", markdown::text(&outline::title(specification))),
        markdown::text(&describe::specification(specification)),
    ];
    if let Some(instructions) = &specification.instructions {
        blocks.push(markdown::text(instructions));
    }
    if let Some(obstacle) = &audited.obstacle {
        blocks.push(markdown::text(&sentences::cannot_be_checked(
            &obstacle.message,
        )));
    }
    for &checked in results {
        blocks.extend(model_blocks(specification, checked));
    }
    blocks.join("\n\n") + "\n"
}

fn model_blocks(specification: &Specification, checked: Checked) -> Vec<String> {
    let Checked { linked, outcome } = checked;
    let model_name = markdown::name(linked.name);
    let mut blocks = vec![format!("## {model_name}: {}", lens(outcome))];
    for note in &outcome.notes {
        blocks.push(warning(note));
        blocks.extend(cause_blocks(linked, &note.elements));
    }
    blocks.extend(cause_blocks(linked, &outcome.prohibited));
    if outcome.applicable == 0 {
        return blocks;
    }
    for (facet, failures) in specification.requirements.iter().zip(&outcome.requirements) {
        let label = markdown::text(&describe::label(facet));
        let tally = labels::some_pass(outcome.applicable - failures.count, outcome.applicable);
        blocks.push(format!("### {label}: {tally}"));
        if failures.count > 0
            && let Some(instructions) = &facet.instructions
        {
            blocks.push(markdown::text(instructions));
        }
        blocks.extend(cause_blocks(linked, failures));
    }
    blocks
}

/// A line that only names a cause is left out, as it heads that cause's table below.
fn warning(note: &Note) -> String {
    let listed_causes = note.elements.causes.iter().take(MOST_LISTED);
    let headings: Vec<_> = listed_causes.map(Cause::sentence).collect();
    let mut quoted = Vec::new();
    for line in note.message.lines() {
        if !headings.iter().any(|heading| heading == line) {
            quoted.push(format!("> {}", markdown::text(line)));
        }
    }
    quoted.join("\n>\n")
}

/// A heading and a table of elements for each cause.
fn cause_blocks(linked: Linked, failures: &Failures) -> Vec<String> {
    let mut blocks = Vec::new();
    for cause in failures.causes.iter().take(MOST_LISTED) {
        blocks.push(format!("**{}**", markdown::text(&cause.sentence())));
        let listed = cause.elements.iter().take(MOST_LISTED);
        let rows = listed.map(|&element| element_row(linked, element));
        blocks.push(markdown::table(sentences::ELEMENT_COLUMNS, rows));
        if cause.elements.len() > MOST_LISTED {
            blocks.push(sentences::more_elements(cause.elements.len() - MOST_LISTED));
        }
    }
    if failures.causes.len() > MOST_LISTED {
        blocks.push(sentences::more_causes(failures.causes.len() - MOST_LISTED));
    }
    blocks
}

fn element_row(linked: Linked, element: Entity) -> [String; 3] {
    let global_id = linked.model.global_id(element).unwrap_or_default();
    let line = linked.model.line(element) + 1;
    [linked.label(element), global_id.into(), line.to_string()]
}
