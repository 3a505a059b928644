//! What the thing under the cursor means.

use ids_check::{Case, survey};
use ids_lint::Analysis;
use ids_spec::grammar::Shape;
use ids_spec::words::{count, counted};
use ids_spec::{Cardinality, Facet, Specification, describe};
use ids_syntax::{Node, Span};

use crate::cursor::Cursor;
use crate::{Linked, facts, markdown};

/// How many of a model's values a hover lists.
const SHOWN: usize = 10;

#[derive(Debug)]
pub struct Hover {
    pub span: Span,
    pub markdown: String,
}

pub fn hover(analysis: &Analysis, offset: usize, models: &[Linked]) -> Option<Hover> {
    let cursor = Cursor::new(analysis, offset);
    let (span, sections) = on_name(&cursor, models).or_else(|| on_markup(&cursor, models))?;
    let sections: Vec<_> = sections
        .into_iter()
        .filter(|section| !section.is_empty())
        .collect();
    (!sections.is_empty()).then(|| Hover {
        span: cursor.placed(span),
        markdown: sections.join("\n\n---\n\n"),
    })
}

/// IFC's facts on a name that it defines. On any other name or value, what its facet demands.
fn on_name(cursor: &Cursor, models: &[Linked]) -> Option<(Span, Vec<String>)> {
    let (scope, facet) = (cursor.scope()?, cursor.facet()?);
    if let Some(name) = cursor.data_type() {
        return Some((name.span, vec![facts::of_data_type(scope, &name.text)?]));
    }
    let (role, option) = cursor.option()?;
    let first = facts::of_name(scope, facet, role, option);
    let first =
        first.unwrap_or_else(|| markdown::text(&describe::facet(scope.specification, facet)));
    Some((option.span, vec![first, found(cursor, facet, models)]))
}

fn on_markup(cursor: &Cursor, models: &[Linked]) -> Option<(Span, Vec<String>)> {
    let node = cursor
        .tree
        .node_before(cursor.at)
        .filter(|node| node.is_element())?;
    let shape = Shape::of(node)?;
    let specification = cursor.scope().map(|scope| scope.specification);
    let is_on_root = node.parent().is_none();
    let meaning = match (specification, cursor.facet()) {
        (Some(specification), Some(facet)) => {
            markdown::text(&describe::facet(specification, facet))
        }
        (Some(specification), None) => markdown::text(&describe::specification(specification)),
        _ => String::new(),
    };
    if let Some(attribute) = node
        .attributes()
        .find(|attribute| attribute.span().touches(cursor.at))
    {
        let help = shape.attribute(attribute.name())?.help.to_owned();
        let sections = match (attribute.name(), specification) {
            ("minOccurs" | "maxOccurs", Some(specification)) => vec![occurs(specification), help],
            ("cardinality" | "relation" | "value", _) => vec![meaning, help],
            ("name", _) if is_on_root => vec![meaning],
            _ => vec![help],
        };
        return Some((attribute.span(), sections));
    }
    let name = tag_name_at(node, cursor.at)?;
    let sections = match cursor.facet().filter(|facet| facet.node == node.id) {
        Some(facet) => vec![meaning, found(cursor, facet, models), shape.help.into()],
        None if is_on_root => vec![meaning, shape.help.into()],
        None => vec![shape.help.into()],
    };
    Some((name, sections))
}

fn tag_name_at(node: Node, at: usize) -> Option<Span> {
    [Some(node.name_span()), node.end_name_span()]
        .into_iter()
        .flatten()
        .find(|name| name.touches(at))
}

fn occurs(specification: &Specification) -> String {
    let noun = markdown::text(&describe::noun(specification));
    match specification.cardinality {
        Cardinality::Required => format!("**Required**: the model fails if no {noun} is selected."),
        Cardinality::Optional => {
            format!("**Optional**: the model passes if no {noun} is selected.")
        }
        Cardinality::Prohibited => {
            format!("**Prohibited**: the model fails if any {noun} is selected.")
        }
    }
}

/// What the elements that reach a facet have in its place, in each model.
fn found(cursor: &Cursor, facet: &Facet, models: &[Linked]) -> String {
    let Some(specification) = cursor.scope().map(|scope| scope.specification) else {
        return String::new();
    };
    let index = specification
        .applicability
        .iter()
        .position(|each| each.node == facet.node);
    let in_model = |linked: &Linked| {
        let case = Case {
            specification,
            dialect: cursor.analysis.dialect(),
            model: linked.model,
        };
        // Every record of the file reaches the first facet, so there it is the selection that tells.
        let reach = index.map_or(specification.applicability.len(), |index| index.max(1));
        let elements = if reach == 0 {
            Vec::new()
        } else {
            ids_check::select_before(case, reach)
        };
        let counts = if elements.is_empty() {
            Vec::new()
        } else {
            survey::found(case, facet, &elements)
        };
        let rest = counts
            .get(SHOWN..)
            .filter(|rest| !rest.is_empty())
            .map(|rest| {
                format!(
                    "{} with {}",
                    count(rest.iter().map(|(_, elements)| elements).sum()),
                    counted(rest.len(), "other value")
                )
            });
        let lines = counts
            .iter()
            .take(SHOWN)
            .map(|(phrase, elements)| phrase.counted(*elements))
            .chain(rest);
        let lines: String = lines
            .map(|line| format!("\n- {}", markdown::text(&line)))
            .collect();
        let elements = markdown::text(&counted(elements.len(), &describe::noun(specification)));
        format!("**{}**: {elements}{lines}", markdown::name(linked.name))
    };
    models.iter().map(in_model).collect::<Vec<_>>().join("\n\n")
}
