//! Reports that a standard set, or one of the project's own, is asked of a class that it is not
//! meant for.

use ids_schema::{ClassSet, PropertySet};
use ids_spec::{Entity, Property};

use crate::rules::prelude::*;
use crate::sentences::properties as sentences;

pub static RULE: Rule = Rule {
    code: "set-not-applicable",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/properties/set-not-applicable.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    let Some(entity) = scope.specification.entity() else {
        return;
    };
    if facet.cardinality == Cardinality::Prohibited {
        return;
    }
    let each_class_needs_it = facet.is_requirement
        && facet.cardinality == Cardinality::Required
        && !entity.name.options.is_empty();

    let tree = context.tree;
    for version in scope.versions() {
        let sets = scope.named_sets(property, version);
        if sets.is_empty() {
            continue;
        }
        let selected = concrete_classes(entity, version);
        let misfits = selected - carriers_of_any(&sets, version);
        let suits_some = misfits != selected;
        if misfits.is_empty() || (suits_some && !each_class_needs_it) {
            continue;
        }
        let message = sentences::set_not_applicable(&property.set, &sets, misfits, version);
        let finding = context.report(property.set.span, message);
        finding.only_warn_if(suits_some);
        if let Some(written) = property.set.single() {
            let meant = only_suitable_set(property, selected, scope, version);
            finding.suggest(tree, written, meant.map(|set| &set.name));
        }
        return;
    }
}

/// Leaves out abstract classes, which have their own rule.
fn concrete_classes(entity: &Entity, version: Version) -> ClassSet {
    let classes = entity.classes(version).classes(version);
    classes.filter(|class| !class.is_abstract).collect()
}

fn carriers_of_any(sets: &[&PropertySet], version: Version) -> ClassSet {
    let mut carriers = ClassSet::default();
    for set in sets {
        carriers = carriers | set.carriers(version);
    }
    carriers
}

/// The set that has the property for all selected classes, if there is just one. A `…Common` set
/// is replaced only by another.
fn only_suitable_set<'a>(
    property: &Property,
    selected: ClassSet,
    scope: &Scope<'a>,
    version: Version,
) -> Option<&'a PropertySet> {
    let wants_common = property.set.single()?.text.ends_with("Common");
    let name = &property.name.single()?.text;
    let mut suitable = scope.sets(version).filter(|set| {
        set.property(name).is_some()
            && (selected - set.carriers(version)).is_empty()
            && set.name.ends_with("Common") == wants_common
    });
    match (suitable.next(), suitable.next()) {
        (Some(only), None) => Some(only),
        _ => None,
    }
}
