//! Reports that an entity names `IFCWALL` without `IFCWALLSTANDARDCASE`, or the like.

use ids_schema::Class;
use ids_spec::Entity;
use ids_spec::words::all_of;

use super::class_lists;
use crate::rules::prelude::*;
use crate::sentences::classes as sentences;

pub static RULE: Rule = Rule {
    code: "missing-standard-case",
    level: Severity::Hint,
    page: include_str!("../../sentences/pages/classes/missing-standard-case.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(entity) = facet.as_entity().filter(|_| !facet.is_requirement) else {
        return;
    };
    let mut first_span = None;
    let mut standard_names = Vec::new();
    let mut missing = Vec::new();
    for option in class_lists::distinct(&entity.name) {
        let cases = cases_left_out(&option.text, entity, scope);
        if let Some(standard) = cases
            .iter()
            .find(|case| case.name.ends_with("StandardCase"))
        {
            first_span.get_or_insert(option.span);
            standard_names.push(&standard.upper);
            missing.extend(cases);
        }
    }
    let Some(span) = first_span else { return };
    let addition = class_lists::add(&entity.name, missing.into_iter(), context);
    let names = all_of(standard_names);
    let finding = context.report(span, sentences::leaves_out_standard_cases(&names));
    finding.fix(Choice, titles::add(&names), addition);
}

/// The standard and elemented cases of a class that the entity facet does not match.
fn cases_left_out(class_name: &str, entity: &Entity, scope: &Scope) -> Vec<&'static Class> {
    let mut cases = Vec::new();
    // IFC4X3 keeps the standard wall only to read old files.
    for version in scope
        .versions()
        .filter(|&version| version != Version::Ifc4x3)
    {
        let Some(class) = version.schema().class(class_name) else {
            continue;
        };
        for subclass in class.concrete_subclasses() {
            if subclass.general_case() == class && !entity.classes(version).contains(subclass.id) {
                cases.push(subclass);
            }
        }
    }
    cases
}
