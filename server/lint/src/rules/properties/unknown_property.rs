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
    let Some(property) = facet.as_property() else { return };
    // If any of the listed sets is custom, the property may be there.
    let sets = |version| {
        property
            .set
            .options
            .iter()
            .map(|set| scope.set(&set.text, version))
            .collect::<Option<Vec<_>>>()
            .unwrap_or_default()
    };
    for option in property.name.options.iter().filter(|option| !option.text.trim().is_empty()) {
        let lacks = |version: Version| {
            !sets(version).is_empty() && sets(version).iter().all(|set| set.property(option.text.trim()).is_none())
        };
        let is_faulty = |version: &Version| {
            lacks(*version) && (scope.versions().all(lacks) || scope.templates(property, *version).is_empty())
        };
        let Some((version, versions)) = scope.versions().find(is_faulty).zip(scope.versions_where(is_faulty)) else {
            continue;
        };
        let (tree, name) = (cx.tree, words::name(&option.text));
        let meant = similar::suggestion(
            &option.text,
            sets(version).into_iter().flat_map(|set| &set.properties).map(|each| &each.name),
        );
        let finding = cx.report(
            option.span,
            format!("{} has no property {name} in {versions}", ids_spec::describe::names(&property.set)),
        );
        let suits = |set: &&ids_schema::PropertySet| {
            set.property(&option.text).is_some() && !(set.carriers(version) & scope.selected(version)).is_empty()
        };
        match (meant, property.set.single()) {
            (Some(other), _) if !scope.versions().all(lacks) => {
                finding.message += &format!("; there it is called {other}")
            }
            (None, Some(set)) if scope.specification.entity().is_some() => {
                if let Some(home) = scope.sets(version).find(suits) {
                    finding.message += &format!("; {} has one", home.name);
                    finding.rewrite(Choice, tree, set, &home.name);
                }
            }
            (meant, _) => _ = finding.suggest(tree, option, meant),
        }
    }
}
