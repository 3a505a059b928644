use crate::rules::prelude::*;

rule! {
    /// A `dataType` differs from the one that the property is defined with.
    ///
    /// Types must match exactly, so a model that follows the standard fails.
    "datatype-mismatch", Error, Facet(check), r#"
    <property dataType="[-IFCLABEL-]{+IFCBOOLEAN+}">
      <propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet>
      <baseName><simpleValue>IsExternal</simpleValue></baseName>
    </property>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some((property, written)) = facet
        .as_property()
        .and_then(|property| Some((property, property.data_type.as_ref()?)))
    else {
        return;
    };
    let standard = |version: Version| {
        let templates = scope.templates(property, version);
        // A few templates name no type, or `IfcValue`, which allows any.
        let exists = |name: &String| version.schema().data_type(name).is_some();
        let is_known = exists(&written.text)
            && templates
                .iter()
                .all(|each| each.form.is_supported() && each.data_types.iter().any(exists));
        let mut names: Vec<_> = templates
            .iter()
            .filter(|_| is_known)
            .flat_map(|each| &each.data_types)
            .map(|name| name.to_uppercase())
            .collect();
        names.dedup();
        names
    };
    let differs = |version: &Version| {
        !standard(*version).is_empty() && !standard(*version).contains(&written.text)
    };
    if let Some(version) = scope.versions().find(differs) {
        let versions = scope
            .versions_where(|other| standard(*other) == standard(version))
            .unwrap_or_default();
        let message = format!(
            "{} is {} in {versions}, not {}",
            ids_spec::describe::property_name(property),
            words::list(standard(version), "or"),
            written.text
        );
        let (tree, safety) = (
            cx.tree,
            if scope.standard_type(property).is_some() {
                Unsafe
            } else {
                Choice
            },
        );
        let finding = cx.report(written.span, message);
        standard(version)
            .iter()
            .for_each(|name| _ = finding.rewrite(safety, tree, written, name));
    }
}
