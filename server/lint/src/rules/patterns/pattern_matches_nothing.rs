//! Reports a pattern that matches no class, no attribute or no predefined type.

use ids_spec::pattern::Pattern;
use ids_spec::{Attribute, Entity};

use crate::rules::parameters::{is_closed_list, predefined_types};
use crate::rules::prelude::*;
use crate::sentences::patterns as sentences;

pub static RULE: Rule = Rule {
    code: "pattern-matches-nothing",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/patterns/pattern-matches-nothing.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    if let Some(entity) = facet.named_entity() {
        check_class(entity, scope, context);
        check_predefined_type(entity, scope, context);
    }
    if let Some(attribute) = facet.as_attribute() {
        check_attribute(attribute, scope, context);
    }
}

/// The first pattern or limit of a value that has no list. Lists, and patterns that are empty or
/// not valid, have their own rules.
fn first_part(value: &Value) -> Option<&Literal> {
    let mut patterns = value.patterns.iter();
    let all_are_sound =
        patterns.all(|(source, pattern)| pattern.error().is_none() && !source.text.is_empty());
    if !value.options.is_empty() || !all_are_sound {
        return None;
    }
    match value.patterns.first() {
        Some((source, _)) => Some(source),
        None => value.bounds.first().map(|bound| &bound.literal),
    }
}

fn check_class(entity: &Entity, scope: &Scope, context: &mut Context) {
    let Some(source) = first_part(&entity.name) else {
        return;
    };
    let misses = |version| entity.classes(version).is_empty();
    let misses_in_all = scope.versions_then_all().all(misses);
    let message = match scope.versions_where(misses) {
        Some(versions) => sentences::matches_no_class(&versions.names),
        None if misses_in_all => sentences::matches_no_class(sentences::ANY_VERSION),
        None => return,
    };
    let tree = context.tree;
    context
        .report(source.span, message)
        .voids_if(misses_in_all)
        .suggest(tree, source, in_capitals(&source.text, scope));
}

/// A pattern in capitals, if it then matches a class.
fn in_capitals(source: &str, scope: &Scope) -> Option<String> {
    // An escape such as `\d` means the opposite in capitals.
    if source.contains('\\') {
        return None;
    }
    let capitals = source.to_uppercase();
    let pattern = Pattern::new(&capitals);
    let matches_class = scope
        .versions()
        .flat_map(|version| version.schema().classes())
        .any(|class| pattern.matches(&class.upper));
    matches_class.then_some(capitals)
}

fn check_predefined_type(entity: &Entity, scope: &Scope, context: &mut Context) {
    let Some(value) = &entity.predefined_type else {
        return;
    };
    let misses = |version| {
        let allowed = predefined_types(entity, version);
        is_closed_list(&allowed) && !allowed.iter().any(|word| value.matches_text(word))
    };
    if let Some(source) = first_part(value)
        && let Some(versions) = scope.versions_where(misses)
    {
        let message = sentences::matches_no_predefined_type(&versions.names);
        context.report(source.span, message);
    }
}

fn check_attribute(attribute: &Attribute, scope: &Scope, context: &mut Context) {
    let Some(source) = first_part(&attribute.name) else {
        return;
    };
    let misses = |version| {
        if scope.names_class() {
            !scope.selected(version).is_empty() && scope.attributes(attribute, version).is_empty()
        } else {
            attribute.owners(version).is_empty()
        }
    };
    let Some(versions) = scope.versions_where(misses) else {
        return;
    };
    let message = if scope.names_class() {
        sentences::matches_no_attribute_of_class(&versions.names)
    } else {
        sentences::matches_no_attribute(&versions.names)
    };
    context.report(source.span, message);
}
