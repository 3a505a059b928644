//! What is suspect about a selection, whatever the verdict.

use std::sync::Arc;

use ids_model::Entity;
use ids_schema::{Base, Class, ClassSet, Version};
use ids_spec::words::{count, counted, list};
use ids_spec::{Cardinality, describe, edits};

use crate::judge::Filter;
use crate::{Case, Cause, Failures, Note, NoteKind, Phrase, Remedy, facets, select};

pub(crate) fn of(case: Case, remaining: &[usize]) -> Vec<Note> {
    let left_out = subclasses_left_out(case);
    let about_selection = match remaining.iter().position(|&left| left == 0) {
        Some(index) => nothing_selected(case, index, left_out),
        None => left_out,
    };
    about_selection.into_iter().chain(schema_not_listed(case)).collect()
}

fn nothing_selected(case: Case, index: usize, left_out: Option<Note>) -> Option<Note> {
    let specification = case.specification;
    let facet = &specification.applicability[index];
    let (before, noun) = match facet.as_entity() {
        Some(entity) if index == 0 => {
            (select::instances(case.model, entity.classes(case.model.version())), describe::noun(specification))
        }
        _ if index == 0 => {
            (select::instances(case.model, case.model.version().schema().families(&["IfcObject"])), "object".into())
        }
        _ => (select::select_before(case, index), describe::noun(specification)),
    };
    let failures = facets::failures(case, facet, &before);
    let mut lines = vec![match facet.as_entity() {
        Some(_) if before.is_empty() => format!("nothing is selected: the model has no {}", describe::label(facet)),
        Some(entity) => {
            format!("nothing is selected: {}, but no {}", counted(before.len(), &noun), describe::entity(entity))
        }
        None => format!(
            "nothing is selected: {}, but none {}",
            counted(before.len(), &noun),
            describe::condition(specification, facet)
        ),
    }];
    lines.extend(failures.cause_lines().into_iter().chain(failures.near_miss_lines()));
    let mut remedies = failures.remedies();
    // To select nothing is what a prohibited specification is for, unless it only misses its mark.
    if specification.cardinality == Cardinality::Prohibited
        && failures.causes.iter().all(|cause| cause.near_miss.is_none())
    {
        return left_out;
    }
    if let Some(left_out) = left_out {
        lines.push(left_out.message);
        remedies.extend(left_out.remedies);
    }
    Some(Note {
        kind: NoteKind::NothingSelected,
        span: facet.head,
        message: lines.join("\n"),
        remedies,
        elements: Arc::default(),
    })
}

/// The elements that would be selected but for being of a subclass.
fn subclasses_left_out(case: Case) -> Option<Note> {
    let (specification, model, version) = (case.specification, case.model, case.model.version());
    let entity = specification.entity().filter(|entity| !entity.name.options.is_empty())?;
    let named = entity.classes(version);
    let subclasses = named.classes(version).flat_map(Class::concrete_subclasses).collect::<ClassSet>() - named;
    let mut elements = select::instances(model, subclasses);
    let is_named_by_type = |element: Entity| model.alias(element).is_some_and(|alias| named.contains(alias.id));
    elements.retain(|&element| !is_named_by_type(element) && facets::has_predefined_type(model, entity, element));
    for facet in specification.applicability.iter().filter(|facet| facet.as_entity().is_none()) {
        elements = if elements.is_empty() { elements } else { facets::with_judge(case, facet, Filter(&elements)) };
    }
    let runs = elements.chunk_by(|&a, &b| model.class_id(a) == model.class_id(b));
    let cause = |run: &[Entity]| Cause {
        found: Phrase::Are(model.class(run[0]).upper.clone()),
        near_miss: None,
        elements: run.to_vec(),
    };
    let causes = runs.clone().map(cause).collect();
    let found: Vec<_> = runs.map(|run| (&model.class(run[0]).upper, run.len())).collect();
    let names = || found.iter().map(|(class, _)| class);
    let edit = edits::add_options(&specification.tree, &entity.name, names(), Base::String, case.dialect)?;
    let counts = list(found.iter().map(|(class, elements)| format!("{} {class}", count(*elements))), "and");
    Some(Note {
        kind: NoteKind::SubclassesLeftOut,
        span: entity.name.span,
        message: format!("the model has {counts}, left out because IDS never matches a subclass"),
        remedies: vec![Remedy { title: format!("Add {}", list(names(), "and")), edits: vec![edit] }],
        elements: Arc::new(Failures { count: elements.len(), causes }),
    })
}

fn schema_not_listed(case: Case) -> Option<Note> {
    let (specification, version) = (case.specification, case.model.version());
    let written =
        specification.node().attribute("ifcVersion").filter(|_| !specification.versions.contains(&version))?;
    let both = Version::ALL.into_iter().filter(|each| *each == version || specification.versions.contains(each));
    let edit = edits::set_attribute(
        specification.node(),
        "ifcVersion",
        &both.map(Version::name).collect::<Vec<_>>().join(" "),
    );
    Some(Note {
        kind: NoteKind::SchemaNotListed,
        span: written.value_span(),
        message: format!("the model is {version}, which `ifcVersion` does not list; it is checked all the same"),
        remedies: vec![Remedy { title: format!("Add {version} to ifcVersion"), edits: vec![edit] }],
        elements: Arc::default(),
    })
}
