//! The names and values that a facet's parameter can hold, from models, IFC and dictionaries.

use ids_spec::{Cardinality, Facet, edits};
use ids_syntax::Edit;
use rustc_hash::FxHashSet;

use super::choice::{self, Choice};
use super::item::Completion;
use super::request::Request;
use super::{from_dictionary, from_model, from_schema};
use crate::cursor::Cursor;
use crate::role::Role;
use crate::sentences::completion as sentences;

/// The choices for a parameter of the facet around the cursor.
pub(super) fn choices<'a>(request: &Request<'a>, role: Role) -> Vec<Choice<'a>> {
    let (Some(scope), Some(facet)) = (request.cursor.scope(), request.cursor.facet()) else {
        return Vec::new();
    };
    let in_models = from_model::choices(request, Some(facet), role);
    let mut defined = from_schema::choices(request, scope, Some(facet), role);
    defined.extend(from_dictionary::choices(request, facet, role, &in_models));
    choice::merged(in_models, defined)
}

/// The choices that the enumeration around the cursor does not list yet.
pub(super) fn unlisted_choices<'a>(request: &Request<'a>, role: Role) -> Vec<Choice<'a>> {
    let mut listed = FxHashSet::default();
    if let Some((_, value)) = request.cursor.parameter() {
        for option in &value.options {
            if !option.span.touches(request.cursor.at) {
                listed.insert(&*option.text);
            }
        }
    }
    let mut unlisted = choices(request, role);
    unlisted.retain(|choice| !listed.contains(&*choice.text));
    unlisted
}

/// The choices for a property's `dataType`. The type that the standard gives it comes first.
pub(super) fn data_types<'a>(request: &Request<'a>) -> Vec<Choice<'a>> {
    let property = request.cursor.facet().and_then(Facet::as_property);
    let (Some(scope), Some(property)) = (request.cursor.scope(), property) else {
        return Vec::new();
    };
    let in_models = from_model::data_types(request, property);
    let defined = from_schema::data_types(scope, property);
    let mut data_types = choice::merged(in_models, defined);
    data_types.sort_by_key(|choice| choice.detail != sentences::STANDARD_TYPE);
    data_types
}

/// Offers the choices that match. `write` makes an item from the text of each.
pub(super) fn offer(
    request: &mut Request,
    choices: Vec<Choice>,
    write: impl Fn(&Request, &str) -> Option<Completion>,
) {
    let cursor = request.cursor;
    for (score, choice) in choice::best(choices, &request.query, request.limit()) {
        let Some(mut item) = write(request, &choice.text) else {
            continue;
        };
        item.kind = choice.kind;
        item.detail = choice.full_detail();
        for edit in edits_for_property(cursor, &choice) {
            item.other_edits.push(edit.shifted(cursor.origin));
        }
        if let Some((_, entry)) = choice.entry {
            from_dictionary::fit_item(request, entry, &mut item);
        }
        request.add(score, item);
    }
}

/// Accepting a property sets its `dataType`, and its set if that is still empty.
fn edits_for_property(cursor: &Cursor, choice: &Choice) -> Vec<Edit> {
    let (Some(set), Some(facet)) = (choice.set, cursor.facet()) else {
        return Vec::new();
    };
    let Some(property) = facet.as_property() else {
        return Vec::new();
    };
    let mut changes = Vec::new();
    let is_only_name = property.name.options.len() < 2;
    if is_only_name
        && facet.cardinality != Cardinality::Prohibited
        && let Some(data_type) = choice.data_type.map(str::to_ascii_uppercase)
        && property
            .data_type
            .as_ref()
            .is_none_or(|written| written.text != data_type)
    {
        let node = cursor.tree.node(facet.node);
        changes.push(edits::set_attribute(node, "dataType", &data_type));
    }
    if let Some(written_set) = property.set.single()
        && written_set.text.is_empty()
    {
        changes.push(edits::set_literal(cursor.tree, written_set, set));
    }
    changes
}
