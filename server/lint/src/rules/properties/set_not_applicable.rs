use crate::rules::prelude::*;

rule! {
    /// A standard set, or one of the project's own, is asked of a class that it is not meant for.
    ///
    /// No exporter writes it there. If it suits only some of the listed classes, the others fail: that is a warning.
    "set-not-applicable", Error, Facet(check), r#"
    <property dataType="IFCLABEL">
      <propertySet><simpleValue>Pset_[-Door-]{+Wall+}Common</simpleValue></propertySet>
      <baseName><simpleValue>FireRating</simpleValue></baseName>
    </property>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some((property, entity)) = facet.as_property().zip(scope.specification.entity()) else {
        return;
    };
    for version in scope
        .versions()
        .filter(|_| facet.cardinality != Cardinality::Prohibited)
    {
        let sets = scope.named_sets(property, version);
        if sets.is_empty() {
            continue;
        }
        let carriers = sets
            .iter()
            .fold(Default::default(), |all, set| set.carriers(version) | all);
        // An abstract class has its own rule.
        let selected: ids_schema::ClassSet = entity
            .classes(version)
            .classes(version)
            .filter(|class| !class.is_abstract)
            .collect();
        let (misfits, suits_some) = (selected - carriers, !(selected & carriers).is_empty());
        let all_must = facet.is_requirement
            && facet.cardinality == Cardinality::Required
            && !entity.name.options.is_empty();
        if misfits.is_empty() || suits_some && !all_must {
            continue;
        }
        let owners = words::list(
            sets.iter()
                .flat_map(|set| &set.classes)
                .map(|class| class.to_uppercase()),
            "and",
        );
        let message = format!(
            "in {version}, {} is for {owners}, not for {}",
            ids_spec::describe::names(&property.set),
            class_list(misfits, version)
        );
        let tree = cx.tree;
        let finding = cx
            .report(property.set.span, message)
            .only_warn_if(suits_some);
        if let Some((set, name)) = property.set.single().zip(property.name.single()) {
            let suits = |other: &&ids_schema::PropertySet| {
                other.property(&name.text).is_some()
                    && (selected - other.carriers(version)).is_empty()
            };
            let mut others: Vec<_> = scope
                .sets(version)
                .filter(suits)
                .map(|other| &other.name)
                .collect();
            others.retain(|other| other.ends_with("Common") == set.text.ends_with("Common"));
            finding.suggest(tree, set, others.first().filter(|_| others.len() == 1));
        }
        return;
    }
}
