use std::cell::LazyCell;

use crate::rules::prelude::*;

rule! {
    /// A standard set, or one of the project's own, has no such property.
    ///
    /// Custom properties belong in a custom set.
    "unknown-property", Error, Facet(check), r#"
    <property dataType="IFCBOOLEAN">
      <propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet>
      <baseName><simpleValue>[-Loadbearing-]{+LoadBearing+}</simpleValue></baseName>
    </property>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    let named: Vec<_> = scope
        .versions()
        .map(|version| (version, scope.named_sets(property, version)))
        .collect();
    let sets = |version| {
        named
            .iter()
            .find(|(each, _)| *each == version)
            .map_or(&[][..], |(_, sets)| sets)
    };
    let has_none =
        LazyCell::new(|| Version::ALL.map(|version| scope.templates(property, version).is_empty()));
    let set_names = LazyCell::new(|| ids_spec::describe::names(&property.set));
    for option in property
        .name
        .options
        .iter()
        .filter(|option| !option.text.trim().is_empty())
    {
        let lacks = |version: Version| {
            !sets(version).is_empty()
                && sets(version)
                    .iter()
                    .all(|set| set.property(option.text.trim()).is_none())
        };
        let is_faulty = |version: &Version| {
            lacks(*version) && (scope.versions().all(lacks) || has_none[*version as usize])
        };
        let Some((version, versions)) = scope
            .versions()
            .find(is_faulty)
            .zip(scope.versions_where(is_faulty))
        else {
            continue;
        };
        let (tree, name) = (cx.tree, words::name(&option.text));
        let meant = meant::name(
            &option.text,
            sets(version)
                .iter()
                .flat_map(|set| &set.properties)
                .map(|each| &each.name),
        );
        let finding = cx.report(
            option.span,
            format!("{} has no property {name} in {versions}", *set_names),
        );
        let suits = |set: &&ids_schema::PropertySet| {
            set.property(&option.text).is_some()
                && !(set.carriers(version) & scope.selected(version)).is_empty()
        };
        match (meant, property.set.single()) {
            (Some(other), _) if !scope.versions().all(lacks) => {
                finding.message += &format!("; there it is called {other}")
            }
            (None, Some(set)) if scope.specification.entity().is_some() => {
                if let Some(home) = scope.sets(version).find(suits) {
                    finding.message += &format!("; it belongs to {}", home.name);
                    finding.rewrite(Choice, tree, set, &home.name);
                }
            }
            (meant, _) => _ = finding.suggest(tree, option, meant),
        }
    }
}
