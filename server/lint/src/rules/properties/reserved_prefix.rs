//! Reports that a set starts with `Pset_` or `Qto_` but is not a standard set of the IFC version.

use std::cell::LazyCell;

use ids_schema::is_reserved;

use crate::rules::mistaken_values::looks_like_pattern;
use crate::rules::prelude::*;
use crate::scope::SomeVersions;
use crate::sentences::properties as sentences;

pub static RULE: Rule = Rule {
    code: "reserved-prefix",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/properties/reserved-prefix.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    check_patterns(&property.set, scope, context);
    check_names(&property.set, scope, context);
}

/// Reports a pattern that can match only reserved names, and matches no set that has one.
fn check_patterns(set: &Value, scope: &Scope, context: &mut Context) {
    for (source, pattern) in &set.patterns {
        if pattern.error().is_some() || !demands_reserved_prefix(&source.text) {
            continue;
        }
        let mut known_sets = Version::ALL
            .into_iter()
            .flat_map(|version| scope.sets(version));
        if !known_sets.any(|known| pattern.matches(&known.name)) {
            context.report(source.span, sentences::PATTERN_MATCHES_NO_SET);
        }
    }
}

fn demands_reserved_prefix(pattern: &str) -> bool {
    let after_prefix = pattern.split_once('_').map_or("", |(_, rest)| rest);
    let may_skip_underscore = after_prefix.starts_with(['?', '*', '{']);
    is_reserved(pattern) && !pattern.contains('|') && !may_skip_underscore
}

fn check_names(set: &Value, scope: &Scope, context: &mut Context) {
    let names_any_in = |version| {
        let mut options = set.options.iter();
        options.any(|option| scope.set(&option.text, version).is_some())
    };
    // This loads the sets of all versions, so it waits until a name is in doubt.
    let names_any_in = LazyCell::new(|| Version::ALL.map(names_any_in));
    for option in &set.options {
        if !is_reserved(&option.text) || looks_like_pattern(set) {
            continue;
        }
        let lacks = |version| is_lacking(option, scope, version);
        // A list for several versions may have a set for each of them.
        let is_faulty = |version| {
            lacks(version) && (scope.versions().all(lacks) || !names_any_in[version as usize])
        };
        if let Some(faulty) = scope.versions_where(is_faulty) {
            report(option, &faulty, scope, context);
        }
    }
}

fn is_lacking(option: &Literal, scope: &Scope, version: Version) -> bool {
    scope.set(option.text.trim(), version).is_none()
}

fn report(option: &Literal, faulty: &SomeVersions, scope: &Scope, context: &mut Context) {
    let tree = context.tree;
    let name = &option.text;
    let nearest = || meant::name(name, scope.sets(faulty.first).map(|set| &set.name));
    let homes: Vec<_> = Version::ALL
        .into_iter()
        .filter(|&version| !is_lacking(option, scope, version))
        .collect();

    if homes.is_empty() {
        let prefix = name.split_inclusive('_').next().unwrap_or_default();
        let shortening = edits::set_literal(tree, option, &name[prefix.len()..]);
        context
            .report(option.span, sentences::reserved_prefix(name, prefix))
            .suggest(tree, option, nearest())
            .fix(Choice, titles::DROP_PREFIX, [shortening]);
    } else if name.starts_with("Qto_") && faulty.names == Version::Ifc2x3.name() {
        let message = sentences::no_quantity_sets_in_ifc2x3(name);
        context.report(option.span, message).only_warn();
    } else {
        let message = sentences::set_of_other_versions(name, &homes, &faulty.names);
        let finding = context.report(option.span, message);
        if let Some(nearest) = nearest() {
            finding.advise(&advice::nearest_there(nearest));
        }
    }
}
