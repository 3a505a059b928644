use ids_schema::PropertyForm;

use crate::rules::prelude::*;

rule! {
    /// A property is defined as a complex or a reference property.
    ///
    /// IDS supports neither, so no model can meet this.
    "unsupported-property", Error, Facet(check), r#"
    <applicability><entity><name><simpleValue>IFCELEMENTASSEMBLY</simpleValue></name></entity></applicability>
    <requirements><property>
      <propertySet><simpleValue>Pset_ElementAssemblyTypeCantilever</simpleValue></propertySet>
      <baseName><simpleValue>[-AssemblyInstruction-]{+SystemHeight+}</simpleValue></baseName>
    </property></requirements>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(property) = facet
        .as_property()
        .filter(|_| facet.cardinality != Cardinality::Prohibited)
    else {
        return;
    };
    for version in scope.versions() {
        let templates = scope.templates(property, version);
        if let Some(first) = templates
            .first()
            .filter(|_| templates.iter().all(|each| !each.form.is_supported()))
        {
            let form = if first.form == PropertyForm::Complex {
                "complex"
            } else {
                "reference"
            };
            let message = format!(
                "in {version}, {} is a {form} property, which IDS cannot check",
                words::name(&first.name)
            );
            let removal = (!is_ban(facet, scope)).then(|| edits::remove(cx.tree.node(facet.node)));
            cx.report(property.name.span, message)
                .fix(Choice, "Remove the facet", removal);
            return;
        }
    }
}
