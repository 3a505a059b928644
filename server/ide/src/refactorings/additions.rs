//! Writes more of what is there: subclasses, the rest of a set, or a copy of the specification.

use ids_lint::Scope;
use ids_schema::{Base, PropertySet, PropertyTemplate, Scalar};
use ids_spec::{Cardinality, Facet, Specification, Xml, edits};
use ids_syntax::{Edit, apply_edits};

use super::refactoring::Refactoring;
use crate::cursor::Cursor;
use crate::role::Role;
use crate::sentences::{actions, placeholders};
use crate::{assumed, sets};

/// Adds the subclasses of the class under the cursor, or else of the first that the facet lists.
pub(super) fn subclasses(cursor: &Cursor, scope: &Scope, facet: &Facet) -> Option<Refactoring> {
    let listed = &facet.named_entity()?.name;
    let option = match cursor.option() {
        Some((Role::Class, option)) => option,
        _ => listed.options.first()?,
    };
    let mut names = Vec::new();
    for version in assumed::versions(scope.specification) {
        if let Some(class) = version.schema().class(&option.text) {
            names.extend(class.concrete_subclasses().map(|subclass| &subclass.upper));
        }
    }
    names.retain(|name| listed.allows(&Scalar::Text(name.as_str().into())));
    let dialect = cursor.analysis.dialect();
    let edit = edits::add_options(cursor.tree, listed, names, Base::String, dialect)?;
    Some(Refactoring::new(
        actions::add_subclasses(&option.text),
        vec![edit],
    ))
}

/// Requires the properties of the facet's set that the specification does not name yet.
pub(super) fn rest_of_set(cursor: &Cursor, scope: &Scope, facet: &Facet) -> Option<Refactoring> {
    if !facet.is_requirement || facet.cardinality == Cardinality::Prohibited {
        return None;
    }
    let set_name = &facet.as_property()?.set.single()?.text;
    let definitions: Vec<_> = assumed::versions(scope.specification)
        .iter()
        .filter_map(|&version| scope.set(set_name, version))
        .collect();

    let mut missing = Vec::new();
    for template in sets::supported(definitions.first()?) {
        if !names_property(scope.specification, set_name, &template.name) {
            missing.extend(property_facet(set_name, template, &definitions));
        }
    }
    if missing.is_empty() {
        return None;
    }
    let node = cursor.tree.node(facet.node);
    let edit = edits::insert_after(node, &missing, cursor.analysis.dialect());
    Some(Refactoring::new(
        actions::require_whole_set(set_name),
        vec![edit],
    ))
}

fn names_property(specification: &Specification, set: &str, name: &str) -> bool {
    let mut properties = specification.facets().filter_map(Facet::as_property);
    properties.any(|property| property.set.matches_text(set) && property.name.matches_text(name))
}

/// `definitions` has the set as each version defines it. The facet gets a type only if they all
/// agree on it, and there is no facet if one of them lacks the property.
fn property_facet(
    set_name: &str,
    template: &PropertyTemplate,
    definitions: &[&PropertySet],
) -> Option<Xml> {
    let mut data_type = sets::data_type(template);
    for set in definitions {
        if set.property(&template.name)?.data_types != template.data_types {
            data_type = None;
        }
    }
    let data_type = data_type.map(str::to_ascii_uppercase);
    Some(Xml::property(set_name, &template.name, data_type))
}

/// The copy gets a name of its own and no identifier, which must not repeat.
pub(super) fn duplicate(cursor: &Cursor, specification: &Specification) -> Refactoring {
    let node = specification.node();
    let name = placeholders::name_of_copy(&specification.name);
    let mut changes = Vec::new();
    changes.extend(edits::remove_attribute(node, "identifier"));
    changes.push(edits::set_attribute(node, "name", &name));
    let copy = apply_edits(node.source(), &changes);

    let newline = cursor.analysis.dialect().newline;
    let indentation = edits::indentation_at(cursor.analysis.document().text(), cursor.origin);
    let edit = Edit::insert(node.span().end, format!("{newline}{indentation}{copy}"));
    Refactoring::new(actions::DUPLICATE_SPECIFICATION, vec![edit])
}
