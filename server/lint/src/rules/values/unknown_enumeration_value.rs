//! Reports that a value is not in the list that its property or type allows.

use rustc_hash::FxHashSet;

use crate::rules::mistaken_values::looks_like_list;
use crate::rules::parameters::filled_options;
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "unknown-enumeration-value",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/values/unknown-enumeration-value.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(value) = facet.value().filter(|value| !looks_like_list(value)) else {
        return;
    };
    let mut allowed = values_of_property(facet, scope);
    let is_list_of_type = allowed.is_empty();
    if is_list_of_type {
        allowed = values_of_type(facet, scope);
    }
    if allowed.is_empty() {
        return;
    }
    let mut seen = FxHashSet::default();
    allowed.retain(|word| seen.insert(*word));

    let dictionary = facet
        .as_property()
        .and_then(|property| scope.dictionary_of(property));
    let dictionary = dictionary.filter(|_| !is_list_of_type);
    let tree = context.tree;
    for option in filled_options(value) {
        if !allowed.contains(&option.text.trim()) {
            let message =
                sentences::not_among_allowed(&option.text, &allowed, dictionary.as_deref());
            context
                .report(option.span, message)
                .only_warn_if(is_list_of_type || dictionary.is_some())
                .suggest(tree, option, meant::name(&option.text, &allowed));
        }
    }
}

/// The values that a property's definitions list. There are none if any definition has no list.
fn values_of_property<'a>(facet: &Facet, scope: &Scope<'a>) -> Vec<&'a str> {
    let Some(property) = facet.as_property() else {
        return Vec::new();
    };
    let mut values = Vec::new();
    for template in scope.all_templates(property) {
        if template.values.is_empty() {
            return Vec::new();
        }
        values.extend(template.values.iter().map(String::as_str));
    }
    values
}

/// The values of the facet's types in the listed versions, if all of them are enumerations.
fn values_of_type(facet: &Facet, scope: &Scope) -> Vec<&'static str> {
    let data_types = scope.data_types(facet);
    let mut values = Vec::new();
    if !data_types
        .iter()
        .all(|data_type| data_type.is_enumeration())
    {
        return values;
    }
    for data_type in data_types {
        for version in scope.versions() {
            if let Some(enumeration) = version.schema().data_type(data_type.name) {
                values.extend(enumeration.values());
            }
        }
    }
    values
}
