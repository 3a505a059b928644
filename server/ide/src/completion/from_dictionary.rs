//! The systems, codes and values that the project's dictionaries define.

use ids_dictionary::{Dictionaries, Entry, Kind, Rank, Search, System};
use ids_spec::{Classification, Facet, FacetKind, Value, Xml, edits};
use ids_syntax::Edit;
use rustc_hash::FxHashSet;

use super::choice::Choice;
use super::item::Completion;
use super::request::Request;
use crate::matching::Score;
use crate::role::Role;
use crate::sentences::completion as sentences;

/// Nobody scrolls through thousands of codes, so even an empty text gets only the most general.
const MOST_CODES: usize = 50;

/// `in_models` are the values that the models have, which get their titles here.
pub(super) fn choices<'a>(
    request: &Request<'a>,
    facet: &Facet,
    role: Role,
    in_models: &[Choice],
) -> Vec<Choice<'a>> {
    let dictionaries = request.cursor.analysis.dictionaries();
    match (role, &facet.kind) {
        (Role::System, _) => dictionaries.systems().iter().map(system).collect(),
        (Role::Value, FacetKind::Classification(classification)) => {
            let systems = systems_to_search(dictionaries, classification);
            codes(request, &systems, Kind::Class, in_models)
        }
        (Role::Value, FacetKind::Material(_)) => codes(
            request,
            &Vec::from_iter(dictionaries.systems()),
            Kind::Material,
            in_models,
        ),
        (Role::Value, FacetKind::Property(property)) => {
            // Texts are among the values of the property's template, unless any text will do.
            let definitions = dictionaries.definitions(property);
            let is_open = definitions.iter().any(|one| one.values.is_empty());
            let values = definitions
                .into_iter()
                .filter(|one| is_open || one.is_number())
                .flat_map(|one| &one.values);
            let mut seen = FxHashSet::default();
            values
                .filter(|value| seen.insert(*value))
                .map(Choice::value)
                .collect()
        }
        _ => Vec::new(),
    }
}

fn system(system: &System) -> Choice<'_> {
    Choice::value(system.name()).with_detail(sentences::has_codes(system.codes().len()))
}

fn systems_to_search<'a>(
    dictionaries: &'a Dictionaries,
    facet: &Classification,
) -> Vec<&'a System> {
    if facet.system.as_ref().is_some_and(Value::is_given) {
        return dictionaries.allowed_by(facet);
    }
    dictionaries.systems().iter().collect()
}

fn codes<'a>(
    request: &Request,
    systems: &[&'a System],
    kind: Kind,
    in_models: &[Choice],
) -> Vec<Choice<'a>> {
    let search = Search::new(request.typed);
    let mut found = Vec::new();
    for system in systems {
        let mut best = system.search(&search, kind, MOST_CODES);
        let listed: FxHashSet<_> = best.iter().map(|(_, entry)| &*entry.code.text).collect();
        let used = in_models
            .iter()
            .filter(|used| !listed.contains(&*used.text));
        let used = used.filter_map(|used| {
            system
                .entry(&used.text)
                .filter(|entry| entry.code.text == used.text)
        });
        best.extend(used.filter_map(|entry| Some((search.rank(entry.code)?, entry))));
        found.extend(best);
    }
    found
        .into_iter()
        .map(|(rank, entry)| code(rank, entry))
        .collect()
}

fn code(rank: Rank, entry: Entry) -> Choice {
    let score = match rank {
        Rank::Whole => Score::Whole,
        Rank::Start => Score::Start,
        Rank::Words | Rank::Part => Score::Part,
    };
    Choice {
        entry: Some((score, entry)),
        ..Choice::value(&entry.code.text).with_detail(entry.system.name())
    }
}

/// Makes an item show the code's title, and set the facet's system and `uri`.
pub(super) fn fit_item(request: &Request, entry: Entry, item: &mut Completion) {
    item.label = entry.label();
    let cursor = request.cursor;
    let Some(facet) = cursor.facet() else { return };
    let changes = [
        uri_edit(request, facet, entry),
        system_edit(request, facet, entry),
    ];
    for edit in changes
        .into_iter()
        .flatten()
        .map(|edit| edit.shifted(cursor.origin))
    {
        let mut taken = item
            .other_edits
            .iter()
            .map(|other| other.span)
            .chain([cursor.placed(request.span)]);
        if !taken.any(|span| span.meets(edit.span)) {
            item.other_edits.push(edit);
        }
    }
}

/// IDS allows a `uri` only in a requirement, and it stands for one code.
fn uri_edit(request: &Request, facet: &Facet, entry: Entry) -> Option<Edit> {
    let is_only_code = facet
        .value()
        .is_none_or(|value| value.is_simple || value.is_blank());
    let node = request.cursor.tree.node(facet.node);
    if !facet.is_requirement || !is_only_code {
        return None;
    }
    if !entry.code.uri.is_empty() {
        return Some(edits::set_attribute(node, "uri", &entry.code.uri));
    }
    // A link to something else than a class is the author's own, and stays.
    let old = node.attribute("uri")?.value();
    let dictionaries = request.cursor.analysis.dictionaries();
    let is_of_class = old.contains("/class/") || dictionaries.has_code_at(&old);
    let is_stale = is_of_class && !old.ends_with(&format!("/{}", entry.code.text));
    edits::remove_attribute(node, "uri").filter(|_| is_stale)
}

fn system_edit(request: &Request, facet: &Facet, entry: Entry) -> Option<Edit> {
    let tree = request.cursor.tree;
    let name = entry.system.name();
    match &facet.as_classification()?.system {
        Some(system) if system.is_given() => None,
        Some(system) => Some(edits::set_literal(tree, system.single()?, name)),
        None => {
            let system = Xml::parameter("system", name);
            Some(edits::insert_child(
                tree.node(facet.node),
                &system,
                request.dialect(),
            ))
        }
    }
}
