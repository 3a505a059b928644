use crate::rules::prelude::*;

rule! {
    /// A value is not in the list that its property or type allows.
    ///
    /// For the enumeration types of the IFC schema it is a warning, as buildingSMART's test suite counts such a file
    /// as valid.
    "unknown-enumeration-value", Error, Facet(check), r#"
    <property dataType="IFCLABEL">
      <propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet>
      <baseName><simpleValue>Status</simpleValue></baseName>
      <value><simpleValue>[-New-]{+NEW+}</simpleValue></value>
    </property>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(value) = facet
        .value()
        .filter(|value| super::list_in_simple_value::listed_items(value).is_none())
    else {
        return;
    };
    let templates: Vec<_> = facet
        .as_property()
        .into_iter()
        .flat_map(|property| {
            scope
                .versions()
                .flat_map(|version| scope.templates(property, version))
        })
        .collect();
    let data_types = scope.data_types(facet);
    let of_property =
        !templates.is_empty() && templates.iter().all(|template| !template.values.is_empty());
    let mut allowed: Vec<&str> = if of_property {
        templates
            .iter()
            .flat_map(|template| &template.values)
            .map(String::as_str)
            .collect()
    } else if data_types
        .iter()
        .all(|data_type| data_type.is_enumeration())
    {
        let in_all_versions = data_types.iter().flat_map(|each| {
            scope
                .versions()
                .filter_map(|version| version.schema().data_type(each.name))
        });
        in_all_versions
            .flat_map(|data_type| data_type.values())
            .collect()
    } else {
        return;
    };
    let mut seen = rustc_hash::FxHashSet::default();
    allowed.retain(|word| seen.insert(*word));
    for option in value.options.iter().filter(|option| {
        !allowed.is_empty()
            && !option.text.trim().is_empty()
            && !allowed.contains(&option.text.trim())
    }) {
        let (tree, message) = (
            cx.tree,
            format!(
                "{} is not among the allowed values {}",
                words::name(&option.text),
                words::list(&allowed, "and")
            ),
        );
        cx.report(option.span, message)
            .only_warn_if(!of_property)
            .suggest(tree, option, meant::name(&option.text, &allowed));
    }
}
