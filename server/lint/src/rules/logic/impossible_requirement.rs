use crate::rules::prelude::*;

rule! {
    /// No class that the applicability selects can meet a requirement.
    ///
    /// Every selected element fails. A class never matches its subclass, and only products have materials.
    "impossible-requirement", Error, Facet(check), r#"
    <applicability><entity><name><simpleValue>IFCSLAB</simpleValue></name></entity></applicability>
    <requirements><entity>
      <name><simpleValue>[-IFCROOF-]{+IFCSLAB+}</simpleValue></name>
      <predefinedType><simpleValue>ROOF</simpleValue></predefinedType>
    </entity></requirements>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    // Unknown names, and attributes that the named class lacks, have their own rules.
    let is_covered = facet.as_attribute().is_some() && scope.specification.entity().is_some();
    if !facet.is_requirement || facet.cardinality != Cardinality::Required || is_covered {
        return;
    }
    let is_impossible = |&version: &Version| {
        let (selected, able) = (scope.selected(version), carriers(facet, version));
        !selected.is_empty() && !able.is_empty() && (selected & able).is_empty()
    };
    if let Some(version) = scope.versions().find(is_impossible) {
        let message = format!(
            "in {version}, {} cannot {}, so every selected element fails",
            class_list(scope.selected(version), version),
            super::ability(facet)
        );
        let removal = edits::remove(cx.tree.node(facet.node));
        cx.report(facet.head, message)
            .fix(Choice, "Remove the facet", [removal]);
    }
}
