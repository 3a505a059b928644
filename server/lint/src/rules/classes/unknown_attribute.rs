use std::cell::LazyCell;

use ids_schema::Class;

use crate::rules::prelude::*;

use crate::rules::patterns::pattern_in_simple_value::looks_like_pattern;
use crate::rules::values::list_in_simple_value::listed_items;

rule! {
    /// An attribute facet names an attribute that the class lacks, or an inverse or derived one.
    ///
    /// IDS can ask only about explicit attributes, which a model stores in the element's own record. If only some of
    /// the listed classes lack a required one, those fail: that is a warning.
    "unknown-attribute", Error, Facet(check), r#"
    <attribute><name><simpleValue>[-ConnectedTo-]{+Description+}</simpleValue></name></attribute>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(attribute) = facet
        .as_attribute()
        .filter(|each| !looks_like_pattern(&each.name) && listed_items(&each.name).is_none())
    else {
        return;
    };
    let is_named = scope.specification.entity().is_some();
    // With no class named, an attribute narrows the selection itself, so it is held against all classes.
    let classes = |version: Version| {
        if is_named {
            scope.selected(version)
        } else {
            version.schema().classes().iter().collect()
        }
    };
    let owners = |option: &Literal, version: Version| {
        version
            .schema()
            .classes_with_attribute(|name| name.eq_ignore_ascii_case(&option.text))
    };
    let exists = |option: &Literal| {
        scope
            .versions()
            .chain(Version::ALL)
            .any(|version| !owners(option, version).is_empty())
    };
    if facet.is_requirement && facet.cardinality == Cardinality::Required {
        lacked_by_some(attribute, scope, cx);
    }
    let names_none = LazyCell::new(|| !attribute.name.options.iter().any(exists));
    let has_none = LazyCell::new(|| {
        Version::ALL.map(|version| scope.attributes(attribute, version).is_empty())
    });
    for option in attribute
        .name
        .options
        .iter()
        .filter(|option| !option.text.trim().is_empty() && !scope.has_attribute(&option.text))
    {
        let lacks = |version: Version| {
            !classes(version).is_empty() && (owners(option, version) & classes(version)).is_empty()
        };
        let is_faulty = |version: &Version| {
            lacks(*version) && (scope.versions().all(lacks) || has_none[*version as usize])
        };
        let Some((version, versions)) = scope
            .versions()
            .find(is_faulty)
            .zip(scope.versions_where(is_faulty))
        else {
            if *names_none {
                cx.report(
                    option.span,
                    format!("IFC has no attribute {}", words::name(&option.text)),
                )
                .voids();
            }
            continue;
        };
        let (tree, name, among) = (
            cx.tree,
            words::name(&option.text),
            classes(version).classes(version),
        );
        let any = |has: fn(&'static Class, &str) -> bool| {
            among.clone().any(|class| has(class, &option.text))
        };
        let message = if any(Class::has_inverse) {
            format!("{name} is an inverse attribute, which IDS cannot check")
        } else if any(Class::derives) {
            format!("{name} is a derived attribute, which IDS cannot check")
        } else if is_named {
            format!(
                "{} has no attribute {name} in {versions}",
                class_list(classes(version), version)
            )
        } else {
            format!("no class has an attribute {name} in {versions}")
        };
        let finding = cx.report(option.span, message).voids_if(*names_none);
        let meant = match among.clone().nth(1) {
            None => meant::name(
                &option.text,
                among.flat_map(Class::attributes).map(|each| each.name),
            ),
            // Listing the attributes of hundreds of classes is slow, so the class is tested last.
            Some(_) => meant::name(
                &option.text,
                version.schema().attributes().map(|each| each.name),
            )
            .filter(|name| among.clone().any(|class| class.attribute(name).is_some())),
        };
        match meant {
            Some(other) if !scope.versions().all(lacks) => {
                finding.message += &format!("; there it is called {other}")
            }
            meant => _ = finding.suggest(tree, option, meant),
        }
    }
}

fn lacked_by_some(attribute: &ids_spec::Attribute, scope: &Scope, cx: &mut Context) {
    let Some(entity) = scope
        .specification
        .entity()
        .filter(|entity| entity.name.options.len() > 1)
    else {
        return;
    };
    let misfits = |version| {
        let (listed, owners) = (entity.classes(version), attribute.owners(version));
        Some((version, listed - owners))
            .filter(|(_, misfits)| !misfits.is_empty() && *misfits != listed)
    };
    if let Some((version, misfits)) = scope.versions().find_map(misfits) {
        let (classes, name) = (
            class_list(misfits, version),
            ids_spec::describe::names(&attribute.name),
        );
        let message =
            format!("{classes} has no attribute {name} in {version}, so every such element fails");
        cx.report(attribute.name.span, message).only_warn_if(true);
    }
}
