//! Turns a value into a simple value, an enumeration, a pattern or a range.

use ids_lint::Scope;
use ids_schema::Base;
use ids_spec::{Facet, Value, Xml, edits, pattern};

use super::refactoring::Refactoring;
use crate::cursor::Cursor;
use crate::sentences::actions;

/// For the parameter around the cursor, or else for the facet's value.
pub(super) fn other_forms(cursor: &Cursor, scope: &Scope, facet: &Facet) -> Vec<Refactoring> {
    let under_cursor = cursor.parameter().map(|(_, value)| value);
    let Some(value) = under_cursor.or(facet.value()) else {
        return Vec::new();
    };
    let node = cursor.tree.node(value.node);
    let has_only_options =
        !value.options.is_empty() && value.patterns.is_empty() && value.bounds.is_empty();
    let would_lose_comment = node.source().contains("<!--");
    if !has_only_options || would_lose_comment {
        return Vec::new();
    }
    let mut offers = Vec::new();
    for (title, form) in equivalent_forms(scope, facet, value) {
        let edit = edits::replace(node, &form, cursor.analysis.dialect());
        offers.push(Refactoring::new(title, vec![edit]));
    }
    offers
}

/// The forms that allow what the value allows, each with its title.
fn equivalent_forms(scope: &Scope, facet: &Facet, value: &Value) -> Vec<(&'static str, Xml)> {
    let bases = scope.bases(value, facet);
    let base = bases.first().copied().unwrap_or(Base::String);
    let mut forms = Vec::new();
    if let Some(only) = value.single() {
        if value.is_simple {
            let enumeration = Xml::enumeration(base, [&only.text]);
            forms.push((actions::TURN_INTO_ENUMERATION, enumeration));
        } else {
            forms.push((actions::TURN_INTO_SIMPLE_VALUE, Xml::simple(&only.text)));
        }
        if !matches!(base, Base::String | Base::Boolean | Base::Logical) {
            let range = Xml::range(base, &only.text, &only.text);
            forms.push((actions::TURN_INTO_RANGE, range));
        }
    }
    if base == Base::String
        && let Some(pattern) = as_pattern(facet, value, &bases)
    {
        forms.push((actions::TURN_INTO_PATTERN, pattern));
    }
    forms
}

/// `None` if a pattern would miss something: it matches no number, and unlike a listed class it
/// minds the case.
fn as_pattern(facet: &Facet, value: &Value, bases: &[Base]) -> Option<Xml> {
    let options = &value.options;
    let branches: Vec<_> = options
        .iter()
        .map(|option| pattern::escape(&option.text))
        .collect();
    let source = branches.join("|");

    let is_class = facet
        .named_entity()
        .is_some_and(|entity| std::ptr::eq(&entity.name, value));
    let is_miscased = is_class && source.contains(char::is_lowercase);
    let has_number = options.iter().any(|option| option.number.is_some());
    let may_be_number = has_number && bases != [Base::String];
    if is_miscased || may_be_number {
        return None;
    }
    Some(Xml::pattern(source))
}
