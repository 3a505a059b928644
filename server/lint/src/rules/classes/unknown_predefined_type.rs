use crate::rules::prelude::*;

rule! {
    /// A predefined type is one that the class cannot have.
    ///
    /// A custom label is legal only where the class's list has `USERDEFINED`. In IFC2X3 many classes have no list.
    "unknown-predefined-type", Error, Facet(check), r#"
    <applicability><entity>
      <name><simpleValue>IFCSITE</simpleValue></name>
      [-<predefinedType><simpleValue>URBAN</simpleValue></predefinedType>-]
    </entity></applicability>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some((entity, kind)) = facet
        .named_entity()
        .and_then(|entity| Some((entity, entity.predefined_type.as_ref()?)))
    else {
        return;
    };
    let lists: Vec<_> = scope
        .versions()
        .map(|version| (version, super::predefined_types(entity, version)))
        .collect();
    let allowed = |version| {
        lists
            .iter()
            .find(|(each, _)| *each == version)
            .map_or(&[][..], |(_, list)| list)
    };
    let tree = cx.tree;
    let has_none =
        |version: &Version| !entity.classes(*version).is_empty() && allowed(*version).is_empty();
    if let Some(versions) = scope.versions_where(has_none) {
        let message = format!(
            "{} has no predefined type in {versions}",
            ids_spec::describe::names(&entity.name)
        );
        cx.report(kind.span, message).fix(
            Choice,
            "Remove the predefined type",
            tree.node(kind.node)
                .parent()
                .filter(|_| !is_ban(facet, scope))
                .map(edits::remove),
        );
        return;
    }
    for option in &kind.options {
        let lacks = |version: &Version| {
            let allowed = allowed(*version);
            !allowed.is_empty()
                && !allowed.contains(&"USERDEFINED")
                && !allowed.contains(&&*option.text)
        };
        if let Some((first, versions)) = scope
            .versions()
            .find(lacks)
            .zip(scope.versions_where(lacks))
        {
            let message = format!(
                "{} is not a predefined type of this class in {versions}, which has {}",
                words::name(&option.text),
                words::list(allowed(first), "and")
            );
            cx.report(option.span, message).suggest(
                tree,
                option,
                meant::name(&option.text, allowed(first)),
            );
        }
    }
}
