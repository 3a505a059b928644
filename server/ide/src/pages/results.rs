//! The page of one specification's results.

use ids_check::{Cause, Failures, Note, Waived};
use ids_lint::Audited;
use ids_model::Entity;
use ids_spec::markdown;
use ids_spec::{Specification, describe};

use crate::lens::{lens, tally};
use crate::linked::{Checked, Linked};
use crate::outline;
use crate::sentences::pages as sentences;
use crate::waived::{justification, waived_groups};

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
    blocks.extend(waived_blocks(linked, outcome.waived_of(None)));
    for (index, facet) in specification.requirements.iter().enumerate() {
        let Some(tally) = tally(outcome, index) else {
            break;
        };
        let failures = &outcome.requirements[index];
        let label = markdown::text(&describe::label(facet));
        blocks.push(format!("### {label}: {tally}"));
        if failures.count > 0
            && let Some(instructions) = &facet.instructions
        {
            blocks.push(markdown::text(instructions));
        }
        blocks.extend(cause_blocks(linked, failures));
        blocks.extend(waived_blocks(linked, outcome.waived_of(Some(index))));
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
        blocks.extend(element_blocks(linked, &cause.elements));
    }
    if failures.causes.len() > MOST_LISTED {
        blocks.push(sentences::more_causes(failures.causes.len() - MOST_LISTED));
    }
    blocks
}

/// The same for each justification.
fn waived_blocks(linked: Linked, waived: Option<&Waived>) -> Vec<String> {
    let groups = waived.map(waived_groups).unwrap_or_default();
    let (listed, rest) = groups.split_at(groups.len().min(MOST_LISTED));
    let mut blocks = Vec::new();
    for group in listed {
        let heading = sentences::waived(&group.found());
        blocks.push(format!("**{}**", markdown::text(&heading)));
        blocks.push(format!(
            "> {}",
            markdown::text(&justification(group.waiver))
        ));
        blocks.extend(element_blocks(linked, &group.elements));
    }
    if !rest.is_empty() {
        let elements = rest.iter().map(|group| group.elements.len()).sum();
        blocks.push(sentences::more_waived(elements));
    }
    blocks
}

fn element_blocks(linked: Linked, elements: &[Entity]) -> Vec<String> {
    let listed = elements.iter().take(MOST_LISTED);
    let rows = listed.map(|&element| element_row(linked, element));
    let mut blocks = vec![markdown::table(sentences::ELEMENT_COLUMNS, rows)];
    if elements.len() > MOST_LISTED {
        blocks.push(sentences::more_elements(elements.len() - MOST_LISTED));
    }
    blocks
}

fn element_row(linked: Linked, element: Entity) -> [String; 3] {
    let global_id = linked.model.global_id(element).unwrap_or_default();
    let line = linked.model.line(element) + 1;
    [linked.label(element), global_id.into(), line.to_string()]
}
