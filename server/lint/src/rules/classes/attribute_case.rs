//! Reports that an attribute's name differs in case from that in the IFC schema.

use std::cell::LazyCell;
use std::collections::BTreeSet;

use crate::rules::prelude::*;
use crate::sentences::classes as sentences;

pub static RULE: Rule = Rule {
    code: "attribute-case",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/classes/attribute-case.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(attribute) = facet.as_attribute() else {
        return;
    };
    let tree = context.tree;
    let schema_names = LazyCell::new(|| matching_names(&attribute.name, scope));
    for option in &attribute.name.options {
        if scope.has_attribute(&option.text) || schema_names.contains(&*option.text) {
            continue;
        }
        let mut names = schema_names.iter();
        if let Some(name) = names.find(|name| name.eq_ignore_ascii_case(&option.text)) {
            context
                .report(option.span, sentences::attribute_case(name))
                .in_draft(Upgraded)
                .rewrite(Safe, tree, option, name);
        }
    }
}

/// The attributes of any class that a parameter names, as the schema writes them.
fn matching_names(parameter: &Value, scope: &Scope) -> BTreeSet<&'static str> {
    scope
        .versions()
        .flat_map(|version| version.schema().attributes())
        .map(|attribute| attribute.name)
        .filter(|name| parameter.matches_name(name))
        .collect()
}
