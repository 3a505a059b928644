//! Reports that a standard set, or one of the project's own, has no such property.

use std::cell::LazyCell;

use ids_schema::PropertySet;
use ids_spec::describe;

use crate::rules::parameters::filled_options;
use crate::rules::prelude::*;
use crate::sentences::properties as sentences;

pub static RULE: Rule = Rule {
    code: "unknown-property",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/properties/unknown-property.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    let mut sets = property.set.options.iter();
    if sets.any(|set| scope.dictionaries.is_incomplete_set(&set.text)) {
        return;
    }
    let sets_in = scope.list_by_version(|version| scope.named_sets(property, version));
    // These two are costly, so they wait until a name is in doubt.
    let matches_none_in =
        LazyCell::new(|| Version::ALL.map(|version| scope.templates(property, version).is_empty()));
    let set_names = LazyCell::new(|| describe::names(&property.set));

    let dictionary = scope.dictionary_of(property);
    let tree = context.tree;
    for option in filled_options(&property.name) {
        let name = &option.text;
        let lacks = |version: Version| is_lacking(name.trim(), &sets_in[version as usize]);
        let all_lack = scope.versions().all(lacks);
        // A list for several versions may have a name for each of them.
        let is_faulty = |version| lacks(version) && (all_lack || matches_none_in[version as usize]);
        let Some(faulty) = scope.versions_where(is_faulty) else {
            continue;
        };

        let source = dictionary.as_ref().unwrap_or(&faulty.names);
        let message = sentences::unknown_property(&set_names, name, source);
        let finding = context.report(option.span, message);
        finding.only_warn_if(dictionary.is_some());
        if let Some(nearest) = nearest_property(name, &sets_in[faulty.first as usize]) {
            if all_lack {
                finding.suggest(tree, option, Some(nearest));
            } else {
                finding.advise(&advice::called_there(nearest));
            }
        } else if let Some(written_set) = property.set.single()
            && let Some(home) = home_of(name, scope, faulty.first)
        {
            finding.advise(&sentences::belongs_to(&home.name));
            finding.rewrite(Choice, tree, written_set, &home.name);
        }
    }
}

fn is_lacking(name: &str, sets: &[&PropertySet]) -> bool {
    !sets.is_empty() && sets.iter().all(|set| set.property(name).is_none())
}

fn nearest_property<'a>(written: &str, sets: &[&'a PropertySet]) -> Option<&'a str> {
    let templates = sets.iter().flat_map(|set| &set.properties);
    meant::name(written, templates.map(|template| template.name.as_str()))
}

/// A set that has a property of this name, and suits a class that the applicability names.
fn home_of<'a>(name: &str, scope: &Scope<'a>, version: Version) -> Option<&'a PropertySet> {
    if !scope.names_class() {
        return None;
    }
    let selected = scope.selected(version);
    scope
        .sets(version)
        .find(|set| set.property(name).is_some() && !(set.carriers(version) & selected).is_empty())
}
