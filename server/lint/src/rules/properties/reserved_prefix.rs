use std::cell::LazyCell;

use crate::rules::prelude::*;

rule! {
    /// A set starts with `Pset_` or `Qto_` but is not a standard set of the IFC version.
    ///
    /// Those prefixes are kept for buildingSMART's sets. IFC2X3 has no standard quantity sets; as exporters write the
    /// later ones there too, that is a warning. Either way the specification is checked as it is written.
    "reserved-prefix", Error, Facet(check), r#"
    <property dataType="IFCLABEL">
      <propertySet><simpleValue>[-Pset_-]{+Acme_+}Fire</simpleValue></propertySet>
      <baseName><simpleValue>Rating</simpleValue></baseName>
    </property>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(set) = facet.as_property().map(|property| &property.set) else {
        return;
    };
    patterns(set, scope, cx);
    let has_any = |version| {
        set.options
            .iter()
            .any(|each| scope.set(&each.text, version).is_some())
    };
    let has_any = LazyCell::new(|| Version::ALL.map(has_any));
    for option in set.options.iter().filter(|option| {
        is_reserved(&option.text)
            && !crate::rules::patterns::pattern_in_simple_value::looks_like_pattern(set)
    }) {
        let lacks = |version: Version| scope.set(option.text.trim(), version).is_none();
        let is_covered =
            |version: Version| !scope.versions().all(lacks) && has_any[version as usize];
        let is_faulty = |version: &Version| lacks(*version) && !is_covered(*version);
        let Some((version, versions)) = scope
            .versions()
            .find(is_faulty)
            .zip(scope.versions_where(is_faulty))
        else {
            continue;
        };
        let (tree, name) = (cx.tree, words::name(&option.text));
        let near = || meant::name(&option.text, scope.sets(version).map(|each| &each.name));
        let others = words::list(Version::ALL.into_iter().filter(|&each| !lacks(each)), "and");
        if others.is_empty() {
            let prefix = option.text.split_inclusive('_').next().unwrap_or_default();
            cx.report(
                option.span,
                format!("{name} is not a standard set, and only those may start with {prefix}"),
            )
            .suggest(tree, option, near())
            .fix(
                Choice,
                "Drop the prefix",
                [edits::set_literal(
                    tree,
                    option,
                    &option.text[prefix.len()..],
                )],
            );
        } else if option.text.starts_with("Qto_") && versions == Version::Ifc2x3.name() {
            let message = format!(
                "IFC2X3 has no standard quantity sets; its exporters mostly write BaseQuantities for {name}"
            );
            cx.report(option.span, message).only_warn_if(true);
        } else {
            let there = near().map_or(String::new(), |near| {
                format!("; the nearest there is {near}")
            });
            cx.report(
                option.span,
                format!("{name} is a standard set in {others}, but not in {versions}{there}"),
            );
        }
    }
}

/// A pattern that can match only reserved names, and matches no set that has one.
fn patterns(set: &Value, scope: &Scope, cx: &mut Context) {
    for (source, pattern) in set
        .patterns
        .iter()
        .filter(|(_, pattern)| pattern.error().is_none())
    {
        let after_prefix = source.text.split_once('_').map_or("", |(_, rest)| rest);
        let is_fixed = !source.text.contains('|') && !after_prefix.starts_with(['?', '*', '{']);
        let known = || {
            Version::ALL
                .into_iter()
                .flat_map(|version| scope.sets(version))
        };
        if is_reserved(&source.text) && is_fixed && !known().any(|each| pattern.matches(&each.name))
        {
            cx.report(
                source.span,
                "this pattern matches no standard set, and only those may start with Pset_ or Qto_",
            );
        }
    }
}
