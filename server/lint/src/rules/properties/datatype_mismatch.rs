//! Reports that a `dataType` differs from the one that the property is defined with.

use ids_schema::PropertyTemplate;
use ids_spec::Property;

use crate::rules::prelude::*;
use crate::sentences::properties as sentences;

pub static RULE: Rule = Rule {
    code: "datatype-mismatch",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/properties/datatype-mismatch.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    let Some(written) = &property.data_type else {
        return;
    };
    if is_admitted_by_dictionary(property, &written.text, scope) {
        return;
    }
    let types_in = |version| standard_types(property, &written.text, scope, version);
    let is_mismatch = |types: &Vec<String>| !types.is_empty() && !types.contains(&written.text);
    let Some(types) = scope.versions().map(types_in).find(is_mismatch) else {
        return;
    };
    let Some(versions) = scope.versions_where(|version| types_in(version) == types) else {
        return;
    };

    let tree = context.tree;
    let dictionary = scope.dictionary_of(property);
    let source = dictionary.as_ref().unwrap_or(&versions.names);
    let message = sentences::data_type_mismatch(property, &types, source, &written.text);
    let finding = context.report(written.span, message);
    finding.only_warn_if(dictionary.is_some());
    let safety = Safety::likely_if(scope.standard_type(property).is_some());
    for name in &types {
        finding.rewrite(safety, tree, written, name);
    }
}

/// A dictionary says only what kind of value a property has, which several types can hold.
fn is_admitted_by_dictionary(property: &Property, written: &str, scope: &Scope) -> bool {
    let definitions = scope.dictionaries.definitions(property);
    let mut data_types = scope
        .versions()
        .filter_map(|version| version.schema().data_type(written));
    data_types.any(|written| {
        definitions
            .iter()
            .any(|definition| definition.admits(written))
    })
}

/// The types that a property is defined with, in capitals. There are none if the definitions leave
/// the type open, or if the version lacks the written type, which has its own rule.
fn standard_types(
    property: &Property,
    written: &str,
    scope: &Scope,
    version: Version,
) -> Vec<String> {
    let exists = |name: &str| version.schema().data_type(name).is_some();
    // A few templates name no type, or `IfcValue`, which allows any.
    let fixes_type = |template: &&PropertyTemplate| {
        template.form.is_supported() && template.data_types.iter().any(|name| exists(name))
    };
    let templates = scope.templates(property, version);
    if !exists(written) || !templates.iter().all(fixes_type) {
        return Vec::new();
    }
    let mut names: Vec<_> = templates
        .iter()
        .flat_map(|template| &template.data_types)
        .map(|name| name.to_uppercase())
        .collect();
    names.dedup();
    names
}
