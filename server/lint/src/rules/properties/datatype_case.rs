//! Reports that a `dataType` is not written as its name in capitals.

use crate::rules::prelude::*;
use crate::sentences::properties as sentences;

pub static RULE: Rule = Rule {
    code: "datatype-case",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/properties/datatype-case.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, _: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    let tree = context.tree;
    let node = tree.node(facet.node);
    let Some(written) = node.attribute("dataType") else {
        return;
    };
    let Some(data_type) = &property.data_type else {
        report_empty(node, written.span(), context);
        return;
    };
    // The specification holds the name as it was read, which is in capitals.
    let name = &data_type.text;
    let is_in = |version: Version| version.schema().data_type(name).is_some();
    if *name != written.value() && Version::ALL.into_iter().any(is_in) {
        context
            .report(data_type.span, sentences::data_type_case(name))
            .in_draft(Upgraded)
            .rewrite(Safe, tree, data_type, name);
    }
}

fn report_empty(property: Node, span: Span, context: &mut Context) {
    // Without the empty attribute a draft's one would count, so another fix sets that aside first.
    if property.attribute("measure").is_some() || property.attribute("datatype").is_some() {
        return;
    }
    let removal = edits::remove_attribute(property, "dataType");
    context
        .report(span, sentences::EMPTY_DATA_TYPE)
        .in_draft(Upgraded)
        .fix(Safe, titles::REMOVE_IT, removal);
}
