use crate::rules::prelude::*;

rule! {
    /// A custom set's name is nearly that of a standard set, or of one of the project's own.
    ///
    /// Case and spelling count, so the set that exporters write does not match.
    "misspelt-set", Warning, Facet(check), r#"
    <property dataType="IFCLABEL">
      <propertySet><simpleValue>[-PSet_-]{+Pset_+}WallCommon</simpleValue></propertySet>
      <baseName><simpleValue>FireRating</simpleValue></baseName>
    </property>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(set) = facet.as_property().map(|property| &property.set) else {
        return;
    };
    for option in set.options.iter().filter(|option| {
        !is_reserved(option.text.trim()) && scope.own_sets.get(option.text.trim()).is_none()
    }) {
        // `ePset_` and `CPset_` are customary for custom sets, so only names that start like the standard's count.
        let as_read = meant::as_read(&option.text);
        let looks_standard = ["pset", "qto"]
            .iter()
            .any(|prefix| similar::fold(&as_read).starts_with(prefix));
        let standard = scope
            .versions()
            .filter(|_| looks_standard)
            .flat_map(|version| version.property_sets().iter());
        let names: Vec<_> = standard
            .chain(scope.own_sets.iter())
            .map(|known| &known.name)
            .collect();
        let meant = similar::near_miss(&option.text, &names)
            .or_else(|| similar::near_miss(&as_read, &names));
        if let Some(meant) = meant.filter(|meant| {
            !set.matches_text(meant) && !similar::are_opposites(&option.text, meant)
        }) {
            let tree = cx.tree;
            cx.report(
                option.span,
                format!(
                    "{} matches only a custom set of just that name",
                    words::name(&option.text)
                ),
            )
            .suggest(tree, option, Some(meant));
        }
    }
}
