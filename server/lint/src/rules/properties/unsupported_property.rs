//! Reports that a property is defined as a complex or a reference property.

use crate::rules::ban::remove_unless_ban;
use crate::rules::prelude::*;
use crate::sentences::properties as sentences;

pub static RULE: Rule = Rule {
    code: "unsupported-property",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/properties/unsupported-property.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    if facet.cardinality == Cardinality::Prohibited {
        return;
    }
    for version in scope.versions() {
        let templates = scope.templates(property, version);
        let any_is_supported = templates
            .iter()
            .any(|template| template.form.is_supported());
        if templates.is_empty() || any_is_supported {
            continue;
        }
        let removal = remove_unless_ban(context.tree.node(facet.node), facet, scope);
        let message = sentences::unsupported_property(templates[0], version);
        let finding = context.report(property.name.span, message);
        finding.fix(Choice, titles::REMOVE_FACET, removal);
        return;
    }
}
