//! Reports that an entity names an abstract class, which no element has.

use super::class_lists;
use crate::rules::prelude::*;
use crate::sentences::classes as sentences;

pub static RULE: Rule = Rule {
    code: "abstract-class",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/classes/abstract-class.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(entity) = facet.named_entity() else {
        return;
    };
    for option in class_lists::distinct(&entity.name) {
        let in_each_version: Vec<_> = scope
            .versions()
            .filter_map(|version| version.schema().class(&option.text))
            .collect();
        if in_each_version.is_empty() || in_each_version.iter().any(|class| !class.is_abstract) {
            continue;
        }
        let subclasses = || {
            in_each_version
                .iter()
                .flat_map(|class| class.concrete_subclasses())
        };
        // Beside one of its subclasses an abstract class is idle, but it misleads no one.
        if subclasses().any(|class| entity.classes(class.version).contains(class.id)) {
            continue;
        }
        let addition = class_lists::add(&entity.name, subclasses(), context);
        let message = sentences::abstract_class(&in_each_version[0].upper);
        let finding = context.report(option.span, message);
        finding.fix(Unsafe, titles::LIST_SUBCLASSES, addition);
    }
}
