//! Reports that a predefined type is one that the class cannot have.

use crate::rules::ban::remove_unless_ban;
use crate::rules::parameters::{is_closed_list, predefined_types};
use crate::rules::prelude::*;
use crate::sentences::classes as sentences;

pub static RULE: Rule = Rule {
    code: "unknown-predefined-type",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/classes/unknown-predefined-type.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(entity) = facet.named_entity() else {
        return;
    };
    let Some(predefined_type) = &entity.predefined_type else {
        return;
    };
    let tree = context.tree;
    let lists = scope.list_by_version(|version| predefined_types(entity, version));
    let allowed = |version: Version| &lists[version as usize];

    let has_no_list = |version| !entity.classes(version).is_empty() && allowed(version).is_empty();
    if let Some(faulty) = scope.versions_where(has_no_list) {
        let parameter = tree.node(predefined_type.node).parent();
        let removal = parameter.and_then(|node| remove_unless_ban(node, facet, scope));
        let message = sentences::has_no_predefined_type(&entity.name, &faulty.names);
        let finding = context.report(predefined_type.span, message);
        finding.fix(Choice, titles::REMOVE_PREDEFINED_TYPE, removal);
        return;
    }

    for option in &predefined_type.options {
        let written = option.text.as_str();
        let lacks =
            |version| is_closed_list(allowed(version)) && !allowed(version).contains(&written);
        if let Some(faulty) = scope.versions_where(lacks) {
            let list = allowed(faulty.first);
            let message = sentences::unknown_predefined_type(written, &faulty.names, list);
            let finding = context.report(option.span, message);
            finding.suggest(tree, option, meant::name(written, list));
        }
    }
}
