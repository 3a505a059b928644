//! What the thing under the cursor means.

use ids_check::{Case, Waived, survey};
use ids_lint::Analysis;
use ids_model::Entity;
use ids_spec::grammar::Shape;
use ids_spec::markdown;
use ids_spec::words::counted;
use ids_spec::{Facet, describe};
use ids_syntax::{Attribute, Node, Span};

use crate::cursor::Cursor;
use crate::linked::{Checked, Linked};
use crate::sentences::hover as sentences;
use crate::waived::justification;
use crate::{dictionary_facts, facts};

/// How many of a model's values, or of its justifications, a hover lists.
const MOST_VALUES: usize = 10;

#[derive(Debug)]
pub struct Hover {
    pub span: Span,
    pub markdown: String,
}

/// The span that is hovered in the cursor's tree, and the sections of Markdown about it.
type Sections = (Span, Vec<String>);

pub fn hover(analysis: &Analysis, offset: usize, models: &[Linked]) -> Option<Hover> {
    hover_with_results(analysis, offset, models, &[])
}

/// `results` are those of the specification at the offset. They add what is waived there.
pub fn hover_with_results(
    analysis: &Analysis,
    offset: usize,
    models: &[Linked],
    results: &[Checked],
) -> Option<Hover> {
    let cursor = Cursor::new(analysis, offset);
    let (span, mut sections) = on_name(&cursor, models).or_else(|| on_markup(&cursor, models))?;
    sections.extend(results.iter().map(|checked| waivers(&cursor, checked)));
    sections.retain(|section| !section.is_empty());
    if sections.is_empty() {
        return None;
    }
    Some(Hover {
        span: cursor.placed(span),
        markdown: sections.join("\n\n---\n\n"),
    })
}

/// The facts of IFC and of the dictionaries. Where IFC has none, also what the facet demands.
fn on_name(cursor: &Cursor, models: &[Linked]) -> Option<Sections> {
    let scope = cursor.scope()?;
    let facet = cursor.facet()?;
    if let Some(name) = cursor.data_type() {
        return Some((name.span, vec![facts::of_data_type(scope, &name.text)?]));
    }
    let Some((role, option)) = cursor.option() else {
        let (pattern, matches) = dictionary_facts::at(cursor)?;
        return Some((pattern, vec![matches, meaning(cursor)]));
    };
    let in_dictionary = dictionary_facts::at(cursor)
        .map(|(_, facts)| facts)
        .unwrap_or_default();
    let mut sections = match facts::of_name(scope, facet, role, option) {
        Some(in_ifc) => vec![in_ifc, in_dictionary],
        None => vec![in_dictionary, meaning(cursor)],
    };
    sections.push(in_models(cursor, facet, models));
    Some((option.span, sections))
}

fn on_markup(cursor: &Cursor, models: &[Linked]) -> Option<Sections> {
    let node = cursor.tree.node_before(cursor.at)?;
    if !node.is_element() {
        return None;
    }
    let mut attributes = node.attributes();
    match attributes.find(|attribute| attribute.span().touches(cursor.at)) {
        Some(attribute) => on_attribute(cursor, node, attribute),
        None => on_tag_name(cursor, node, models),
    }
}

fn on_attribute(cursor: &Cursor, node: Node, attribute: Attribute) -> Option<Sections> {
    let help = Shape::of(node)?.attribute(attribute.name())?.help.into();
    let sections = match (attribute.name(), cursor.specification()) {
        ("minOccurs" | "maxOccurs", Some(specification)) => {
            let noun = markdown::text(&describe::noun(specification));
            let effect = sentences::cardinality_means(specification.cardinality, &noun);
            vec![effect, help]
        }
        ("cardinality" | "relation" | "value", _) => vec![meaning(cursor), help],
        ("name", _) if node.parent().is_none() => vec![meaning(cursor)],
        _ => vec![help],
    };
    Some((attribute.span(), sections))
}

fn on_tag_name(cursor: &Cursor, node: Node, models: &[Linked]) -> Option<Sections> {
    let help = Shape::of(node)?.help.into();
    let names = [Some(node.name_span()), node.end_name_span()];
    let name = names
        .into_iter()
        .flatten()
        .find(|name| name.touches(cursor.at))?;
    let sections = match cursor.facet() {
        Some(facet) if facet.node == node.id => {
            vec![meaning(cursor), in_models(cursor, facet, models), help]
        }
        _ if node.parent().is_none() => vec![meaning(cursor), help],
        _ => vec![help],
    };
    Some((name, sections))
}

/// The facet around the cursor as a sentence, or else the whole specification.
fn meaning(cursor: &Cursor) -> String {
    let Some(specification) = cursor.specification() else {
        return String::new();
    };
    let sentence = match cursor.facet() {
        Some(facet) => describe::facet(specification, facet),
        None => describe::specification(specification),
    };
    markdown::text(&sentence)
}

/// What the elements that reach a facet have in its place, in each model.
fn in_models(cursor: &Cursor, facet: &Facet, models: &[Linked]) -> String {
    let Some(specification) = cursor.specification() else {
        return String::new();
    };
    let noun = describe::noun(specification);
    let mut paragraphs = Vec::new();
    for linked in models {
        let case = Case {
            specification,
            dialect: cursor.analysis.dialect(),
            model: linked.model,
        };
        let elements = elements_reaching(case, facet);
        let lines = value_lines(case, facet, &elements);
        paragraphs.push(paragraph(
            linked.name,
            &counted(elements.len(), &noun),
            &lines,
        ));
    }
    paragraphs.join("\n\n")
}

fn elements_reaching(case: Case, facet: &Facet) -> Vec<Entity> {
    let applicability = &case.specification.applicability;
    if applicability.is_empty() {
        return Vec::new();
    }
    let position = applicability
        .iter()
        .position(|selecting| selecting.node == facet.node);
    let facets_before = position.unwrap_or(applicability.len());
    // Every record of the file reaches the first facet, so there we show what it selects.
    ids_check::select_before(case, facets_before.max(1))
}

/// A line for each of the most frequent values, and one for all the rest.
fn value_lines(case: Case, facet: &Facet, elements: &[Entity]) -> Vec<String> {
    if elements.is_empty() {
        return Vec::new();
    }
    let counts = survey::found(case, facet, elements);
    let (shown, rest) = counts.split_at(counts.len().min(MOST_VALUES));
    let mut lines: Vec<_> = shown
        .iter()
        .map(|(phrase, count)| phrase.counted(*count))
        .collect();
    if !rest.is_empty() {
        let remaining = rest.iter().map(|(_, count)| count).sum();
        lines.push(sentences::with_other_values(remaining, rest.len()));
    }
    lines
}

/// The justifications of the requirement around the cursor, or on the specification's tag of all.
fn waivers(cursor: &Cursor, checked: &Checked) -> String {
    let Some(specification) = cursor.specification() else {
        return String::new();
    };
    let is_on_tag = specification.node().start_tag().touches(cursor.at);
    let is_around = |index: usize| specification.requirements[index].span.touches(cursor.at);
    let is_meant = |waived: &&Waived| is_on_tag || waived.requirement.is_some_and(is_around);
    let meant = checked.outcome.waived.iter().filter(is_meant);
    let counts: Vec<_> = meant.flat_map(Waived::justifications).collect();
    if counts.is_empty() {
        return String::new();
    }

    let total = |counts: &[(_, usize)]| counts.iter().map(|(_, count)| count).sum();
    let (shown, rest) = counts.split_at(counts.len().min(MOST_VALUES));
    let mut lines = Vec::new();
    for &(waiver, count) in shown {
        lines.push(sentences::with_justification(count, &justification(waiver)));
    }
    if !rest.is_empty() {
        lines.push(sentences::with_other_justifications(total(rest)));
    }
    paragraph(
        checked.linked.name,
        &sentences::failures_waived(total(&counts)),
        &lines,
    )
}

fn paragraph(model: &str, headline: &str, lines: &[String]) -> String {
    let mut paragraph = format!(
        "**{}**: {}",
        markdown::name(model),
        markdown::text(headline)
    );
    for line in lines {
        paragraph += &format!("\n- {}", markdown::text(line));
    }
    paragraph
}
