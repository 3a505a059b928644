use crate::rules::classes::predefined_types;
use crate::rules::prelude::*;

rule! {
    /// A pattern matches no class, no attribute of the class, or no predefined type that the class can have.
    ///
    /// A pattern must match the whole name, and case counts.
    "pattern-matches-nothing", Error, Facet(check), r#"
    <applicability><entity><name><xs:restriction base="xs:string">
      <xs:pattern value="[-IfcSlab-]{+IFCSLAB+}.*"/>
    </xs:restriction></name></entity></applicability>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    if let Some(entity) = facet.named_entity() {
        let misses = |version: &Version| entity.classes(*version).is_empty();
        let misses_all = entity.name.options.is_empty()
            && scope
                .versions()
                .chain(Version::ALL)
                .all(|each| misses(&each));
        let versions = scope
            .versions_where(misses)
            .or(misses_all.then(|| "IFC".into()));
        if let Some((finding, source)) = report(&entity.name, "class", versions, cx) {
            finding.voids_if(misses_all);
            let upper = source.text.to_uppercase();
            let pattern = ids_spec::pattern::Pattern::new(&upper);
            if !upper.contains('\\')
                && scope
                    .versions()
                    .flat_map(|version| version.schema().classes())
                    .any(|class| pattern.matches(&class.upper))
            {
                finding.suggest(scope.specification.tree.as_ref(), source, Some(upper));
            }
        }
        if let Some(kind) = &entity.predefined_type {
            let misses = |version: &Version| {
                let allowed = predefined_types(entity, *version);
                !allowed.is_empty()
                    && !allowed.contains(&"USERDEFINED")
                    && !allowed.iter().any(|word| kind.matches_text(word))
            };
            report(
                kind,
                "predefined type of this class",
                scope.versions_where(misses),
                cx,
            );
        }
    }
    if let Some(attribute) = facet
        .as_attribute()
        .filter(|attribute| attribute.name.options.is_empty())
    {
        let is_named = scope.specification.entity().is_some();
        let misses = |version: &Version| match is_named {
            true => {
                !scope.selected(*version).is_empty()
                    && scope.attributes(attribute, *version).is_empty()
            }
            false => attribute.owners(*version).is_empty(),
        };
        report(
            &attribute.name,
            if is_named {
                "attribute of this class"
            } else {
                "attribute"
            },
            scope.versions_where(misses),
            cx,
        );
    }
}

fn report<'a, 'v>(
    value: &'v Value,
    what: &str,
    versions: Option<String>,
    cx: &'a mut Context,
) -> Option<(&'a mut Finding, &'v Literal)> {
    let is_sound = value.options.is_empty()
        && value
            .patterns
            .iter()
            .all(|(source, pattern)| pattern.error().is_none() && !source.text.is_empty());
    let source = value
        .patterns
        .first()
        .map(|(source, _)| source)
        .or(value.bounds.first().map(|bound| &bound.literal))
        .filter(|_| is_sound)?;
    Some((
        cx.report(
            source.span,
            format!("this matches no {what} in {}", versions?),
        ),
        source,
    ))
}
