//! Reports that an attribute facet names an attribute that the class lacks, or an inverse or
//! derived one.

use std::cell::LazyCell;

use ids_schema::{Class, ClassSet};
use ids_spec::Attribute;

use crate::rules::mistaken_values::{looks_like_list, looks_like_pattern};
use crate::rules::parameters::filled_options;
use crate::rules::prelude::*;
use crate::scope::SomeVersions;
use crate::sentences::classes as sentences;
use crate::sentences::lists::any_class;

pub static RULE: Rule = Rule {
    code: "unknown-attribute",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/classes/unknown-attribute.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(attribute) = facet.as_attribute() else {
        return;
    };
    if looks_like_pattern(&attribute.name) || looks_like_list(&attribute.name) {
        return;
    }
    if facet.is_requirement && facet.cardinality == Cardinality::Required {
        check_each_listed_class(attribute, scope, context);
    }
    check_names(attribute, scope, context);
}

/// Warns if some of the listed classes have the attribute, and the others do not.
fn check_each_listed_class(attribute: &Attribute, scope: &Scope, context: &mut Context) {
    let Some(entity) = scope.specification.entity() else {
        return;
    };
    if entity.name.options.len() < 2 {
        return;
    }
    for version in scope.versions() {
        let listed = entity.classes(version);
        let lacking = listed - attribute.owners(version);
        if !lacking.is_empty() && lacking != listed {
            let message = sentences::some_classes_lack_attribute(lacking, &attribute.name, version);
            context.report(attribute.name.span, message).only_warn();
            return;
        }
    }
}

fn check_names(attribute: &Attribute, scope: &Scope, context: &mut Context) {
    // These two search whole schemas, so they wait until a name is in doubt.
    let all_are_unknown = LazyCell::new(|| {
        let mut options = attribute.name.options.iter();
        !options.any(|option| exists_anywhere(&option.text, scope))
    });
    let matches_none_in = LazyCell::new(|| {
        Version::ALL.map(|version| scope.attributes(attribute, version).is_empty())
    });

    let tree = context.tree;
    for option in filled_options(&attribute.name) {
        let name = &option.text;
        if scope.has_attribute(name) {
            continue;
        }
        let lacks = |version| is_lacking(name, scope, version);
        let all_lack = scope.versions().all(lacks);
        // A list for several versions may have a name for each of them.
        let is_faulty = |version| lacks(version) && (all_lack || matches_none_in[version as usize]);
        let Some(faulty) = scope.versions_where(is_faulty) else {
            if *all_are_unknown {
                let message = sentences::unknown_attribute(name);
                context.report(option.span, message).voids();
            }
            continue;
        };
        let finding = context.report(option.span, message(name, &faulty, scope));
        finding.voids_if(*all_are_unknown);
        match nearest_attribute(name, scope, faulty.first) {
            Some(other_name) if !all_lack => finding.advise(&advice::called_there(other_name)),
            nearest => finding.suggest(tree, option, nearest),
        };
    }
}

/// The classes that should have the attribute. With no class named, an attribute narrows the
/// selection itself, so it is held against all classes.
fn candidates(scope: &Scope, version: Version) -> ClassSet {
    if scope.names_class() {
        scope.selected(version)
    } else {
        version.schema().all_classes()
    }
}

fn owners(name: &str, version: Version) -> ClassSet {
    version
        .schema()
        .classes_with_attribute(|known| known.eq_ignore_ascii_case(name))
}

fn exists_anywhere(name: &str, scope: &Scope) -> bool {
    scope
        .versions_then_all()
        .any(|version| !owners(name, version).is_empty())
}

fn is_lacking(name: &str, scope: &Scope, version: Version) -> bool {
    let classes = candidates(scope, version);
    !classes.is_empty() && (classes & owners(name, version)).is_empty()
}

fn message(name: &str, faulty: &SomeVersions, scope: &Scope) -> String {
    let version = faulty.first;
    let classes = candidates(scope, version);
    if classes
        .classes(version)
        .any(|class| class.has_inverse(name))
    {
        sentences::inverse_attribute(name)
    } else if classes.classes(version).any(|class| class.derives(name)) {
        sentences::derived_attribute(name)
    } else if scope.names_class() {
        sentences::classes_lack_attribute(&any_class(classes, version), name, &faulty.names)
    } else {
        sentences::no_class_has_attribute(name, &faulty.names)
    }
}

fn nearest_attribute(written: &str, scope: &Scope, version: Version) -> Option<&'static str> {
    let candidates = candidates(scope, version);
    let mut classes = candidates.classes(version);
    if candidates.len() <= 1 {
        let attributes = classes.flat_map(Class::attributes);
        return meant::name(written, attributes.map(|attribute| attribute.name));
    }
    // Listing the attributes of hundreds of classes is slow, so the class is tested last.
    let attributes = version.schema().attributes();
    let nearest = meant::name(written, attributes.map(|attribute| attribute.name))?;
    let is_on_candidate = classes.any(|class| class.attribute(nearest).is_some());
    is_on_candidate.then_some(nearest)
}
